// No editing function trusts the text that it has built: two names may have fused, or an edited grammar may read the text
// in a way that the function knows nothing of. So each result is parsed, and compared with the tree that was meant.
import { asOptions, type Settings } from '../language/options.js';
import type { Argument, Compound, List, Node, Part } from '../model/nodes.js';
import { isPlainStar, isRule, itemsOf } from '../model/queries.js';
import type { Span } from '../model/span.js';
import { parse, type Talius } from '../parse.js';
import { TaliusEditError } from './edit-error.js';

type Fields = Record<string, unknown>;

/** In a tree that was meant, this stands for any node. */
export const ANY = {};

/** Reads a result for its structure alone. A rule that has become invalid shows as an ignored item. */
export const reread = (text: string, settings: Settings): Talius =>
  parse(text, asOptions({ ...settings, strict: false, relative: true, forgiving: true, maxLength: Infinity }));

/**
 * A rule's parts and combinators in a row: `a > b c` is `a`, '>', `b`, `c`. It leaves descendant combinators out, so that
 * the outlines of pieces of text join as the pieces do.
 */
export const outlineOf = (compounds: readonly Compound[]): (Part | string)[] =>
  compounds.flatMap<Part | string>(({ combinator, parts }) =>
    combinator && combinator !== ' ' ? [combinator, ...parts] : parts,
  );

/** What a node means, without what may be spelt in another way: `*.a` is `.a`, and `odd` is `2n+1`. */
function meaningOf(node: Node | Argument): object {
  switch (node.type) {
    // Raw text and ignored items have no structure, and need only keep their places.
    case 'raw':
      return ANY;
    case 'list':
      return itemsOf(node).map((item) => (isRule(item) ? item : ANY));
    case 'compound':
      return { ...node, parts: node.parts.filter((part) => !isPlainStar(part)) };
    case 'pclass':
    case 'pelement':
      return { ...node, text: null };
    case 'nth':
      return { ...node, a: null, b: null };
    case 'values':
      return { ...node, items: node.items.filter(({ kind }) => kind !== 'wildcard') };
    case 'att':
      // Its value may have been assigned.
      return node.value === null
        ? { ...node, operator: null, modifier: null }
        : { ...node, operator: node.operator ?? '=', valueKind: node.valueKind };
    case 'nesting':
      // An edit of the grammar may have read more after `&` without keeping it.
      return { ...node, isLonger: node.suffix === null && node.end - node.start > 1 };
    default:
      return node;
  }
}

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;
const isNode = (value: object): value is Node => 'type' in value && 'start' in value;

/** What was found, in the form that what was meant has. */
function inFormOf(meant: object, found: object): object {
  if (!isNode(found)) return found;
  if (found.type === 'list') return itemsOf(found);
  if (found.type === 'rule' && Array.isArray(meant)) return outlineOf(found.compounds);
  return isNode(meant) ? meaningOf(found) : found;
}

/** Where two trees differ: the innermost node of the one that was meant, and its span in the one that was found. */
interface Difference {
  node?: Node;
  span?: Span;
}

/**
 * Finds something that was meant and not found, spans aside. It looks at every field, so it needs no word of an
 * extension's nodes. `expected` turns each string that was meant into the one to find.
 *
 * What was meant may be given in outline: a list as an array of items, a rule as by `outlineOf`, and a part as an object
 * with only the fields that matter.
 */
export function differenceOf(meant: object, found: object, expected = (text: string) => text): Difference | undefined {
  const difference: Difference = {};
  // Each inner list waits here for its turn, since recursing into it would overflow the stack on the deepest trees.
  const waiting: [object, object][] = [[meant, found]];

  function isSameValue(ours: unknown, theirs: unknown): boolean {
    if (typeof ours === 'string') return expected(ours) === theirs;
    if (!isObject(ours) || !isObject(theirs)) return typeof ours === 'function' || Object.is(ours, theirs);
    if (!isNode(theirs) || theirs.type !== 'list') return isSameObject(ours, theirs);
    waiting.push([ours, theirs]);
    return true;
  }

  function isSameObject(ours: object, theirs: object): boolean {
    const wanted = isNode(ours) ? meaningOf(ours) : ours;
    const given = inFormOf(ours, theirs) as Fields;
    const isSame = Array.isArray(wanted)
      ? wanted.every((one, index) => isSameValue(one, given[index])) && wanted.length === given.length
      : Object.keys(wanted).every(
          (key) => key === 'start' || key === 'end' || isSameValue((wanted as Fields)[key], given[key]),
        );
    if (!isSame && isNode(ours)) difference.node ??= ours;
    if (!isSame && 'end' in theirs) difference.span ??= theirs as Span;
    return isSame;
  }

  for (const [ours, theirs] of waiting) if (!isSameObject(ours, theirs)) return difference;
  return undefined;
}

/** Throws a `TaliusEditError` unless a result has the tree that was meant. */
export function requireTree(meant: List, found: Talius, caller: string): void {
  const difference = differenceOf(meant, found);
  if (!difference) return;
  const why = `${caller} would drop or change syntax that it does not know`;
  throw new TaliusEditError({ node: difference.node ?? meant, text: found.raw }, why);
}
