import { SVG, XHTML, XLINK, XML, type Adapter, type NamespacedAttribute } from '../adapter.js';

/** A node of htmlparser2 or cheerio, as far as matching reads it. */
export interface DomhandlerNode {
  readonly type: string;
  readonly parent: DomhandlerNode | null;
  readonly prev: DomhandlerNode | null;
  readonly next: DomhandlerNode | null;
  readonly children?: readonly DomhandlerNode[];
  readonly data?: string;
}

export interface DomhandlerElement extends DomhandlerNode {
  readonly name: string;
  readonly attribs: Readonly<Record<string, string>>;
  /** cheerio records these two; htmlparser2 does not. */
  readonly namespace?: string;
  readonly 'x-attribsNamespace'?: Readonly<Record<string, string | undefined>>;
}

const MATHML = 'http://www.w3.org/1998/Math/MathML';
const XMLNS = 'http://www.w3.org/2000/xmlns/';

/** The SVG and MathML elements that hold HTML again. */
const INTEGRATION_POINTS = ['foreignobject', 'desc', 'title', 'mi', 'mo', 'mn', 'ms', 'mtext'];

const isElement = (node: DomhandlerNode): node is DomhandlerElement =>
  node.type === 'tag' || node.type === 'script' || node.type === 'style';

const parent = ({ parent: node }: DomhandlerElement): DomhandlerElement | null =>
  node && isElement(node) ? node : null;

function forward(node: DomhandlerNode | null): DomhandlerElement | null {
  while (node && !isElement(node)) node = node.next;
  return node;
}

function backward(node: DomhandlerNode | null): DomhandlerElement | null {
  while (node && !isElement(node)) node = node.prev;
  return node;
}

/** `attribs` may inherit `constructor` and the like. */
function attribute({ attribs }: DomhandlerElement, name: string): string | null {
  const value = attribs[name];
  return typeof value === 'string' ? value : null;
}

const firstChild = ({ children }: DomhandlerNode): DomhandlerElement | null =>
  children?.length ? forward(children[0]) : null;

const hasText = ({ children = [] }: DomhandlerNode): boolean =>
  children.some((child) => (child.type === 'text' ? child.data !== '' : child.type === 'cdata' && hasText(child)));

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);
const prefixOf = (name: string): string => name.slice(0, Math.max(name.indexOf(':'), 0));

const tree = {
  parent,
  attribute,
  nextSibling: (element: DomhandlerElement) => forward(element.next),
  previousSibling: (element: DomhandlerElement) => backward(element.prev),
  kind(node: object) {
    const { type, children } = node as DomhandlerNode;
    return !Array.isArray(children)
      ? null
      : isElement(node as DomhandlerNode)
        ? 'element'
        : type === 'root'
          ? 'container'
          : null;
  },
  isRoot: (element: DomhandlerElement) => element.parent?.type === 'root',
};

/** The namespace that an HTML parser gives: that of the nearest `svg` or `math` around. */
function htmlNamespace(element: DomhandlerElement): string {
  if (element.namespace) return element.namespace;
  for (let node: DomhandlerElement | null = element; node; node = parent(node)) {
    if (node.name === 'svg' || node.name === 'math') return node.name === 'svg' ? SVG : MATHML;
    if (node !== element && INTEGRATION_POINTS.includes(node.name.toLowerCase())) break;
  }
  return XHTML;
}

function htmlAttribute(element: DomhandlerElement, name: string, value: string): NamespacedAttribute {
  const recorded = element['x-attribsNamespace'];
  if (recorded) return { namespace: recorded[name] ?? null, name, value };
  const namespace = name.startsWith('xlink:') ? XLINK : name.startsWith('xml:') ? XML : null;
  return namespace && htmlNamespace(element) !== XHTML
    ? { namespace, name: localName(name), value }
    : { namespace: null, name, value };
}

/** Reads the HTML trees of htmlparser2 and cheerio. As in a browser, a `template` has no children. */
export const domhandlerAdapter: Adapter<DomhandlerElement, DomhandlerNode> = {
  ...tree,
  name: (element) => element.name,
  attribute(element, name) {
    const value = attribute(element, name);
    return value !== null && typeof element['x-attribsNamespace']?.[name] === 'string' ? null : value;
  },
  firstChild: (node) => ((node as DomhandlerElement).name === 'template' ? null : firstChild(node)),
  hasText: (element) => element.name !== 'template' && hasText(element),
  namespace: htmlNamespace,
  attributes: (element) => Object.entries(element.attribs).map(([name, value]) => htmlAttribute(element, name, value)),
  // htmlparser2 lowercases attribute names on every element, so only a name that kept its case marks a foreign one.
  isHtml: ({ name, namespace }) => (namespace ? namespace === XHTML : name === name.toLowerCase()),
  isQuirks(node) {
    // Only cheerio records the mode.
    if (isElement(node) && !node.namespace) return false;
    while (node.parent) node = node.parent;
    return Reflect.get(node, 'x-mode') === 'quirks';
  },
};

/** The namespace that the `xmlns` attributes around an element bind a prefix to. */
function xmlNamespace(element: DomhandlerElement, prefix: string): string | null {
  if (prefix === 'xml' || prefix === 'xmlns') return prefix === 'xml' ? XML : XMLNS;
  for (let node: DomhandlerElement | null = element; node; node = parent(node)) {
    const uri = attribute(node, prefix ? 'xmlns:' + prefix : 'xmlns');
    if (uri !== null) return uri || null;
  }
  return null;
}

/** Reads the trees that htmlparser2 and cheerio build in XML mode, which nothing in a tree tells from HTML. */
export const domhandlerXmlAdapter: Adapter<DomhandlerElement, DomhandlerNode> = {
  ...tree,
  name: (element) => localName(element.name),
  firstChild,
  hasText,
  namespace: (element) => xmlNamespace(element, prefixOf(element.name)),
  attributes: (element) =>
    Object.entries(element.attribs).map(([name, value]) => ({
      namespace: prefixOf(name) ? xmlNamespace(element, prefixOf(name)) : null,
      name: localName(name),
      value,
    })),
};
