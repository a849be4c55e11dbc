// Small questions about nodes.
import type { Argument, InvalidItem, List, Node, Part, Pseudo, Rule } from './nodes.js';

export const isRule = (item: Rule | InvalidItem): item is Rule => 'compounds' in item;

/** A list's rules and ignored items together, in source order. */
export function itemsOf({ rules, invalid }: List): readonly (Rule | InvalidItem)[] {
  return invalid.length === 0 ? rules : [...rules, ...invalid].sort((a, b) => a.start - b.start);
}

export const isPseudo = (node: Node): node is Pseudo => node.type === 'pclass' || node.type === 'pelement';

/** Whether a part is `:host`, `:host()` or `:host-context()`, whose element not even `*` matches. */
export const isHost = (part: Part): boolean =>
  part.type === 'pclass' && (part.name === 'host' || part.name === 'host-context');

/** A `*` with no namespace prefix. */
export const isPlainStar = (part: Part): boolean => part.type === 'tag' && part.universal && part.namespace === null;

/** Whether a part of CSS or of a dialect can do without a `*` before it. An added part may need one, as in `*!`. */
export const impliesStar = ({ type }: Part): boolean =>
  ['id', 'class', 'att', 'pclass', 'pelement', 'nesting', 'placeholder', 'interpolation'].includes(type);

const NONE: readonly never[] = [];

/** Whether a field of an argument is a list. Any other node there would be passed over by everything, so it is refused. */
function isList(field: unknown): field is List {
  if (typeof field !== 'object' || field === null || !('type' in field && 'start' in field)) return false;
  if (field.type === 'list') return true;
  throw new Error(
    `an argument holds a ${String(field.type)} by itself: have the grammar put its selectors in a ListNode`,
  );
}

/**
 * The selectors that an argument holds: it is a list, or has lists in its fields, as An+B has in `of`. That is all that
 * an added class of argument need do for them to be walked, checked and edited.
 */
export function listsIn(argument: Argument): readonly List[] {
  if (argument.type === 'list') return [argument];
  let lists: readonly List[] = NONE;
  for (const field of Object.values(argument) as unknown[]) {
    if (Array.isArray(field)) lists = lists.concat(field.filter(isList));
    else if (isList(field)) lists = [...lists, field];
  }
  return lists;
}

/** The lists inside a part. */
export const listsOf = (part: Part): readonly List[] =>
  isPseudo(part) && part.argument ? listsIn(part.argument) : NONE;

/** The rules of all those lists. */
export function rulesOf(part: Part): readonly Rule[] {
  const lists = listsOf(part);
  return lists.length > 1 ? lists.flatMap(({ rules }) => rules) : (lists[0]?.rules ?? NONE);
}
