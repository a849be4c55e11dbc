// Runs the reader over a source, and has what it finds explained.
import { Explainer } from '../diagnose/explain.js';
import { tooLong, tooMany } from '../language/limits.js';
import type { Parser } from '../diagnose/parser.js';
import { Site } from '../diagnose/wording/site.js';
import type { ErrorCode } from '../errors/codes.js';
import type { Mistake } from '../errors/mistake.js';
import type { Settings } from '../language/options.js';
import { lint } from '../lint/lint.js';
import { mayHoldLookalike } from '../model/lookalikes.js';
import type { InvalidItem, Rule } from '../model/nodes.js';
import { isRule } from '../model/queries.js';
import type { Span } from '../model/span.js';
import { MOST_MISTAKES, Reader, type StartRule } from './reader.js';

type Items = (Rule | InvalidItem)[];

/** The parser, as the diagnosis uses it. */
function parserFor(settings: Settings): Parser {
  const parser: Parser = {
    attempt(text, own) {
      const reader = new Reader(text, own.forgiving ? { ...own, forgiving: false } : own, true);
      return { rules: reader.run<Rule[]>('Selector') ?? [], mistakes: reader.recorded ?? [] };
    },
    read: (startRule, text) => new Reader(text, settings).run(startRule),
    diagnose(stop, source) {
      const site: Site = new Site(stop, source, settings, parser, () => run('LastResort'));
      const run = (startRule: StartRule): Mistake | undefined => {
        const explains = startRule === 'LastResort';
        return Object.assign(new Reader(site.text, settings), { site, owner: stop.owner, explains }).run(startRule);
      };
      return run(stop.skipped === 'item' ? 'SkippedItem' : 'SkippedArgument') ?? site.lastResort();
    },
  };
  return parser;
}

/** How many errors and warnings a text has. It is quick, since none of them is explained. */
export const countProblems = (text: string, settings: Settings): number =>
  parserFor(settings).attempt(completed(text, settings), settings).mistakes.length;

/** Whether strict mode finds an error of one kind in a text. */
export const hasStrictError = (text: string, settings: Settings, code: ErrorCode): boolean =>
  parserFor(settings)
    .attempt(text, { ...settings, strict: true })
    .mistakes.some((found) => !found.isWarning && found.code === code);

/** The comments in the gap between two nodes. */
export const commentsIn = (gap: string, settings: Settings): string[] =>
  new Reader(gap, settings).run<string[]>('GapComments') ?? [];

/** The spans of a text's component values: its names, strings, brackets with what they hold, and other characters. */
export const componentSpansIn = (text: string, settings: Settings): Span[] =>
  new Reader(text, settings).run<Span[]>('Components') ?? [];

/** The source with what `autoClose` adds. If that passes a limit, the parse that follows reports it. */
const completed = (source: string, settings: Settings): string =>
  settings.autoClose ? source + (new Reader(source, settings).run<string>('Closers') ?? '') : source;

/** The items of the list at the top, or its first error. */
export function readItems(source: string, settings: Settings): Items | Mistake {
  if (source.length > settings.maxLength) return tooLong(settings);
  const text = completed(source, settings);
  const reader = new Reader(text, settings);
  const items = reader.run<Items>('Selector') as Items;
  if (reader.recorded) return new Explainer(text, settings, parserFor(settings)).explain(reader.recorded[0]);
  if (text.length > source.length) clampSpans(items, source.length);
  return items;
}

/** The rules in which nothing was found but ignored items. */
function validRules(items: Items, recorded: readonly Mistake[]): Rule[] {
  const invalid = new Set(recorded.filter(({ isWarning }) => !isWarning).map(({ rule }) => rule?.start));
  return items.filter(isRule).filter(({ start }) => !invalid.has(start));
}

/** Every error and warning, in source order. */
export function readMistakes(source: string, settings: Settings): Mistake[] {
  if (source.length > settings.maxLength) return [tooLong(settings)];
  const text = completed(source, settings);
  const reader = new Reader(text, settings, true);
  const items = reader.run<Items>('Selector') ?? [];
  const recorded = reader.recorded ?? [];
  const warnings = settings.lint ? lint(validRules(items, recorded), text, settings) : [];
  const mayConfuse = mayHoldLookalike(text);
  if (recorded.length === 0 && warnings.length === 0 && !mayConfuse) return [];

  const explainer = new Explainer(text, settings, parserFor(settings));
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

/** Pulls the spans that reach into what `autoClose` added back to the end of the source. */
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
