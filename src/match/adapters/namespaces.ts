// Namespaces, for trees whose parser has not recorded them. They follow from the markup around an element.
import { SVG, XHTML, XML, foreignAttribute, type NamespacedAttribute } from '../tree/adapter.js';
import type { AnyElement, Query } from '../tree/query.js';
import { firstAlong } from '../tree/traverse.js';

const MATHML = 'http://www.w3.org/1998/Math/MathML';
const XMLNS = 'http://www.w3.org/2000/xmlns/';

/** The SVG and MathML elements that hold HTML again. */
const INTEGRATION_POINTS = ['foreignobject', 'desc', 'title', 'mi', 'mo', 'mn', 'ms', 'mtext'];

/** A tree's markup, with names as they were written. */
export interface Written<Element> {
  readonly name: (element: Element) => string;
  readonly parent: (element: Element) => Element | null;
  readonly attribute: (element: Element, name: string) => string | null;
}

export const localName = (name: string): string => name.slice(name.indexOf(':') + 1);
export const prefixOf = (name: string): string => name.slice(0, Math.max(name.indexOf(':'), 0));

/** The value of the nearest element that has one, from an element up. Within a query, each is looked at once. */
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

/** Makes a function for the namespace that an HTML parser gives. It is `''` where no `svg` or `math` stands around. */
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

/** Makes a function for the namespace that the `xmlns` attributes around an element bind a prefix to, or `null`. */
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
