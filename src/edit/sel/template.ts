// Reads the template of `sel` as tokens, and finds the kind of place that each value is in. A marker stands in for each
// value.
import { SYNTAX } from '../../../generated/vocabulary.js';
import type { Kind } from '../../language/kinds.js';
import { settingsOf } from '../../language/options.js';
import type { Settings } from '../../language/settings.js';
import { definitionOf } from '../../language/pseudos.js';
import { asciiLowercase, is } from '../../model/ascii.js';
import { componentSpansIn, countProblems } from '../../read.js';
import { isLeftOpen, tokenize } from '../../parser/tokenize.js';
import type { Token } from '../../parser/tokens.js';

/** A template may be a fragment of a selector. */
export const SETTINGS = /* @__PURE__ */ settingsOf({
  relative: true,
  autoClose: true,
  maxLength: Infinity,
  maxDepth: 512,
});

/**
 * The settings under which the result may be read. The dialect `jquery` finds the end of `:contains()` in its own way, and
 * reads a selector inside the quotes of `:not(".a")`, so a value must stay text there too. Only that dialect can read
 * `:contains(Men's)`, which in CSS opens a string.
 */
export function readingsOf(source: string): Settings[] {
  const tokens = tokenize(source);
  const differsInJquery = (token: Token, index: number): boolean =>
    token.type === 'function' && (is(token.value, 'contains') || tokens[index + 1]?.type === 'string');
  if (!tokens.some(differsInJquery)) return [SETTINGS];
  const jquery = settingsOf({ dialect: 'jquery' }, SETTINGS);
  const last = tokens[tokens.length - 1];
  return last.type === 'string' && isLeftOpen(source.slice(last.start)) ? [jquery] : [SETTINGS, jquery];
}

export const isValid = (text: string): boolean => countProblems(text, SETTINGS) === 0;

/** Whether an edit of the grammar has given an attribute operator a number in place of a string. */
const takesNumber = (operator: string): boolean => !isValid(`[a${operator}""]`) && isValid(`[a${operator} 1]`);

/**
 * The kind of place that a value is in: `.name`, `:keyword`, `[a=string]`, `[a=b keyword]`, `:nth-child(integer)`, an
 * edited grammar's `[a>=number]`, `:contains(text)`, `:eq(index)`, or `:unknown(numberOrName)`, where the value's own
 * type decides.
 */
export type Place = 'name' | 'keyword' | 'string' | 'integer' | 'number' | 'text' | 'index' | 'numberOrName';

/** What the innermost bracket holds. */
type Inside = 'names' | 'attribute' | 'integers' | 'text' | 'index' | 'anything';

/**
 * The contents of each of CSS's kinds of argument. Any other kind may hold anything, like the argument of an unknown
 * pseudo.
 */
const INSIDE: Partial<Record<Kind, Inside>> = {
  'selector-list': 'names',
  'forgiving-selector-list': 'names',
  'relative-selector-list': 'names',
  'compound-selector-list': 'names',
  'compound-selector': 'names',
  ident: 'names',
  idents: 'names',
  'ident-list': 'names',
  'string-list': 'names',
  'ident-or-wildcard': 'names',
  'transition-name': 'names',
  'an+b': 'integers',
  'an+b-of': 'integers',
  'integer-list': 'integers',
};

/** What the arguments of jQuery's and cheerio's pseudo-classes hold. `sel` takes no dialect, so it goes by their names. */
const INSIDE_BY_NAME = new Map<string, Inside>([
  ['contains', 'text'],
  ['icontains', 'text'],
  ['eq', 'index'],
  ['nth', 'index'],
  ['gt', 'index'],
  ['lt', 'index'],
]);

