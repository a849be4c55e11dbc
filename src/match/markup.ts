import { asciiLowercase } from '../model/ascii.js';
import { XHTML } from './adapter.js';
import type { Item, Query, Step, Tree } from './query.js';
import { firstAlong } from './traverse.js';

/** Questions about a tree in HTML's terms. */
export interface Markup {
  readonly tree: Tree;
  readonly parent: Step;
  readonly previous: Step;
  readonly has: (element: Item, attribute: string) => boolean;
  /** Whether this is an HTML element with one of some names. */
  readonly is: (element: Item | null, ...names: string[]) => boolean;
  readonly typeOf: (input: Item) => string;
  /** Makes a search for the nearest element with a name, from an element up. */
  readonly nearest: (name: string) => (start: Item, query: Query) => Item | false;
  /** Whether an option or a group of them is disabled, its select aside. */
  readonly isDisabledOption: (option: Item) => boolean;
}

export function markupOf(tree: Tree): Markup {
  const parent: Step = (element) => tree.parent(element);
  const has: Markup['has'] = (element, attribute) => tree.attribute(element, attribute) !== null;
  const isHtml = (element: Item): boolean =>
    !tree.namespace || tree.isHtml?.(element) === true || tree.namespace(element) === XHTML;
  const is: Markup['is'] = (element, ...names) =>
    element !== null && names.includes(tree.name(element)) && isHtml(element);
  return {
    tree,
    parent,
    previous: (element) => tree.previousSibling?.(element) ?? null,
    has,
    is,
    typeOf: (input) => asciiLowercase(tree.attribute(input, 'type') ?? ''),
    nearest: (name) => firstAlong<Item | false>(parent, (element) => (is(element, name) ? element : undefined), false),
    isDisabledOption: (option) =>
      has(option, 'disabled') || (is(parent(option), 'optgroup') && has(parent(option) as Item, 'disabled')),
  };
}
