import { printable } from '../errors/printable.js';
import type { Adapter, NamespacedAttribute } from './adapter.js';

/** An element of whatever tree the adapter reads. */
export type Item = object;
export type Tree = Adapter<Item, Item>;

/** Whether an element matches. */
export type Test = (element: Item, query: Query) => boolean;

/** One move through the tree. */
export type Step = (element: Item) => Item | null;

export const always: Test = () => true;
export const never: Test = () => false;

/** One call of `matches`, `selectAll` or their kind. What it learns dies with it, so nothing goes stale. */
export class Query {
  #memos: Map<object, Map<Item, unknown>> | undefined;

  constructor(
    /** What `:scope` matches; `null` stands for the root. */
    readonly scope: Item | null,
    readonly isQuirks: boolean,
  ) {}

  /** What a test has found out about elements so far. */
  memo<Value>(owner: object): Map<Item, Value> {
    let memo = (this.#memos ??= new Map<object, Map<Item, unknown>>()).get(owner);
    if (!memo) this.#memos.set(owner, (memo = new Map<Item, unknown>()));
    return memo as Map<Item, Value>;
  }
}

/** A valid selector that cannot be evaluated, or not on this tree. */
export class TaliusMatchError extends Error {
  override name = 'TaliusMatchError';

  constructor(what: string, why: string) {
    super(printable(`cannot match ${what}: ${why}`));
  }
}

/** An element's attributes with their namespaces, or none if the adapter cannot list them. */
export const attributesOf = (tree: Tree, element: Item): NamespacedAttribute[] => [
  ...(tree.attributes?.(element) ?? []),
];

type Optional = 'firstChild' | 'nextSibling' | 'previousSibling' | 'hasText' | 'namespace';

/** An adapter's optional method, for something that cannot do without it. */
export function need<Name extends Optional>(tree: Tree, name: Name, what: string): NonNullable<Tree[Name]> {
  const method = tree[name];
  if (!method) throw new TaliusMatchError(what, `the adapter has no ${name}()`);
  return method.bind(tree) as NonNullable<Tree[Name]>;
}
