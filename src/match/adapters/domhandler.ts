import { XHTML, type Adapter, type NamespacedAttribute } from '../tree/adapter.js';
import { withExtras, type Extras } from '../tree/extras.js';
import type { AnyElement, Query } from '../tree/query.js';
import { foreignNamespaces, htmlAttribute, localName, prefixOf, xmlNamespaces } from './namespaces.js';

/** A node of htmlparser2 or cheerio, with only the properties that matching reads. */
export interface DomhandlerNode {
  /** `tag`, `text`, `root` and so on. */
  readonly type: string;
  /** The parent node. */
  readonly parent: DomhandlerNode | null;
  /** The previous sibling. */
  readonly prev: DomhandlerNode | null;
  /** The next sibling. */
  readonly next: DomhandlerNode | null;
  /** The child nodes. */
  readonly children?: readonly DomhandlerNode[];
  /** The text of a text node. */
  readonly data?: string;
}

/** An element of htmlparser2 or cheerio, with only the properties that matching reads. */
export interface DomhandlerElement extends DomhandlerNode {
  /** The name, with any prefix. */
  readonly name: string;
  /** The attributes by name. */
  readonly attribs: Readonly<Record<string, string>>;
  /** The namespace's URI. cheerio records it; htmlparser2 does not. */
  readonly namespace?: string;
  /** Each attribute's namespace. Only cheerio records them. */
  readonly 'x-attribsNamespace'?: Readonly<Record<string, string | undefined>>;
}

type Methods = Adapter<DomhandlerElement, DomhandlerNode, null>;

/**
 * Each method returns the type of element that it gets, so this is also an adapter for the caller's own element type.
 */
interface DomhandlerAdapter extends Omit<Methods, 'parent' | 'firstChild' | 'nextSibling' | 'previousSibling'> {
  parent<Own extends DomhandlerElement>(element: Own): Own | null;
  firstChild<Own extends DomhandlerElement>(parent: DomhandlerNode): Own | null;
  nextSibling<Own extends DomhandlerElement>(element: Own): Own | null;
  previousSibling<Own extends DomhandlerElement>(element: Own): Own | null;
}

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

/** Returns all the text below a node, except in the nodes for which `enters` is false. */
function textBelow(root: DomhandlerNode, enters: (node: DomhandlerNode) => boolean): string {
  let text = '';
  const later: DomhandlerNode[] = [];
  for (let node = enters(root) ? root.children?.[0] : undefined; node;) {
    if (node.type === 'text') text += node.data;
    const first: DomhandlerNode | undefined = enters(node) ? node.children?.[0] : undefined;
    if (first && node.next) later.push(node.next);
    node = first ?? node.next ?? later.pop();
  }
  return text;
}

/** hast's nodes have a `type` and `children` too, but no links to their parent or siblings. */
const isNode = (node: object): boolean => 'type' in node && 'parent' in node && 'next' in node;

const tree = {
  parent,
  attribute,
  nextSibling: (element: DomhandlerElement) => forward(element.next),
  previousSibling: (element: DomhandlerElement) => backward(element.prev),
  kind(node: object): 'element' | 'container' | null {
    const { type, children, next } = node as DomhandlerNode;
    if (!Array.isArray(children) || next === undefined) return null;
    return isElement(node as DomhandlerNode) ? 'element' : type === 'root' ? 'container' : null;
  },
  // cheerio keeps a template's content in a root of its own.
  isRoot: ({ parent }: DomhandlerElement) => parent?.type === 'root' && !parent.parent,
};

function* content({ children = [] }: DomhandlerNode): Generator<string | AnyElement> {
  for (const child of children) {
    if (isElement(child)) yield child;
    else if (child.type === 'cdata') yield* content(child);
    else if (child.type === 'text') yield child.data ?? '';
  }
}

const extras = { isNode, parentOf: parent, content, scopesFragments: true } as Omit<Extras, 'isFragment'>;

const written = { name: (element: DomhandlerElement) => element.name, parent, attribute };
const foreignNamespace = foreignNamespaces(written);
const xmlNamespace = xmlNamespaces(written);

const htmlNamespace = (element: AnyElement, query?: Query): string =>
  (element as DomhandlerElement).namespace ?? (foreignNamespace(element as DomhandlerElement, query) || XHTML);

