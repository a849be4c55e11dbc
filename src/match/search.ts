// Runs a prepared selector for `matches`, `closest`, `selectOne` and `selectAll`.
import { quote } from '../errors/mistake.js';
import { pseudoName } from '../model/print.js';
import type { StagedSearch } from './compiler/picks.js';
import { EXTRAS } from './tree/extras.js';
import type { Prepared } from './prepare.js';
import { Query, TaliusMatchError, type AnyElement, type Test } from './tree/query.js';
import { firstBelow, firstOfTree, kindOf } from './tree/roots.js';
import { anyAlong, collect, descent } from './tree/traverse.js';
import type { Tree } from './tree/tree.js';

function refusePosition({ position }: StagedSearch): never {
  const why = 'one element has no position to pick by; use `selectAll` or `selectOne`';
  throw new TaliusMatchError(quote(pseudoName(position)), why);
}

export function isMatch({ test, staged, given: { tree, scope } }: Prepared, node: AnyElement): boolean {
  if (staged) refusePosition(staged);
  return kindOf(tree, node, 'element') === 'element' && test(node, new Query(tree, node, scope ?? node));
}

/** For a text node, the search starts at the parent element. */
export function nearest({ test, staged, given: { tree, scope } }: Prepared, node: AnyElement): AnyElement | null {
  if (staged) refusePosition(staged);
  const start = kindOf(tree, node, 'element') === 'element' ? node : (tree[EXTRAS]?.parentOf(node) ?? null);
  const query = new Query(tree, node, scope ?? start);
  let found = start;
  while (found && !test(found, query)) found = tree.parent(found);
  return found;
}

/** Starts a search below a root. */
export function queryBelow(tree: Tree, root: AnyElement, scope: AnyElement | undefined): Query {
  const isElement = kindOf(tree, root, 'root') === 'element';
  const isFragment = tree[EXTRAS]?.isFragment(root) ?? false;
  const isBelowElement = isElement && !isFragment;
  return new Query(tree, root, scope ?? (isBelowElement ? root : null), isFragment && !scope, isBelowElement);
}

/**
 * Returns up to `most` matches below a root. A rule such as `+ p` finds the elements that it leads to from the root
 * instead.
 */
export function select(
  { list, test, staged, outerTest, turnsBack, given: { tree, scope } }: Prepared,
  root: AnyElement,
  most = Infinity,
): AnyElement[] {
  const below = descent(tree, 'below a root');
  const query = queryBelow(tree, root, scope);
  if (staged && list.rules.length === 1) return staged.find(query).slice(0, most);
  const first = firstBelow(tree, root);
  if (!outerTest || query.scope !== root) return collect(below, first, test, query, most);
  if (turnsBack) {
    const isBelow = anyAlong(tree.parent, (element) => element === root);
    const isWanted: Test = (element) => (isBelow(element, query) ? test : outerTest)(element, query);
    return collect(below, firstOfTree(tree, root), isWanted, query, most);
  }
  const found = collect(below, first, test, query, most);
  return found.length === most
    ? found
    : found.concat(collect(below, below.next(root), outerTest, query, most - found.length));
}
