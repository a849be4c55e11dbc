// The wording of what the syntax itself reports: bad tokens, open brackets, limits, and the last resort.
import { at, corrected, either, mistake, quote, type Mistake } from '../errors/mistake.js';
import type { Span } from '../model/span.js';

export function unclosed(source: string, offset: number, closer: string): Mistake {
  const hint = `add the closing ${quote(closer)}`;
  if (closer === '*/') return mistake('unclosed-comment', at(offset, offset + 2), 'this comment is never closed', hint);
  if (closer !== source[offset])
    return mistake('unclosed-bracket', at(offset), `this ${quote(source[offset])} is never closed`, hint);
  const found = mistake('unclosed-string', at(offset), 'this quote opens a string that is never closed', hint);
  // The value's other quote may be a curly one.
  const equals = source.lastIndexOf('=', offset);
  const curly = equals < 0 ? -1 : source.slice(equals).search(/(?<=^=)[‘-‟]|[‘-‟]\]/);
  return curly < 0 ? found : corrected({ ...found, hint: 'in place of the curly quote' }, closer, at(equals + curly));
}

export const isUnclosed = (found: Mistake | null): boolean =>
  found !== null && (found.code.startsWith('unclosed') || found.code === 'newline-in-string');

export const unmatched = (bracket: string, span: Span): Mistake =>
  corrected(mistake('unmatched-bracket', span, `this ${quote(bracket)} closes nothing`), '');

export const newlineInString = (span: Span): Mistake =>
  mistake(
    'newline-in-string',
    at(span.start),
    'this string is not closed before the end of its line',
    'add the closing quote, or write `\\a ` for a line break',
  );

export const backslash = (offset: number): Mistake =>
  mistake(
    'bad-escape',
    at(offset),
    'a backslash at the end of a line escapes nothing',
    'remove it, or write `\\\\` for a backslash',
  );

/** Where the parser got furthest, and the tokens that it would have taken there. */
export interface Expectations {
  readonly offset: number;
  readonly expected: readonly { type: string; text?: string; description?: string }[];
}

/** The last resort, in the grammar's own words: its literals, and the display names of its rules. */
export function unexpected(
  source: string,
  stop: number,
  { offset, expected }: Expectations = { offset: 0, expected: [] },
): Mistake {
  const start = Math.max(stop, offset);
  const [found = ''] = source.slice(start, start + 2);
  const names = new Set(expected.flatMap(({ text, description }) => (text ? quote(text) : (description ?? []))));
  const reason = `unexpected ${found ? quote(found) : 'end of the selector'}`;
  return mistake(
    'unexpected-character',
    at(start, start + found.length),
    offset === start && names.size ? `${reason}; expected ${either([...names])}` : reason,
  );
}

export const tooLong = (limit: number): Mistake =>
  mistake('too-long', at(limit), `the selector is longer than ${limit} characters`, 'see the `maxLength` option');

export const tooDeep = (limit: number, offset: number): Mistake =>
  mistake('too-deep', at(offset), `brackets are nested more than ${limit} deep`, 'see the `maxDepth` option');
