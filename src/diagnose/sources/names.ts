// Reads a compound as names with punctuation in them: `#:r1:`, `.md:w-1/2`, `ui:section`.
//
// The grammar cuts the compound into pieces: `.md:w-1/2:hover` is `.md`, `:w-1`, `/`, `2` and `:hover`. Each run of pieces
// that holds the mistake is tried as one name, and conventions.ts says what its escapes cost.
import { MISPLACED, type ErrorCode } from '../../errors/codes.js';
import { at, overlaps, type Edit, type Mistake, type Reading } from '../../errors/mistake.js';
import { escapeIdent } from '../../model/escape.js';
import { isInName, punctuationIn, startsWithDigit } from '../characters.js';
import { isKnownElement } from '../../language/html-names.js';
import { digitStart, nameAfter, unescapedIn } from '../wording/in-selectors.js';
import { COSTS, sum, type Cost } from '../ranking.js';
import { write, type Case, type Piece, type Source } from '../reading.js';
import { costsOfEscaping } from './conventions.js';
import { isNearPseudo } from './misspellings.js';

/** The most pieces and the most characters in one name. Percent-encoded characters, which are long, are not counted. */
const MOST_PIECES = 16;
const LONGEST = 300;

/** A run of pieces, taken as one class, id or element name. */
interface Name extends Edit {
  readonly sigil: string;
  readonly costs: readonly Cost[];
  /** The offsets in the rule of the characters that need a backslash. */
  readonly escaped: readonly number[];
  readonly last: Piece;
}

const hasSigil = ({ punctuation }: Piece): boolean => punctuation === '.' || punctuation === '#';

const isGroup = ({ punctuation }: Piece): boolean => punctuation.length > 1;

