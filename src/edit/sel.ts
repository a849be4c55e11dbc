import { escapeIdent, escapeString } from '../model/escape.js';
import { is } from '../model/ascii.js';
import { definitionOf } from '../language/pseudos.js';
import type { Token } from '../parser/tokens.js';
import { tokenize } from '../parser/tokenize.js';

/** What the innermost bracket holds, as far as it matters to a value. */
type Place = 'selector' | 'attribute' | 'number';

/**
 * Builds selector text, and escapes each value for the place where it stands, so that none can change the structure.
 * The text between the values is taken as written, as by `String.raw`.
 *
 * @example
 * sel`#${'1st'}[title=${'a"b'}]`; // #\31 st[title="a\"b"]
 */
export function sel(template: TemplateStringsArray, ...values: readonly (string | number)[]): string {
  const pieces: readonly string[] = template?.raw ?? template;
  if (!Array.isArray(pieces) || pieces.length !== values.length + 1)
    throw new TypeError('sel must be used as a template tag');

  // A marker stands in for each value, and the token that it falls in tells the place.
  const marker = markerFor(pieces);
  const source = pieces.join(marker);
  const places: Place[] = ['selector'];
  let used = 0;
  let previous: Token | undefined;
  let result = '';

  const fail = (why: string, index = used): never => {
    throw new TypeError(`value ${index} of sel ${why}`);
  };
  const fill = (text: string, isNumber = false): string =>
    text.replaceAll(marker, () => {
      const value = values[used++];
      if (typeof value !== 'string' && !Number.isFinite(value)) fail('must be a string or a finite number');
      if (isNumber && !/^-?\d+$/.test(String(value))) fail('must be an integer');
      return String(value);
    });

  const write = (token: Token, written: string): string => {
    const place = places.at(-1);
    if (place === 'number' && (token.type === 'ident' || token.type === 'dimension')) return fill(written, true);
    if (token.type !== 'string' && token.type !== 'ident' && token.type !== 'hash') {
      return fail(`cannot stand in a ${token.type} token`, used + 1);
    }
    const text = fill(token.value);
    const followsOperator = place === 'attribute' && previous?.type === 'delim' && previous.value === '=';
    if (token.type === 'string') return escapeString(text);
    if (followsOperator) return escapeString(token.type === 'hash' ? '#' + text : text);
    if (text === '') fail('leaves a name empty');
    // `-->` is a token of its own.
    return (token.type === 'hash' ? '#' : '') + (text === '--' ? '-\\-' : escapeIdent(text));
  };

  for (const token of tokenize(source)) {
    const written = source.slice(token.start, token.end);
    result += written.includes(marker) ? write(token, written) : written;
    follow(token, places);
    if (token.type !== 'whitespace' && token.type !== 'comment') previous = token;
  }
  return result;
}

/** A private-use character that the template holds in no form. It may stand in a name, as in a string. */
function markerFor(pieces: readonly string[]): string {
  const text = pieces.join(' ');
  const taken =
    text +
    tokenize(pieces.join('z'))
      .map((token) => token.value)
      .join('');
  let code = 0xf0000;
  while (taken.includes(String.fromCodePoint(code))) code++;
  return String.fromCodePoint(code);
}

/** Keeps the stack of places in step with the brackets. */
function follow(token: Token, places: Place[]): void {
  if (token.type === '[') places.push('attribute');
  else if (token.type === '(') places.push('selector');
  else if (token.type === ']' || token.type === ')') places.pop();
  else if (token.type === 'function') {
    const { takes } = definitionOf(false, token.value, null);
    places.push(takes.startsWith('an+b') || takes === 'integer-list' ? 'number' : 'selector');
  } else if (token.type === 'ident' && places.at(-1) === 'number' && is(token.value, 'of'))
    places.splice(-1, 1, 'selector');
}
