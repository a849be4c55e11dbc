import { escapeIdent, escapeString } from '../model/escape.js';
import { is } from '../model/ascii.js';
import { definitionOf } from '../language/pseudos.js';
import type { Token } from '../parser/tokens.js';
import { validate, type Diagnostic } from '../validate.js';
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

  const text = build(pieces, values);
  const problems = problemsIn(text);
  // A template may be a fragment, which no values would make whole. Harmless ones tell whose fault a problem is.
  if (problems.length > 0 && problemsIn(build(pieces, values, true)).length < problems.length)
    throw new TypeError(`the values of sel make the selector invalid: ${problems[0].reason}`);
  return text;
}

const problemsIn = (text: string): Diagnostic[] =>
  validate(text, { strict: false, relative: true, autoClose: true, maxLength: Infinity }).filter(
    ({ code }) => code !== 'confusable-character',
  );

function build(pieces: readonly string[], values: readonly (string | number)[], isHarmless = false): string {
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
      const value = isHarmless ? (isNumber ? 1 : 'i') : values[used++];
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
    if (!written.includes(marker)) result += written;
    else if (places.at(-1) === 'number') result = foldSigns(result + write(token, written));
    else result += write(token, written);
    follow(token, places, source[token.start - 2] === ':');
    if (token.type !== 'whitespace' && token.type !== 'comment') previous = token;
  }
  return result;
}

/** `2n+-1` is `2n-1`, and `2n - -1` is `2n + 1`. */
const foldSigns = (text: string): string =>
  text.replace(
    /([+-])(\s*)-(\d+n?)$/i,
    (_, sign: string, gap: string, rest: string) => (sign === '+' ? '-' : '+') + gap + rest,
  );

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
function follow(token: Token, places: Place[], isElement: boolean): void {
  if (token.type === '[') places.push('attribute');
  else if (token.type === '(') places.push('selector');
  else if (token.type === ']' || token.type === ')') places.pop();
  else if (token.type === 'function') {
    const { takes } = definitionOf(isElement, token.value, null);
    places.push(takes.startsWith('an+b') || takes === 'integer-list' ? 'number' : 'selector');
  } else if (token.type === 'ident' && places.at(-1) === 'number' && is(token.value, 'of'))
    places.splice(-1, 1, 'selector');
}
