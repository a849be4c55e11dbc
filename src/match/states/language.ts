import { asciiLowercase } from '../../model/ascii.js';
import { XML } from '../tree/adapter.js';
import { EXTRAS } from '../tree/extras.js';
import type { AnyElement, Query, Step, Test } from '../tree/query.js';
import { firstAlong } from '../tree/traverse.js';
import { attributesNamed, type Tree } from '../tree/tree.js';

/** RFC 4647, "Extended Filtering": `de-DE` covers `de-Latn-DE`, and `*-CH` covers `fr-CH`. */
function covers(range: readonly string[], tag: readonly string[]): boolean {
  if (range[0] === '*' ? tag[0] === '' : range[0] !== tag[0]) return false;
  let at = 1;
  for (const wanted of range.slice(1)) {
    if (wanted === '*') continue;
    // Subtags may be passed over, but not a singleton such as the `x` of private use.
    for (; tag[at] !== wanted; at++) if (at >= tag.length || tag[at].length === 1) return false;
    at++;
  }
  return true;
}

const subtags = (text: string): string[] => asciiLowercase(text).split('-');

/** The step to the element whose language and direction one takes: its parent, or the host of its shadow tree. */
export const inheritsFrom =
  (tree: Tree): Step =>
  (element) =>
    tree.parent(element) ?? tree[EXTRAS]?.hostOf?.(element) ?? null;

export function languageTest(ranges: readonly string[], tree: Tree): Test {
  const wanted = ranges.map(subtags);
  const declared = (element: AnyElement, query: Query): string | null =>
    attributesNamed(tree, element, query, 'lang').find(({ namespace }) => namespace === XML)?.value ??
    tree.attribute(element, 'lang');
  const isWanted = (language: string): boolean => wanted.some((range) => covers(range, subtags(language)));

  return firstAlong(
    inheritsFrom(tree),
    (element, query) => {
      const language = declared(element, query);
      return language === null ? undefined : isWanted(language);
    },
    isWanted(''),
  );
}
