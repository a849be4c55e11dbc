export const XHTML = 'http://www.w3.org/1999/xhtml';
export const SVG = 'http://www.w3.org/2000/svg';
export const XLINK = 'http://www.w3.org/1999/xlink';
export const XML = 'http://www.w3.org/XML/1998/namespace';

/** An attribute, as an adapter lists it. */
export interface NamespacedAttribute {
  /** The namespace's URI, or `null`. */
  readonly namespace: string | null;
  /** The name without its prefix. */
  readonly name: string;
  /** The attribute's value. */
  readonly value: string;
}

/** An attribute of an SVG or MathML element, as an HTML parser would have read it. */
export function foreignAttribute(name: string, value: string): NamespacedAttribute {
  const namespace = name.startsWith('xlink:') ? XLINK : name.startsWith('xml:') ? XML : null;
  return { namespace, name: namespace ? name.slice(name.indexOf(':') + 1) : name, value };
}

/**
 * The methods by which matching reads a tree. Only `name`, `attribute` and `parent` are required: compiling a selector
 * throws if it needs a missing method. `Container` is any other type that holds elements, such as a document. `None` is
 * the type that the methods return for a missing result.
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
  /** Whether the element has a text child, even if that is only a space. */
  hasText?(element: Element): boolean;
  /** All the text in an element, at any depth. jQuery's `:contains()` searches it. */
  textContent?(element: Element): string | None;
  /** The namespace's URI, or `null`. */
  namespace?(element: Element): string | None;
  /** Every attribute. Without this method, no attribute has a namespace. */
  attributes?(element: Element): Iterable<NamespacedAttribute>;

  /** Says whether a node is an element, a container or neither. Without this method, any object is an element. */
  kind?(node: object): 'element' | 'container' | null;
  /**
   * Whether HTML's case rules apply, as they do to an HTML element in an HTML document. Without this method, XML's
   * rules apply.
   */
  isHtml?(element: Element): boolean;
  /** Whether an element is its document's root. Without this method, any element that has no parent is a root. */
  isRoot?(element: Element): boolean;
  /** Whether ids and classes ignore case in this node's document. */
  isQuirks?(node: Element | Container): boolean;
  /** The live state of a checkbox, radio button or option. Without this method, the markup decides. */
  isChecked?(element: Element): boolean;
}
