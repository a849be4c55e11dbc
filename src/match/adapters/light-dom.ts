// Support for the "light" DOMs, happy-dom and linkedom. They have the DOM's interface, but lack a browser's parser and
// some of its namespaces. These functions work out the missing facts from the markup.
import { asciiLowercase } from '../../model/ascii.js';
import { SVG, XHTML, type NamespacedAttribute } from '../tree/adapter.js';
import { TaliusMatchError, type Query } from '../tree/query.js';
import { documentOf, read } from './dom-properties.js';
import { foreignNamespaces, htmlAttribute, localName, prefixOf, xmlNamespaces, type Written } from './namespaces.js';
import { svgName } from './svg-names.js';

interface Attribute {
  readonly name: string;
  readonly namespaceURI?: string | null;
  readonly value: string;
}

/** A browser's DOM and jsdom have this method. */
export const isLight = (node: object): boolean =>
  typeof (node as { lookupPrefix?: unknown }).lookupPrefix !== 'function' &&
  typeof read(node, 'lookupPrefix') !== 'function';

/** linkedom has no live state, keeps the case of attribute names, and gives a template children. */
export const isLinkedom = (node: object): boolean =>
  isLight(node) && read(documentOf(node), 'contentType') === undefined;

function isInHtml(element: object): boolean {
  const document = documentOf(element);
  const type = read<string | undefined>(document, 'contentType');
  return type === undefined ? 'head' in document : type === 'text/html';
}

const listed = (element: object): Attribute[] => Array.from(read<ArrayLike<Attribute>>(element, 'attributes'));

/** HTML has no prefixes, so there the name of `<o:p>` is `o:p`. happy-dom splits it all the same. */
function writtenName(element: object): string {
  const [prefix, name] = [read<string | null>(element, 'prefix'), read<string>(element, 'localName')];
  return prefix && isInHtml(element) ? asciiLowercase(`${prefix}:${name}`) : name;
}

const written: Written<object> = {
  name: writtenName,
  parent: (element) => read(element, 'parentElement') ?? null,
  attribute: (element, wanted) => listed(element).find(({ name }) => name === wanted)?.value ?? null,
};
const foreignNamespace = foreignNamespaces(written);
const xmlNamespace = xmlNamespaces(written);

/**
 * Both treat the HTML inside `foreignObject` as SVG, and MathML as HTML. In XML, linkedom treats everything as HTML.
 */
export function namespace(element: object, query?: Query): string | null {
  const own = read<string | null>(element, 'namespaceURI');
  if (isInHtml(element)) return ((own === SVG || own === XHTML) && foreignNamespace(element, query)) || own;
  if (own === SVG || !isLinkedom(element)) return own;
  const prefix = prefixOf(written.name(element));
  const declared = xmlNamespace(element, prefix, query);
  if (prefix && !declared)
    throw new TaliusMatchError(
      `the namespace of <${written.name(element)}>`,
      'this DOM has not kept it, and no xmlns declares it',
    );
  return declared;
}

export const isHtml = (element: object): boolean =>
  isInHtml(element) && (read(element, 'namespaceURI') === XHTML || namespace(element) === XHTML);

/**
 * linkedom lowercases the names that it parses, including SVG's, but not the names of elements that a script creates.
 */
export function name(element: object): string {
  const own = written.name(element);
  if (!isLinkedom(element)) return own;
  if (!isInHtml(element)) return localName(own);
  return read(element, 'namespaceURI') === SVG ? svgName(own) : asciiLowercase(own);
}

export function attributes(element: object, query?: Query): NamespacedAttribute[] {
  return listed(element).map(({ name, namespaceURI, value }) => {
    if (namespaceURI) return { namespace: namespaceURI, name: localName(name), value };
    if (isInHtml(element)) {
      const lower = asciiLowercase(name);
      return htmlAttribute(
        lower !== name && isHtml(element) ? lower : name,
        value,
        () => namespace(element, query) !== XHTML,
      );
    }
    const declared = prefixOf(name) && xmlNamespace(element, prefixOf(name), query);
    return declared ? { namespace: declared, name: localName(name), value } : { namespace: null, name, value };
  });
}

/** Only a name with a colon can have a namespace, so the ancestors need not be read for other names. */
export function attribute(element: object, wanted: string): string | null {
  if (wanted.includes(':'))
    return attributes(element).find(({ namespace, name }) => !namespace && name === wanted)?.value ?? null;
  const isWanted = ({ name }: Attribute): boolean =>
    name === wanted || (asciiLowercase(name) === wanted && isHtml(element));
  return listed(element).find((one) => !one.namespaceURI && isWanted(one))?.value ?? null;
}

/**
 * happy-dom returns false for any pseudo-class that it does not know, so it is asked only about those that it knows. It
 * also treats the body as focused when no element is.
 */
export function askHappyDom(element: object, pseudo: string): boolean | undefined {
  const matches = (node: object, text: string): boolean =>
    read<(text: string) => boolean>(node, 'matches').call(node, text);
  if (pseudo === ':target') return matches(element, pseudo);
  if (![':focus', ':focus-visible', ':focus-within'].includes(pseudo)) return undefined;
  const document = documentOf(element);
  let focused = read<object | null>(read<() => object>(element, 'getRootNode').call(element), 'activeElement') ?? null;
  if (focused === read(document, 'body') || focused === read(document, 'documentElement')) focused = null;
  if (pseudo !== ':focus-within' || !focused) return element === focused;
  return read<(node: object) => boolean>(element, 'contains').call(element, focused);
}

/** Reads a property with live state. happy-dom keeps the first line break of a textarea, which a parser should drop. */
export function live(element: object, property: string): unknown {
  if (isLinkedom(element)) return undefined;
  const value = read<unknown>(element, property);
  const isMarkup =
    typeof value === 'string' && written.name(element) === 'textarea' && value === read(element, 'textContent');
  return isMarkup ? value.replace(/^\r?\n/, '') : value;
}
