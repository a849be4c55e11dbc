// Tests of an element's place among its siblings.
import { EXTRAS } from '../tree/extras.js';
import type { AnyElement, Query, Step, Test } from '../tree/query.js';
import { namespaceOf, need, type Tree } from '../tree/tree.js';

export interface Counting {
  readonly fromEnd: boolean;
  /** Count only the siblings of the element's own type, or those that pass a test. */
  readonly among: 'all' | 'type' | Test;
}

/** Up to this many siblings, counting is faster than a lookup. */
const NEAR = 12;

/** Whether a position, from 1, is An+B for some n from 0 up. */
export const isNth = (position: number, a: number, b: number): boolean =>
  a === 0 ? position === b : (position - b) % a === 0 && (position - b) / a >= 0;

/** Makes a function that counts the siblings on one side of an element that pass a test. A query tests each once. */
export function countAlong(step: Step, test: Test): (element: AnyElement, query: Query) => number {
  return function count(element, query) {
    const memo = query.memo<number>(count);
    const uncounted: AnyElement[] = [];
    for (let one: AnyElement | null = element; one && !memo.has(one); one = step(one)) uncounted.push(one);
    for (const one of uncounted.reverse()) {
      const neighbour = step(one);
      memo.set(one, neighbour ? (memo.get(neighbour) as number) + Number(test(neighbour, query)) : 0);
    }
    return memo.get(element) as number;
  };
}

/** Tests an element's position. */
export function nthTest(a: number, b: number, { fromEnd, among }: Counting, tree: Tree, what: () => string): Test {
  const previous = need(tree, 'previousSibling', what);
  const next = need(tree, 'nextSibling', what);
  const [back, forth] = fromEnd ? [next, previous] : [previous, next];
  if (among === 'all' && a === 0 && b === 1) return (element) => back(element) === null;

  // Past `b`, either no position matches or all do, unless the step is longer than one.
  const positionOf = positions(back, forth, { fromEnd, among }, tree, a > 1 ? 2 ** 30 - 1 : b);
  return (element, query) => {
    const position = positionOf(element, query);
    return position > 0 && isNth(position, a, b);
  };
}

/**
 * Makes a function that returns an element's position, or 0 if the element is not among those counted. Above `most`,
 * the result need not be exact.
 */
function positions(
  back: Step,
  forth: Step,
  { fromEnd, among }: Counting,
  tree: Tree,
  most: number,
): (element: AnyElement, query: Query) => number {
  /** Numbers all of an element's siblings in one go. */
  const numberAll = (element: AnyElement, query: Query): number => {
    const memo = query.memo<number>(numberAll);
    if (!memo.has(element)) {
      let first = element;
      for (let sibling = back(first); sibling; sibling = back(first)) first = sibling;
      const counts = new Map<string, number>();
      for (let sibling: AnyElement | null = first; sibling; sibling = forth(sibling)) {
        const type = among === 'type' ? `${tree.name(sibling)} ${namespaceOf(tree, sibling, query)}` : '';
        const position = typeof among === 'function' && !among(sibling, query) ? 0 : (counts.get(type) ?? 0) + 1;
        if (position > 0) counts.set(type, position);
        memo.set(sibling, position);
      }
    }
    return memo.get(element) as number;
  };

  const isCounted = (sibling: AnyElement, element: AnyElement, query: Query): boolean => {
    if (typeof among === 'function') return among(sibling, query);
    const hasSameName = tree.name(sibling) === tree.name(element);
    return hasSameName && namespaceOf(tree, sibling, query) === namespaceOf(tree, element, query);
  };
  const quick = among === 'type' && tree[EXTRAS]?.positionOfType;

  return (element, query) => {
    // For the first element of a query, only its own position is counted, since it may be the only element tested.
    const isFirst = query.isFirstUseOf(numberAll);
    if (isFirst && quick) return quick(element, fromEnd, most);
    if (typeof among === 'function') {
      // A test may be costly, so no sibling is tested twice.
      if (!isFirst) return numberAll(element, query);
      if (!among(element, query)) return 0;
    }
    let position = 1;
    let steps = 0;
    for (let sibling = back(element); sibling && position <= most; sibling = back(sibling)) {
      if (!isFirst && ++steps > NEAR) return numberAll(element, query);
      if (among === 'all' || isCounted(sibling, element, query)) position++;
    }
    return position;
  };
}
