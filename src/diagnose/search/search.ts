// The search for what was meant. The files in sources/ propose readings, trial.ts scores each one, and ranking.ts
// decides between them.
import type { ErrorCode } from '../../errors/codes.js';
import type { Mistake, Reading } from '../../errors/mistake.js';
import { hintOf } from './hint.js';
import { MARGIN, SPREAD, isPlausible, isSure, worthShowing } from '../ranking.js';
import type { Case, Source } from '../reading.js';
import { backslashes } from '../sources/backslashes.js';
import { brackets } from '../sources/brackets.js';
import { foreignPseudos } from '../sources/foreign-pseudos.js';
import { languages } from '../sources/languages.js';
import { lookalikes } from '../sources/lookalikes.js';
import { misspellings } from '../sources/misspellings.js';
import { names } from '../sources/names.js';
import { dialects, options } from '../sources/options.js';
import { placement } from '../sources/placement.js';
import { slips } from '../sources/slips.js';
import { tryReading, type Upheld } from '../trial/trial.js';

/**
 * If two readings cost the same, the one from the earlier source wins. The readings of mistakes.pegjs come between
 * these two lists.
 */
const BEFORE_OWN: Source[] = [lookalikes, languages];
const AFTER_OWN: Source[] = [
  dialects,
  foreignPseudos,
  misspellings,
  brackets,
  placement,
  backslashes,
  names,
  slips,
  options,
];

export const gather = (bad: Case): Reading[] => [
  ...BEFORE_OWN.flatMap((source) => source(bad)),
  ...(bad.mistake.readings ?? []),
  ...AFTER_OWN.flatMap((source) => source(bad)),
];

/** Returns the readings that pass their trial, cheapest first. Readings that lead to the same selector are merged. */
function rank(readings: readonly Reading[], bad: Case): Upheld[] {
  const ranked: Upheld[] = [];
  for (const reading of readings.toSorted((a, b) => a.cost - b.cost)) {
    const isOutOfReach = ranked.length > 0 && reading.cost > ranked[0].cost + (isSure(ranked) ? MARGIN - 1 : SPREAD);
    if (isOutOfReach && reading.edit) continue;
    const upheld = tryReading(reading, bad);
    if (!upheld) continue;
    const twin = ranked.findIndex(({ result }) => result === upheld.result);
    if (twin < 0) ranked.push(upheld);
    else ranked[twin] = merged(ranked[twin], upheld);
    ranked.sort((a, b) => a.cost - b.cost);
  }
  return ranked;
}

/**
 * Merges two readings with the same result. The merged one has the lower cost, and the wording of the reading that is
 * not blind.
 */
const merged = (first: Upheld, second: Upheld): Upheld => ({
  ...(first.isBlind && !second.isBlind ? second : first),
  cost: Math.min(first.cost, second.cost),
  doubt: Math.min(first.doubt, second.doubt),
});

/** Each of these codes is only a guess at what went wrong. The other codes state a fact, whatever its cause. */
const GUESSES: ReadonlySet<ErrorCode> = new Set([
  'type-not-first',
  'stray-parenthesis',
  'unescaped-character',
  'missing-operator',
  'unquoted-value',
  'bad-modifier',
  'text-after-value',
]);

/**
 * The best reading decides the cause: `.w-1/2` is an unescaped `/`, not XPath. A blind edit may overrule only a code in
 * `GUESSES`: `[type=text[name=q]` is an unclosed `[`, not an unquoted value, but `a:hove r` stays a misspelt pseudo.
 */
function causeOf(best: Upheld | undefined, found: Mistake): Mistake {
  if (best?.isBlind && !(isPlausible(best) && GUESSES.has(found.code))) return found;
  return best?.cause ?? found;
}

/** Ranks the readings, and returns the mistake with its final cause, hint and suggestions. */
export function conclude(readings: readonly Reading[], bad: Case): Mistake {
  const ranked = rank(readings, bad);
  const shown = worthShowing(ranked);
  const cause = causeOf(shown[0], bad.mistake);
  const suggestions = shown.flatMap(({ edit }) => edit ?? []);
  return { ...cause, hint: hintOf(shown, cause, bad), suggestions, isSure: isSure(ranked) };
}
