// The four things that a prepared selector can do.
import { EXTRAS } from './extras.js';
import type { Prepared } from './prepare.js';
import { Query, type Item } from './query.js';
import { kindOf } from './roots.js';
import { collect, descent } from './traverse.js';

export function isMatch({ test, tree, scope }: Prepared, node: Item): boolean {
  return kindOf(tree, node, 'element') === 'element' && test(node, new Query(tree, node, scope ?? node));
}

/** From text, the search starts at the element that holds it. */
export function nearest({ test, tree, scope }: Prepared, node: Item): Item | null {
  const start = kindOf(tree, node, 'element') === 'element' ? node : (tree[EXTRAS]?.parentOf(node) ?? null);
  const query = new Query(tree, node, scope ?? start);
  let found = start;
  while (found && !test(found, query)) found = tree.parent(found);
  return found;
}

/** The matches below a root, up to a number. A rule that begins with `+` or `~` looks at what follows the root instead. */
export function select({ test, siblingTest, tree, scope }: Prepared, root: Item, most = Infinity): Item[] {
  const below = descent(tree, 'below a root');
  const isElement = kindOf(tree, root, 'root') === 'element';
  const extras = tree[EXTRAS];
  const isFragment = extras?.isFragment(root) ?? false;
  const query = new Query(tree, root, scope ?? (isElement && !isFragment ? root : null), isFragment && !scope);
  const first = isFragment && extras?.firstInFragment ? extras.firstInFragment(root) : below.first(root);
  const found = collect(below, first, test, query, most);
  if (!siblingTest || query.scope !== root || found.length === most) return found;
  return found.concat(collect(below, below.next(root), siblingTest, query, most - found.length));
}
