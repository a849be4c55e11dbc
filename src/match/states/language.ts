import { asciiLowercase } from '../../model/ascii.js';
import { SVG, XHTML, XML } from '../tree/adapter.js';
import { EXTRAS } from '../tree/extras.js';
import type { AnyElement, Query, Step, Test } from '../tree/query.js';
import { firstAlong } from '../tree/traverse.js';
import { attributesNamed, namespaceOf, type Tree } from '../tree/tree.js';

/** RFC 4647, "Extended Filtering": `de-DE` covers `de-Latn-DE`, and `*-CH` covers `fr-CH`. */
function covers(range: readonly string[], tag: readonly string[]): boolean {
  if (range[0] === '*' ? tag[0] === '' : range[0] !== tag[0]) return false;
  let at = 1;
  for (const wanted of range.slice(1)) {
    if (wanted === '*') continue;
    // Subtags may be skipped, but not a singleton such as the `x` of private use.
    for (; tag[at] !== wanted; at++) if (at >= tag.length || tag[at].length === 1) return false;
    at++;
  }
  return true;
}

const subtags = (text: string): string[] => asciiLowercase(text).split('-');

/**
 * The step to the element from which language and direction are inherited: the parent, or the host of a shadow tree.
 */
export const inheritsFrom =
  (tree: Tree): Step =>
  (element) =>
    tree.parent(element) ?? tree[EXTRAS]?.hostOf?.(element) ?? null;

/** The language that an element declares itself, if any. Only HTML and SVG elements have a `lang` without `xml:`. */
export function declaredLanguage(tree: Tree, element: AnyElement, query: Query): string | null {
  const inXml = attributesNamed(tree, element, query, 'lang').find(({ namespace }) => namespace === XML);
  if (inXml) return inXml.value;
  const plain = tree.attribute(element, 'lang');
  if (plain === null || !tree.namespace) return plain;
  const namespace = namespaceOf(tree, element, query);
  return namespace === XHTML || namespace === SVG ? plain : null;
}

export function languageTest(ranges: readonly string[], tree: Tree): Test {
  const wanted = ranges.map(subtags);
  const isWanted = (language: string): boolean => wanted.some((range) => covers(range, subtags(language)));

  return firstAlong(
    inheritsFrom(tree),
    (element, query) => {
      const language = declaredLanguage(tree, element, query);
      return language === null ? undefined : isWanted(language);
    },
    isWanted(''),
  );
}
