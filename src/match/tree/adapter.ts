export const XHTML = 'http://www.w3.org/1999/xhtml';
export const SVG = 'http://www.w3.org/2000/svg';
export const XLINK = 'http://www.w3.org/1999/xlink';
export const XML = 'http://www.w3.org/XML/1998/namespace';

/** An attribute, as an adapter lists it. */
export interface NamespacedAttribute {
  /** The namespace's URI, or `null`. */
  readonly namespace: string | null;
  /** Without its prefix. */
  readonly name: string;
  /** Its value. */
  readonly value: string;
}

/** An attribute of an SVG or MathML element, as an HTML parser would have read it. */
export function foreignAttribute(name: string, value: string): NamespacedAttribute {
  const namespace = name.startsWith('xlink:') ? XLINK : name.startsWith('xml:') ? XML : null;
  return { namespace, name: namespace ? name.slice(name.indexOf(':') + 1) : name, value };
}

/**
 * Reads a tree. `Container` is what else may hold elements, such as a document. Only the first three methods are
 * required: a selector that needs a missing one is refused when it is compiled. `None` is what its methods give for none.
 */
export interface Adapter<Element, Container = never, None = null | undefined> {
  /** The name without its prefix. */
  name(element: Element): string;
  /** The value of an attribute that has no namespace, or `null`. */
  attribute(element: Element, name: string): string | None;
  /** The parent element, or `null`. */
  parent(element: Element): Element | None;

  /** The first child that is an element, or `null`. */
  firstChild?(parent: Element | Container): Element | None;
  /** The next sibling that is an element, or `null`. */
  nextSibling?(element: Element): Element | None;
  /** The previous sibling that is an element, or `null`. */
  previousSibling?(element: Element): Element | None;
  /** Whether a child is text, if only a space. */
  hasText?(element: Element): boolean;
  /** All the text in an element, at any depth. jQuery's `:contains()` searches it. */
  textContent?(element: Element): string | None;
  /** The namespace's URI, or `null`. */
  namespace?(element: Element): string | None;
  /** Every attribute. Without this, none has a namespace. */
  attributes?(element: Element): Iterable<NamespacedAttribute>;

  /** Tells the root of a query from a container and from a mistake. Without this, any object is an element. */
  kind?(node: object): 'element' | 'container' | null;
  /** Whether HTML's case rules hold: an HTML element in an HTML document. Without this, XML's do. */
  isHtml?(element: Element): boolean;
  /** Without this, any element that has no parent is a root. */
  isRoot?(element: Element): boolean;
  /** Whether ids and classes ignore case in this node's document. */
  isQuirks?(node: Element | Container): boolean;
  /** The live state of a checkbox, radio button or option. Without this, the markup decides. */
  isChecked?(element: Element): boolean;
}
