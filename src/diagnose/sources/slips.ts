// Blind readings: every small edit near the mistake. This source knows only the grammar's list of punctuation, so it
// also corrects the syntax of an edited grammar.
import { PUNCTUATION } from '../../../generated/vocabulary.js';
import type { ErrorCode } from '../../errors/codes.js';
import { at, mistake, type Mistake, type Reading } from '../../errors/mistake.js';
import { shown } from '../../errors/phrases.js';
import { isNewline } from '../../errors/position.js';
import type { Span } from '../../model/span.js';
import { isInName, isPaired, missingBrackets } from '../characters.js';
import { COSTS, type Cost } from '../ranking.js';
import type { Case, Source } from '../reading.js';

/** Edits are tried within this many characters of the mistake, and over at most `LONGEST` of the mistake itself. */
const AROUND = 2;
const LONGEST = 40;

/** A bracket's partner may be missing anywhere within this many characters. */
const REACH = 80;

const UNPAIRED: ReadonlySet<ErrorCode> = new Set(['unclosed-bracket', 'unclosed-string', 'unmatched-bracket']);

/** The punctuation that is used most, and so is most often missed. */
const COMMONLY_MISSED = ':()[]="\' ';

const slip = ({ start, end }: Span, text: string, cost: Cost, cause: Mistake): Reading => ({
  edit: { start, end, text },
  cost: COSTS[cost],
  cause,
  isBlind: true,
});

const slipped = (span: Span, reason: string): Mistake => mistake('unexpected-character', span, reason);

function costOfDropping(text: string, offset: number, isDoubled: boolean): Cost {
  const character = text[offset];
  if (!isDoubled) return character === ' ' ? 'slip' : 'stray';
  if (character !== '"' && character !== "'") return 'stumble';
  // Of two quotes, one may be part of the value: `[title='James'']`. Of three quotes, the middle one is probably the
  // value.
  return text[offset - 2] === character || text[offset + 1] === character ? 'stray' : 'likely';
}

function dropped(bad: Case, offset: number): Reading {
  const character = bad.text[offset];
  // Two colons are normal before a pseudo-element. If there should be one colon, misspellings.ts says so.
  const isDoubled = character === bad.text[offset - 1] && (character !== ':' || bad.text[offset - 2] === ':');
  const reason = isDoubled ? `${shown(character)} is typed twice` : `${shown(character)} does not belong here`;
  return slip(at(offset), '', costOfDropping(bad.text, offset, isDoubled), slipped(at(offset), reason));
}

function costOfSwapping(text: string, offset: number): Cost {
  // A swapped space cannot be distinguished from a stray one.
  if (text[offset] === ' ' || text[offset + 1] === ' ') return 'slip';
  // The `i` of `[a="b"]i` is more likely an element than a flag, since people put a space before a flag.
  return /^["']\]\w/.test(text.slice(offset - 1, offset + 2)) ? 'guess' : 'stumble';
}

function swapped(bad: Case, offset: number): Reading {
  const [first, second] = [bad.text[offset], bad.text[offset + 1]];
  const span = at(offset, offset + 2);
  return slip(
    span,
    second + first,
    costOfSwapping(bad.text, offset),
    slipped(span, `${shown(first)} and ${shown(second)} have changed places`),
  );
}

function costOfAdding(character: string): Cost {
  if (COMMONLY_MISSED.includes(character)) return 'slip';
  return character === '.' || character === ',' ? 'guess' : 'stray';
}

function added(offset: number, character: string): Reading {
  const cause = slipped(at(offset), `${shown(character)} is missing here`);
  return slip(at(offset, offset), character, costOfAdding(character), cause);
}

/**
 * A comma is missed only before a space. After a pseudo-element, the comma must also end a line or join two
 * pseudo-elements: `.a::after, .b` would style every `.b`, which `.a::after .b` did not mean.
 */
function mayLackComma({ text, mistake, rules }: Case, offset: number): boolean {
  if (text[offset]?.trim() !== '') return false;
  if (mistake.code !== 'combinator-after-pseudo-element' || isNewline(text[offset])) return true;
  return rules.some(({ subject }) => subject.parts.some(({ type }) => type === 'pelement'));
}

/** Each character of the grammar's punctuation, added at one offset. A backslash is left to names.ts, which knows its cost. */
const additionsAt = (bad: Case, offset: number): Reading[] =>
  PUNCTUATION.filter((character) => character !== '\\' && (character !== ',' || mayLackComma(bad, offset))).map(
    (character) => added(offset, character),
  );

const offsetsFrom = (start: number, end: number, text: string): number[] =>
  Array.from({ length: end - start + 1 }, (_, index) => start + index).filter((one) => one >= 0 && one <= text.length);

/** The offsets of the mistake, of the name that runs into it, and of a few characters on each side. */
function offsetsNear({ text, mistake: { start, end } }: Case): number[] {
  let first = start;
  while (start - first < LONGEST && isInName(text[first - 1])) first--;
  return offsetsFrom(first - AROUND, Math.min(end, start + LONGEST) + AROUND, text);
}

/** Whether the character at an offset may have changed places with the next. */
function canSwap(text: string, offset: number): boolean {
  const [previous, first, second] = [text[offset - 1], text[offset], text[offset + 1]];
  if (!second || first === second || isNewline(first) || isNewline(second)) return false;
  // A backslash makes any character valid, so it may move only to punctuation just before it: `.sm:\flex`.
  if (previous === '\\' || first === '\\') return false;
  return second === '\\' ? !isInName(first) : !(isInName(first) && isInName(second));
}

/**
 * Letters are never dropped. A typo in a class or an id cannot be detected, and misspellings.ts handles the known
 * names.
 */
function canDrop(text: string, offset: number): boolean {
  const [previous, here, next] = [text[offset - 1], text[offset], text[offset + 1]];
  // Punctuation before a word was typed for a reason: `[!disabled]` does not mean `[disabled]`.
  const isPrefix = isInName(next) && here !== ' ' && here !== previous && (isInName(previous) || !isPaired(here));
  return offset < text.length && !isInName(here) && !isPrefix;
}

export const slips: Source = (bad) => {
  const { text, mistake: found } = bad;
  const near = offsetsNear(bad);
  let wordEnd = found.end;
  while (isInName(text[wordEnd])) wordEnd++;
  const edges = new Set([found.start, found.start + 1, found.end, wordEnd].filter((offset) => offset <= text.length));
  // If brackets or quotes do not pair up, the parser may notice far from the typo.
  const far = UNPAIRED.has(found.code) ? offsetsFrom(found.start - REACH, found.start + REACH, text) : [];
  const pairs = far.filter((offset) => isPaired(text[offset]) || isPaired(text[offset + 1]));
  const suspects = [...new Set([...near, ...pairs])];
  const missing = missingBrackets(text);
  // If two edits lead to the same selector, the first is shown. Dropping the space of `h 1` is neater than moving it.
  return [
    ...suspects.filter((offset) => canDrop(text, offset)).map((offset) => dropped(bad, offset)),
    ...suspects.filter((offset) => canSwap(text, offset)).map((offset) => swapped(bad, offset)),
    ...[...edges].flatMap((offset) => additionsAt(bad, offset)),
    // `.btnnot(.a)`
    ...near.filter((offset) => isInName(text[offset]) && !edges.has(offset)).map((offset) => added(offset, ':')),
    ...missing.flatMap((bracket) =>
      offsetsFrom(found.start - REACH, found.start + REACH, text).map((offset) => added(offset, bracket)),
    ),
  ];
};
