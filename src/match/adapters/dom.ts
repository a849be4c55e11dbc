import { XHTML, type Adapter } from '../adapter.js';

interface DocumentLike {
  readonly contentType: string;
  readonly compatMode: string;
}

/** A document, a fragment or a shadow root, as far as matching reads it. */
export interface DomContainer {
  readonly nodeType: number;
  readonly ownerDocument: DocumentLike | null;
  readonly firstElementChild: object | null;
}

/** An element, as far as matching reads it. */
export interface ElementLike extends DomContainer {
  readonly localName: string;
  readonly namespaceURI: string | null;
  readonly parentNode: { readonly nodeType: number } | null;
  readonly parentElement: ElementLike | null;
  readonly nextElementSibling: ElementLike | null;
  readonly previousElementSibling: ElementLike | null;
  readonly childNodes: ArrayLike<{ readonly nodeType: number; readonly nodeValue: string | null }>;
  readonly attributes: ArrayLike<{
    readonly namespaceURI: string | null;
    readonly localName: string;
    readonly value: string;
  }>;
  getAttributeNS(namespace: null, name: string): string | null;
}

/** The DOM's `Element` in a program that has the DOM's types. */
export type DomElement = typeof globalThis extends { Element: { prototype: infer Element } } ? Element : ElementLike;

const [ELEMENT, TEXT, CDATA, DOCUMENT, FRAGMENT] = [1, 3, 4, 9, 11];

/** Reads the DOM of a browser or of jsdom. It is the default. */
export const domAdapter: Adapter<ElementLike, DomContainer> = {
  name: (element) => element.localName,
  attribute: (element, name) => element.getAttributeNS(null, name),
  parent: (element) => element.parentElement,
  firstChild: (parent) => parent.firstElementChild as ElementLike | null,
  nextSibling: (element) => element.nextElementSibling,
  previousSibling: (element) => element.previousElementSibling,
  hasText: (element) =>
    Array.from(element.childNodes).some(
      ({ nodeType, nodeValue }) => (nodeType === TEXT || nodeType === CDATA) && nodeValue !== '',
    ),
  namespace: (element) => element.namespaceURI,
  attributes: (element) =>
    Array.from(element.attributes, ({ namespaceURI, localName, value }) => ({
      namespace: namespaceURI,
      name: localName,
      value,
    })),
  kind(node) {
    // domhandler's nodes have a `nodeType` too.
    if (!('firstElementChild' in node)) return null;
    const { nodeType } = node as DomContainer;
    return nodeType === ELEMENT ? 'element' : nodeType === DOCUMENT || nodeType === FRAGMENT ? 'container' : null;
  },
  isHtml: (element) => element.namespaceURI === XHTML && element.ownerDocument?.contentType === 'text/html',
  isRoot: (element) => element.parentNode?.nodeType === DOCUMENT,
  isQuirks: (node) => (node.ownerDocument ?? (node as Partial<DocumentLike>)).compatMode === 'BackCompat',
  isChecked: (element) => Reflect.get(element, element.localName === 'option' ? 'selected' : 'checked') === true,
};
