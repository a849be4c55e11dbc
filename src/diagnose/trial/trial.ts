// Scores one reading: makes its edit, parses the result, and adds up what speaks against it. ranking.ts has the costs.
//
// Five quantities decide. Here they are for two readings of the bad selector `foo:hovr`:
//
//                                                                     foo:hover         foo\:hovr
//   reading.cost  the mistake that the reading supposes               4, a typo         10, a rare escape
//   own           what is odd in the text that the edit has touched   0                 2, an unusual element
//   shared        what is odd nearby, with or without the edit        5, `foo`          0
//   cost          reading.cost + own + shared; it ranks the readings  9                 12
//   doubt         reading.cost + own; it says if the best is sure     4                 12
//
// `foo:hover` is a fix, because its cost leads by `MARGIN` (3), and its doubt is at least `MARGIN` below `UNEXPLAINED` (8).
// A blind edit, which is one of the small edits that slips.ts tries everywhere, gets 3 more doubt unless something known
// confirms it. So `.col6` is no fix for `.col 6`: its doubt is 4 for the stray space, 2 for the invented name, and those 3.
import { MISPLACED, UNKNOWN_NAMES } from '../../errors/codes.js';
import { at, overlaps, touches, type Edit, type Mistake, type Reading } from '../../errors/mistake.js';
import { deadPartIn } from '../../language/dead-parts.js';
import type { Settings } from '../../language/settings.js';
import { anyArgumentFor, joinDefinitions } from '../../language/pseudos.js';
import type { Node } from '../../model/nodes.js';
import { pseudoName } from '../../model/print.js';
import { isPseudo } from '../../model/queries.js';
import type { Span } from '../../model/span.js';
import { childrenOf, compoundsIn, unknownPseudosIn } from '../../model/walk.js';
import { missingBrackets } from '../characters.js';
import {
  bracketsElement,
  cutsWord,
  invents,
  isChecked,
  isIgnored,
  partsAt,
  provesNothing,
  type Mended,
} from './evidence.js';
import { odditiesOf, type Oddity } from './oddities.js';
import type { Parser } from '../parser.js';
import { COSTS, UNEXPLAINED, sum, type Cost, type Scored } from '../ranking.js';
import type { Case } from '../reading.js';

/** A reading that has passed its trial. */
export interface Upheld extends Scored {
  /** A key that is equal for readings that lead to the same selector. */
  readonly result: string;
}

/** A compound within this many characters of a mistake may be part of the mistake, like the `r` of `:hove r`. */
const NEAR = 2;

const NOWHERE = at(-1, -1);

/** Narrows an edit by leaving out the text that it does not change at either end. */
function trimmed({ start, end, text }: Edit, before: string): Edit {
  const most = Math.min(end - start, text.length);
  let [head, tail] = [0, 0];
  while (head < most && text[head] === before[start + head]) head++;
  while (head + tail < most && text[text.length - 1 - tail] === before[end - 1 - tail]) tail++;
  return { start: start + head, end: end - tail, text: text.slice(head, text.length - tail) };
}

/** The span that covers the mistake and the edit, in the text after the edit. */
function zoneOf(mistake: Span, { start, end, text }: Edit): Span {
  return at(Math.min(mistake.start, start), Math.max(mistake.end - end, 0) + start + text.length);
}

/** Returns the oddities of the compounds near a mistake. */
function odditiesNear(nodes: readonly Node[], zone: Span, added: Span): Oddity[] {
  const isNear = (node: Node): boolean =>
    node.type !== 'compound' || overlaps(node, at(zone.start - NEAR, zone.end + NEAR));
  // The list grows as the loop runs. Recursion would overflow the call stack on the deepest trees.
  const near = nodes.filter(isNear);
  for (const node of near) for (const child of childrenOf(node)) if (isNear(child)) near.push(child);
  return near.flatMap((node) => odditiesOf(node, added));
}

/**
 * Whether a mistake in the edited text shows that the reading has failed, because it is the old mistake or the edit has
 * caused it. After `.w-1/2` is corrected, the mistakes in `.w-1\/2[a=1]` and `.w-1\/2 > .3d` are unrelated, but those
 * in `.w-1\/2.5` and `.w-1\/2 - b` are not.
 */
function refutes(other: Mistake, zone: Span, text: string, parser: Parser): boolean {
  if (other.isStrict) return overlaps(other, zone) || other.start === zone.start;
  if (other.isWarning) return touches(other, zone);
  if (other.start < zone.end || other.start === zone.start) return true;
  const next = parser.read<number | null>('NextPart', text.slice(zone.end));
  return other.start < zone.end + (next ?? Infinity);
}

/** Whether a mistake elsewhere counts against a reading. Unknown names count as oddities, and ignored items not at all. */
const isLeftover = ({ code, isWarning }: Mistake): boolean => !isWarning && !UNKNOWN_NAMES.has(code);

/**
 * Scores a reading that has no edit. Odd names beside the mistake count against it, as they do against every other
 * reading.
 */
function asItStands(reading: Reading, { rules, mistake }: Case): Upheld {
  const others = odditiesNear(rules, mistake, NOWHERE).filter((odd) => !overlaps(odd, reading.cause ?? mistake));
  const result = `${reading.cause?.reason} ${reading.says}`;
  return { ...reading, cost: reading.cost + sum(others.map(({ cost }) => cost)), doubt: reading.cost, result };
}

