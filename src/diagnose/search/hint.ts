// Puts the best readings into words.
import { at, either, quote, type Edit, type Mistake, type Reading } from '../../errors/mistake.js';
import { missingBrackets } from '../characters.js';
import { excerptOf } from './excerpt.js';
import { COSTS, isPlausible, type Scored } from '../ranking.js';
import type { Case } from '../reading.js';

/** The most pieces of advice in one hint. The other readings are still among the suggestions. */
const MOST_ADVICE = 2;

/** Applies an edit, and returns an excerpt of the result that covers the places of all `edits`. */
function inContext(edit: Edit, edits: readonly Edit[], { text, parser }: Case): string {
  const mended = text.slice(0, edit.start) + edit.text + text.slice(edit.end);
  const start = Math.min(...edits.map((one) => one.start));
  const end = Math.max(...edits.map((one) => one.end)) + mended.length - text.length;
  return excerptOf(mended, at(start, end), parser);
}

/**
 * The advice for one reading. A single edit shows only its own text. Two edits also show the rule around them, since
 * both edits of `a not(b)` would otherwise read "write `:not`".
 */
function adviceOf({ edit, says, when, isBlind }: Reading, edits: readonly Edit[], bad: Case): string | undefined {
  if (says || !edit) return says;
  const ending = when ? ' ' + when : '';
  if (edit.text === '' && !isBlind) return `remove ${quote(bad.text.slice(edit.start, edit.end))}${ending}`;
  const isInsertion = edit.start === edit.end;
  const needsContext = isBlind || edits.length > 1 || isInsertion || missingBrackets(edit.text).length > 0;
  return `write ${quote(needsContext ? inContext(edit, edits, bad) : edit.text, 200)}${ending}`;
}

/** A note about the escapes in some advice, if it has any. */
function noteOnEscapes(advice: string, { settings }: Case): string {
  const ofSpace = /\\[\da-f]{1,6} /i.test(advice) ? '; the space is part of the escape' : '';
  const isForScript = advice.includes('\\') && !settings.isInStylesheet;
  return ofSpace + (isForScript ? '; in a JavaScript string, double each backslash' : '');
}

/**
 * Joins the advice of the readings, likeliest first. If the likeliest reading has no edit, the hint of `cause` comes
 * first.
 */
function inCss(shown: readonly Scored[], cause: Mistake, bad: Case): string {
  const spellings = shown.flatMap(({ spelling }) => spelling ?? []);
  if (spellings.length > 0 && spellings.length === shown.length) return `did you mean ${either(spellings)}?`;

  const note = shown[0]?.edit ? undefined : cause.hint;
  const isWorthTelling = (one: Scored): boolean => {
    // Text that is surely not CSS needs no edit, but may need an option: `>>>` is Vue's.
    if (note) return shown[0].doubt === COSTS.habit && !one.edit && !!one.says;
    return !!one.edit || (!!one.says && (isPlausible(one) || one.cost <= shown[0].cost));
  };
  const told = shown.filter(isWorthTelling).slice(0, MOST_ADVICE);
  const edits = told.flatMap(({ edit, says }) => (edit && !says ? edit : []));
  const choices = told.map((reading) => adviceOf(reading, edits, bad)).join(', or ');
  const advice = choices + noteOnEscapes(choices, bad);
  return note && advice ? `${note}; or ${advice}` : (note ?? advice);
}

export function hintOf(shown: readonly Scored[], cause: Mistake, bad: Case): string {
  const hint = inCss(shown, cause, bad);
  if (!cause.isOfJquery || bad.settings.isInStylesheet) return hint;
  return `${hint && hint + '; '}Talius reads it under its dialect \`jquery\``;
}
