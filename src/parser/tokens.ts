import type { Span } from '../model/span.js';

/** A token whose value is text: decoded for names, strings and URLs, and as written for the rest. */
export interface TextToken extends Span {
  /** The kind of token, as CSS Syntax 3 names it. */
  readonly type:
    | 'ident'
    | 'function'
    | 'at-keyword'
    | 'hash'
    | 'string'
    | 'bad-string'
    | 'url'
    | 'bad-url'
    | 'delim'
    | 'whitespace'
    | 'comment'
    | 'cdo'
    | 'cdc'
    | 'colon'
    | 'semicolon'
    | 'comma'
    | '('
    | ')'
    | '['
    | ']'
    | '{'
    | '}';
  /** The token's text. */
  readonly value: string;
}

/** A number or a percentage, such as `2` or `50%`. */
export interface NumberToken extends Span {
  /** The kind of token, as CSS Syntax 3 names it. */
  readonly type: 'number' | 'percentage';
  /** The number, without any `%`. */
  readonly value: number;
}

/** A number with a unit: `2n`, `1.5em`. */
export interface DimensionToken extends Span {
  /** The kind of token, as CSS Syntax 3 names it. */
  readonly type: 'dimension';
  /** The number. */
  readonly value: number;
  /** The unit, decoded. */
  readonly unit: string;
}

/** A token of CSS Syntax 3, or a comment. */
export type Token = TextToken | NumberToken | DimensionToken;

export const token = (type: TextToken['type'], value: string, { start, end }: Span): Token => ({
  type,
  value,
  start,
  end,
});

/** Builds a numeric token. `unit` is the unit's name, `true` for a percent sign, or `null`. */
export function numeric(digits: string, unit: string | true | null, { start, end }: Span): Token {
  const value = Number(digits);
  if (typeof unit === 'string') return { type: 'dimension', value, unit, start, end };
  return { type: unit ? 'percentage' : 'number', value, start, end };
}
