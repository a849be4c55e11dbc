import { explain } from '../diagnose/explain.js';
import { tooLong } from '../diagnose/in-tokens.js';
import { LOOKALIKE } from '../diagnose/lookalikes.js';
import type { Mistake } from '../errors/mistake.js';
import type { Settings } from '../language/options.js';
import type { InvalidItem, Rule } from '../model/nodes.js';
import { Reader } from './reader.js';

/** The source with what `autoClose` adds, or the limit that it passes. */
function completed(source: string, settings: Settings): string | Mistake {
  if (source.length > settings.maxLength) return tooLong(settings.maxLength);
  const closers = settings.autoClose ? new Reader(source, settings).run<string>('Closers') : '';
  return typeof closers === 'string' ? source + closers : closers;
}

/** Reads bad text a second time, now to find out what was meant. */
function diagnose(text: string, settings: Settings, isThorough: boolean): Mistake[] {
  const reader = new Reader(text, settings);
  return reader
    .survey(isThorough)
    .flatMap(({ span, mistakes }) => (span ? explain(mistakes, span, reader, isThorough) : mistakes));
}

/** The items of the list at the top, or its first error. */
export function readItems(source: string, settings: Settings): (Rule | InvalidItem)[] | Mistake {
  const text = completed(source, settings);
  if (typeof text !== 'string') return text;
  const result = new Reader(text, settings).run<(Rule | InvalidItem)[]>('Selector');
  if (!Array.isArray(result)) return diagnose(text, settings, false).find(({ forgiven }) => !forgiven) ?? result;
  if (text.length > source.length) clampSpans(result, source.length);
  return result;
}

/** Every error and warning, in source order. */
export function readMistakes(source: string, settings: Settings): Mistake[] {
  const text = completed(source, settings);
  if (typeof text !== 'string') return [text];
  const reader = new Reader(text, settings);
  if (Array.isArray(reader.run('Selector')) && !reader.hasForgiven && !mayConfuse(text)) return [];
  return diagnose(text, settings, true).sort((a, b) => a.start - b.start);
}

const mayConfuse = (text: string): boolean => /[^\0-~]/.test(text) && text.search(LOOKALIKE) >= 0;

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
