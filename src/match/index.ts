import type { DomContainer, DomElement } from './adapters/dom.js';
import { compile, type Compiled, type Selector } from './compile.js';
import type { Found } from './found.js';
import { prepare, type MatchOptions } from './prepare.js';
import type { AnyElement } from './tree/query.js';
import { isMatch } from './search.js';

export type { Adapter, NamespacedAttribute } from './tree/adapter.js';
export { domAdapter, type DomContainer, type DomElement } from './adapters/dom.js';
export {
  domhandlerAdapter,
  domhandlerXmlAdapter,
  type DomhandlerElement,
  type DomhandlerNode,
} from './adapters/domhandler.js';
export { tagAdapter, type TagObject } from './adapters/tag.js';
export { compile, type Compiled, type Selector } from './compile.js';
export { indexTree, type TreeIndex } from './indexed/indexed-search.js';
export type { MatchOptions, Matcher } from './prepare.js';
export { TaliusMatchError } from './tree/query.js';

function ready<Element, Container>(
  selector: Selector<Element, Container>,
  options?: MatchOptions<Element, Container>,
): Compiled<Element, Container> {
  if (typeof selector !== 'function' || !selector.selectAll) return compile(selector as string, options);
  if (options) throw new TypeError('options of a compiled selector go to compile()');
  return selector;
}

/**
 * Whether an element matches a selector.
 *
 * @example
 * matches(link, 'nav > a[href]');
 */
export function matches<Element = DomElement, Container = DomContainer>(
  element: NoInfer<Element>,
  selector: Selector<Element, Container>,
  options?: MatchOptions<Element, Container>,
): boolean {
  // This is often called in a loop, so it avoids creating the four methods of a compiled selector.
  if (typeof selector === 'string')
    return isMatch(prepare(selector, options as MatchOptions<AnyElement, AnyElement>), element as AnyElement);
  return ready(selector, options).matches(element);
}

/**
 * Returns the element itself if it matches, or else its nearest matching ancestor, or `null`.
 *
 * @example
 * closest(cell, 'table.data');
 */
export function closest<Element = DomElement, Container = DomContainer, Start extends Element = Element>(
  element: Start,
  selector: Selector<Element, Container>,
  options?: MatchOptions<Element, Container>,
): Found<Element, Start> | null {
  return ready(selector, options).closest(element);
}

/**
 * Returns the first element below a root that matches, or `null`.
 *
 * @example
 * selectOne('h1', document);
 */
export function selectOne<
  Element = DomElement,
  Container = DomContainer,
  Root extends Element | Container = Element | Container,
>(
  selector: Selector<Element, Container>,
  root: Root,
  options?: MatchOptions<Element, Container>,
): Found<Element, Root> | null {
  return ready(selector, options).selectOne(root);
}

/**
 * Returns the elements below a root that match, in document order.
 *
 * @example
 * selectAll('li:has(> a)', document);
 */
export function selectAll<
  Element = DomElement,
  Container = DomContainer,
  Root extends Element | Container = Element | Container,
>(
  selector: Selector<Element, Container>,
  root: Root,
  options?: MatchOptions<Element, Container>,
): Found<Element, Root>[] {
  return ready(selector, options).selectAll(root);
}
