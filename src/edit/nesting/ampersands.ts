// Helpers for both CSS nesting and the nesting of Sass and Less.
import { tooLong } from '../../language/limits.js';
import { syntaxError } from '../../errors/error.js';
import type { Settings } from '../../language/settings.js';
import { tokenize } from '../../parser/tokenize.js';

/** Splits a text at each `&` that is not in a string or a comment. */
export function splitAtAmpersands(text: string): string[] {
  const found = text.includes('&') ? tokenize(text).filter(({ type, value }) => type === 'delim' && value === '&') : [];
  return [0, ...found.map(({ end }) => end)].map((start, index) => text.slice(start, found[index]?.start));
}

/** Throws before a result grows past `maxLength`. A few kilobytes of `&` can stand for gigabytes. */
export function requireRoom(length: number, settings: Settings, parent: string): void {
  if (length <= settings.maxLength) return;
  const reason = `with \`&\` resolved, the selector is longer than ${settings.maxLength} characters`;
  throw syntaxError({ ...tooLong(settings), start: 0, reason }, parent, {});
}
