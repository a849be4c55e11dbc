// Reads a compound as names with punctuation in them: `#:r1:`, `.md:w-1/2`, `ui:section`.
import { at, meant, reading, type Mistake, type Reading } from '../errors/mistake.js';
import { escapeIdent } from '../model/escape.js';
import type { Span } from '../model/span.js';
import type { Context } from './context.js';
import { dialectOf } from './dialects.js';
import { digitStart, nameAfter, unescapedIn } from './in-selectors.js';
import { nearest } from './unknown-pseudos.js';

/** A stretch of a rule that is read loosely. */
export interface Piece extends Span {
  /** A sigil, with the name after it as `value`; or `word`, `attribute`, `group`, `mark`, any other `part`, or a `gap`. */
  readonly kind: string;
  readonly value: string;
}

export const piece = (kind: string, value: string, { start, end }: Span): Piece => ({ kind, value, start, end });

/** How well something speaks for a reading. A doubt outweighs all that speaks for it. */
const [POSSIBLE, LIKELY, SURE] = [1, 2, 3];

/** What comes before a colon in utility classes, and is seldom a class by itself. */
const VARIANT =
  /^(\d?x*[sl]|sm|md|lg|dark|print|rtl|ltr|portrait|landscape|widescreen|(mobile|tablet|desktop)(-lg)?|(group|peer|motion|contrast|max|min|aria|data|supports|focus|not)-.+)$/;

/** The same, but each is a likely class too: `.active:first`. */
const STATE = /^(first|last|odd|even|file|placeholder|marker|selection)$/;

export const HTML_TAG =
  /^(html|body|div|span|a|p|[uo]l|li|t[dhr]|table|tbody|form|input|button|select|option|label|img|h\d|nav|section)$/i;

/** One class, id or element name, with all that follows it up to the next. */
interface Name {
  /** The last piece that cannot stand by itself, or else the first. */
  last: number;
  weight: number;
  hasDoubt: boolean;
  /** The first piece that the syntax could not read. */
  culprit?: Piece;
}

const textOf = ({ kind, value }: Piece): string => (kind.length === 1 ? kind + value : value);

