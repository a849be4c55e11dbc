// The states of checkboxes, radio buttons, options and similar controls.
import { EXTRAS } from '../tree/extras.js';
import { formsOf } from './forms.js';
import type { Markup } from './markup.js';
import type { AnyElement, Query, Test } from '../tree/query.js';
import { collect, descent, remembered } from '../tree/traverse.js';

const isToggle = ({ is, typeOf }: Markup, element: AnyElement): boolean =>
  is(element, 'input') && ['checkbox', 'radio'].includes(typeOf(element));

/** Whether the adapter knows if an element is checked now. */
const isLive = ({ tree }: Markup, element: AnyElement): boolean =>
  !!tree.isChecked && (!tree[EXTRAS]?.live || tree[EXTRAS].live(element, 'nodeType') !== undefined);

/**
 * In a select with one choice, the last option marked `selected` is selected. If none is marked, a drop-down selects
 * its first enabled option.
 */
function selected({ tree, is, has, nearest, isDisabledOption }: Markup): Test {
  const below = descent(tree, '`:checked`');
  const selectOf = nearest('select');
  const choiceOf = remembered((select, query): AnyElement | false => {
    const options = collect(below, below.first(select), (element) => is(element, 'option'), query);
    const dropsDown = !(parseInt(tree.attribute(select, 'size') ?? '') > 1);
    return (
      options.findLast((option) => has(option, 'selected')) ??
      (dropsDown && (options.find((option) => !isDisabledOption(option, query)) ?? false))
    );
  });
  return (option, query) => {
    const select = selectOf(option, query);
    return select && !has(select, 'multiple') ? choiceOf(select, query) === option : has(option, 'selected');
  };
}

/** Makes a function that returns the checked radio button of a group. In markup, the last one marked `checked` wins. */
function winners(markup: Markup, what: string): (radio: AnyElement, query: Query) => AnyElement | false {
  const forms = formsOf(markup, what);
  const isMarked = (radio: AnyElement): boolean =>
    isLive(markup, radio) ? markup.tree.isChecked?.(radio) === true : markup.has(radio, 'checked');
  const winnerOf = remembered((group) => (group as AnyElement[]).findLast(isMarked) ?? false);
  return (radio, query) =>
    winnerOf((markup.tree.attribute(radio, 'name') && forms(radio, query).groups.get(radio)) || [radio], query);
}

export function checked(markup: Markup): Test {
  const { tree, is, has, typeOf } = markup;
  // An adapter that knows the live state need not be able to reach children.
  const needsMarkup = !tree.isChecked || tree[EXTRAS];
  const [isSelected, winner] = needsMarkup ? [selected(markup), winners(markup, '`:checked`')] : [];
  return (element, query) => {
    if (!is(element, 'option') && !isToggle(markup, element)) return false;
    if (isLive(markup, element)) {
      const mayHaveLost = typeOf(element) === 'radio' && tree[EXTRAS]?.checksAllRadios?.(element);
      return tree.isChecked?.(element) === true && (!mayHaveLost || winner?.(element, query) === element);
    }
    if (is(element, 'option')) return isSelected?.(element, query) === true;
    return has(element, 'checked') && (typeOf(element) !== 'radio' || winner?.(element, query) === element);
  };
}

export function indeterminate(markup: Markup): Test {
  const { tree, is, has, typeOf } = markup;
  const winner = winners(markup, '`:indeterminate`');
  return (element, query) => {
    if (!is(element, 'input')) return is(element, 'progress') && !has(element, 'value');
    if (typeOf(element) === 'radio') return !winner(element, query);
    return typeOf(element) === 'checkbox' && tree[EXTRAS]?.live?.(element, 'indeterminate') === true;
  };
}

export function isDefault(markup: Markup): Test {
  const { is, has } = markup;
  const forms = formsOf(markup, '`:default`');
  return (element, query) => {
    if (is(element, 'option')) return has(element, 'selected');
    if (isToggle(markup, element)) return has(element, 'checked');
    return is(element, 'input', 'button') && forms(element, query).defaultButtons.has(element);
  };
}

export function open(markup: Markup): Test {
  const { is, has } = markup;
  const forms = formsOf(markup, '`:open`');
  return (element, query) =>
    is(element, 'details', 'dialog') &&
    has(element, 'open') &&
    !(has(element, 'name') && forms(element, query).closed.has(element));
}
