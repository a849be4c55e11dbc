import type { Compound, Node, Pseudo, Rule } from './nodes.js';
import { PARTS } from './parts.js';
import { originOf } from './pseudo.js';
import { isPseudo, listsOf } from './queries.js';

/** The type of node that has a given `type`. */
export type NodeOf<Type extends Node['type']> = Extract<Node, { type: Type }>;

const TYPES = ['list', 'rule', 'compound', ...Object.keys(PARTS)];

export function childrenOf(node: Node): readonly Node[] {
  if (node.type === 'list') return node.rules;
  if (node.type === 'rule') return node.compounds;
  if (node.type === 'compound') return node.parts;
  return listsOf(node);
}

function requireNode(node: Node, name: string): void {
  if (typeof node?.type !== 'string') throw new TypeError(`${name} must be a node of a parsed selector`);
}

function* descend(root: Node, type: string | undefined): Generator<Node, void> {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (type === undefined || node.type === type) yield node;
    const children = childrenOf(node);
    for (let index = children.length - 1; index >= 0; index--) pending.push(children[index]);
  }
}

/**
 * Iterates over a node and its descendants in source order, including those in arguments. Pass `type` to get only that
 * kind of node.
 *
 * @example
 * [...walk(parse('.a:not(.b)'), 'class')].map((node) => node.name); // ['a', 'b']
 */
export function walk<Type extends Node['type'] = Node['type']>(
  node: Node,
  type?: Type,
): IterableIterator<NodeOf<Type>> {
  requireNode(node, 'node');
  if (type !== undefined && !TYPES.includes(type))
    throw new TypeError(`type must be a node type: one of ${TYPES.join(', ')}`);
  return descend(node, type) as IterableIterator<NodeOf<Type>>;
}

/**
 * Returns the nodes whose spans contain an offset, outermost first.
 *
 * @example
 * nodesAt(parse('a .b'), 2).map((node) => node.type); // ['list', 'rule', 'compound', 'class']
 */
export function nodesAt(node: Node, offset: number): Node[] {
  requireNode(node, 'node');
  if (!Number.isInteger(offset)) throw new TypeError('offset must be a whole number');
  const holds = ({ start, end }: Node): boolean => start <= offset && offset < end;
  const nodes: Node[] = [];
  for (let next = [node].find(holds); next; next = childrenOf(next).find(holds)) nodes.push(next);
  return nodes;
}

/** Returns the pseudos, at any depth, whose names are neither standard nor declared by an option. */
export const unknownPseudosIn = (node: Node): Pseudo[] =>
  [...walk(node)].filter(isPseudo).filter((pseudo) => originOf(pseudo) === 'unknown');

export const compoundsIn = (rules: readonly Rule[]): Compound[] => rules.flatMap((rule) => [...walk(rule, 'compound')]);
