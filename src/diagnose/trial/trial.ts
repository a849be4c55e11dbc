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

/** A reading that the parser has upheld. */
export interface Upheld extends Scored {
  /** The same for readings that lead to the same selector. */
  readonly result: string;
}

/** Compounds this near to a mistake may be a part of it, as the `r` of `:hove r` is. */
const NEAR = 2;

const NOWHERE = at(-1, -1);

/** An edit, less what its text has in common with the old at both ends. */
function trimmed({ start, end, text }: Edit, before: string): Edit {
  const most = Math.min(end - start, text.length);
  let [head, tail] = [0, 0];
  while (head < most && text[head] === before[start + head]) head++;
  while (head + tail < most && text[text.length - 1 - tail] === before[end - 1 - tail]) tail++;
  return { start: start + head, end: end - tail, text: text.slice(head, text.length - tail) };
}

/** Where the mistake and the edit stand, once the edit is made. */
function zoneOf(mistake: Span, { start, end, text }: Edit): Span {
  return at(Math.min(mistake.start, start), Math.max(mistake.end - end, 0) + start + text.length);
}

/** What is odd in the compounds near a mistake. */
function odditiesNear(nodes: readonly Node[], zone: Span, added: Span): Oddity[] {
  const isNear = (node: Node): boolean =>
    node.type !== 'compound' || overlaps(node, at(zone.start - NEAR, zone.end + NEAR));
  // The list grows as the loop runs. Recursion would overflow the call stack on the deepest trees.
  const near = nodes.filter(isNear);
  for (const node of near) for (const child of childrenOf(node)) if (isNear(child)) near.push(child);
  return near.flatMap((node) => odditiesOf(node, added));
}

/**
 * Whether a mistake that the parser still finds is the old one, or one that the reading has made. After `.w-1\/2` has been
 * mended, the mistakes of `.w-1\/2[a=1]` and `.w-1\/2 > .3d` are others, but those of `.w-1\/2.5` and `.w-1\/2 - b` are not.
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

/** A reading that leaves the text as it is. The names beside the mistake count against it, as they do against the rest. */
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
 * Whether an edit has made a pseudo that may not stand where it does, as `::backdrop` would in `a:backdrop b`. Then a mistake
 * goes away once a harmless pseudo takes its place. Unknown names are let pass, since each would hide the mistakes after it.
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

/** What a reading's edit leads to, once the parser has upheld it. */
interface Trial {
  readonly mended: Mended;
  /** Where the mistake and the edit stand in the new text. */
  readonly zone: Span;
  /** The first mistake that is left, further on. */
  readonly leftover: Mistake | undefined;
  /** The result has a mistake that the text did not have. */
  readonly hasNewError: boolean;
}

/** Makes an edit, and parses the result. There is nothing if the mistake is still there, or the result is of no use. */
function trialOf(edit: Edit, isBlind: boolean, { text: typed, mistake, parser, settings }: Case): Trial | undefined {
  const text = typed.slice(0, edit.start) + edit.text + typed.slice(edit.end);
  const zone = zoneOf(mistake, edit);
  const { rules, mistakes } = parser.attempt(text, settings);
  if (mistakes.some((other) => refutes(other, zone, text, parser))) return undefined;
  const leftover = mistakes.find(isLeftover);
  // `[a] b]` for `[a b]` has only moved the mistake.
  if (leftover && missingBrackets(text).length > missingBrackets(typed).length) return undefined;
  // No suggestion may give a part that can match nothing, as `:is()` or `[a^=""]`.
  if (compoundsIn(rules).some(({ parts }) => touches(deadPartIn(parts) ?? NOWHERE, zone))) return undefined;

  // Readings are compared on what they change, however much of the text around that they write again.
  const least = trimmed(edit, typed);
  const mended: Mended = { typed, text, rules, changed: at(least.start, least.start + least.text.length) };
  if (isBlind && (isIgnored(mended) || provesNothing(mended, parser) || cutsWord(mended) || bracketsElement(mended)))
    return undefined;
  const hasNewError = mistakes.length > 0 && misplaces(mended, settings, parser);
  return { mended, zone: zoneOf(mistake, least), leftover, hasNewError };
}

/**
 * What counts against a reading. Its `own` costs are those that its edit has brought about. The `shared` ones would be there
 * without it: in `foo:hovr`, the unknown element `foo` counts against each rival too, and is no reason to doubt `foo:hover`.
 */
function costsOf(reading: Reading, { mended, zone, leftover, hasNewError }: Trial): Record<'own' | 'shared', Cost[]> {
  const [own, shared]: Cost[][] = [[], []];
  for (const oddity of odditiesNear(mended.rules, zone, mended.changed))
    (touches(oddity, mended.changed) ? own : shared).push(oddity.cost);
  if (reading.isBlind && invents(mended)) own.push('invented');
  if (hasNewError) own.push('newError');
  // A habit is telling by itself. Any other reading has little to show but that it mends the whole rule.
  else if (leftover) (reading.cost <= COSTS.common ? shared : own).push('leftover');
  return { own, shared };
}

/** Scores a reading, unless the mistake is still there. Its `doubt` has its own costs, and its `cost` the shared ones too. */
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

/** Whether a reading is too doubtful even to be a rival of others. */
function isFarFetched(doubt: number, isBlind: boolean, { code }: Mistake): boolean {
  // A part in the wrong place is seldom a slip of the finger, and a far-fetched repair would hide the true cause.
  if (MISPLACED.has(code)) return doubt >= UNEXPLAINED;
  return isBlind && doubt > UNEXPLAINED;
}
