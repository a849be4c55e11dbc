// Finds the oddities of the selector that a reading leads to. ranking.ts has the cost of each kind.
import { at, overlaps } from '../../errors/mistake.js';
import { hasVendorPrefix } from '../../language/pseudos.js';
import type { Node, Part } from '../../model/nodes.js';
import { originOf } from '../../model/pseudo.js';
import type { Att } from '../../model/qualified.js';
import { isPseudo, rulesOf } from '../../model/queries.js';
import type { Span } from '../../model/span.js';
import { NAME_AND_OPERATOR } from '../characters.js';
import { isKnownAttribute, isKnownElement } from '../../language/html-names.js';
import type { Cost } from '../ranking.js';

export interface Oddity extends Span {
  readonly cost: Cost;
}

/** `b]`, but not `rows[0]` */
const hasLoneBracket = (value: string): boolean =>
  /[[\]]/.test(value.replace(/\[[^[\]]*\]/g, '').replace(/\[[^[\]]*\]/g, ''));

/** `b, c=d` and `b" c="d`, but not `?c=d` */
const ANOTHER_TEST = new RegExp(`([\\s,\\]]|["'][|&]*)${NAME_AND_OPERATOR}`);
const holdsAnotherTest = (value: string): boolean => ANOTHER_TEST.test(value);

/** `^b` and `*.pdf`, but not `image/*` */
const startsLikeOperator = (value: string): boolean => /^[=~|^$*<>!]./.test(value) || /^[\w-]+\*$/.test(value);

/** `b"` and `" + b + "`, but not `it's` */
const hasQuoteAtEdge = (value: string): boolean => /^\s*["']|["']\s*$/.test(value);

/** `a", "b` and `a" "b` */
const listsStrings = (value: string): boolean => /^[^"'([{]*["']\s*(,|\|+|\+|or|and)?\s*["']/.test(value);

/** `row-${id}`, `{{id}}`, `{id}` and `%s` */
const holdsVariable = (value: string): boolean => /[$#@]\{|\{\{|\{[\w.]+\}|^%[sd]$/.test(value);

/** `b[]c`, but not `b[0][c]` */
const goesOnAfterBracket = (value: string): boolean => /\[\]\w/.test(value);

const VALUE_TESTS = [
  goesOnAfterBracket,
  holdsVariable,
  hasLoneBracket,
  holdsAnotherTest,
  startsLikeOperator,
  hasQuoteAtEdge,
  listsStrings,
];

/** `a-`, `-a`, `a\b` and `a]`, but not `-mt-4` */
const isOddName = (name: string): boolean => /-$|^-[a-z]+$|\\/.test(name) || hasLoneBracket(name);

function odditiesOfAttribute({ name, value, start, end }: Att): Oddity[] {
  const nameEnd = value === null ? end : start + 1 + name.length;
  const oddities: Oddity[] = [];
  if (!isKnownAttribute(name))
    oddities.push({ cost: hasLoneBracket(name) ? 'oddName' : 'uncommonName', start: start + 1, end: nameEnd });
  if (value && VALUE_TESTS.some((isOdd) => isOdd(value))) oddities.push({ cost: 'oddValue', start: nameEnd, end });
  return oddities;
}

/** Whether a name or a value is one character that the edit has put there. */
function isMadeUp(part: Part, added: Span): boolean {
  if (added.end - added.start > 2) return false;
  const isAdded = (offset: number): boolean => overlaps(added, at(offset));
  if (part.type !== 'att') return 'name' in part && part.name.length === 1 && isAdded(part.end - 1);
  const hasBareLetter = part.value !== null && part.end - part.start === `[${part.name}=x]`.length;
  return (part.name.length === 1 && isAdded(part.start + 1)) || (hasBareLetter && isAdded(part.end - 2));
}

/** Returns the oddities of one node. `added` is the span of the text that the reading's edit inserted. */
export function odditiesOf(node: Node, added: Span): Oddity[] {
  const { start, end } = node;
  const odd = (cost: Cost): Oddity[] => [{ cost, start, end }];
  if (node.type === 'list' || node.type === 'rule' || node.type === 'compound') return [];
  if (isMadeUp(node, added)) return odd('madeUp');
  if (node.type === 'att') return odditiesOfAttribute(node);
  if (node.type === 'class' || node.type === 'id') return isOddName(node.name) ? odd('oddName') : [];
  if (node.type === 'tag') {
    // `|a` is valid, and nobody writes it.
    if (node.namespace === '') return odd('unknownElement');
    if (node.universal || isKnownElement(node.name)) return [];
    return odd(/^[a-z].*[-:]./i.test(node.name) ? 'uncommonName' : 'unknownElement');
  }
  if (!isPseudo(node)) return [];
  if (originOf(node) === 'unknown') return hasVendorPrefix(node.name) ? [] : odd('unknownPseudo');
  if (node.name !== 'not') return [];
  // The shorter negation is the likelier: `:not(.a):hover` before `:not(.a:hover)`.
  const lastRule = rulesOf(node).at(-1);
  const parts = lastRule?.compounds.flatMap((compound) => compound.parts) ?? [];
  return parts.slice(1, 3).map(() => ({ cost: 'nudge', start, end: start }));
}
