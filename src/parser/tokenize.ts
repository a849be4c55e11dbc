import { parse as generated } from '../../generated/tokens.js';
import { requireString } from '../model/escape.js';
import type { Token } from './tokens.js';

/** The lexical rules tell the reader of tokens that the end cuts short. A token stream takes them as they are. */
const LENIENT_READER = {
  cutToken: (_start: number, _closer: string, value = ''): string => value,
  cutString: (_start: number, _afterBackslash: boolean, value: string): string => value,
};

/**
 * Splits text into the tokens of CSS Syntax 3 and its comments. They cover every character, so bad text gives tokens too.
 *
 * @example
 * tokenize('a>.b').map((token) => token.type); // ['ident', 'delim', 'delim', 'ident']
 */
export function tokenize(source: string): Token[] {
  requireString(source, 'source');
  return generated(source, LENIENT_READER) as Token[];
}
