// Changed copies of nodes. They are only for printing and comparing, and their spans mean nothing.
import type { Argument, InvalidItem, List, Rule } from '../model/nodes.js';
import { isRule } from '../model/queries.js';

export const copyOf = <Node extends object>(node: Node, fields: Partial<Node>): Node =>
  Object.assign(Object.create(Object.getPrototypeOf(node) as object) as Node, node, fields);

/** An argument with other lists in place of its own. */
export function withLists(argument: Argument, replacements: ReadonlyMap<unknown, List>): Argument {
  if (argument.type === 'list') return replacements.get(argument) ?? argument;
  const changed = (field: unknown): unknown => replacements.get(field) ?? field;
  const fields = Object.entries(argument).map(([name, field]) => [
    name,
    Array.isArray(field) ? field.map(changed) : changed(field),
  ]);
  return copyOf(argument, Object.fromEntries(fields) as Partial<Argument>);
}

/** A list with other items. Rules and ignored items are put in order by their starts, so those are numbered anew. */
export function withItems(list: List, items: readonly (Rule | InvalidItem)[]): List {
  const placed = items.every(isRule) ? items : items.map((item, start) => copyOf(item, { start }));
  const invalid = placed.filter((item): item is InvalidItem => !isRule(item));
  return copyOf(list, { rules: placed.filter(isRule), invalid });
}
