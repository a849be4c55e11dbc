// The messages for mistakes that the grammar itself reports: bad tokens, unclosed brackets and unexpected text.
import { at, either, mistake, quote, type Mistake } from './mistake.js';

export const closerOf = (opener: string): string => (opener === '(' ? ')' : opener === '[' ? ']' : '}');

export const unclosedBracket = (source: string, offset: number): Mistake =>
  mistake(
    'unclosed-bracket',
    at(offset),
    `this ${quote(source[offset])} is never closed`,
    `add what is missing, then the closing ${quote(closerOf(source[offset]))}`,
  );

/** `text` is the string as it was written, from its quote on. */
export function unclosedString(offset: number, text = ''): Mistake {
  const hasEscapedQuote = [...text.matchAll(/\\(.)/g)].some(([, escaped]) => escaped === text[0]);
  const why = hasEscapedQuote ? ', since a backslash escapes the quote after it' : '';
  return mistake('unclosed-string', at(offset), 'this quote opens a string that is never closed' + why);
}

export const unclosedComment = (offset: number): Mistake =>
  mistake('unclosed-comment', at(offset, offset + 2), 'this comment is never closed');

export const unmatched = (source: string, offset: number): Mistake =>
  mistake('unmatched-bracket', at(offset), `this ${quote(source[offset])} closes nothing`);

export const newlineInString = (offset: number): Mistake =>
  mistake('newline-in-string', at(offset), 'this string is not closed before the end of its line');

export const backslash = (offset: number): Mistake =>
  mistake(
    'bad-escape',
    at(offset),
    'a backslash at the end of a line escapes nothing',
    'remove it, or double it if it belongs to the name',
  );

/** The furthest offset that the parser reached, and the tokens that it would have accepted there. */
export interface Expectations {
  readonly offset: number;
  readonly expected: readonly { type: string; text?: string; description?: string }[];
}

/** The expected tokens as a message shows them: each by its literal or its display name. */
export const namesOf = (expected: Expectations['expected']): string[] => [
  ...new Set(expected.flatMap(({ text, description }) => (text ? quote(text) : (description ?? [])))),
];

/**
 * The mistake to report when no better one is known. It lists the expected tokens if they are few, or if the text has
 * ended.
 */
export function unexpected(source: string, stop: number, furthest?: Expectations): Mistake {
  const start = Math.max(stop, furthest?.offset ?? 0);
  const [character = ''] = source.slice(start, start + 2);
  const names = furthest?.offset === start ? namesOf(furthest.expected) : [];
  const span = at(start, start + character.length);
  if (character && (names.length === 0 || names.length > 3))
    return mistake('unexpected-character', span, `${quote(character)} cannot stand at this point in a selector`);
  const reason = `expected ${either(names) || 'more'} here, but found ${character ? quote(character) : 'the end'}`;
  return mistake('unexpected-character', span, reason);
}
