// The characters of names and operators, taken from the grammar.
import { NAME_CHARACTERS, SYNTAX } from '../../generated/vocabulary.js';

const NAME_CHARACTER = new RegExp(`[${NAME_CHARACTERS}]`);

/** Whether a character may stand in a name without an escape. */
export const isInName = (character = ''): boolean => NAME_CHARACTER.test(character);

/** The offsets of the characters that a name would have to escape. */
export const punctuationIn = (text: string): number[] =>
  text.split('').flatMap((character, offset) => (isInName(character) ? [] : offset));

/** Whether a name is like `1a` or `-1a`, which needs an escape although it has no punctuation. */
export const startsWithDigit = (name: string): boolean => /^-?\d/.test(name);

const ANY_OPERATOR = Object.keys(SYNTAX[''].operators)
  .map((operator) => operator.replace(/\W/g, '\\$&'))
  .join('|');

/** The source of a pattern for the start of an attribute test, such as `b^=`. */
export const NAME_AND_OPERATOR = `[${NAME_CHARACTERS}]{1,99}(?:${ANY_OPERATOR})`;

export const BRACKETS = [
  ['(', ')'],
  ['[', ']'],
];

/** Returns the brackets that a text lacks. For `a[b`, that is `]`. */
export function missingBrackets(text: string): string[] {
  const count = (character: string): number => text.split(character).length;
  return BRACKETS.flatMap(([opener, closer]) => {
    const excess = count(opener) - count(closer);
    return excess === 0 ? [] : excess > 0 ? closer : opener;
  });
}

export const isPaired = (character: string): boolean =>
  character === '"' || character === "'" || BRACKETS.flat().includes(character);
