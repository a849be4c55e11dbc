import { parse as generated } from '../../generated/selector.js';
import * as bad from '../diagnose/in-tokens.js';
import { isMistake, type Mistake } from '../errors/mistake.js';
import type { Rule } from '../model/nodes.js';
import type { Settings } from '../language/options.js';
import { Reader } from './reader.js';

/**
 * Runs the generated parser, and returns the rules or the mistake that stopped it. With `collected`, mistakes go there,
 * and only passing a limit stops it.
 */
export function run(source: string, settings: Settings, collected: Mistake[] | null = null): Rule[] | Mistake {
  if (source.length > settings.maxLength) return bad.tooLong(settings.maxLength);
  const closers = settings.autoClose ? attempt<string>(Object.assign(new Reader(source, settings), CLOSERS)) : '';
  if (typeof closers !== 'string') return closers;

  let result = read(source + closers, settings, collected, collected !== null);
  if (!Array.isArray(result) && !collected) {
    result = read(source + closers, settings, null, true);
  }
  if (closers && Array.isArray(result)) clampSpans(result, source.length);
  return result;
}

const CLOSERS = { startRule: 'Closers' };

function read(text: string, settings: Settings, collected: Mistake[] | null, tracks: boolean): Rule[] | Mistake {
  const reader = new Reader(text, settings);
  reader.collected = collected;
  reader.explains = tracks;
  return attempt(reader);
}

function attempt<Result>(reader: Reader): Result | Mistake {
  try {
    return generated(reader.source, reader) as Result;
  } catch (thrown) {
    if (isMistake(thrown)) return thrown;
    // The caller had used up so much of the stack that it ran out short of `maxDepth`.
    if (thrown instanceof RangeError && reader.depth > 0) return bad.tooDeep(reader.depth - 1, reader.opener);
    throw thrown;
  }
}

/** Pulls the spans that reach into what `autoClose` added back to the end of the source. */
function clampSpans(rules: Rule[], length: number): void {
  const pending: unknown[] = [rules];
  for (const item of pending) {
    if (typeof item !== 'object' || item === null) continue;
    const span = item as { start: number; end: number };
    if (span.end < length) continue;
    if (span.end > length) Object.assign(span, { start: Math.min(span.start, length), end: length });
    for (const child of Object.values(item)) pending.push(child);
  }
}
