// Small helpers for inspecting nodes.
import type { Argument, InvalidItem, List, Node, Part, Pseudo, Rule } from './nodes.js';

export const isRule = (item: Rule | InvalidItem): item is Rule => 'compounds' in item;

/** A list's rules and ignored items together, in source order. */
export function itemsOf({ rules, invalid }: List): readonly (Rule | InvalidItem)[] {
  return invalid.length === 0 ? rules : [...rules, ...invalid].sort((a, b) => a.start - b.start);
}

export const isPseudo = (node: Node): node is Pseudo => node.type === 'pclass' || node.type === 'pelement';

/** Whether a part is `:host`, `:host()` or `:host-context()`. Nothing else matches a shadow host, not even `*`. */
export const isHost = (part: Part): boolean =>
  part.type === 'pclass' && (part.name === 'host' || part.name === 'host-context');

/** A `*` with no namespace prefix. */
export const isPlainStar = (part: Part): boolean => part.type === 'tag' && part.universal && part.namespace === null;

const BUILT_IN_PARTS: ReadonlySet<string> = new Set([
  'tag',
  'id',
  'class',
  'att',
  'pclass',
  'pelement',
  'nesting',
  'placeholder',
  'interpolation',
]);

/** Whether a part is of a kind that an edit of the grammar has added. */
export const isAdded = ({ type }: Part): boolean => !BUILT_IN_PARTS.has(type);

/** Whether a part can do without a `*` before it. An added part may need one, as in `*!`. */
export const impliesStar = (part: Part): boolean => part.type !== 'tag' && !isAdded(part);

const NONE: readonly never[] = [];

/**
 * An added part or argument that holds selectors implements this, so that those selectors are walked, checked and
 * edited.
 */
export interface HasLists {
  /** Returns the lists in source order. */
  lists(): readonly List[];
}

const declaredBy = (node: Part | Argument): readonly List[] => (node as Partial<HasLists>).lists?.() ?? NONE;

/** The lists that an argument is or holds. */
export function listsIn(argument: Argument): readonly List[] {
  if (argument.type === 'list') return [argument];
  if (argument.type === 'nth') return argument.of ? [argument.of] : NONE;
  return argument.type === 'values' || argument.type === 'raw' ? NONE : declaredBy(argument);
}

/** The lists inside a part. */
export function listsOf(part: Part): readonly List[] {
  if (isPseudo(part)) return part.argument ? listsIn(part.argument) : NONE;
  return isAdded(part) ? declaredBy(part) : NONE;
}

/** The rules of all the lists inside a part. */
export function rulesOf(part: Part): readonly Rule[] {
  const lists = listsOf(part);
  return lists.length > 1 ? lists.flatMap(({ rules }) => rules) : (lists[0]?.rules ?? NONE);
}
