/** The hex escape of a code point. CSS cannot represent NUL, which is read as U+FFFD however it is written. */
export const hexEscape = (code: number): string => (code === 0 ? '\uFFFD' : `\\${code.toString(16)} `);

/** Text as CSS reads it: NUL and half a surrogate pair become U+FFFD. */
export const representable = (text: string): string => text.replace(/[\0\p{Cs}]/gu, '\uFFFD');

/**
 * The characters that need an escape in a name: a leading digit, a lone `-`, and all ASCII except letters, digits, `-`
 * and `_`.
 */
export const SPECIAL_IN_NAME = /(?<=^-?)\d|^-$|[^-\w\x80-\u{10FFFF}]/gu;

/** Whether a backslash alone escapes a character. Before a digit or a control character, it would mean something else. */
export const takesBackslash = (character: string): boolean => /[ -/:-~]/.test(character);

const escape = (character: string): string =>
  takesBackslash(character) ? '\\' + character : hexEscape(character.charCodeAt(0));

export function requireString(value: unknown, name: string): asserts value is string {
  if (typeof value !== 'string') {
    throw new TypeError(`${name} must be a string, not ${value === null ? 'null' : typeof value}`);
  }
}

/**
 * Writes text as a CSS identifier, as `CSS.escape` does.
 *
 * @example
 * escapeIdent('md:w-1/2'); // md\:w-1\/2
 */
export function escapeIdent(name: string): string {
  requireString(name, 'name');
  if (!/^-?\d|^-$|[^-\w\x80-\uFFFF]/.test(name)) return name;
  return name.replace(SPECIAL_IN_NAME, escape);
}

/** A string as CSSOM prints it. */
export const printString = (value: string): string => `"${value.replace(/[^ !#-[\]-~\x80-\uFFFF]/g, escape)}"`;

/**
 * Escapes the parentheses of a printed string in `:contains()`. cheerio counts parentheses there even inside quotes.
 */
export const escapeParentheses = (printed: string): string => printed.replace(/[()]/g, '\\$&');

/**
 * Writes text as a CSS string, double quotes included. It writes `</` as `<\/`, which cannot end a `<style>` element.
 * This is not enough for cheerio's `:contains()`, where parentheses need escapes too. Use `sel` there.
 *
 * @example
 * escapeString('say "hi"'); // "say \"hi\""
 */
export function escapeString(value: string): string {
  requireString(value, 'value');
  return printString(value).replaceAll('</', '<\\/');
}
