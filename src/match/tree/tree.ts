// The form of an adapter that matching uses, and helpers that combine several of its methods.
import type { Adapter, NamespacedAttribute } from './adapter.js';
import { EXTRAS, type Extras } from './extras.js';
import { TaliusMatchError, type AnyElement, type Query, type Test } from './query.js';

export type Tree = {
  readonly [Name in keyof Adapter<AnyElement, AnyElement, null>]: Adapter<AnyElement, AnyElement, null>[Name];
} & {
  readonly [EXTRAS]?: Extras;
};

/** An element's namespace, in constant time on average within a query. */
export function namespaceOf(tree: Tree, element: AnyElement, query: Query): string | null | undefined {
  const extras = tree[EXTRAS];
  return extras?.namespaceIn ? extras.namespaceIn(element, query) : tree.namespace?.(element);
}

/** An element's attributes of one name, in any namespace, in constant time on average within a query. */
export function attributesNamed(tree: Tree, element: AnyElement, query: Query, name: string): NamespacedAttribute[] {
  const all = tree[EXTRAS]?.attributesIn?.(element, query, name) ?? tree.attributes?.(element) ?? [];
  return [...all].filter((attribute) => attribute.name === name);
}

type Method = 'parent' | 'firstChild' | 'nextSibling' | 'previousSibling' | 'hasText' | 'textContent' | 'namespace';

/** Returns an adapter's method, or throws if the adapter lacks it. No method of a `Tree` needs its `this`. */
export function need<Name extends Method>(
  tree: Tree,
  name: Name,
  what: string | (() => string),
): NonNullable<Tree[Name]> {
  const method = tree[name];
  if (!method) throw new TaliusMatchError(typeof what === 'string' ? what : what(), `the adapter has no ${name}()`);
  return method;
}

/** Whether an element holds neither an element nor text. */
export function emptyTest(tree: Tree, what: string | (() => string)): Test {
  const [firstChild, hasText] = [need(tree, 'firstChild', what), need(tree, 'hasText', what)];
  return (element) => firstChild(element) === null && !hasText(element);
}
