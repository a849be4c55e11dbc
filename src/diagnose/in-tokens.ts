// The wording of what the syntax itself reports: bad tokens, open brackets, limits, and the last resort.
import { at, either, meant, mistake, quote, type Mistake } from '../errors/mistake.js';
import type { Span } from '../model/span.js';

export function unclosed(source: string, offset: number, closer: string): Mistake {
  const hint = `add the closing ${quote(closer)}`;
  if (closer === '*/') return mistake('unclosed-comment', at(offset, offset + 2), 'this comment is never closed', hint);
  return closer === source[offset]
    ? mistake('unclosed-string', at(offset), 'this quote opens a string that is never closed', hint)
    : mistake('unclosed-bracket', at(offset), `this ${quote(source[offset])} is never closed`, hint);
}

/** Whether a mistake has swallowed the closers of the brackets around it. */
export const isUnclosed = (found: Mistake | null): boolean =>
  !!found && (found.code.startsWith('unclosed') || found.code === 'newline-in-string' || !!found.covers);

/** A `]` may have lost its `[`, and any bracket with more after it may be part of a name. */
export const unmatched = (source: string, offset: number): Mistake =>
  meant(
    mistake('unmatched-bracket', at(offset), `this ${quote(source[offset])} closes nothing`),
    /^(.\)|\]\])[\s,]?$/.test(source.slice(offset - 1, offset + 2)),
    '',
  );

export const newlineInString = (span: Span): Mistake =>
  mistake(
    'newline-in-string',
    at(span.start),
    'this string is not closed before the end of its line',
    'add the closing quote, or write `\\a ` for a line break',
  );

export const backslash = (offset: number): Mistake =>
  meant(mistake('bad-escape', at(offset), 'a backslash at the end of a line escapes nothing'), false, '', '\\\\');

/** Where the parser got furthest, and the tokens that it would have taken there. */
export interface Expectations {
  readonly offset: number;
  readonly expected: readonly { type: string; text?: string; description?: string }[];
}

/** The last resort. Where the grammar leaves few ways on, it names them by their literals and display names. */
export function unexpected(source: string, stop: number, furthest?: Expectations): Mistake {
  const start = Math.max(stop, furthest?.offset ?? 0);
  const [character = ''] = source.slice(start, start + 2);
  const expected = furthest?.offset === start ? furthest.expected : [];
  const names = [...new Set(expected.flatMap(({ text, description }) => (text ? quote(text) : (description ?? []))))];
  const found = character ? quote(character) : 'the end';
  const isFew = names.length > 0 && names.length < 4;
  return mistake(
    'unexpected-character',
    at(start, start + character.length),
    isFew ? `expected ${either(names)} here, but found ${found}` : `${found} cannot stand at this point in a selector`,
    isFew || !character ? undefined : 'if it is part of a name, escape it with a backslash',
  );
}

export const tooLong = (limit: number): Mistake =>
  mistake('too-long', at(limit), `the selector is longer than ${limit} characters`, 'see the `maxLength` option');

export const tooDeep = (limit: number, offset: number): Mistake =>
  mistake('too-deep', at(offset), `brackets are nested more than ${limit} deep`, 'see the `maxDepth` option');
