import { hexEscape } from '../model/escape.js';

/**
 * The characters that a terminal would obey or a reader would miss: controls, line separators, bidi marks and lone
 * surrogates.
 */
export const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

/** Makes text safe for a terminal. It uses CSS escapes, so a name or a string in the text keeps its meaning. */
export const printable = (text: string): string =>
  text.replace(UNPRINTABLE, (character) => hexEscape(character.charCodeAt(0)));
