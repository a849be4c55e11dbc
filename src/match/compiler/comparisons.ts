// What each attribute operator means, for each kind of value.
import type { Operator } from '../../model/qualified.js';
import type { Value } from '../../model/value.js';

const isSpace = (code: number): boolean => code === 32 || code === 9 || code === 10 || code === 12 || code === 13;

/** Whether a space-separated list contains a word. */
export function hasWord(list: string, word: string): boolean {
  for (let start = list.indexOf(word); start >= 0; start = list.indexOf(word, start + 1)) {
    const end = start + word.length;
    if ((start === 0 || isSpace(list.charCodeAt(start - 1))) && (end === list.length || isSpace(list.charCodeAt(end))))
      return true;
  }
  return false;
}

export const isWord = (text: string): boolean => text !== '' && !/[ \t\n\f\r]/.test(text);

/** `expected` is the selector's value, and `actual` the element's. An element without the attribute is never compared. */
type Comparison = (expected: string) => (actual: string) => boolean;

/** Matching throws for an operator that has no row for its kind of value. */
export const COMPARISONS: Partial<Record<Value['kind'], Partial<Record<Operator, Comparison>>>> = {
  string: {
    '=': (expected) => (actual) => actual === expected,
    '~=': (expected) => (isWord(expected) ? (actual) => hasWord(actual, expected) : () => false),
    '|=': (expected) => (actual) =>
      actual.startsWith(expected) && (actual.length === expected.length || actual[expected.length] === '-'),
    '^=': (expected) => (actual) => expected !== '' && actual.startsWith(expected),
    '$=': (expected) => (actual) => expected !== '' && actual.endsWith(expected),
    '*=': (expected) => (actual) => expected !== '' && actual.includes(expected),
  },
};

/** Operators that match exactly where another does not, and so also where the attribute is missing. CSS has none. */
export const OPPOSITES: Partial<Record<Operator, Operator>> = {};

/**
 * The operators that can ignore case by comparing both strings in lower case. Any other operator gets its value as it
 * was written, and throws for the flags `i` and `s`: in lower case, the regex `\S` would be `\s`.
 */
export const MAY_IGNORE_CASE: ReadonlySet<Operator> = new Set(['=', '~=', '|=', '^=', '$=', '*=']);
