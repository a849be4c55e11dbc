// The states that HTML's markup determines: https://html.spec.whatwg.org/multipage/semantics-other.html#pseudo-classes
import { asciiLowercase } from '../../model/ascii.js';
import { SVG, XLINK } from '../tree/adapter.js';
import { checked, indeterminate, isDefault, open } from './checked.js';
import type { Markup } from './markup.js';
import type { AnyElement, Test } from '../tree/query.js';
import { firstAlong } from '../tree/traverse.js';
import { attributesNamed, namespaceOf } from '../tree/tree.js';

const CONTROLS = ['button', 'input', 'select', 'textarea', 'fieldset'];

/** The types of input that `required` does not apply to. */
const NEVER_REQUIRED = ['hidden', 'range', 'color', 'submit', 'image', 'reset', 'button'];

/** The types that `readonly` does not apply to, then those that have no placeholder. Any other type is text. */
const NEVER_WRITTEN = [...NEVER_REQUIRED, 'checkbox', 'radio', 'file'];
const NO_PLACEHOLDER = [...NEVER_WRITTEN, 'date', 'month', 'week', 'time', 'datetime-local'];

/** Every type of input except `text`. An unknown type counts as `text`. */
export const OTHER_TYPES = [...NO_PLACEHOLDER, 'search', 'tel', 'url', 'email', 'password', 'number'];

function link({ tree, is, has }: Markup): Test {
  const hasXlink: Test = (element, query) =>
    attributesNamed(tree, element, query, 'href').some(({ namespace }) => namespace === XLINK);
  return (element, query) => {
    if (is(element, 'a', 'area') && has(element, 'href')) return true;
    return (
      tree.name(element) === 'a' &&
      (has(element, 'href') || hasXlink(element, query)) &&
      namespaceOf(tree, element, query) === SVG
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
      return (
        (is(holder, 'fieldset') && has(holder as AnyElement, 'disabled') && !isFirstLegend(element, query)) || undefined
      );
    },
    false,
  );
  const selectOf = nearest('select');
  const test: Test = (element, query) => {
    if (is(element, ...CONTROLS)) return has(element, 'disabled') || inDisabledFieldset(element, query);
    if (!is(element, 'option', 'optgroup')) return false;
    const select = selectOf(element, query);
    return isDisabledOption(element, query) || (select && test(select, query));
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

/** Whether `contenteditable` lets a visitor edit an element's content. */
export function editable({ tree, parent, isHtmlElement }: Markup): Test {
  return firstAlong(
    parent,
    (element, query) => {
      if (!isHtmlElement(element, query)) return false;
      const value = asciiLowercase(tree.attribute(element, 'contenteditable') ?? 'inherit');
      return ['', 'true', 'plaintext-only'].includes(value) || (value === 'false' ? false : undefined);
    },
    false,
  );
}

function readWrite(markup: Markup): Test {
  const { is, has, typeOf } = markup;
  const isEditable = editable(markup);
  const isDisabled = disabled(markup);
  return (element, query) => {
    if (!is(element, 'input', 'textarea')) return isEditable(element, query);
    const takesText = is(element, 'textarea') || !NEVER_WRITTEN.includes(typeOf(element));
    return takesText && !has(element, 'readonly') && !isDisabled(element, query);
  };
}

function readOnly(markup: Markup): Test {
  const isWritable = readWrite(markup);
  return (element, query) => markup.isHtmlElement(element, query) && !isWritable(element, query);
}

/** An input's value is first sanitised as its type requires. */
const placeholderShown =
  ({ is, has, typeOf, valueOf }: Markup): Test =>
  (element) => {
    if (!is(element, 'input', 'textarea') || !has(element, 'placeholder')) return false;
    const [type, value] = [typeOf(element), valueOf(element)];
    if (is(element, 'textarea')) return value === '';
    if (type === 'number') return !/^-?(\d+(\.\d+)?|\.\d+)(e[-+]?\d+)?$/i.test(value);
    return (
      !NO_PLACEHOLDER.includes(type) &&
      (type === 'url' || type === 'email' ? /^[ \t\n\f\r]*$/ : /^[\n\r]*$/).test(value)
    );
  };

/** The function that builds the test for each state, by the name of the pseudo-class. */
export const HTML_STATES: ReadonlyMap<string, (markup: Markup) => Test> = new Map(
  Object.entries({
    link,
    'any-link': link,
    '-webkit-any-link': link,
    checked,
    disabled,
    enabled,
    required,
    optional,
    indeterminate,
    open,
    default: isDefault,
    'read-write': readWrite,
    'read-only': readOnly,
    'placeholder-shown': placeholderShown,
  }),
);
