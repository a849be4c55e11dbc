// An outline is the structure that an edited text must parse to. Unlike trees of nodes, outlines are cheap to join.
import type { Combinator, InvalidItem, List, Node, Part, Rule } from '../../model/nodes.js';
import { isRule, itemsOf } from '../../model/queries.js';
import type { Span } from '../../model/span.js';
import { childrenOf } from '../../model/walk.js';

/** Enough of a part to detect whether it has merged with a neighbour. */
export interface PartOutline {
  readonly type: Part['type'];
  readonly name?: string;
  /** The items of each list in the part's argument. They are present only if something inside was edited. */
  readonly lists?: readonly (readonly ItemOutline[])[];
}

/**
 * A rule's parts and combinators in a row: `a > b c` is `a`, '>', `b`, `c`. Descendant combinators are left out, so
 * that joining two outlines gives the outline of the joined text.
 */
export type RuleOutline = (PartOutline | Combinator)[];

/** An item that a forgiving list ignores is `null`, since only its position matters. */
export type ItemOutline = RuleOutline | null;

const nameOf = (part: Part): string | undefined => ('name' in part ? part.name : undefined);

export const outlineOfPart = (part: Part): PartOutline => ({ type: part.type, name: nameOf(part) });

const rowOf = ({ compounds }: Rule): (Part | Combinator)[] =>
  compounds.flatMap<Part | Combinator>(({ combinator, parts }) =>
    combinator && combinator !== ' ' ? [combinator, ...parts] : parts,
  );

/** The outline of a node's own text. A compound's text does not include the combinator before it. */
export function outlineOf(node: Node | InvalidItem): ItemOutline[] {
  if (!('type' in node)) return [null];
  if (node.type === 'list') return itemsOf(node).flatMap(outlineOf);
  if (node.type === 'rule') return [rowOf(node).map((one) => (typeof one === 'string' ? one : outlineOfPart(one)))];
  return [node.type === 'compound' ? node.parts.map(outlineOfPart) : [outlineOfPart(node)]];
}

/** Returns the first place where a parsed list differs from an outline, if there is one. */
export function departureFrom(outline: readonly ItemOutline[], list: List): Span | undefined {
  // Inner lists are queued here, since recursion would overflow the stack on the deepest trees.
  const waiting = [{ outline, list }];

  function inRule(wanted: RuleOutline, rule: Rule): Span | undefined {
    const row = rowOf(rule);
    for (const [index, one] of wanted.entries()) {
      const found = row[index];
      if (typeof one === 'string' || typeof found !== 'object') {
        if (one !== found) return rule;
      } else if (one.type !== found.type || one.name !== nameOf(found)) return found;
      else if (one.lists) {
        const lists = childrenOf(found) as List[];
        if (lists.length !== one.lists.length) return found;
        waiting.push(...one.lists.map((outline, index) => ({ outline, list: lists[index] })));
      }
    }
    return row.length === wanted.length ? undefined : rule;
  }

  for (const { outline, list } of waiting) {
    const items = itemsOf(list);
    for (const [index, wanted] of outline.entries()) {
      const item = items[index] ?? list;
      const departure = wanted && (isRule(item) ? inRule(wanted, item) : item);
      if (departure) return departure;
    }
    if (items.length !== outline.length) return list;
  }
  return undefined;
}
