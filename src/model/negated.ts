import { listOfOne, type Parse } from './list.js';
import type { Node, Part, Pseudo } from './nodes.js';
import { PseudoNode, type PseudoRow } from './pseudo.js';
import { isPseudo } from './queries.js';

/** Builds the `:not([a=b])` that jQuery's `[a!=b]` stands for. Every node in it has the span of the `[a!=b]`. */
export const negated = (part: Part, not: PseudoRow, parse: Parse): Pseudo =>
  new PseudoNode(not, part.end, listOfOne(part, parse), part.toString(), part);

/**
 * Whether a node was built by `negated`. The name and the argument of such a pseudo are not in the source as they
 * print.
 */
export const isShorthand = (node: Node): node is Pseudo => isPseudo(node) && node.argument?.start === node.start;
