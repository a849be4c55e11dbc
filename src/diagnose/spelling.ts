import type { Cost } from './ranking.js';

const KEYBOARD = 'qwertyuiop asdfghjkl zxcvbnm';

const areNeighbours = (one: string, other: string): boolean =>
  KEYBOARD.includes(one + other) || KEYBOARD.includes(other + one);

/**
 * The fewest edits that turn one word into another. Swapping two neighbouring letters counts as one edit. Above `most`,
 * the result is not exact.
 */
export function distance(a: string, b: string, most: number): number {
  if (Math.abs(a.length - b.length) > most) return Infinity;
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  if (same === a.length || same === b.length) return Math.abs(a.length - b.length);
  if (most === 0) return Infinity;
  const after = (inA: number, inB: number): number => distance(a.slice(same + inA), b.slice(same + inB), most - 1);
  const isSwap = a[same] === b[same + 1] && a[same + 1] === b[same];
  return 1 + Math.min(after(1, 1), after(1, 0), after(0, 1), isSwap ? after(2, 2) : Infinity);
}

/**
 * A short word with one letter changed is a different word, like `line` and `link`, unless the two keys are neighbours.
 */
function isAnotherWord(typed: string, known: string): boolean {
  if (typed.length !== known.length || typed.length > 4) return false;
  const changed = [...typed].flatMap((letter, index) => (letter === known[index] ? [] : [index]));
  return changed.length === 1 && !areNeighbours(typed[changed[0]], known[changed[0]]);
}

/** Whether one edit is two letters swapped or one doubled. Either way, both words have the same letters. */
function isStumble(typed: string, known: string): boolean {
  if (typed.length === known.length) return [...typed].sort().join('') === [...known].sort().join('');
  return typed.length > known.length && typed.replace(/(.)\1+/g, '$1') === known.replace(/(.)\1+/g, '$1');
}

/** The cost of having typed one name for another, if they are near enough. Longer names may be further apart. */
export function costOfMisspelling(typed: string, known: string): Cost | undefined {
  const most = typed.length > 11 ? 3 : typed.length > 4 ? 2 : 1;
  const edits = distance(typed, known, most);
  if (edits === 0 || edits > most) return undefined;
  if (edits > 1) return 'stray';
  if (isStumble(typed, known)) return 'stumble';
  return isAnotherWord(typed, known) ? 'guess' : 'slip';
}

export const isOneSlip = (cost: Cost | undefined): boolean => cost === 'slip' || cost === 'stumble';
