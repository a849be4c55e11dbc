// Works out namespaces from the markup around an element, for trees whose parser has not recorded them.
import { SVG, XHTML, XML, foreignAttribute, type NamespacedAttribute } from '../tree/adapter.js';
import type { AnyElement, Query } from '../tree/query.js';
import { firstAlong } from '../tree/traverse.js';

const MATHML = 'http://www.w3.org/1998/Math/MathML';
const XMLNS = 'http://www.w3.org/2000/xmlns/';

/** The SVG and MathML elements whose children are HTML. */
const INTEGRATION_POINTS = ['foreignobject', 'desc', 'title', 'mi', 'mo', 'mn', 'ms', 'mtext'];

/** A tree's markup, with names as they were written. */
export interface Written<Element> {
  readonly name: (element: Element) => string;
  readonly parent: (element: Element) => Element | null;
  readonly attribute: (element: Element, name: string) => string | null;
}

export const localName = (name: string): string => name.slice(name.indexOf(':') + 1);
export const prefixOf = (name: string): string => name.slice(0, Math.max(name.indexOf(':'), 0));

/**
 * Makes a function that returns the value of an element, or else of its nearest ancestor that has one. A query reads
 * each element once.
 */
function inherited<Element extends AnyElement, Value>(
  { parent }: Written<Element>,
  own: (element: Element) => Value | undefined,
  otherwise: Value,
): (element: Element, query?: Query) => Value {
  const search = firstAlong(
    parent as (element: AnyElement) => AnyElement | null,
    own as (element: AnyElement) => Value | undefined,
    otherwise,
  );
  return (element, query) => {
    if (query) return search(element, query);
    for (let node: Element | null = element; node; node = parent(node)) {
      const value = own(node);
      if (value !== undefined) return value;
    }
    return otherwise;
  };
}

/**
 * Makes a function that returns the namespace that an HTML parser would assign. The result is `''` outside any `svg` or
 * `math`.
 */
export function foreignNamespaces<Element extends AnyElement>(
  tree: Written<Element>,
): (element: Element, query?: Query) => string {
  return inherited(
    tree,
    (element) => {
      const [name, parent] = [tree.name(element), tree.parent(element)];
      if (name === 'svg' || name === 'math') return name === 'svg' ? SVG : MATHML;
      return parent && INTEGRATION_POINTS.includes(tree.name(parent).toLowerCase()) ? XHTML : undefined;
    },
    '',
  );
}

/** An attribute in HTML. Only on an SVG or MathML element do `xlink:` and `xml:` stand for namespaces. */
export function htmlAttribute(name: string, value: string, isForeign: () => boolean): NamespacedAttribute {
  const foreign = foreignAttribute(name, value);
  return foreign.namespace && !isForeign() ? { namespace: null, name, value } : foreign;
}

/**
 * Makes a function that returns the namespace to which the `xmlns` attributes around an element bind a prefix, or
 * `null`.
 */
export function xmlNamespaces<Element extends AnyElement>(
  tree: Written<Element>,
): (element: Element, prefix: string, query?: Query) => string | null {
  type Search = (element: Element, query?: Query) => string;
  const searchFor = (prefix: string): Search =>
    inherited(tree, (element) => tree.attribute(element, prefix ? 'xmlns:' + prefix : 'xmlns') ?? undefined, '');
  const searches = new WeakMap<Query, Map<string, Search>>();
  return (element, prefix, query) => {
    if (prefix === 'xml' || prefix === 'xmlns') return prefix === 'xml' ? XML : XMLNS;
    if (!query) return searchFor(prefix)(element) || null;
    const byPrefix = searches.get(query) ?? new Map<string, Search>();
    const search = byPrefix.get(prefix) ?? searchFor(prefix);
    searches.set(query, byPrefix.set(prefix, search));
    return search(element, query) || null;
  };
}
