// Changed copies of nodes. They are only for printing and comparing, and their spans are meaningless.
import type { Argument, InvalidItem, List, Part, Rule } from './nodes.js';
import { isRule } from './queries.js';

export const copyOf = <Node extends object>(node: Node, fields: Partial<Node>): Node =>
  Object.assign(Object.create(Object.getPrototypeOf(node) as object) as Node, node, fields);

/** Copies an argument or an added part, and replaces the lists in its fields. */
export function withLists<Holder extends Argument | Part>(
  holder: Holder,
  replacements: ReadonlyMap<unknown, List>,
): Holder {
  if (holder.type === 'list') return (replacements.get(holder) ?? holder) as Holder;
  const changed = (field: unknown): unknown => replacements.get(field) ?? field;
  const fields = Object.entries(holder).map(([name, field]) => [
    name,
    Array.isArray(field) ? field.map(changed) : changed(field),
  ]);
  return copyOf(holder, Object.fromEntries(fields) as Partial<Holder>);
}

/**
 * Copies a list with other items. Printing sorts rules and ignored items by their starts, so the starts are renumbered.
 */
export function withItems(list: List, items: readonly (Rule | InvalidItem)[]): List {
  const placed = items.every(isRule) ? items : items.map((item, start) => copyOf(item, { start }));
  const invalid = placed.filter((item): item is InvalidItem => !isRule(item));
  return copyOf(list, { rules: placed.filter(isRule), invalid });
}