/** Whether some text has an added kind of argument, or an operator that takes no string. */
export function hasAddedValues(text: string): boolean {
  const takesAddedKind = (token: Token): boolean => {
    if (token.type !== 'function') return false;
    const { takes } = definitionOf(text[token.start - 2] === ':', token.value, null);
    return takes !== 'none' && takes !== 'raw' && !INSIDE[takes];
  };
  const takesNoString = (operator: string): boolean => text.includes(operator) && !isValid(`[a${operator}""]`);
  return tokenize(text).some(takesAddedKind) || Object.keys(SYNTAX[''].operators).some(takesNoString);
}

/**
 * Picks a private-use character that is not in the template, not even escaped. Such a character is valid in a name and
 * in a string.
 */
export function markerFor(pieces: readonly string[]): string {
  const decoded = tokenize(pieces.join('z')).map((token) => token.value);
  const taken = [...pieces, ...decoded].join(' ');
  let code = 0xf0000;
  while (taken.includes(String.fromCodePoint(code))) code++;
  return String.fromCodePoint(code);
}

/** Each token with its text, and with its place if it holds a value. */
export function* placedTokens(
  source: string,
  marker: string,
  settings: Settings,
): Generator<[Token, string, Place | undefined]> {
  const brackets: Inside[] = ['names'];
  let previous: Token | undefined;
  /** The punctuation that has just been read. */
  let operator = '';
  for (const token of tokenize(withoutFixedValues(source, marker, settings))) {
    const written = source.slice(token.start, token.end);
    yield [token, written, written.includes(marker) ? placeOf(brackets.at(-1), previous, operator) : undefined];
    follow(token, brackets, source[token.start - 2] === ':');
    if (token.type === 'whitespace' || token.type === 'comment') continue;
    previous = token;
    operator = token.type === 'delim' ? operator + token.value : '';
  }
}

/**
 * Replaces each attribute or pseudo that has no marker with spaces. That way the `'` in an edited grammar's
 * `:text(/it's/)` does not begin a string.
 */
function withoutFixedValues(source: string, marker: string, settings: Settings): string {
  let blanked = '';
  for (const { start, end } of componentSpansIn(source, settings)) {
    let text = source.slice(start, end);
    if (text[0] === '(') text = '(' + withoutFixedValues(text.slice(1), marker, settings);
    else if (/^[:[]./.test(text) && !text.includes(marker)) text = ' '.repeat(text.length);
    blanked += source.slice(blanked.length, start) + text;
  }
  return blanked + source.slice(blanked.length);
}

function placeOf(inside: Inside | undefined, previous: Token | undefined, operator: string): Place {
  if (inside === 'integers') return 'integer';
  if (inside === 'text' || inside === 'index') return inside;
  if (previous?.type === 'colon') return 'keyword';
  if (inside === 'anything' && !operator.endsWith('.')) return 'numberOrName';
  if (inside !== 'attribute') return 'name';
  if (operator && takesNumber(operator)) return 'number';
  if (operator.endsWith('=')) return 'string';
  return previous?.type === 'string' || previous?.type === 'ident' ? 'keyword' : 'name';
}

/** Updates the stack of open brackets for one token. */
function follow(token: Token, brackets: Inside[], isElement: boolean): void {
  if (brackets.at(-1) === 'text') {
    // In text, only parentheses pair up.
    if (token.type === '(' || token.type === 'function') brackets.push('text');
    else if (token.type === ')') brackets.pop();
  } else if (token.type === '[') brackets.push('attribute');
  else if (token.type === '(') brackets.push(brackets.at(-1) === 'anything' ? 'anything' : 'names');
  else if (token.type === ']' || token.type === ')') brackets.pop();
  else if (token.type === 'function') {
    const { takes } = definitionOf(isElement, token.value, null);
    brackets.push(INSIDE[takes] ?? INSIDE_BY_NAME.get(asciiLowercase(token.value)) ?? 'anything');
  } else if (token.type === 'ident' && brackets.at(-1) === 'integers' && is(token.value, 'of'))
    brackets.splice(-1, 1, 'names');
}
