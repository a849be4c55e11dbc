// jQuery's own pseudo-classes, except its positions:
// https://api.jquery.com/category/selectors/jquery-selector-extensions/
import type { PseudoClass } from '../../model/nodes.js';
import { not, type Test } from '../tree/query.js';
import { remembered } from '../tree/traverse.js';
import { emptyTest, need } from '../tree/tree.js';
import { checked } from './checked.js';
import { isSubmitButton } from './forms.js';
import { OTHER_TYPES } from './html.js';
import type { Markup } from './markup.js';

type State = (markup: Markup, pseudo: PseudoClass) => Test;

const named =
  (...names: string[]): State =>
  ({ is }) =>
  (element) =>
    is(element, ...names);

/** For pseudo-classes such as `:checkbox`, which match an input of that type. */
const input: State =
  ({ is, typeOf }, { name }) =>
  (element) =>
    is(element, 'input') && typeOf(element) === name;

const text: State =
  ({ is, typeOf }) =>
  (element) =>
    is(element, 'input') && !OTHER_TYPES.includes(typeOf(element));

const button: State =
  ({ is, typeOf }) =>
  (element) =>
    is(element, 'button') || (is(element, 'input') && typeOf(element) === 'button');

const reset: State =
  ({ is, typeOf }) =>
  (element) =>
    is(element, 'input', 'button') && typeOf(element) === 'reset';

const submit: State = (markup) => (element) =>
  markup.is(element, 'input') ? markup.typeOf(element) === 'submit' : isSubmitButton(markup, element);

function selected(markup: Markup): Test {
  const isChecked = checked(markup);
  return (element, query) => markup.is(element, 'option') && isChecked(element, query);
}

const parent: State = ({ tree }) => not(emptyTest(tree, '`:parent`'));

function contains({ tree }: Markup, { argument }: PseudoClass): Test {
  const textOf = need(tree, 'textContent', '`:contains()`');
  const wanted = argument?.type === 'values' ? argument.values[0] : '';
  // In `table:contains(a) > tbody > tr`, each row asks about the same table.
  return remembered((element) => (textOf(element) ?? '').includes(wanted));
}

/**
 * The function that builds each pseudo-class's test. `:visible`, `:hidden` and `:animated` need a layout, so they have
 * none.
 */
export const JQUERY_STATES: ReadonlyMap<string, State> = new Map(
  Object.entries({
    contains,
    parent,
    header: named('h1', 'h2', 'h3', 'h4', 'h5', 'h6'),
    input: named('input', 'select', 'textarea', 'button'),
    checkbox: input,
    radio: input,
    password: input,
    file: input,
    image: input,
    text,
    button,
    submit,
    reset,
    selected,
  }),
);
