// Reads a source with the full parser, and has its mistakes explained. `parse`, `validate` and the tools build on this.
import { Explainer } from './diagnose/explain.js';
import type { ErrorCode } from './errors/codes.js';
import type { Mistake } from './errors/mistake.js';
import { ENGINE, FullParser } from './full-parser.js';
import { tooLong, tooMany } from './language/limits.js';
import type { Settings } from './language/settings.js';
import { lint } from './lint/lint.js';
import { mayHoldLookalike } from './model/lookalikes.js';
import type { InvalidItem, Rule } from './model/nodes.js';
import { isRule } from './model/queries.js';
import type { Span } from './model/span.js';
import { MOST_MISTAKES } from './parser/mistake-log.js';
import { Reader } from './parser/reader.js';

type Items = (Rule | InvalidItem)[];

/** Counts the errors and warnings of a text. This is quick, since none of them is explained. */
export const countProblems = (text: string, settings: Settings): number =>
  new FullParser(settings).attempt(completed(text, settings), settings).mistakes.length;

/** Whether strict mode finds an error of one kind in a text. */
export const hasStrictError = (text: string, settings: Settings, code: ErrorCode): boolean =>
  new FullParser(settings)
    .attempt(text, { ...settings, strict: true })
    .mistakes.some((found) => !found.isWarning && found.code === code);

/** The comments in the gap between two nodes. */
export const commentsIn = (gap: string, settings: Settings): string[] =>
  new FullParser(settings).read<string[]>('GapComments', gap) ?? [];

/**
 * Returns the spans of a text's component values: its names, its strings, its brackets with their contents, and other
 * characters.
 */
export const componentSpansIn = (text: string, settings: Settings): Span[] =>
  new FullParser(settings).read<Span[]>('Components', text) ?? [];

/**
 * Returns the source with the text that `autoClose` adds. If the result exceeds a limit, the next parse reports that.
 */
const completed = (source: string, settings: Settings): string =>
  settings.autoClose ? source + (new FullParser(settings).read<string>('Closers', source) ?? '') : source;

/** Returns the items of the top-level list, or the first error. */
export function readItems(source: string, settings: Settings): Items | Mistake {
  if (source.length > settings.maxLength) return tooLong(settings);
  const text = completed(source, settings);
  const reader = new Reader(ENGINE, text, settings);
  const items = reader.run<Items>() as Items;
  if (reader.mistakes.length > 0)
    return new Explainer(text, settings, new FullParser(settings)).explain(reader.mistakes[0]);
  if (text.length > source.length) clampSpans(items, source.length);
  return items;
}

/** Returns the rules that have no error. They may have ignored items. */
function validRules(items: Items, recorded: readonly Mistake[]): Rule[] {
  const invalid = new Set(recorded.filter(({ isWarning }) => !isWarning).map(({ rule }) => rule?.start));
  return items.filter(isRule).filter(({ start }) => !invalid.has(start));
}

/** Every error and warning, in source order. */
export function readMistakes(source: string, settings: Settings): Mistake[] {
  if (source.length > settings.maxLength) return [tooLong(settings)];
  const text = completed(source, settings);
  const reader = new Reader(ENGINE, text, settings, true);
  const items = reader.run<Items>() ?? [];
  const recorded = reader.mistakes;
  const warnings = settings.lint ? lint(validRules(items, recorded), text, settings) : [];
  const mayConfuse = mayHoldLookalike(text);
  if (recorded.length === 0 && warnings.length === 0 && !mayConfuse) return [];

  const explainer = new Explainer(text, settings, new FullParser(settings));
  const mistakes = [...recorded.map((found) => explainer.explain(found)), ...warnings];
  if (mayConfuse) {
    // A lookalike that explains a mistake needs no warning of its own.
    const explained = new Set(mistakes.map(({ start }) => start));
    for (const item of items) {
      const warning = mistakes.length <= MOST_MISTAKES && explainer.warnOfLookalike(item);
      if (warning && !explained.has(warning.start)) mistakes.push(warning);
    }
  }
  mistakes.sort((a, b) => a.start - b.start);
  const kept = mistakes.filter(({ code }) => code !== 'too-many').slice(0, MOST_MISTAKES);
  return kept.length < mistakes.length ? [...kept, tooMany(MOST_MISTAKES, mistakes[MOST_MISTAKES].start)] : kept;
}

/** Shortens the spans that reach into the text added by `autoClose`, so that they end with the source. */
function clampSpans(rules: object[], length: number): void {
  const pending: unknown[] = [rules];
  for (const item of pending) {
    if (typeof item !== 'object' || item === null) continue;
    const span = item as { start: number; end: number };
    if (span.end < length) continue;
    if (span.end > length) Object.assign(span, { start: Math.min(span.start, length), end: length });
    for (const child of Object.values(item)) pending.push(child);
  }
}
