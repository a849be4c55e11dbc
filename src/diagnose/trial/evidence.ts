// The evidence for and against a blind edit. A result that parses proves little, since nearly any number, class or raw
// argument parses.
import { at, overlaps, touches } from '../../errors/mistake.js';
import { hasVendorPrefix } from '../../language/pseudos.js';
import { Values } from '../../model/arguments.js';
import type { Part, Pseudo, Rule } from '../../model/nodes.js';
import { originOf } from '../../model/pseudo.js';
import { hasAddedKind, type Att } from '../../model/qualified.js';
import { isPseudo, listsOf } from '../../model/queries.js';
import type { Span } from '../../model/span.js';
import { compoundsIn } from '../../model/walk.js';
import { isInName, isPaired } from '../characters.js';
import { isKnownAttribute, isKnownElement, isListedAttribute } from '../../language/html-names.js';
import type { Parser } from '../parser.js';

/** A rule after an edit. */
export interface Mended {
  readonly typed: string;
  readonly text: string;
  readonly rules: readonly Rule[];
  /** The span of the text that the edit inserted, or the place where it removed text. */
  readonly changed: Span;
}

const isWithin = (inner: Span, outer: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;

/** The parts that an edit touches. A pseudo does not count if the edit is among the selectors in its argument. */
export function partsAt({ rules, changed }: Mended): Part[] {
  const isAround = ({ start, end }: Span): boolean => start < changed.start && changed.end < end;
  return compoundsIn(rules)
    .flatMap(({ parts }) => parts)
    .filter((part) => touches(part, changed) && !listsOf(part).some(isAround));
}

/** Whether an edit is in an item that `:is()` still ignores. Such an item has no tree by which to judge the edit. */
export const isIgnored = ({ rules, changed }: Mended): boolean =>
  compoundsIn(rules)
    .flatMap(({ parts }) => parts.flatMap(listsOf))
    .some(({ invalid }) => invalid.some((item) => touches(item, changed)));

const numbersIn = (text: string): string[] => text.replace(/- +/g, '-').match(/-?\d+/g) ?? [];

/**
 * Whether an edit corrects nothing. Either it makes up a number or a part, such as `+21` for `2+1` or `:not(&)` for
 * `:not()`, or it is in a place where any text is valid, such as a comment, an interpolation or a raw argument.
 */
export function provesNothing(mended: Mended, parser: Parser): boolean {
  const { typed, text, changed } = mended;
  const [before, after] = [typed, text].map((one) => parser.read<string[]>('GapComments', one)?.join());
  if (before !== after) return true;
  return partsAt(mended).some((part) => {
    if (isWithin(part, changed) && changed.end - changed.start === 1) return true;
    if (part.type === 'interpolation') return overlaps(part, changed);
    const argument = isPseudo(part) ? part.argument : null;
    if (argument?.type === 'raw') return isWithin(changed, argument);
    // Spaces count in text, so `:contains( a)` does not correct `:contains a)`.
    if (argument?.type === 'values' && Values.isText(argument))
      return isWithin(changed, argument) || /^\s|\s$/.test(text.slice(argument.start, argument.end));
    if (argument?.type !== 'nth') return false;
    const step = text.slice(argument.start, argument.of?.start ?? argument.end);
    return numbersIn(step).some((number) => !numbersIn(typed).includes(number));
  });
}

/** Whether a part is a pseudo or an attribute with a known name. */
function hasKnownName(part: Part): part is Pseudo | Att {
  if (part.type === 'att') return isKnownAttribute(part.name);
  return isPseudo(part) && (originOf(part) !== 'unknown' || hasVendorPrefix(part.name));
}

/** Finds the offset at which each word begins. The key is the number of word characters before the word. */
function wordStartsIn(text: string): Map<number, number> {
  const starts = new Map<number, number>();
  let count = 0;
  for (let offset = 0; offset < text.length; offset++) {
    if (!isInName(text[offset])) continue;
    if (!isInName(text[offset - 1])) starts.set(count, offset);
    count++;
  }
  return starts;
}

/**
 * Whether a known pseudo or attribute explains why a word begins at an offset: its name begins there or ends just
 * before, or its An+B is there. An element's name explains nothing, since many words end in one, as `item` ends in
 * `em`.
 */
function isKnownCut(offset: number, { rules, text }: Mended): boolean {
  const parts = compoundsIn(rules).flatMap((compound) => compound.parts);
  return parts.filter(hasKnownName).some((part) => {
    if (offset < part.start || part.end + 1 < offset) return false;
    const nameStart = text.toLowerCase().indexOf(part.name.toLowerCase(), part.start);
    const isInNumber = offset < part.end && isPseudo(part) && part.argument?.type === 'nth' && !part.argument.of;
    return offset === nameStart || offset === nameStart + part.name.length + 1 || isInNumber;
  });
}

/**
 * Whether a blind edit cuts a word in two for no reason. There is a reason for `a[href]` from `ahref]`, and for
 * `:not(b)` from `:notb)`. There is none for `.b[alance]` from `.balance]`, or for `.co.l6` from `.col.6`.
 */
export function cutsWord(mended: Mended): boolean {
  const before = wordStartsIn(mended.typed);
  return [...wordStartsIn(mended.text)].some(([count, offset]) => !before.has(count) && !isKnownCut(offset, mended));
}

/** Whether an edit turns an element into an attribute, as `ul[ li]` does for `ul li]`. */
export function bracketsElement(mended: Mended): boolean {
  const { typed, text, changed } = mended;
  const part = partsAt(mended).find(({ start }) => start === changed.start);
  const isBare = text.length > typed.length && part?.type === 'att' && part.operator === null;
  return isBare && isKnownElement(part.name) && !isKnownAttribute(part.name);
}

/** Whether an edit creates an unknown name or value that was not typed, such as `.col6` from `.col 6`. */
export function invents(mended: Mended): boolean {
  const { typed, text, changed } = mended;
  const isNew = (word: string): boolean => !typed.includes(word);
  return partsAt(mended).some((part) => {
    if (part.type === 'tag') return !isKnownElement(part.name) && isNew(part.name);
    if (part.type === 'att') return (!isListedAttribute(part.name) && isNew(part.name)) || isNew(part.value ?? '');
    if (isPseudo(part)) {
      const { argument } = part;
      return argument?.type === 'values' && (isWithin(changed, argument) || overlaps(changed, argument));
    }
    return isNew(text.slice(part.start + 1, part.end));
  });
}

function isKnownPart(part: Part): boolean {
  if (part.type === 'tag') return isKnownElement(part.name);
  if (part.type === 'att') return !hasAddedKind(part) && (part.operator !== null || isKnownAttribute(part.name));
  return isPseudo(part) && originOf(part) !== 'unknown';
}

/**
 * Whether an edit repairs an existing combinator, as in `a + b` from `a ++ b`. Adding a whole `>` or `+` does not
 * count, since that makes almost any text valid.
 */
function mendsCombinator({ rules, text, changed }: Mended): boolean {
  return compoundsIn(rules).some(({ combinator, start }) => {
    if (!combinator || combinator === ' ' || combinator.length <= changed.end - changed.start) return false;
    const symbol = text.lastIndexOf(combinator, start);
    return touches(changed, at(symbol, symbol + combinator.length));
  });
}

/** Whether an edit leads to a known pseudo, element, attribute or operator, or has paired up a bracket or a quote. */
export function isChecked(mended: Mended): boolean {
  const { typed, text, changed } = mended;
  const addedOrDropped = (text.length > typed.length ? text : typed)[changed.start];
  const isPairing = text.length !== typed.length && isPaired(addedOrDropped);
  return isPairing || partsAt(mended).some(isKnownPart) || mendsCombinator(mended);
}
