// Tests of an element's place among its siblings.
import { need, type Item, type Query, type Step, type Test, type Tree } from './query.js';

export interface Counting {
  readonly fromEnd: boolean;
  /** Count only the siblings of the element's own type, or those that pass a test. */
  readonly among: 'all' | 'type' | Test;
}

/** So few siblings are counted sooner than they are looked up. */
const NEAR = 12;

/** Whether an element's position, from 1, is An+B for some n from 0 up. */
export function nthTest(a: number, b: number, { fromEnd, among }: Counting, tree: Tree, what: string): Test {
  const previous = need(tree, 'previousSibling', what);
  const next = need(tree, 'nextSibling', what);
  const [back, forth] = fromEnd ? [next, previous] : [previous, next];
  if (among === 'all' && a === 0 && b === 1) return (element) => back(element) === null;

  const positionOf = positions(back, forth, among, tree);
  return (element, query) => {
    const position = positionOf(element, query);
    return position > 0 && (a === 0 ? position === b : (position - b) % a === 0 && (position - b) / a >= 0);
  };
}

/** Makes a function that gives an element's position, or 0 if it is not among those counted. */
function positions(
  back: Step,
  forth: Step,
  among: Counting['among'],
  tree: Tree,
): (element: Item, query: Query) => number {
  const isSameType = (one: Item, other: Item): boolean =>
    tree.name(one) === tree.name(other) && tree.namespace?.(one) === tree.namespace?.(other);

  /** Numbers all of an element's siblings in one go. */
  const number = (element: Item, query: Query): number => {
    const memo = query.memo<number>(number);
    if (!memo.has(element)) {
      let first = element;
      for (let sibling = back(first); sibling; sibling = back(first)) first = sibling;
      const counts = new Map<string, number>();
      for (let sibling: Item | null = first; sibling; sibling = forth(sibling)) {
        const type = among === 'type' ? `${tree.name(sibling)} ${tree.namespace?.(sibling)}` : '';
        const position = typeof among === 'function' && !among(sibling, query) ? 0 : (counts.get(type) ?? 0) + 1;
        if (position > 0) counts.set(type, position);
        memo.set(sibling, position);
      }
    }
    return memo.get(element) as number;
  };
  if (typeof among === 'function') return number;

  return (element, query) => {
    let position = 1;
    let sibling = back(element);
    for (let steps = 0; sibling && steps < NEAR; steps++, sibling = back(sibling)) {
      if (among === 'all' || isSameType(sibling, element)) position++;
    }
    return sibling ? number(element, query) : position;
  };
}
