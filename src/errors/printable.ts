import { hexEscape } from '../model/escape.js';

/** What a terminal would obey or a reader would miss: controls, line separators, bidi marks, half characters. */
export const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

/** Makes text safe for a terminal with CSS escapes, so that a name or string in it keeps its meaning. */
export const printable = (text: string): string =>
  text.replace(UNPRINTABLE, (character) => hexEscape(character.charCodeAt(0)));
