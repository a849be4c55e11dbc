// Why a fix is offered, or withheld.
//
// A reading is one thing that a person may have meant. Its cost says how unlikely it is: the cost of the mistake that it
// supposes, plus the cost of whatever is odd in the selector that it leads to. The cheapest reading wins. It becomes a
// `fix` only if it is plausible in itself and leads every other reading by a clear margin.
import type { Reading } from '../errors/mistake.js';

export const COSTS = {
  // ---- The mistake that a reading supposes

  /** People do this all the time, and mean one thing by it: `[id=1]`, `.w-1/2`, `[a!=b]`, a URL for a selector. */
  habit: 0,
  /** Almost as telling as a habit: `.md:flex` is a utility class, unless `md` is a class of its own. */
  common: 2,
  /** Two keys were struck in the wrong order, or one twice. The text holds all that was meant, unlike after a slip. */
  stumble: 3,
  /** One key was missed or struck beside, or a space slipped in: `:hovr`, `:hpver`, `:hove r`. */
  slip: 4,
  /** It fits, and stands if nothing else does: `.active:flex`, jQuery's `:first`. */
  likely: 5,
  /** Worth suggesting, but never sure: `> a` for `:scope > a`, `[a=b, c=d]` for two attributes. */
  guess: 6,
  /** A character is there for no reason, or a rare one is missing. Some such edit makes almost any text valid. */
  stray: 8,
  /** For each character that is escaped outside every convention for names. Escaping makes anything valid. */
  escape: 8,

  // ---- What is odd in the selector that it leads to

  /** Settles a tie: a misspelt pseudo has the wrong colons too, `:not()` holds one more part, or an id stops short. */
  nudge: 1,
  /** An element or attribute that HTML lacks, but that a page may well have: `my-card`, `[size]` misspelt as `[sise]`. */
  uncommonName: 2,
  /** An element that HTML lacks, and that cannot be a custom one: the `r` of `a:hover r`. */
  unknownElement: 5,
  /** A class or id that people would not choose: `.a-`, `.-a`, or one with a backslash in it. */
  oddName: 3,
  /** A value that seems to hold the syntax around it: `^b`, `b"`, `b][c`, `b, c=d`. */
  oddValue: 7,
  /** A pseudo that no table holds. It costs as much as escaping its colon, so that neither is taken for sure. */
  unknownPseudo: 8,
  /** A name or value of one character that the edit has made up: `ul > *` for `ul >`, or `.medi>a` for `.media>`. */
  madeUp: 5,
  /** A blind edit has made a name, a value or a number that nobody typed: `.col6` for `.col 6`. */
  invented: 2,
  /** The rule has another mistake further on. */
  leftover: 4,
  /** That mistake comes of the edit, as in `a::backdrop b` for `a:backdrop b`. No such reading is sure. */
  newError: 6,

  // ---- What only keeps a reading from being sure, and leaves it its rank

  /** Nothing vouches for a blind edit but that its result parses: `.a .b` for `.a. b`. */
  unchecked: 3,
} as const;

export type Cost = keyof typeof COSTS;

/** The cost of "none of these": it stands against every reading, so that the best of a bad lot is no fix. */
export const UNEXPLAINED = 8;

/** How far a fix must lead each other reading, and `UNEXPLAINED`. */
export const MARGIN = 3;

/** Where there is no fix, so many readings are suggested, if they cost at most `SPREAD` more than the best. */
const MOST_SUGGESTIONS = 4;
export const SPREAD = 3;

export const sum = (costs: readonly Cost[]): number => costs.reduce((total, cost) => total + COSTS[cost], 0);

/** A reading whose `cost` now includes what is odd in its result. */
export interface Scored extends Reading {
  /** What speaks against it as a fix. An odd name that it leaves as it was does not count here. */
  readonly doubt: number;
}

/** Whether a reading clearly beats "none of these". */
export const isPlausible = ({ doubt }: Scored): boolean => doubt + MARGIN <= UNEXPLAINED;

/** Whether the first of some readings, cheapest first, is surely what was meant. */
export function isSure([best, second]: readonly Scored[]): boolean {
  if (!best?.edit || !isPlausible(best)) return false;
  return !second || best.cost + MARGIN <= second.cost;
}

/** The readings to show, of some that are sorted cheapest first. */
export function worthShowing<One extends Scored>(ranked: readonly One[]): One[] {
  if (isSure(ranked)) return ranked.slice(0, 1);
  const [best, ...others] = ranked.filter(({ isBlind, doubt }) => !isBlind || doubt <= UNEXPLAINED);
  // Text that is known for something else needs only the repairs that are nearly as likely, and an option that fits.
  const isClose = (one: Scored): boolean =>
    best.edit ? one.cost <= best.cost + SPREAD : one.cost < best.cost + MARGIN || (!one.edit && isPlausible(one));
  return best ? [best, ...others.filter(isClose)].slice(0, MOST_SUGGESTIONS) : [];
}
