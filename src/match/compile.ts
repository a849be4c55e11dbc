import type { List, Rule } from '../model/nodes.js';
import type { DomContainer, DomElement } from './adapters/dom.js';
import type { Found } from './found.js';
import { prepare, type MatchOptions, type Prepared } from './prepare.js';
import type { AnyElement } from './tree/query.js';
import { isMatch, nearest, select } from './search.js';

/** A selector that is compiled for many queries. Calling it as a function is the same as calling its `matches`. */
export interface Compiled<Element = DomElement, Container = DomContainer> {
  (element: Element): boolean;
  /** Whether an element matches. */
  readonly matches: (element: Element) => boolean;
  /** The element itself or its nearest ancestor that matches, or `null`. */
  readonly closest: <Start extends Element>(element: Start) => Found<Element, Start> | null;
  /** The first element below a root that matches, or `null`. */
  readonly selectOne: <Root extends Element | Container>(root: Root) => Found<Element, Root> | null;
  /** The elements below a root that match, in document order. */
  readonly selectAll: <Root extends Element | Container>(root: Root) => Found<Element, Root>[];
}

/** Text, a parsed list or rule, or the result of `compile`. */
export type Selector<Element, Container> = string | List | Rule | Compiled<Element, Container>;

const PREPARED = Symbol('prepared');

/** Returns the prepared form of a result of `compile`, or `undefined` for any other selector. */
export const preparedOf = (selector: unknown): Prepared | undefined =>
  typeof selector === 'function' ? (selector as { [PREPARED]?: Prepared })[PREPARED] : undefined;

/**
 * Compiles a selector for reuse. It throws a `TaliusMatchError` for syntax that it cannot evaluate.
 *
 * @example
 * const isExternal = compile('a[href^="https:"]');
 * links.filter(isExternal);
 */
export function compile<Element = DomElement, Container = DomContainer>(
  selector: string | List | Rule,
  options?: MatchOptions<Element, Container>,
): Compiled<Element, Container> {
  const prepared = prepare(selector, options as MatchOptions<AnyElement, AnyElement>);
  const compiled = Object.assign((element: AnyElement) => isMatch(prepared, element), {
    matches: (element: AnyElement) => isMatch(prepared, element),
    closest: (element: AnyElement) => nearest(prepared, element),
    selectOne: (root: AnyElement) => select(prepared, root, 1)[0] ?? null,
    selectAll: (root: AnyElement) => select(prepared, root),
    [PREPARED]: prepared,
  });
  return compiled as unknown as Compiled<Element, Container>;
}
