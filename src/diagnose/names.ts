// Reads a compound as names with punctuation in them: `#:r1:`, `.md:w-1/2`, `ui:section`.
import { at, meant, reading, type Mistake } from '../errors/mistake.js';
import { escapeIdent } from '../model/escape.js';
import type { Context } from './context.js';
import { digitStart, nameAfter, unescapedIn } from './in-selectors.js';
import { DOUBTFUL, POSSIBLE, SURE, weigh, type Piece } from './pieces.js';

export const HTML_TAG = /^(html|body|div|span|a|p|[uo]l|li|t[dhr]|table|input|button|select|option|img|h\d)$/i;

/** A class, an id or an element's name, by the indexes of its pieces. */
interface Name {
  readonly first: number;
  /** The last piece that cannot stand by itself. */
  last: number;
  weight: number;
  isSure: boolean;
  /** The first such piece that the syntax did not get past. */
  culprit?: Piece;
}

/** `location.hash` and `href` give an id in this form. */
function percentDecoded(name: string): string {
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

/** Splits a compound at each `.` or `#` that is not part of a name. */
function namesIn(pieces: Piece[], stop: number, context: Context): Name[] {
  const names: Name[] = [];
  let name!: Name;
  let text = '';
  let [hasDoubt, afterId] = [false, false];
  pieces.forEach((one, index) => {
    // Punctuation that the syntax got past is an extension's.
    const isValid = one.kind === 'mark' && one.end <= stop;
    let weight =
      index && !isValid ? weigh(one, text, pieces[index + 1]?.value ?? ' ', name.weight === SURE, context) : 0;
    if (!index || (!weight && /[.#]/.test(one.kind))) {
      // `#rows[0].name` may be an id and a class, or one id; `.col.6` two classes, or one.
      if (text[0] === '#' && name.last === index - 1) name.isSure = false;
      hasDoubt = /^(#\.\d|\.\.\d+$)/.test(text[0] + one.value);
      afterId ||= text[0] === '#';
      names.push((name = { first: index, last: index, weight: 0, isSure: false }));
      text = '';
      weight = /^[.#]-?\d/.test(one.value) ? SURE : 0;
    }
    text += one.value;
    if (!weight) return;
    // After an id, only a utility class is surely no part of it: `#a.w-1/2`, but not `#a.b/c`.
    const mayBeId =
      text[0] === '.' &&
      afterId &&
      !/-(\[|\d+\/\d+$)|^.(sm|md|lg|xl|hover|focus|dark):/.test(text + (pieces[index + 1]?.value ?? ''));
    hasDoubt ||= weight === DOUBTFUL;
    name.last = index;
    name.weight = Math.max(name.weight, weight);
    name.isSure = !hasDoubt && !mayBeId && (name.weight === SURE || (text[0] === '#' && percentDecoded(text) !== text));
    if (one.end > stop) name.culprit ??= one;
  });
  return names;
}

/** The reading of the compound that holds a mistake, or the mistake as it was. The pieces are those of its rule. */
export function asNames(found: Mistake, all: Piece[], context: Context): Mistake {
  const { source } = context;
  const isBreak = ({ kind, value }: Piece): boolean => kind === 'gap' || value.endsWith('(');
  const after = all.slice(all.findLastIndex((one) => one.end <= found.start && isBreak(one)) + 1);
  const pieces = after.slice(0, after.findIndex(isBreak) >>> 0);
  if (pieces.length > 99 || pieces.some(({ value }) => value === '{' || value === '[')) return found;

  const names = namesIn(pieces, found.start, context);
  const main = names.find(({ first, culprit }) => culprit && pieces[first].start <= found.start);
  if (!main?.culprit) return found;
  const { first, last, weight, isSure, culprit } = main;
  const head = pieces[first];
  const sigil = head.kind === 'word' ? '' : head.kind;
  // An element's name may have a prefix, and no other punctuation.
  const isPrefixed =
    !sigil && last === 1 && /^:\w/.test(pieces[1].value) && !(HTML_TAG.test(head.value) && pieces[1].value.length > 3);
  if (!(isPrefixed || /[.#]/.test(sigil)) || (found.isSure && weight <= POSSIBLE && !isSure)) return found;

  const write = (from: number, to: number): string => {
    const text = pieces.slice(from, to + 1).reduce((sum, { value }) => sum + value, '');
    const own = pieces[from].kind === 'word' ? '' : text[0];
    return own + escapeIdent(own === '#' ? percentDecoded(text.slice(1)) : text.slice(own.length));
  };
  // All the sure names of the compound are mended in the same step.
  const mended = names.filter((name) => name === main || (name.isSure && /[.#]/.test(pieces[name.first].kind)));
  const { start } = pieces[mended[0].first];
  let [text, end] = ['', start];
  for (const name of mended) {
    text += source.slice(end, pieces[name.first].start) + write(name.first, name.last);
    end = pieces[name.last].end;
  }

  // The dots around it may be part of it too.
  const before = names.slice(0, names.indexOf(main));
  const from = (before.find((name) => pieces[name.first].kind === '#') ?? ((culprit === head && before.at(-1)) || main))
    .first;
  const to = sigil === '#' ? Math.max(last, names[names.length - 1].last) : last;
  const own = [
    reading(at(start, end), text, isSure ? '' : `if that is ${nameAfter(sigil)}`),
    (from < first || to > last) &&
      reading(at(pieces[from].start, pieces[to].end), write(from, to), 'if it is all one name'),
  ];

  let words = found;
  if (found.code === 'unknown-pseudo') {
    const reason = `${found.reason.split(': ')[0]}; a colon in ${nameAfter(sigil)} must be escaped`;
    if (weight === SURE) words = { ...found, reason, hint: undefined };
  } else if (isSure || weight > POSSIBLE || found.code === 'unexpected-character') {
    words =
      culprit === head
        ? digitStart(sigil, at(head.start, pieces[last].end))
        : unescapedIn(nameAfter(sigil), source, culprit.start);
    if (/%\w\w/.test(source.slice(start, end)) && !text.includes('%'))
      words = { ...words, reason: 'this id is percent-encoded, as in a URL' };
  }
  const others = weight === SURE ? [] : (found.readings ?? []);
  return meant(words, isSure, ...(weight > POSSIBLE ? [...own, ...others] : [...others, ...own]));
}
