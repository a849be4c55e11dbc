// The option `inside`: in a search from an element, a rule must start below that element.
import type { Rule } from '../../model/nodes.js';
import type { Test } from '../tree/query.js';
import { anyAlong } from '../tree/traverse.js';
import type { Tree } from '../tree/tree.js';
import { isScope } from './above-tree.js';

/** Returns the extra test for a rule's first compound, unless the rule cannot start outside or says where it starts. */
export function insideTest({ compounds: [first, second] }: Rule, tree: Tree): Test | undefined {
  if (!second || first.combinator !== null || first.parts.some(isScope)) return undefined;
  const isBelowRoot = anyAlong(tree.parent, (element, query) => element === query.root);
  return (element, query) => !query.isBelowElement || isBelowRoot(element, query);
}
