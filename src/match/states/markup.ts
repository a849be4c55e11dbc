import { asciiLowercase } from '../../model/ascii.js';
import { XHTML } from '../tree/adapter.js';
import { EXTRAS } from '../tree/extras.js';
import type { AnyElement, Query, Step, Test } from '../tree/query.js';
import { firstAlong } from '../tree/traverse.js';
import { namespaceOf, need, type Tree } from '../tree/tree.js';

/** Helpers that read a tree as HTML. */
export interface Markup {
  readonly tree: Tree;
  readonly parent: Step;
  readonly previous: Step;
  readonly has: (element: AnyElement, attribute: string) => boolean;
  /** Whether an element is an HTML element with one of some names. */
  readonly is: (element: AnyElement | null, ...names: string[]) => boolean;
  readonly typeOf: (input: AnyElement) => string;
  /** Makes a search for the nearest element with a name, from an element up. */
  readonly nearest: (name: string) => (start: AnyElement, query: Query) => AnyElement | false;
  /** Whether an option or an option group is disabled, ignoring its select. */
  readonly isDisabledOption: Test;
  /** Whether an element is in HTML's namespace. */
  readonly isHtmlElement: Test;
  /** The value of an input or a textarea. In a live tree, this is the current value. */
  readonly valueOf: (control: AnyElement) => string;
}

export function markupOf(tree: Tree): Markup {
  const parent: Step = (element) => tree.parent(element);
  const has: Markup['has'] = (element, attribute) => tree.attribute(element, attribute) !== null;
  const isHtml = (element: AnyElement): boolean =>
    !tree.namespace || tree.isHtml?.(element) === true || tree.namespace(element) === XHTML;
  const is: Markup['is'] = (element, ...names) =>
    element !== null && names.includes(tree.name(element)) && isHtml(element);
  const inDisabledGroup = firstAlong(
    parent,
    (element) =>
      is(element, 'optgroup')
        ? has(element, 'disabled')
        : is(element, 'select', 'datalist', 'option')
          ? false
          : undefined,
    false,
  );
  return {
    tree,
    parent,
    previous: (element) => tree.previousSibling?.(element) ?? null,
    has,
    is,
    typeOf: (input) => asciiLowercase(tree.attribute(input, 'type') ?? ''),
    nearest: (name) =>
      firstAlong<AnyElement | false>(parent, (element) => (is(element, name) ? element : undefined), false),
    isDisabledOption: (option, query) =>
      has(option, 'disabled') || (is(option, 'option') && inDisabledGroup(parent(option), query)),
    isHtmlElement: (element, query) => !tree.namespace || namespaceOf(tree, element, query) === XHTML,
    valueOf(control) {
      const extras = tree[EXTRAS];
      const live = extras?.live?.(control, 'value');
      if (typeof live === 'string') return live;
      if (is(control, 'input')) return tree.attribute(control, 'value') ?? '';
      if (!extras) return need(tree, 'hasText', "a textarea's value")(control) ? '?' : '';
      const text = [...extras.content(control)].filter((child) => typeof child === 'string').join('');
      // An HTML parser drops a first line break, but htmlparser2 and linkedom keep it.
      return extras.foldsAttributes?.(control) === false ? text : text.replace(/^\r?\n/, '');
    },
  };
}
