import { XHTML, type Adapter, type NamespacedAttribute } from '../tree/adapter.js';
import { withExtras, type Extras } from '../tree/extras.js';
import type { Query } from '../tree/query.js';
import { documentOf, isExposed, read, typeOf } from './dom-properties.js';
import * as light from './light-dom.js';
import { isLight, isLinkedom } from './light-dom.js';

interface DocumentLike {
  readonly contentType: string;
  readonly compatMode: string;
}

/** A document, a fragment or a shadow root, with only the properties that matching reads. */
export interface DomContainer {
  /** 9 for a document, 11 for a fragment or a shadow root. */
  readonly nodeType: number;
  /** The document that the node belongs to. */
  readonly ownerDocument: DocumentLike | null;
  /** The first child that is an element. */
  readonly firstElementChild: object | null;
}

/** An element, with only the properties that matching reads. */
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

function name(element: ElementLike): string {
  if (isLight(element)) return light.name(element);
  return isExposed(element) ? read(element, 'localName') : element.localName;
}

function isHtml(element: ElementLike): boolean {
  if (isLight(element)) return light.isHtml(element);
  return read(element, 'namespaceURI') === XHTML && read(documentOf(element), 'contentType') === 'text/html';
}

const namespace = (element: object, query?: Query): string | null =>
  isLight(element) ? light.namespace(element, query) : read(element, 'namespaceURI');

function attributes(element: object, query?: Query): NamespacedAttribute[] {
  if (isLight(element)) return light.attributes(element, query);
  return Array.from(read<ElementLike['attributes']>(element, 'attributes'), ({ namespaceURI, localName, value }) => ({
    namespace: namespaceURI,
    name: localName,
    value,
  }));
}

function attribute(element: ElementLike, wanted: string): string | null {
  if (isLight(element)) return light.attribute(element, wanted);
  if (!isExposed(element)) return element.getAttributeNS(null, wanted);
  return read<ElementLike['getAttributeNS']>(element, 'getAttributeNS').call(element, null, wanted);
}

/** A template's content should be a separate tree, but linkedom returns it as the template's children. */
const isLooseTemplate = (node: object): boolean =>
  isLight(node) && read(node, 'localName') === 'template' && light.isHtml(node);

function* content(element: object): Generator<string | object> {
  if (isLooseTemplate(element)) return;
  for (const child of Array.from(read<ArrayLike<object>>(element, 'childNodes'))) {
    const type = typeOf(child);
    if (type === ELEMENT) yield child;
    else if (type === TEXT || type === CDATA) yield read<string>(child, 'nodeValue');
  }
}

/** In happy-dom and linkedom, `textContent` may wrongly include a template's text. */
function textContent(element: object): string {
  if (!isLight(element)) return read(element, 'textContent');
  let text = '';
  const pending: (string | object)[] = [element];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === 'string') text += next;
    else for (const child of [...content(next)].reverse()) pending.push(child);
  }
  return text;
}

const matcherOf = (element: object): ((selector: string) => boolean) | undefined => read(element, 'matches');

/** Remembers whether each `matches` function is a browser's own. */
const natives = new WeakMap<object, boolean>();

const extras: Extras = {
  isNode: (node) => typeof typeOf(node) === 'number' && 'ownerDocument' in node,
  parentOf: (node) => read(node, 'parentElement') ?? null,
  content,
  isFragment: (root) => typeOf(root) === FRAGMENT,
  namespaceIn: namespace,
  attributesIn: attributes,
  ask(element, pseudo) {
    if (isLight(element) && !isLinkedom(element)) return light.askHappyDom(element, pseudo);
    try {
      return matcherOf(element)?.call(element, pseudo);
    } catch {
      return undefined;
    }
  },
  isNative(element) {
    const matcher = matcherOf(element);
    if (matcher && !natives.has(matcher))
      natives.set(matcher, Function.prototype.toString.call(matcher).includes('[native code]'));
    return !!matcher && natives.get(matcher) === true;
  },
  live: (element, property) => (isLight(element) ? light.live(element, property) : read(element, property)),
  checksAllRadios: isLight,
  hostOf(element) {
    const parent = read<object | null>(element, 'parentNode');
    return (parent && typeOf(parent) === FRAGMENT && read<object | undefined>(parent, 'host')) || null;
  },
};

/** The default adapter. It reads the DOM of a browser, jsdom, happy-dom or linkedom. */
export const domAdapter: Adapter<ElementLike, DomContainer, null> = withExtras(extras, {
  name,
  attribute,
  parent: (element) => (isExposed(element) ? read(element, 'parentElement') : element.parentElement),
  firstChild(parent) {
    const first = isExposed(parent) ? read<object | null>(parent, 'firstElementChild') : parent.firstElementChild;
    return first && !isLooseTemplate(parent) ? (first as ElementLike) : null;
  },
  nextSibling: (element) => (isExposed(element) ? read(element, 'nextElementSibling') : element.nextElementSibling),
  previousSibling: (element) =>
    isExposed(element) ? read(element, 'previousElementSibling') : element.previousElementSibling,
  hasText(element) {
    for (const child of content(element)) if (typeof child === 'string' && child !== '') return true;
    return false;
  },
  textContent,
  namespace: (element) => namespace(element),
  attributes: (element) => attributes(element),
  kind(node) {
    // The nodes of domhandler and of node-html-parser have a `nodeType` too.
    if (!('firstElementChild' in node && 'ownerDocument' in node)) return null;
    const type = typeOf(node);
    return type === ELEMENT ? 'element' : type === DOCUMENT || type === FRAGMENT ? 'container' : null;
  },
  isHtml,
  isRoot(element) {
    const parent = read<object | null>(element, 'parentNode');
    return !!parent && typeOf(parent) === DOCUMENT;
  },
  isQuirks: (node) => read(documentOf(node), 'compatMode') === 'BackCompat',
  isChecked: (element) => read(element, name(element) === 'option' ? 'selected' : 'checked') === true,
});