/** Reads the name that starts at a piece. It gives the index at which the next one starts, too. */
function readName(pieces: Piece[], first: number, stop: number, context: Context): [Name, next: number] {
  const head = pieces[first];
  const [isId, isClass] = [head.kind === '#', head.kind === '.'];
  const name: Name = { last: first, weight: 0, hasDoubt: false };
  let text = head.value;
  let colons = 0;
  let index = first;
  const take = (weight: number, hasDoubt = false): void => {
    name.last = index;
    name.weight = Math.max(name.weight, weight);
    name.hasDoubt ||= hasDoubt;
    if (pieces[index].end > stop) name.culprit ??= pieces[index];
  };
  // `.col.6` may be two classes or one.
  if ((isId || isClass) && /^-?\d/.test(text)) take(SURE, first > 0 && (/^\d+$/.test(text) || pieces[0].kind === '#'));

  for (index++; index < pieces.length; text += textOf(pieces[index++])) {
    const { kind, value, end } = pieces[index];
    const next = pieces[index + 1] as Piece | undefined;
    const followsTaken = name.last === index - 1 && name.weight > 0;
    if (kind === '.' || kind === '#') {
      if (kind === '.' && (isId || isClass) && /[-\d]$/.test(text) && /^\d(?!xl)/.test(value)) take(SURE);
      else if (isId && !text && kind === '.') take(POSSIBLE);
      else break;
    } else if (kind === ':') {
      if (value && context.knows(value)) continue;
      const segment = text.slice(text.lastIndexOf(':') + 1).replace(/^[!@]|\/.*/g, '');
      const { edits } = nearest(value, context);
      const isPseudoLike = !!dialectOf(':' + value) || (edits < 2 && value.length > 3) || /^(nth|-(webkit|moz|ms)-)/.test(value);
      colons++;
      if (isClass && VARIANT.test(segment)) take(SURE, edits < 2 && value.length > 3 && !/^(flex|grid|block)$/.test(value));
      else if (isClass && (STATE.test(segment) || context.knows(segment)))
        take(colons > 1 || (!isPseudoLike && edits > 3) ? SURE : LIKELY);
      else if (isPseudoLike && name.weight === SURE && !(isId && colons > 1)) continue;
      else if (isPseudoLike) take(POSSIBLE, colons > 1);
      // `#a:0:b`, `#form:j_id`, `#:r1:`, `.x:p-4`, `.x:-m-1`
      else if (isId) take(/[\d_]/.test(value) || (colons > 1 && (!head.value || !value) && /\w:?$/.test(text + value) && !!(value || !next || next.kind !== ':')) ? SURE : POSSIBLE);
      else take(isClass && /-\d/.test(value) ? SURE : POSSIBLE);
    } else if (kind === 'attribute' || kind === 'group') {
      // `.w-[1px]`, `.[&>*]:p-4`, `.Mt(0)`
      if (isClass && (/[-:/@!]$/.test(text) || (value[0] === '(' && /^[A-Z]/.test(text)))) take(SURE);
      else if (!text) take(isId || next?.kind === ':' || /[&:]/.test(value) ? SURE : POSSIBLE, isId && value.includes('='));
      else if (kind === 'attribute') followsTaken && pieces[index - 1].kind !== 'word' && /\]$/.test(text) && !value.includes('=') && take(0);
      // `#rows[0]`, `#meta['title']`, `.item[0]`
      else if (/^\[\d*\]$/.test(value)) take(isId ? SURE : LIKELY);
      else if (isId && /^\[["']/.test(value) && !value.includes('=')) take(LIKELY);
      else if (value[0] === '(' && pieces[index - 1].kind !== ':') take(POSSIBLE, true);
      else if (value[0] === '(') [name.last, name.weight] = [first, 0];
    } else if (kind === 'mark' && end > stop) {
      // `.a/b`, `#a=b`, `#a$b`, `.a@b`, `.!a`, `.w-50%`, `.*:a`; but `#a-$b` and `#a-%s` may be variables.
      const around = text.slice(-1) + value + (next ? textOf(next)[0] : '');
      take(isClass && /^.?[!%]$|^[:]?[!@*]|^\d%|[/@][\w[]/.test(around) || /^[^-_][/=$@]\w/.test(around) ? SURE : POSSIBLE, /[;{}|\\"'?<]/.test(value));
    } else if (kind === 'word' && followsTaken) take(0);
    else if (kind === 'word') take(POSSIBLE, true);
  }
  // `#rows[0].name` may be an id and a class, or one id.
  name.hasDoubt ||= isId && index < pieces.length && name.last === index - 1;
  return [name, index];
}

/** The reading of the compound that holds a mistake, or the mistake as it was. Pieces are those of its whole rule. */
export function asNames(found: Mistake, all: Piece[], context: Context): Mistake {
  const isBreak = ({ kind, end }: Piece): boolean => kind === 'gap' || (kind === 'part' && context.source[end - 1] === '(');
  const from = all.findLastIndex((one) => one.end <= found.start && isBreak(one)) + 1;
  const to = all.findIndex((one, index) => index >= from && isBreak(one));
  const pieces = all.slice(from, to < 0 ? undefined : to);
  if (pieces.length > 99 || pieces.some(({ value }) => value === '{')) return found;

  const write = (first: number, last: number): string => {
    const { kind, value } = pieces[first];
    const name = value + pieces.slice(first + 1, last + 1).map(textOf).join('');
    return (kind === 'word' ? '' : kind) + escapeIdent(kind === '#' ? percentDecoded(name) : name);
  };
  let [text, copied] = ['', -1];
  let start = 0;
  let isSure = true;
  let main: [Name, first: number] | undefined;
  for (let first = 0; first < pieces.length; ) {
    const [name, next] = readName(pieces, first, found.start, context);
    const { kind, value } = pieces[first];
    // An element's name may have a prefix, and no other punctuation.
    const isPrefixed = kind === 'word' && name.last === first + 1 && pieces[name.last].kind === ':' && pieces[name.last].value;
    const isNamed = kind === '.' || kind === '#' || (isPrefixed && !HTML_TAG.test(value.replace(/^(a|p|form)$/, found.readings?.length ? '$1' : '')));
    const isMain = isNamed && !main && name.culprit && pieces[first].start <= found.start && found.start < pieces[name.last].end;
    if (isMain) main = [name, first];
    if (isMain || (isNamed && name.weight === SURE && !name.hasDoubt)) {
      if (copied < 0) start = copied = pieces[first].start;
      text += context.source.slice(copied, pieces[first].start) + write(first, name.last);
      copied = pieces[name.last].end;
      isSure &&= name.weight === SURE && !name.hasDoubt;
    }
    first = next;
  }
  if (!main) return found;

  const [{ culprit, weight, last }, first] = main as [Required<Name>, number];
  const sigil = pieces[first].kind === 'word' ? '' : pieces[first].kind;
  const isEncoded = sigil === '#' && percentDecoded(context.source.slice(start, copied)) !== context.source.slice(start, copied);
  isSure ||= isEncoded && last === pieces.length - 1;
  if (found.isSure && weight === POSSIBLE && !isSure) return found;

  const when = isSure ? '' : `if that is ${nameAfter(sigil)}`;
  const joinsFrom = sigil === '.' && culprit === pieces[first] && first > 0 ? pieces.findLastIndex(({ kind }, index) => index < first && /^[.#]$/.test(kind)) : first;
  const joinsTo = sigil === '#' ? pieces.findLastIndex(({ kind }) => kind !== 'attribute' && kind !== 'part') : last;
  const joined = joinsFrom >= 0 && (joinsFrom < first || joinsTo > last) && reading(at(pieces[joinsFrom].start, pieces[joinsTo].end), write(joinsFrom, joinsTo), 'if it is all one name');
  const own: (Reading | false)[] = [reading(at(start, copied), text, joined ? '' : when), joined];
  const others = found.readings ?? [];

  let words = found;
  if (found.code !== 'unknown-pseudo' && (isSure || weight > POSSIBLE || found.code === 'unexpected-character')) {
    const offset = Math.max(culprit.start, sigil ? pieces[first].start + 1 : 0);
    words = culprit === pieces[first] ? digitStart(sigil, at(culprit.start, pieces[last].end)) : unescapedIn(nameAfter(sigil), context.source[offset], offset);
    if (isEncoded) words = { ...words, reason: 'this id is percent-encoded, as in a URL' };
  }
  if (isSure && found.code === 'unknown-pseudo')
    words = { ...found, reason: `${found.reason.split(': ')[0]}; a colon in ${nameAfter(sigil)} must be escaped`, hint: undefined };
  return meant(words, isSure, ...(weight > POSSIBLE ? [...own, ...others] : [...others, ...own]));
}

/** `location.hash` and `href` give an id in this form. */
function percentDecoded(name: string): string {
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}
