import { escapeIdent, escapeParentheses, escapeString, representable } from '../../model/escape.js';
import { countProblems } from '../../read.js';
import { isLeftOpen } from '../../parser/tokenize.js';
import type { Token } from '../../parser/tokens.js';
import { reread } from '../../parse.js';
import { validateWith } from '../../validate.js';
import { hasAddedValues, isValid, markerFor, placedTokens, readingsOf, type Place } from './template.js';
import { changedNode } from '../verify.js';

/**
 * A template tag that builds selector text. It escapes each value as its position requires, so that no value can change
 * the structure. The text between the values is taken as written, as by `String.raw`.
 *
 * @example
 * sel`#${'1st'}[title=${'a"b'}]`; // #\31 st[title="a\"b"]
 */
export function sel(template: TemplateStringsArray, ...values: readonly (string | number)[]): string {
  const pieces: readonly string[] = template?.raw ?? template;
  if (!Array.isArray(pieces) || pieces.length !== values.length + 1)
    throw new TypeError('sel must be used as a template tag');

  const marker = markerFor(pieces);
  const filling = new Filling(values, marker);
  const source = pieces.join(marker);
  const readings = readingsOf(source);
  const [settings, widest = settings] = readings;
  for (const [token, written, place] of placedTokens(source, marker, widest)) filling.take(token, written, place);
  const { text, harmless, marked } = filling.finish();

  // Throw only if the values cause the problem. sel`${name} >` is invalid for any name, and may be a fragment, but
  // sel`[a=b ${flag}]` is invalid only with a bad flag. In syntax that an edit has added, no value is known to be
  // harmless, so any problem throws.
  const problems = countProblems(text, settings);
  if (problems > 0 && (hasAddedValues(harmless) || problems > countProblems(harmless, settings))) {
    const found = validateWith(text, settings).find(({ code }) => code !== 'confusable-character');
    throw new TypeError(`the values of sel make the selector invalid: ${found?.reason}`);
  }

  const mark = new RegExp(`${marker}(\\d+)${marker}`, 'gu');
  const withValues = (name: string): string =>
    name.replace(mark, (_, index: string) => representable(String(values[Number(index)])));
  if (readings.some((reading) => changedNode(reread(marked, reading), reread(text, reading), withValues)))
    throw new TypeError('the values of sel would change the structure, as an edited grammar or a dialect reads it');
  return text;
}

/** Three ways to fill one template. The examples are for sel`.${'a b'}`, with M for the marker. */
interface Texts {
  /** The result: `.a\ b` */
  text: string;
  /** With values that are valid anywhere, to show what is wrong with the template itself: `.i` */
  harmless: string;
  /** With each value's index between markers. It parses to the tree that the result must have: `.M0M` */
  marked: string;
}

/** Takes a template's tokens one by one, and replaces each marker with its value. */
class Filling {
  private readonly texts: Texts = { text: '', harmless: '', marked: '' };
  /** The index of the first value in the token that is being read. */
  private index = 0;
  /** The template's text since its last value. In An+B it may end in a sign, which a negative value flips. */
  private pending = '';

  constructor(
    private readonly values: readonly (string | number)[],
    private readonly marker: string,
  ) {}

  /** A token has a place only if it holds a value. */
  take(token: Token, written: string, place: Place | undefined): void {
    if (!place) {
      this.pending += written;
      return;
    }
    if (this.isNumber(token, written, place)) this.addNumber(written, place);
    else this.addNameOrString(token, written, place);
    this.index += this.countIn(written);
  }

  private countIn(written: string): number {
    return written.split(this.marker).length - 1;
  }

  finish(): Texts {
    this.add({ text: '', harmless: '', marked: '' });
    return this.texts;
  }

  private add({ text, harmless, marked }: Texts): void {
    this.texts.text += this.pending + text;
    this.texts.harmless += this.pending + harmless;
    this.texts.marked += this.pending + marked;
    this.pending = '';
  }

