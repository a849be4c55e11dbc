import { parse as generated } from '../../generated/tokens.js';
import { requireString } from '../model/escape.js';
import type { Token } from './tokens.js';

/** The grammar's token rules need only this field of a reader. */
const READER = { isTokenizing: true };

/**
 * Splits text into the tokens of CSS Syntax 3 and its comments. The tokens cover every character, so it never throws
 * for bad text.
 *
 * @example
 * tokenize('a>.b').map((token) => token.type); // ['ident', 'delim', 'delim', 'ident']
 */
export function tokenize(source: string): Token[] {
  requireString(source, 'source');
  return generated(source, READER) as Token[];
}

/** Whether a string or a comment is unclosed, so that a space after it would become part of it. */
export const isLeftOpen = (token: string): boolean => tokenize(token + ' ').length === 1;
