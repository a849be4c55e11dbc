import { asOptions } from '../language/options.js';
import { escapeIdent, escapeString, representable } from '../model/escape.js';
import { countProblems } from '../parser/run.js';
import { isLeftOpen } from '../parser/tokenize.js';
import type { Token } from '../parser/tokens.js';
import { validate } from '../validate.js';
import { SETTINGS, isValid, markerFor, placedTokens, type Place } from './template.js';
import { changedNode, reread } from './verify.js';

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

  const marker = markerFor(pieces);
  const { text, meant, harmless } = build(pieces, values, marker);
  // sel`${name} >` is invalid whatever the name, and may be a fragment. sel`[a=b ${flag}]` is invalid only with a bad flag.
  const problems = countProblems(text, SETTINGS);
  if (problems > 0 && problems > countProblems(harmless, SETTINGS)) {
    const found = validate(text, asOptions(SETTINGS)).find(({ code }) => code !== 'confusable-character');
    throw new TypeError(`the values of sel make the selector invalid: ${found?.reason}`);
  }

  const numbered = new RegExp(`${marker}(\\d+)${marker}`, 'gu');
  const fill = (name: string): string =>
    name.replace(numbered, (_, index: string) => representable(String(values[Number(index)])));
  if (changedNode(reread(meant, SETTINGS), reread(text, SETTINGS), fill))
    throw new TypeError('the values of sel would change the structure: the grammar has a token that CSS lacks');
  return text;
}

/** Three texts of one template. */
interface Built {
  /** With the values. */
  text: string;
  /** As it was written, with each name's or string's value as its index between two markers. */
  meant: string;
  /** With values that are valid anywhere. */
  harmless: string;
}

function build(pieces: readonly string[], values: readonly (string | number)[], marker: string): Built {
  const built: Built = { text: '', meant: '', harmless: '' };
  let used = 0;
  /** The template's text since its last value. In An+B it may end in a sign, which the next value changes. */
  let pending = '';

  const fail = (index: number, why: string): never => {
    throw new TypeError(`value ${index + 1} of sel ${why}`);
  };
  /** Puts something for each marker of the token that is being read, given the index of its value. */
  const fill = (text: string, make: (index: number) => string): string => {
    let index = used;
    return text.replaceAll(marker, () => make(index++));
  };
  const valueAt = (index: number): string =>
    typeof values[index] === 'string' || Number.isFinite(values[index])
      ? String(values[index])
      : fail(index, 'must be a string or a finite number');
  const integerAt = (index: number): string =>
    /^-?\d+$/.test(valueAt(index)) ? valueAt(index) : fail(index, 'must be an integer');
  const numberAt = (index: number): string =>
    /^-?\d+(\.\d+)?$/.test(valueAt(index)) ? valueAt(index) : fail(index, 'must be a decimal number');

  function write(token: Token, place: Place, written: string): Built {
    if ((place === 'integer' || place === 'number') && (token.type === 'ident' || token.type === 'dimension')) {
      const text = foldSigns(pending + fill(written, place === 'integer' ? integerAt : numberAt));
      return { text, meant: text, harmless: pending + fill(written, () => '1') };
    }
    const sigil = sigilOf(token) ?? fail(used, `cannot stand in a ${token.type} token`);
    if (token.type === 'string' && isLeftOpen(written)) fail(used, 'stands in a string that is never closed');
    const decoded = String(token.value);
    const isString = token.type === 'string' || place === 'string';
    const value = fill(decoded, valueAt);
    if (value === '' && !isString) fail(used, 'leaves a name empty');
    // `-->` is a token of its own.
    const escape = (text: string): string =>
      isString ? escapeString(sigil + text) : sigil + (text === '--' ? '-\\-' : escapeIdent(text));

    // No marker can stand for a keyword.
    const isKeyword = !isString && place === 'keyword';
    const marked = (text: string): string => fill(text, (index) => marker + index + marker);
    const asWritten = place === 'string' && sigil ? escape(marked(decoded)) : marked(written);
    return {
      text: pending + escape(value),
      meant: pending + (isKeyword ? escape(value) : asWritten),
      harmless: pending + escape(fill(decoded, () => 'i')),
    };
  }

  const add = ({ text, meant, harmless }: Built): void => {
    built.text += text;
    built.meant += meant;
    built.harmless += harmless;
    pending = '';
  };
  for (const [token, written, place] of placedTokens(pieces.join(marker), marker)) {
    if (place) {
      add(write(token, place, written));
      used += written.split(marker).length - 1;
    } else pending += written;
  }
  add({ text: pending, meant: pending, harmless: pending });
  return built;
}

/** What stands before the name or string in a token, if that may hold a value. Only an extension has a part like `@a`. */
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
