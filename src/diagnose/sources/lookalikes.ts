// Readings for characters that CSS reads as part of a name, but that are invisible or look like a space or like
// punctuation.
import { at, mistake, type Mistake, type Reading } from '../../errors/mistake.js';
import type { Settings } from '../../language/settings.js';
import { escapeString, hexEscape } from '../../model/escape.js';
import { LOOKALIKES, mayHoldLookalike } from '../../model/lookalikes.js';
import { hasAddedKind } from '../../model/qualified.js';
import { walk } from '../../model/walk.js';
import type { Parser } from '../parser.js';
import { meant, write, type Source } from '../reading.js';

/** The character that a match of `LOOKALIKES` looks like. */
function plainOf({ 0: character, groups }: RegExpExecArray): string {
  if (groups?.space) return ' ';
  return groups?.invisible ? '' : character.normalize('NFKC');
}

function nameOfCharacter(match: RegExpExecArray): string {
  const name = 'U+' + match[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  if (match.groups?.space) return `${name} is no ordinary space`;
  return match.groups?.invisible ? `${name} is invisible` : `${name} is a fullwidth \`${plainOf(match)}\``;
}

/** In an unquoted value, the character is probably intended, and only the quotes are missing. */
function inValue(text: string, offset: number, settings: Settings, parser: Parser): Reading[] {
  const atts = parser.attempt(text, settings).rules.flatMap((rule) => [...walk(rule, 'att')]);
  const att = atts.find(({ start, end }) => start < offset && offset < end);
  if (!att?.value || !mayHoldLookalike(att.value) || att.modifier) return [];
  if (hasAddedKind(att)) return [];
  const span = at(text.indexOf('=', att.start) + 1, att.end - 1);
  if (offset <= span.start) return [];
  const plain = att.value.replace(LOOKALIKES, (character) => character.normalize('NFKC').replace(/^[^ -~]$/, ''));
  return [write(span, escapeString(plain), 'guess'), write(span, escapeString(att.value), 'guess', 'if it is meant')];
}

/** Finds the first lookalike in a rule's names. The readings correct all of the lookalikes. */
export function confusable(text: string, settings: Settings, parser: Parser): Mistake | undefined {
  if (!mayHoldLookalike(text)) return undefined;
  const inNames = new Set(parser.read<number[]>('Lookalikes', text));
  const found = [...text.matchAll(LOOKALIKES)].filter(({ index }) => inNames.has(index));
  if (found.length === 0) return undefined;

  const [first] = found;
  const cause = mistake(
    'confusable-character',
    at(first.index),
    `${nameOfCharacter(first)}, and CSS reads it as part of a name`,
  );
  const quoted = inValue(text, first.index, settings, parser);
  if (quoted.length > 0) return meant(cause, ...quoted);

  const span = at(first.index, found[found.length - 1].index + 1);
  const mended = (replace: (match: RegExpExecArray) => string): string =>
    found.map((match, index) => replace(match) + text.slice(match.index + 1, found[index + 1]?.index ?? 0)).join('');
  // In `#第一章：简介` the punctuation may well be meant.
  const offsets = new Set(found.map(({ index }) => index));
  const isInForeignText = found.some(({ index }) => !offsets.has(index + 1) && text[index + 1] > '~');
  const plain = write(span, mended(plainOf), isInForeignText ? 'guess' : 'habit');
  return meant(
    cause,
    plain.edit?.text === ' ' ? { ...plain, says: 'write an ordinary space' } : plain,
    write(
      span,
      mended(([character]) => hexEscape(character.charCodeAt(0))),
      'stray',
      'if it is meant',
    ),
  );
}

/** Proposes a lookalike as the cause of an error. An unknown pseudo keeps its code. */
export const lookalikes: Source = ({ text, mistake: found, settings, parser }) => {
  const lookalike = confusable(text, settings, parser);
  if (!lookalike?.readings) return [];
  const cause = found.code === 'unknown-pseudo' ? { ...lookalike, code: found.code } : lookalike;
  return [{ ...lookalike.readings[0], cause }];
};
