// Which pieces of a compound belong to one name, and how much speaks for it.
import type { Span } from '../model/span.js';
import type { Context } from './context.js';
import { dialectOf } from './dialects.js';
import { nearest } from './unknown-pseudos.js';

/** A stretch of a rule that is read loosely. */
export interface Piece extends Span {
  /** `.`, `#` or `:` with any name after it; a `word`; an `attribute`; a `group` in brackets; any other valid `part`; a `mark`; a `gap`. */
  readonly kind: string;
  /** Its text, decoded. */
  readonly value: string;
}

export const piece = (kind: string, value: string, { start, end }: Span): Piece => ({ kind, value, start, end });

/** How well a piece speaks for being part of the name. One that is `DOUBTFUL` keeps the whole from being sure. */
export const DOUBTFUL = 1;
export const POSSIBLE = 2;
export const LIKELY = 3;
export const SURE = 4;

/** What comes before a colon in utility classes, and is seldom a class by itself. */
const VARIANT =
  /^(\d?x+[sl]|sm|md|lg|dark|print|rtl|ltr|(mobile|tablet|desktop)(-lg)?|widescreen|(group|peer)-(hover|focus))$/;

/** The same, but each is a likely class too, as are the names of pseudos: `.active:first`. */
const STATE = /^(first|last|odd|even|file|portrait|landscape|(group|peer|motion|max|min|aria|data)-.+)$/;

/** The weight of a colon and the name after it. `text` is what comes before, with its sigil. */
function weighColon(name: string, text: string, isSure: boolean, context: Context): number {
  if (context.knows(name) || /^-(webkit|moz|ms|o)-/.test(name)) return 0;
  const { known, edits } = nearest(name, context);
  const isSlip = name.length > 3 && (edits < 2 || known.some((other) => other.name.startsWith(name)));
  const isPseudo = isSlip || dialectOf(':' + name) || name.startsWith('nth');
  const [head, ...rest] = text.replace(/^.[!@]?|\/[a-z]\w*/g, '').split(':');
  const last = rest.at(-1) ?? head;
  const isState = (word: string): boolean => STATE.test(word) || context.knows(word, true) || context.knows(word);

  // `#a:0:b`, `#form:j_id`, `#:r1:`, `#a:b:`; but not `#a:hover:b1`
  if (text[0] === '#' && (isSure ? rest.length > 0 : !isPseudo && !(rest.length > 0 && isState(last))))
    return isSlip ? DOUBTFUL : /[\d_]/.test(name) || (rest.length > 0 && !(name && head)) ? SURE : POSSIBLE;
  if (text[0] === '.' && name && last) {
    // `.md:block`, `.md:hidden`; `.hover:ring`, `.open:bg-red`; `.a:p-4`
    if ((isSure || VARIANT.test(head)) && (!isPseudo || VARIANT.test(last) || isState(last)))
      return isSlip ? LIKELY : SURE;
    if (isState(head) && !isSure)
      return !isPseudo && (name.includes('-') || /^(hover|focus)$/.test(head)) ? SURE : LIKELY;
    if (!isPseudo && rest.length === 0 && /-\d/.test(name)) return SURE;
  }
  // After a name that is mended anyway, what looks like a pseudo is one: `.w-1/2:hovr`.
  return isPseudo && isSure ? 0 : POSSIBLE;
}

/** The weight of a piece, or 0 if it can stand by itself. `next` is the text after it. */
export function weigh({ kind, value }: Piece, text: string, next: string, isSure: boolean, context: Context): number {
  const [isId, isClass] = [text[0] === '#', text[0] === '.'];
  switch (kind) {
    case ':':
      // Not the first colon of `::a`, nor the name of a call such as `:eq(0)`.
      if (value === ':' ? next[0] === ':' && !isSure : next[0] === '(' && !value.endsWith('-')) return 0;
      return weighColon(value.slice(1), text, isSure, context);
    case '.':
      // `.p-1.5` and `#v1.2`, but not `.p-1.2xl:p-2`; `#.env`
      return /^[.#].*[-\d]$/.test(text) && /^\.\d(?!xl)/.test(value) ? SURE : text === '#' ? POSSIBLE : 0;
    case 'attribute':
    case 'group':
      // `.w-[1px]`, `.Mt(0)`; `.[&>*]:p-4`, `.[top:0]`, `#[1]`; `#rows[0][id]`; `#rows[0]`, `.item[0]`; `#meta['title']`
      if (isClass && (/[-:/@!]$/.test(text) || /^.[A-Z]\w*\(/.test(text + value))) return SURE;
      if (!text[1]) return next[0] === ':' || /^\[\d|[&:]/.test(value) ? SURE : POSSIBLE;
      if (value.includes('=') || (/:[\w-]+$/.test(text) && !isSure)) return 0;
      if (kind === 'attribute') return isSure && text.endsWith(']') ? SURE : 0;
      if (/^\[\d*\]$/.test(value)) return isId ? SURE : LIKELY;
      return value[0] === '(' ? DOUBTFUL : isId && /["']/.test(value) ? LIKELY : 0;
    case 'mark': {
      // `#a=b`, `#a$b`, `.a/b`, `.a@b`; `.!a`, `.a!`, `.w-50%`, `.*:a`. But `#a-$b` and `#a-%s` may be variables.
      const around = text.slice(-1) + value + next[0];
      if (/[;}|\\"'?<]/.test(value)) return DOUBTFUL;
      return /^[^-_.#][/=$@][\w[(]/.test(around) || (isClass && /^([^.]!|[.:]([@!]\S|\*[:*])|\d%)/.test(around))
        ? SURE
        : POSSIBLE;
    }
    case 'word':
      return /[\])&]$/.test(text) && !isSure ? DOUBTFUL : POSSIBLE;
    default:
      return 0;
  }
}
