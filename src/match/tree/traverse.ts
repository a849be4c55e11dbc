// Searches through a tree. No search recurses, and within a query no search tests an element more than a few times.
import type { AnyElement, Query, Step, Test } from './query.js';
import { need, type Tree } from './tree.js';

/**
 * Makes a search that repeats a step from an element, such as the step to the parent, until an answer is not
 * `undefined`. Every element on the way has that same answer, so the query remembers it for all of them once its credit
 * is used up.
 */
export function firstAlong<Value>(
  step: Step,
  answer: (element: AnyElement, query: Query) => Value | undefined,
  otherwise: Value,
): (start: AnyElement | null, query: Query) => Value {
  return (start, query) => {
    for (; start && query.credit > 0; start = step(start)) {
      query.credit--;
      const found = answer(start, query);
      if (found !== undefined) return found;
    }
    if (!start) return otherwise;
    const memo = query.memo<Value>(answer);
    let found: Value | undefined;
    let last: AnyElement | null = start;
    for (; last; last = step(last)) {
      if ((found = memo.get(last)) !== undefined) break;
      if ((found = answer(last, query)) !== undefined) {
        memo.set(last, found);
        break;
      }
    }
    found ??= otherwise;
    for (let element: AnyElement | null = start; element && element !== last; element = step(element))
      memo.set(element, found);
    return found;
  };
}

/** Whether an element, or any element that repeating a step leads to, passes a test. */
export const selfOrAnyAlong = (step: Step, test: Test): ((start: AnyElement | null, query: Query) => boolean) =>
  firstAlong(step, (element, query) => test(element, query) || undefined, false);

/** Whether any element that repeating a step leads to passes a test. */
export function anyAlong(step: Step, test: Test): Test {
  const search = selfOrAnyAlong(step, test);
  return (element, query) => search(step(element), query);
}

/** Whether the element that one step leads to passes a test. */
export function nextAlong(step: Step, test: Test): Test {
  return (element, query) => {
    const next = step(element);
    return next !== null && test(next, query);
  };
}

/** Computes a value once for each element in a query. */
export function remembered<Value>(compute: (element: AnyElement, query: Query) => Value): typeof compute {
  return (element, query) => {
    const memo = query.memo<Value>(compute);
    let value = memo.get(element);
    if (value === undefined) memo.set(element, (value = compute(element, query)));
    return value;
  };
}

/** The two steps that are needed to visit every descendant of an element. */
export interface Descent {
  readonly first: Step;
  readonly next: Step;
}

export const descent = (tree: Tree, what: string | (() => string)): Descent => ({
  first: need(tree, 'firstChild', what),
  next: need(tree, 'nextSibling', what),
});

export function anyChild({ first, next }: Descent, test: Test): Test {
  return remembered((element, query) => {
    let child = first(element);
    while (child && !test(child, query)) child = next(child);
    return child !== null;
  });
}

export function anyDescendant({ first, next }: Descent, test: Test): Test {
  const search: Test = (root, query) => {
    if (query.isFirstUseOf(search)) return collect({ first, next }, first(root), test, query, 1).length > 0;
    const memo = query.memo<boolean>(search);
    const known = memo.get(root);
    if (known !== undefined) return known;
    // The elements whose descendants are being searched.
    const open = [root];
    let element = first(root);
    for (;;) {
      if (element === null) {
        const searched = open.pop() as AnyElement;
        memo.set(searched, false);
        if (open.length === 0) return false;
        element = next(searched);
      } else if (test(element, query) || memo.get(element)) {
        for (const ancestor of open) memo.set(ancestor, true);
        return true;
      } else {
        const child: AnyElement | null = memo.has(element) ? null : first(element);
        if (child) open.push(element);
        element = child ?? next(element);
      }
    }
  };
  return search;
}

/**
 * Returns up to `most` elements that pass a test, in document order. It visits `start`, its following siblings, and
 * their descendants.
 */
export function collect(
  { first, next }: Descent,
  start: AnyElement | null,
  test: Test,
  query: Query,
  most = Infinity,
): AnyElement[] {
  const found: AnyElement[] = [];
  const open: AnyElement[] = [];
  let element = start;
  while (element) {
    if (test(element, query) && found.push(element) === most) break;
    let following = first(element);
    if (following) open.push(element);
    else {
      following = next(element);
      while (!following && open.length > 0) following = next(open.pop() as AnyElement);
    }
    element = following;
  }
  return found;
}
