// Tests of an element's name and attributes.
import { quote } from '../../errors/mistake.js';
import type { Att, Operator, Tag } from '../../model/qualified.js';
import { asciiLowercase } from '../../model/ascii.js';
import { XHTML } from '../tree/adapter.js';
import { COMPARISONS, MAY_IGNORE_CASE, OPPOSITES, hasWord, isWord } from './comparisons.js';
import { EXTRAS } from '../tree/extras.js';
import { TaliusMatchError, always, never, not, type AnyElement, type Query, type Test } from '../tree/query.js';
import { attributesNamed, namespaceOf, need, type Tree } from '../tree/tree.js';

export type Namespaces = Readonly<Record<string, string>>;

/** HTML, "Case-sensitivity of selectors": the attributes whose values are compared without case. */
const CASELESS = new Set(
  `accept accept-charset align alink axis bgcolor charset checked clear codetype color compact declare defer dir
  direction disabled enctype face frame hreflang http-equiv lang language link media method multiple nohref noresize
  noshade nowrap readonly rel rev rules scope scrolling selected shape target text type valign valuetype vlink`.split(
    /\s+/,
  ),
);

/** The URI that a prefix stands for; `null` for none, `undefined` for any. */
const uriOf = ({ namespace, anyNamespace }: Tag | Att, namespaces: Namespaces): string | null | undefined =>
  anyNamespace || namespace === null ? undefined : (namespace && namespaces[namespace]) || null;

export function tagTest(tag: Tag, tree: Tree, namespaces: Namespaces): Test {
  const { name } = tag;
  const lower = asciiLowercase(name);
  let named = always;
  if (lower !== name) named = (element) => tree.name(element) === (tree.isHtml?.(element) ? lower : name);
  else if (!tag.universal) named = (element) => tree.name(element) === name;

  const uri = uriOf(tag, namespaces);
  if (uri === undefined) return named;
  need(tree, 'namespace', () => quote(tag.toString()));
  return (element, query) => named(element, query) && namespaceOf(tree, element, query) === uri;
}

export function idTest(id: string, tree: Tree): Test {
  const lower = asciiLowercase(id);
  return (element, query) => {
    const value = tree.attribute(element, 'id');
    return value !== null && (value === id || (query.isQuirks && asciiLowercase(value) === lower));
  };
}

export function classTest(name: string, tree: Tree): Test {
  const lower = asciiLowercase(name);
  if (!isWord(name)) return never;
  return (element, query) => {
    const value = tree.attribute(element, 'class');
    return value !== null && (hasWord(value, name) || (query.isQuirks && hasWord(asciiLowercase(value), lower)));
  };
}

function valueTest(
  att: Att,
  operator: Operator,
  tree: Tree,
): (actual: string, element: AnyElement, query: Query) => boolean {
  const { value, valueKind, modifier } = att;
  if (value === null || valueKind === null) return () => true;
  const refusal = (why: string): Error => new TaliusMatchError(quote(att.toString()), why);
  const compare = COMPARISONS[valueKind]?.[operator];
  if (!compare) throw refusal(`${quote(operator)} has no comparison for a value of the kind ${quote(valueKind)}`);
  const mayIgnoreCase = valueKind === 'string' && MAY_IGNORE_CASE.has(operator);
  if (modifier && !(mayIgnoreCase && ['i', 's'].includes(modifier)))
    throw refusal(
      `the flag ${quote(modifier)} has no meaning for ${quote(operator)} with a value of the kind ${quote(valueKind)}`,
    );
  if (!mayIgnoreCase) return compare(value);

  const [exact, folded] = [compare(value), compare(asciiLowercase(value))];
  if (modifier === 'i') return (actual) => folded(asciiLowercase(actual));
  if (modifier === 's' || att.namespace || !CASELESS.has(asciiLowercase(att.name))) return exact;
  // For htmlparser2, `isHtml` uses only the name, and so treats SVG's `rect` as HTML.
  const isHtml: Test = (element, query) =>
    tree.isHtml?.(element) === true && (tree[EXTRAS]?.namespaceIn?.(element, query) ?? XHTML) === XHTML;
  return (actual, element, query) => {
    const [withCase, withoutCase] = [exact(actual), folded(asciiLowercase(actual))];
    return withCase !== withoutCase && isHtml(element, query) ? withoutCase : withCase;
  };
}

export function attTest(att: Att, tree: Tree, namespaces: Namespaces): Test {
  const operator = att.operator ?? '=';
  const opposite = OPPOSITES[operator];
  const test = comparisonTest(att, opposite ?? operator, tree, namespaces);
  return opposite ? not(test) : test;
}

/** Whether an element has the attribute, with a value that passes an operator's comparison. */
function comparisonTest(att: Att, operator: Operator, tree: Tree, namespaces: Namespaces): Test {
  const { name } = att;
  const lower = asciiLowercase(name);
  const isFolded = (element: AnyElement): boolean =>
    tree[EXTRAS]?.foldsAttributes?.(element) ? tree.attribute(element, name) === null : tree.isHtml?.(element) === true;
  const nameOn = (element: AnyElement): string => (lower !== name && isFolded(element) ? lower : name);
  const accepts = valueTest(att, operator, tree);
  const plain: Test = (element, query) => {
    const value = tree.attribute(element, nameOn(element));
    return value !== null && accepts(value, element, query);
  };

  const uri = att.namespace === null ? null : uriOf(att, namespaces);
  if (uri === null) return plain;
  if (!tree.attributes) return uri === undefined ? plain : never;
  return (element, query) =>
    attributesNamed(tree, element, query, nameOn(element)).some(
      ({ namespace, value }) => (uri === undefined || namespace === uri) && accepts(value, element, query),
    );
}
