// Characters that CSS reads as part of a name, but that people take for a space, for punctuation or for nothing.
import { at, meant, mistake, reading, type Mistake } from '../errors/mistake.js';
import { hexEscape } from '../model/escape.js';
import type { Span } from '../model/span.js';
import type { Context } from './context.js';

/** Spaces; invisible characters; fullwidth punctuation. Joiners and direction marks count only between ASCII. */
export const LOOKALIKE =
  /([\xA0\u2000-\u200A\u2028\u2029\u202F\u205F\u3000])|([\xAD\u200B\u2060\uFEFF]|(?<![^\0-~])[\u200C-\u200F](?![^\0-~]))|[\uFF01-\uFF0F\uFF1A-\uFF20\uFF3B-\uFF40\uFF5B-\uFF5E]/g;

/** A warning for the first in a rule, whose readings mend all of them. */
export function lookalikes({ start, end }: Span, context: Context): Mistake | undefined {
  const source = context.source.slice(start, end);
  if (source.search(LOOKALIKE) < 0) return undefined;
  const inNames = new Set(context.read<number[]>('Lookalikes', source));
  const found = [...source.matchAll(LOOKALIKE)].filter(({ index }) => inNames.has(index));
  if (found.length === 0) return undefined;

  const plainOf = ([character, space, invisible]: string[]): string =>
    space ? ' ' : invisible ? '' : character.normalize('NFKC');
  const span = at(start + found[0].index, start + found[found.length - 1].index + 1);
  const mended = (write: (match: string[]) => string): string =>
    found.map((match, index) => write(match) + source.slice(match.index + 1, found[index + 1]?.index ?? 0)).join('');

  const [[character, space, invisible]] = found;
  const name = 'U+' + character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  const what = space ? 'no ordinary space' : invisible ? 'invisible' : `a fullwidth \`${plainOf([character])}\``;
  const plain = reading(span, mended(plainOf));
  // In `#第一章：简介` the punctuation may well be meant.
  const offsets = new Set(found.map(({ index }) => index));
  const isSure = found.every(({ index }) => offsets.has(index + 1) || !(source[index + 1] > '~'));
  return meant(
    mistake('confusable-character', at(span.start), `${name} is ${what}, and CSS reads it as part of a name`),
    isSure,
    plain.text === ' ' ? { ...plain, says: 'write an ordinary space' } : plain,
    reading(
      span,
      mended(([one]) => hexEscape(one.charCodeAt(0))),
      'if it is meant',
    ),
  );
}