function htmlAttributes(element: DomhandlerElement, query?: Query): NamespacedAttribute[] {
  const recorded = element['x-attribsNamespace'];
  return Object.entries(element.attribs).map(([name, value]) =>
    recorded
      ? { namespace: recorded[name] ?? null, name, value }
      : htmlAttribute(name, value, () => htmlNamespace(element, query) !== XHTML),
  );
}

/**
 * Lists an element's attributes. With `wanted`, it lists only those of that name, which saves looking up the others'
 * prefixes.
 */
function xmlAttributes(element: DomhandlerElement, query?: Query, wanted?: string): NamespacedAttribute[] {
  return Object.entries(element.attribs)
    .filter(([name]) => wanted === undefined || localName(name) === wanted)
    .map(([name, value]) => ({
      namespace: prefixOf(name) ? xmlNamespace(element, prefixOf(name), query) : null,
      name: localName(name),
      value,
    }));
}

const isTemplate = (node: object): boolean => (node as DomhandlerElement).name === 'template';

/**
 * The adapter for the HTML trees of htmlparser2 and cheerio. As in a browser, a `template`'s content is a separate
 * tree.
 */
export const domhandlerAdapter = withExtras<Methods>(
  {
    ...extras,
    content: (element) => (isTemplate(element) ? [] : content(element as DomhandlerNode)),
    isFragment: (root) =>
      isTemplate(root) || (!isElement(root as DomhandlerNode) && firstChild(root as DomhandlerNode)?.name !== 'html'),
    firstInFragment(root) {
      const [first] = (root as DomhandlerNode).children ?? [];
      return firstChild(first?.type === 'root' ? first : (root as DomhandlerNode));
    },
    foldsAttributes: (element) => !(element as DomhandlerElement).namespace,
    namespaceIn: htmlNamespace,
    attributesIn: (element, query) => htmlAttributes(element as DomhandlerElement, query),
    // In HTML, siblings with the same name have the same namespace.
    positionOfType(element, fromEnd, most) {
      const { name, next, prev } = element as DomhandlerElement;
      let position = 1;
      for (let node = fromEnd ? next : prev; node && position <= most; node = fromEnd ? node.next : node.prev)
        if (isElement(node) && node.name === name) position++;
      return position;
    },
  },
  {
    ...tree,
    name: (element) => element.name,
    parent: ({ parent: node }) => (node && isElement(node) && node.name !== 'template' ? node : null),
    attribute(element, name) {
      const value = attribute(element, name);
      return value !== null && typeof element['x-attribsNamespace']?.[name] === 'string' ? null : value;
    },
    firstChild: (node) => (isTemplate(node) ? null : firstChild(node)),
    hasText: (element) => !isTemplate(element) && hasText(element),
    textContent: (element) => textBelow(element, (node) => !isTemplate(node)),
    namespace: (element) => htmlNamespace(element),
    attributes: (element) => htmlAttributes(element),
    // htmlparser2 records no namespace, so only a name that has kept its case marks a foreign element.
    isHtml: ({ name, namespace }) => (namespace ? namespace === XHTML : name === name.toLowerCase()),
    isQuirks(node) {
      // Only cheerio records the mode.
      if (isElement(node) && !node.namespace) return false;
      while (node.parent) node = node.parent;
      return Reflect.get(node, 'x-mode') === 'quirks';
    },
  },
) as DomhandlerAdapter;

/**
 * The adapter for the trees that htmlparser2 and cheerio build in XML mode. Nothing in such a tree shows that it is
 * XML.
 */
export const domhandlerXmlAdapter = withExtras<Methods>(
  {
    ...extras,
    isFragment: (root) =>
      !isElement(root as DomhandlerNode) && !!forward(firstChild(root as DomhandlerNode)?.next ?? null),
    namespaceIn: (element, query) =>
      xmlNamespace(element as DomhandlerElement, prefixOf((element as DomhandlerElement).name), query),
    attributesIn: (element, query, name) => xmlAttributes(element as DomhandlerElement, query, name),
  },
  {
    ...tree,
    name: (element) => localName(element.name),
    firstChild,
    hasText,
    textContent: (element) => textBelow(element, () => true),
    namespace: (element) => xmlNamespace(element, prefixOf(element.name)),
    attributes: (element) => xmlAttributes(element),
  },
) as DomhandlerAdapter;
