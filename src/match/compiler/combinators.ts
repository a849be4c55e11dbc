// What each combinator means in a tree.
import { quote } from '../../errors/mistake.js';
import type { Combinator, Rule } from '../../model/nodes.js';
import { TaliusMatchError, type Test } from '../tree/query.js';
import { anyAlong, anyChild, anyDescendant, descent, nextAlong } from '../tree/traverse.js';
import { need, type Tree } from '../tree/tree.js';

/** The path from the element on a combinator's left to the element on its right: one step, or any number of steps. */
interface Way {
  readonly to: 'child' | 'parent' | 'nextSibling' | 'previousSibling';
  readonly steps: 'one' | 'any';
}

/** Matching throws for a combinator that has no row here. */
const WAYS: Partial<Record<Combinator, Way>> = {
  ' ': { to: 'child', steps: 'any' },
  '>': { to: 'child', steps: 'one' },
  '~': { to: 'nextSibling', steps: 'any' },
  '+': { to: 'nextSibling', steps: 'one' },
};

const OPPOSITE = {
  child: 'parent',
  parent: 'child',
  nextSibling: 'previousSibling',
  previousSibling: 'nextSibling',
} as const;

const named = (combinator: Combinator): string => `the combinator ${quote(combinator)}`;

export function wayOf(combinator: Combinator): Way {
  const way = WAYS[combinator];
  if (!way) throw new TaliusMatchError(named(combinator), 'it is not supported');
  return way;
}

/**
 * Whether a way leads to an element that passes a test. `what` names the syntax for the error, in case the adapter
 * cannot go that way.
 */
function follow({ to, steps }: Way, test: Test, tree: Tree, what: string | (() => string)): Test {
  if (to === 'child') return (steps === 'one' ? anyChild : anyDescendant)(descent(tree, what), test);
  return (steps === 'one' ? nextAlong : anyAlong)(need(tree, to, what), test);
}

/** Tests the element on a combinator's left, given the test of the one on its right. `:has()` searches this way. */
export const forwards = (combinator: Combinator, right: Test, tree: Tree): Test =>
  follow(wayOf(combinator), right, tree, '`:has()`');

/** Tests the element on a combinator's right, given the test of the one on its left. */
export function backwards(combinator: Combinator, left: Test, tree: Tree): Test {
  const { to, steps } = wayOf(combinator);
  return follow({ to: OPPOSITE[to], steps }, left, tree, () => named(combinator));
}

/** Whether a rule has a combinator that leads to an earlier element. None of CSS's does. */
export const turnsBack = ({ compounds }: Pick<Rule, 'compounds'>): boolean =>
  compounds.some(({ combinator }) => combinator && ['parent', 'previousSibling'].includes(wayOf(combinator).to));

/** Whether a rule leads out of the element that it starts from, as `+ p` does. */
export function leavesScope(rule: Rule): boolean {
  const { combinator } = rule.compounds[0];
  return combinator !== null && (wayOf(combinator).to !== 'child' || turnsBack(rule));
}