/** `location.hash` and `href` return an id percent-encoded. */
function percentDecoded(name: string): string {
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

/** The combinators that an id may hold: `#lib/util~trim`. */
const COMBINATORS = ['~', '+', '>'];

/** An id that needs one escape often needs the next, as do `#lib/util~trim` and `#user@site.example`. */
const likelyGoesOn = (name: string, { punctuation }: Piece): boolean =>
  COMBINATORS.includes(punctuation) || (punctuation === '.' && name.includes('@'));

/**
 * Returns the pieces of the compound at an offset. After an id, this includes any unspaced combinator and unknown
 * element that follow.
 */
function piecesAt(offset: number, { compounds, text }: Case): Piece[] {
  const index = compounds.findIndex((pieces) => pieces[0].start <= offset && offset < pieces[pieces.length - 1].end);
  const pieces = [...(compounds[index] ?? [])];
  if (!pieces.some(({ punctuation }) => punctuation === '#')) return pieces;
  for (const [first, ...rest] of compounds.slice(index + 1, index + MOST_PIECES)) {
    const start = pieces[pieces.length - 1].end;
    const punctuation = text.slice(start, first.start);
    if (!COMBINATORS.includes(punctuation) || first.punctuation !== '' || isKnownElement(first.name)) break;
    pieces.push({ ...first, start, punctuation }, ...rest);
  }
  return pieces;
}

/** Reads a run of pieces as one name. `next` is the piece after the run, if there is one. */
function asOneName(run: readonly Piece[], next: Piece | undefined, bad: Case): Name {
  const [{ start }, last] = [run[0], run[run.length - 1]];
  const sigil = hasSigil(run[0]) ? run[0].punctuation : '';
  const name = run
    .map(({ punctuation, name }) => punctuation + name)
    .join('')
    .slice(sigil.length);
  const escaped = run
    .flatMap((piece) => punctuationIn(piece.punctuation).map((offset) => piece.start + offset))
    .slice(sigil.length);
  const decoded = sigil === '#' ? percentDecoded(name) : name;
  const costs: Cost[] = decoded === name ? costsOfName(sigil, name, run, bad) : ['habit'];
  if (sigil === '#' && costs.length > 0 && next && likelyGoesOn(name, next)) costs.push('nudge');
  return { start, end: last.end, text: sigil + escapeIdent(decoded), sigil, costs, escaped, last };
}

function costsOfName(sigil: string, name: string, run: readonly Piece[], { text, settings }: Case): Cost[] {
  const last = run[run.length - 1];
  // A character that is already escaped costs nothing, so it is replaced by `_` here.
  const unescaped = run.map((piece) => piece.punctuation + '_'.repeat(piece.name.length)).join('');
  const costs = costsOfEscaping(sigil, name, punctuationIn(unescaped.slice(sigil.length)));
  // Taking `:hover` or `:hovr` into a name assumes that it only looks like a pseudo, which costs extra.
  if (last.punctuation === ':' && (last.isPart || isNearPseudo(last.name, settings.pseudos))) costs.push('slip');
  if (startsWithDigit(name)) {
    // The `.6` of `.col.6` may end the name before it, and the `.2xl` of `.2xl:link` may begin a longer one.
    const hasNeighbour = isInName(text[run[0].start - 1]) || text[last.end] === ':';
    costs.push(hasNeighbour && !name.includes(':') ? 'likely' : 'habit');
  }
  return costs;
}

/** A name does not end in the middle of a word or of a row of dots, nor between the brackets of `rows[0][id]`. */
function canEndBetween(last: Piece, next: Piece | undefined): boolean {
  if (!next) return true;
  const isAnotherIndex = isGroup(last) && isGroup(next) && !next.punctuation.includes('=');
  const isAnotherDot = last.punctuation === '.' && last.name === '' && next.punctuation === '.';
  return next.punctuation !== '' && !isAnotherIndex && !isAnotherDot;
}

/** The names that begin with the first of some pieces, shortest first. */
function namesFrom(pieces: readonly Piece[], bad: Case): Name[] {
  const names: Name[] = [];
  let length = 0;
  for (const [index, last] of pieces.slice(0, MOST_PIECES).entries()) {
    length += last.punctuation === '%' ? 1 : last.end - last.start;
    // An escape inside brackets shows that the author knows about escapes. backslashes.ts handles that case.
    if (length > LONGEST || last.punctuation.includes('\\')) break;
    const run = pieces.slice(0, index + 1);
    const hasWord = run.some((piece) => piece.name !== '' || isGroup(piece));
    if (hasWord && canEndBetween(last, pieces[index + 1])) names.push(asOneName(run, pieces[index + 1], bad));
  }
  return names;
}

/**
 * Finds the classes of a compound that plainly follow a convention, so that one edit corrects all of `.md:flex.w-1/2`.
 */
function conventionalClasses(pieces: readonly Piece[], bad: Case): Name[] {
  const isConventional = ({ costs, last }: Name): boolean =>
    costs.length > 0 && sum(costs) <= COSTS.likely && !last.isPart;
  const found: Name[] = [];
  for (const [index, head] of pieces.entries()) {
    // The `.2` of `#1.2` is not a class, but `.2xl:flex` is.
    const isClass = head.punctuation === '.' && (!startsWithDigit(head.name) || pieces[index + 1]?.punctuation === ':');
    if (!isClass || head.start < (found.at(-1)?.end ?? 0)) continue;
    const next = pieces.findIndex((piece, later) => later > index && hasSigil(piece) && piece.isPart);
    const longest = namesFrom(pieces.slice(index, next < 0 ? undefined : next), bad).findLast(isConventional);
    if (longest) found.push(longest);
  }
  return found;
}

const PLAIN_CAUSES: ReadonlySet<ErrorCode> = new Set([
  'extra-sigil',
  'stylesheet-syntax',
  'unclosed-bracket',
  'missing-attribute-name',
]);

function causeOf(name: Name, { text, mistake: found }: Case): Mistake {
  const what = nameAfter(name.sigil);
  // Escaping makes any text valid, so a valid result is no evidence that `a.#b` or `.a;` is one name.
  if (name.costs.includes('escape') && PLAIN_CAUSES.has(found.code)) return found;
  if (found.code === 'unknown-pseudo')
    return { ...found, reason: `${found.reason}; a colon in ${what} must be escaped` };
  if (found.start === name.start && startsWithDigit(text.slice(name.start + name.sigil.length)))
    return digitStart(name.sigil, name);
  const culprit = name.escaped.findLast((offset) => offset <= found.start + 1) ?? name.escaped[0];
  if (culprit === undefined) return found;
  const cause = unescapedIn(what, text[culprit], culprit);
  const isDecoded = text[culprit] === '%' && !name.text.includes('%');
  return isDecoded ? { ...cause, reason: 'this id is percent-encoded, as in a URL' } : cause;
}

/** Builds one edit that escapes a name, and also the other names that do not overlap it. */
function readingOf(main: Name, others: readonly Name[], bad: Case): Reading {
  const mended = [main, ...others.filter((other) => !overlaps(other, main))].sort((a, b) => a.start - b.start);
  const text = mended.map(({ start, text }, index) => bad.text.slice(mended[index - 1]?.end ?? start, start) + text);
  const when = sum(main.costs) > COSTS.likely ? `if that is ${nameAfter(main.sigil)}` : undefined;
  const span = at(mended[0].start, mended[mended.length - 1].end);
  return { ...write(span, text.join(''), main.costs, when), cause: causeOf(main, bad) };
}

/** `#1 Getting started`: an id that was made from a heading. */
function idWithSpaces({ text, mistake: found }: Case): Reading[] {
  const [, id, word] = /^(#\S*) ([\p{L}\d]+|[(-])/u.exec(text) ?? [];
  if (!id || isKnownElement(word) || text.length > LONGEST || OF_KNOWN_PSEUDO.has(found.code)) return [];
  // An escape, an attribute test or a pseudo's argument shows that a selector was meant.
  if (/\\|\[.*=|:[\w-]+\(/.test(text)) return [];
  const cause = found.code === 'digit-start' ? found : unescapedIn('an id', ' ', id.length);
  return [{ ...write(at(0, text.length), '#' + escapeIdent(text.slice(1)), 'guess', 'if it is all one id'), cause }];
}

/** An element's name may have a prefix, as in `ui:section`. In `div:foo`, the `div` is not a prefix. */
const isPrefix = ({ punctuation, name }: Piece): boolean =>
  punctuation === '' && !startsWithDigit(name) && (!isKnownElement(name) || name === 'svg');

/** An element's name may have no unexplained punctuation, and a class or an id at most four such characters. */
const isWorthTrying = ({ sigil, costs }: Name): boolean =>
  costs.length > 0 && costs.filter((cost) => cost === 'escape').length <= (sigil ? 4 : 0);

/** The codes for a mistake in a standard pseudo, or in the part that follows one. */
const OF_KNOWN_PSEUDO: ReadonlySet<ErrorCode> = new Set([
  'missing-argument',
  'unexpected-argument',
  'wrong-colons',
  ...MISPLACED,
]);

/**
 * Whether a name would swallow a real pseudo. `.column:nth-child` is a pseudo that lacks its argument. A known pseudo
 * is part of a name only if a convention continues past it, as in `.md:marker:text-red`.
 */
const hidesPseudo = ({ costs, last }: Name, found: Mistake): boolean =>
  OF_KNOWN_PSEUDO.has(found.code) && (sum(costs) > COSTS.likely || last.end <= found.end);

export const names: Source = (bad) => {
  const { start } = bad.mistake;
  const compound = piecesAt(start, bad);
  const culprit = compound.findIndex(({ end }) => end > start);
  const near = compound.slice(Math.max(culprit - 4 * MOST_PIECES, 0), culprit + 4 * MOST_PIECES);
  const others = conventionalClasses(near, bad);

  const readings = idWithSpaces(bad);
  for (let first = culprit; first >= Math.max(culprit - MOST_PIECES, 0); first--) {
    if (!hasSigil(compound[first]) && !(first === 0 && isPrefix(compound[0]))) continue;
    for (const name of namesFrom(compound.slice(first), bad))
      if (name.end > start && isWorthTrying(name) && !hidesPseudo(name, bad.mistake))
        readings.push(readingOf(name, others, bad));
  }
  return readings;
};