/** Whether the mistake is gone under other settings. */
export function holdsUnder(settings: Partial<Settings>, { text, mistake, parser, settings: own }: Case): boolean {
  const { mistakes } = parser.attempt(text, { ...own, ...settings });
  return !mistakes.some((other) => refutes(other, mistake, text, parser));
}

/**
 * Whether an edit has created a pseudo that is not allowed in its position, such as `::backdrop` from `a:backdrop b`.
 * The test is that a mistake goes away when a harmless pseudo replaces the new one. Unknown names are accepted here,
 * since each would hide the mistakes after it.
 */
function misplaces(mended: Mended, settings: Settings, parser: Parser): boolean {
  const { typed, text, rules } = mended;
  const pseudo = partsAt(mended).find(isPseudo);
  if (!pseudo || !settings.strict) return false;
  const unknown = anyArgumentFor(rules.flatMap(unknownPseudosIn).map(pseudoName));
  const tolerant = { ...settings, pseudos: joinDefinitions(settings.pseudos, unknown) };
  const firstIn = (some: string): string | undefined => parser.attempt(some, tolerant).mistakes.find(isLeftover)?.code;
  const harmless = typed.startsWith('::', pseudo.start) ? '::before' : ':hover';
  const found = firstIn(text);
  return found !== undefined && found !== firstIn(text.slice(0, pseudo.start) + harmless + text.slice(pseudo.end));
}

/** The result of an edit that has removed the mistake. */
interface Trial {
  readonly mended: Mended;
  /** The span of the mistake and the edit in the new text. */
  readonly zone: Span;
  /** The first mistake that remains later in the rule. */
  readonly leftover: Mistake | undefined;
  /** The result has a mistake that the text did not have. */
  readonly hasNewError: boolean;
}

/**
 * Applies an edit, and parses the result. Returns `undefined` if the mistake is still there, or if the result is
 * useless.
 */
function trialOf(edit: Edit, isBlind: boolean, { text: typed, mistake, parser, settings }: Case): Trial | undefined {
  const text = typed.slice(0, edit.start) + edit.text + typed.slice(edit.end);
  const zone = zoneOf(mistake, edit);
  const { rules, mistakes } = parser.attempt(text, settings);
  if (mistakes.some((other) => refutes(other, zone, text, parser))) return undefined;
  const leftover = mistakes.find(isLeftover);
  // `[a] b]` for `[a b]` has only moved the mistake.
  if (leftover && missingBrackets(text).length > missingBrackets(typed).length) return undefined;
  // No suggestion may create a part that can match nothing, such as `:is()` or `[a^=""]`.
  if (compoundsIn(rules).some(({ parts }) => touches(deadPartIn(parts) ?? NOWHERE, zone))) return undefined;

  // Readings are compared by the text that they change, however much unchanged text their edits repeat.
  const least = trimmed(edit, typed);
  const mended: Mended = { typed, text, rules, changed: at(least.start, least.start + least.text.length) };
  if (isBlind && (isIgnored(mended) || provesNothing(mended, parser) || cutsWord(mended) || bracketsElement(mended)))
    return undefined;
  const hasNewError = mistakes.length > 0 && misplaces(mended, settings, parser);
  return { mended, zone: zoneOf(mistake, least), leftover, hasNewError };
}

/**
 * The costs against a reading. The `own` costs come from its edit. The `shared` costs would be there without the edit:
 * in `foo:hovr`, the unknown element `foo` is no reason to doubt `foo:hover`.
 */
function costsOf(reading: Reading, { mended, zone, leftover, hasNewError }: Trial): Record<'own' | 'shared', Cost[]> {
  const [own, shared]: Cost[][] = [[], []];
  for (const oddity of odditiesNear(mended.rules, zone, mended.changed))
    (touches(oddity, mended.changed) ? own : shared).push(oddity.cost);
  if (reading.isBlind && invents(mended)) own.push('invented');
  if (hasNewError) own.push('newError');
  // A habit is strong evidence by itself. Any other reading is convincing mainly if it corrects the whole rule.
  else if (leftover) (reading.cost <= COSTS.common ? shared : own).push('leftover');
  return { own, shared };
}

/** Scores a reading. Returns `undefined` if the mistake is still there after the edit. */
export function tryReading(reading: Reading, bad: Case): Upheld | undefined {
  const { edit, isBlind = false } = reading;
  if (!edit) return asItStands(reading, bad);
  const trial = trialOf(edit, isBlind, bad);
  if (!trial) return undefined;
  const { own, shared } = costsOf(reading, trial);
  const doubt = reading.cost + sum(own);
  if (isFarFetched(doubt, isBlind, bad.mistake)) return undefined;

  const { mended, leftover } = trial;
  const isUnchecked = own.includes('invented') || (isBlind && !isChecked(mended));
  const result = mended.rules.join() + (leftover ? mended.text.slice(leftover.start) : '');
  return { ...reading, cost: doubt + sum(shared), doubt: doubt + (isUnchecked ? COSTS.unchecked : 0), result };
}

/** Whether a reading is too doubtful even to compete with the others. */
function isFarFetched(doubt: number, isBlind: boolean, { code }: Mistake): boolean {
  // A misplaced part is seldom a typo, and a far-fetched correction would hide the true cause.
  if (MISPLACED.has(code)) return doubt >= UNEXPLAINED;
  return isBlind && doubt > UNEXPLAINED;
}
