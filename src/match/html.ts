// The states that HTML's markup determines: https://html.spec.whatwg.org/multipage/semantics-other.html#pseudo-classes
import { SVG, XLINK } from './adapter.js';
import { checked } from './checked.js';
import type { Markup } from './markup.js';
import { attributesOf, type Item, type Test } from './query.js';
import { firstAlong } from './traverse.js';

const CONTROLS = ['button', 'input', 'select', 'textarea', 'fieldset'];

/** The types of input that `required` does not apply to. */
const NEVER_REQUIRED = ['hidden', 'range', 'color', 'submit', 'image', 'reset', 'button'];

function link({ tree, is, has }: Markup): Test {
  const hasXlink = (element: Item): boolean =>
    attributesOf(tree, element).some(({ name, namespace }) => name === 'href' && namespace === XLINK);
  return (element) => {
    if (is(element, 'a', 'area') && has(element, 'href')) return true;
    return (
      tree.name(element) === 'a' && (has(element, 'href') || hasXlink(element)) && tree.namespace?.(element) === SVG
    );
  };
}

function disabled({ is, has, parent, previous, nearest, isDisabledOption }: Markup): Test {
  const legendBefore = firstAlong(previous, (element) => is(element, 'legend') || undefined, false);
  const isFirstLegend: Test = (element, query) => is(element, 'legend') && !legendBefore(previous(element), query);
  const inDisabledFieldset = firstAlong(
    parent,
    (element, query) => {
      const holder = parent(element);
      return (is(holder, 'fieldset') && has(holder as Item, 'disabled') && !isFirstLegend(element, query)) || undefined;
    },
    false,
  );
  const selectOf = nearest('select');
  const test: Test = (element, query) => {
    if (is(element, ...CONTROLS)) return has(element, 'disabled') || inDisabledFieldset(element, query);
    if (!is(element, 'option', 'optgroup')) return false;
    const select = selectOf(element, query);
    return isDisabledOption(element) || (select && test(select, query));
  };
  return test;
}

function enabled(markup: Markup): Test {
  const isDisabled = disabled(markup);
  return (element, query) => markup.is(element, ...CONTROLS, 'option', 'optgroup') && !isDisabled(element, query);
}

const required =
  ({ is, has, typeOf }: Markup): Test =>
  (element) =>
    is(element, 'input', 'select', 'textarea') &&
    has(element, 'required') &&
    !(is(element, 'input') && NEVER_REQUIRED.includes(typeOf(element)));

function optional(markup: Markup): Test {
  const isRequired = required(markup);
  return (element, query) => markup.is(element, 'input', 'select', 'textarea', 'button') && !isRequired(element, query);
}

/** What makes the test for each state, by its pseudo-class's name. */
export const HTML_STATES: ReadonlyMap<string, (markup: Markup) => Test> = new Map(
  Object.entries({ link, 'any-link': link, '-webkit-any-link': link, checked, disabled, enabled, required, optional }),
);
