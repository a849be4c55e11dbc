import { printable } from '../../errors/printable.js';
import type { Adapter } from './adapter.js';

/** An element of whatever tree the adapter reads. */
export type AnyElement = object;

/** Whether an element matches. */
export type Test = (element: AnyElement, query: Query) => boolean;

/** One move through the tree. */
export type Step = (element: AnyElement) => AnyElement | null;

export const always: Test = () => true;
export const never: Test = () => false;

export const not =
  (test: Test): Test =>
  (element, query) =>
    !test(element, query);

export function every(tests: readonly Test[]): Test {
  if (tests.length < 2) return tests[0] ?? always;
  const [first, second] = [tests[0], tests[1]];
  if (tests.length === 2) return (element, query) => first(element, query) && second(element, query);
  return (element, query) => {
    for (const test of tests) if (!test(element, query)) return false;
    return true;
  };
}

export function some(tests: readonly Test[]): Test {
  if (tests.length === 1) return tests[0];
  return (element, query) => {
    for (const test of tests) if (test(element, query)) return true;
    return false;
  };
}

/** For up to this many steps, a query is faster if it remembers nothing. */
const FREE_STEPS = 128;

/**
 * The state of one call of `matches`, `selectAll` or a similar function. Its memos end with the call, so they never go
 * stale.
 */
export class Query {
  /** How many more steps the query may take through ancestors or siblings without a memo. */
  credit = FREE_STEPS;
  private memos: Map<object, Map<AnyElement, unknown>> | undefined = undefined;
  private searches: Set<object> | undefined = undefined;
  private quirks: boolean | undefined = undefined;

  constructor(
    private readonly tree: Adapter<AnyElement, AnyElement, null>,
    /** The root of a search, or else the element that is asked about. */
    readonly root: AnyElement,
    /** What `:scope` matches; `null` stands for the root. */
    readonly scope: AnyElement | null,
    /** The scope is a fragment, which is above the tree's top elements. */
    readonly isInFragment = false,
    /** This is a search below an element, and not below a document or a fragment, nor a test of one element. */
    readonly isBelowElement = false,
  ) {}

  get isQuirks(): boolean {
    return (this.quirks ??= this.tree.isQuirks?.(this.root) ?? false);
  }

  /** What a test has found out about elements so far. */
  memo<Value>(owner: object): Map<AnyElement, Value> {
    let memo = (this.memos ??= new Map<object, Map<AnyElement, unknown>>()).get(owner);
    if (!memo) this.memos.set(owner, (memo = new Map<AnyElement, unknown>()));
    return memo as Map<AnyElement, Value>;
  }

  /** Whether the query runs a search for the first time. If that is also the last time, a memo would only cost time. */
  isFirstUseOf(search: object): boolean {
    if (this.searches?.has(search)) return false;
    (this.searches ??= new Set()).add(search);
    return true;
  }
}

/** The error for a valid selector that cannot be evaluated, either at all or on this tree. */
export class TaliusMatchError extends Error {
  /** The name of this class. */
  override name = 'TaliusMatchError';

  constructor(what: string, why: string) {
    super(printable(`cannot match ${what}: ${why}`));
  }
}
