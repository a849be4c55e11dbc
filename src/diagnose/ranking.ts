// Decides whether a correction is a `fix`, a suggestion, or not shown.
//
// A reading is one thing that a person may have meant. Its cost says how unlikely it is: the cost of the mistake that
// the reading assumes, plus the cost of anything odd in the resulting selector. The cheapest reading wins. It becomes a
// `fix` only if it is plausible by itself and leads every other reading by a clear margin. trial/trial.ts has a worked
// example.
import type { Reading } from '../errors/mistake.js';

export const COSTS = {
  // ---- The mistake that a reading supposes

  /** A frequent mistake with only one meaning: `[id=1]`, `.w-1/2`, `[a!=b]`, or a URL in place of a selector. */
  habit: 0,
  /** Almost as certain as a habit: `.md:flex` is a utility class, unless `md` is a class of its own. */
  common: 2,
  /**
   * Two keys were swapped, or one was typed twice. Unlike after a `slip`, the text has every character that was meant.
   */
  stumble: 3,
  /** A typo: one key was missed, its neighbour was hit, or a space crept in, as in `:hovr`, `:hpver` and `:hove r`. */
  slip: 4,
  /** The reading fits, and wins if nothing else does: `.active:flex`, or jQuery's `:first`. */
  likely: 5,
  /** Worth suggesting, but never sure: `> a` for `:scope > a`, `[a=b, c=d]` for two attributes. */
  guess: 6,
  /**
   * A character is there for no reason, or a rare one is missing. Almost any text can be made valid by such an edit.
   */
  stray: 8,
  /** The cost of each escaped character that no naming convention explains. Escaping makes any text valid. */
  escape: 8,

  // ---- What is odd in the selector that it leads to

  /** Breaks a tie: a misspelt pseudo also has the wrong colons, `:not()` has one more part, or an id ends early. */
  nudge: 1,
  /** An element or attribute that HTML lacks, but that a page may well have: `my-card`, `[size]` misspelt as `[sise]`. */
  uncommonName: 2,
  /** An element that HTML lacks, and that cannot be a custom one: the `r` of `a:hover r`. */
  unknownElement: 5,
  /** A class or id that people would not choose: `.a-`, `.-a`, or one with a backslash in it. */
  oddName: 3,
  /** A value that seems to include the syntax around it: `^b`, `b"`, `b][c`, `b, c=d`. */
  oddValue: 7,
  /** An unknown pseudo. It costs as much as escaping its colon, so that neither reading is sure. */
  unknownPseudo: 8,
  /** A name or value of one character that the edit has made up: `ul > *` for `ul >`, or `.medi>a` for `.media>`. */
  madeUp: 5,
  /** A blind edit has made a name, a value or a number that nobody typed: `.col6` for `.col 6`. */
  invented: 2,
  /** The rule has another mistake further on. */
  leftover: 4,
  /** The edit itself causes a later mistake, as in `a::backdrop b` for `a:backdrop b`. Such a reading is never sure. */
  newError: 6,

  // ---- What only keeps a reading from being sure, and leaves it its rank

  /** The only evidence for a blind edit is that its result parses: `.a .b` for `.a. b`. */
  unchecked: 3,
} as const;

export type Cost = keyof typeof COSTS;

/**
 * The cost of the reading "none of these". It competes with every reading, so that the best of several poor ones is not
 * a fix.
 */
export const UNEXPLAINED = 8;

/** The amount by which a fix must be cheaper than every other reading, and than `UNEXPLAINED`. */
export const MARGIN = 3;

/** Without a fix, up to this many readings are suggested. Each may cost at most `SPREAD` more than the best. */
const MOST_SUGGESTIONS = 4;
export const SPREAD = 3;

export const sum = (costs: readonly Cost[]): number => costs.reduce((total, cost) => total + COSTS[cost], 0);

/** A reading whose `cost` now includes the oddities of its result. */
export interface Scored extends Reading {
  /** The cost that counts against the reading as a fix. It leaves out any odd name that the edit does not touch. */
  readonly doubt: number;
}

/** Whether a reading clearly beats "none of these". */
export const isPlausible = ({ doubt }: Scored): boolean => doubt + MARGIN <= UNEXPLAINED;

/** Whether the first reading is surely what was meant. The readings must be sorted cheapest first. */
export function isSure([best, second]: readonly Scored[]): boolean {
  if (!best?.edit || !isPlausible(best)) return false;
  return !second || best.cost + MARGIN <= second.cost;
}

/** Returns the readings to show. They must be sorted cheapest first. */
export function worthShowing<One extends Scored>(ranked: readonly One[]): One[] {
  if (isSure(ranked)) return ranked.slice(0, 1);
  const [best, ...others] = ranked.filter(({ isBlind, doubt }) => !isBlind || doubt <= UNEXPLAINED);
  // If the best reading says that the text is not a selector, show only the edits that are nearly as likely, and any
  // option that fits.
  const isClose = (one: Scored): boolean =>
    best.edit ? one.cost <= best.cost + SPREAD : one.cost < best.cost + MARGIN || (!one.edit && isPlausible(one));
  return best ? [best, ...others.filter(isClose)].slice(0, MOST_SUGGESTIONS) : [];
}