  /** In an unknown pseudo, `${2}` and `-${2}px` are numbers, but `${'2'}` and `col-${2}` are names. `:eq(${'2'})` is a number. */
  private isNumber({ type }: Token, written: string, place: Place): boolean {
    if (type !== 'ident' && type !== 'dimension') return false;
    if (place === 'integer' || place === 'number') return true;
    if (place !== 'numberOrName' && place !== 'text' && place !== 'index') return false;
    const isNumeric = (value: unknown): boolean =>
      typeof value === 'number' || (place === 'index' && typeof value === 'string' && /^-?\d+$/.test(value));
    const values = this.values.slice(this.index, this.index + this.countIn(written));
    return values.every(isNumeric) && written.replace(/^-/, '').startsWith(this.marker);
  }

  private addNumber(written: string, place: Place): void {
    const [pattern, what] = place === 'integer' ? [/^-?\d+$/, 'an integer'] : [/^-?\d+(\.\d+)?$/, 'a decimal number'];
    const digits = this.fill(written, (index) =>
      pattern.test(this.valueAt(index)) ? this.valueAt(index) : fail(index, 'must be ' + what),
    );
    const before = this.pending;
    this.pending = '';
    const text = place === 'text' ? before + digits : foldSigns(before + digits);
    this.add({ text, harmless: before + this.fill(written, () => '1'), marked: text });
  }

  private addNameOrString(token: Token, written: string, place: Place): void {
    const sigil = sigilOf(token) ?? fail(this.index, `cannot stand in a ${token.type} token`);
    if (token.type === 'string' && isLeftOpen(written)) fail(this.index, 'stands in a string that is never closed');
    const isString = token.type === 'string' || place === 'string';
    const quote = (text: string): string =>
      place === 'text' ? escapeParentheses(escapeString(text)) : escapeString(text);
    const escape = (text: string): string => (isString ? quote(sigil + text) : sigil + escapeName(text));

    const decoded = String(token.value);
    const value = this.fill(decoded, (index) => this.valueAt(index));
    if (value === '' && !isString) fail(this.index, 'leaves a name empty');
    const text = escape(value);

    const withMarks = (text: string): string => this.fill(text, (index) => this.marker + index + this.marker);
    let marked = withMarks(written);
    // The grammar recognises a keyword by its name, so a marker cannot stand in for one.
    if (place === 'keyword' && !isString) marked = text;
    // `[href=#${id}]` is valid only once it has its quotes.
    else if (place === 'string' && sigil) marked = escape(withMarks(decoded));
    this.add({ text, harmless: escape(this.fill(decoded, () => 'i')), marked });
  }

  /**
   * Replaces each marker in the current token with the result of `make`, which gets the index of the marker's value.
   */
  private fill(text: string, make: (index: number) => string): string {
    let { index } = this;
    return text.replaceAll(this.marker, () => make(index++));
  }

  private valueAt(index: number): string {
    const value = this.values[index];
    return typeof value === 'string' || Number.isFinite(value)
      ? String(value)
      : fail(index, 'must be a string or a finite number');
  }
}

function fail(index: number, why: string): never {
  throw new TypeError(`value ${index + 1} of sel ${why}`);
}

/** `--` is escaped too, since a `>` after it would make the token `-->`. */
const escapeName = (name: string): string => (name === '--' ? '-\\-' : escapeIdent(name));

/**
 * The `#` or `@` before a token's name, or `undefined` if the token cannot hold a value. Only an edited grammar has a
 * part like `@a`.
 */
function sigilOf({ type }: Token): string | undefined {
  if (type === 'at-keyword' && isValid('@a')) return '@';
  if (type === 'hash') return '#';
  return type === 'ident' || type === 'string' ? '' : undefined;
}

/** `2n+-1` is `2n-1`, and `2n - -1` is `2n + 1`. */
const foldSigns = (text: string): string =>
  text.replace(
    /([+-])(\s*)-(\d+n?)$/i,
    (_, sign: string, gap: string, rest: string) => (sign === '+' ? '-' : '+') + gap + rest,
  );
