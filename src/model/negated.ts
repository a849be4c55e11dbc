import { listOfOne, type Parse } from './list.js';
import type { Node, Part, Pseudo } from './nodes.js';
import { PseudoNode, type PseudoRow } from './pseudo.js';
import { isPseudo } from './queries.js';

/** The `:not([a=b])` that jQuery's `[a!=b]` stands for. All the nodes in it have the span of that text. */
export const negated = (part: Part, not: PseudoRow, parse: Parse): Pseudo =>
  new PseudoNode(not, part.end, listOfOne(part, parse), part.toString(), part);

/** Whether a node is such a pseudo, whose name and argument are not in the source as they print. */
export const isShorthand = (node: Node): node is Pseudo => isPseudo(node) && node.argument?.start === node.start;
