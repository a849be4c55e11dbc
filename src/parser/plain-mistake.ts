// The errors of `talius/core`: what the grammar expected and what it found, with no search for what was meant.
import { namesOf, type Expectations } from '../errors/bad-tokens.js';
import { at, either, mistake, quote, type Mistake } from '../errors/mistake.js';
import { shown } from '../errors/phrases.js';
import { takes } from './bad-arguments.js';
import type { Stop } from './stop.js';

/** The message for a bad list item. For `td[colspan=2]` it is "expected a string or a name, but found `2`". */
function inItem(stop: Stop, { offset, expected }: Expectations, source: string): Mistake {
  const start = Math.max(offset, stop.start);
  const names = offset === start ? namesOf(expected) : [];
  const mayEndHere = stop.soFar !== null && source.slice(stop.start, start).trim() === '';
  if (mayEndHere) names.push('the end of the selector');
  const [character = ''] = source.slice(start, start + 2);
  const reason = `expected ${either(names) || 'a selector'}, but found ${character ? shown(character) : 'the end'}`;
  return mistake('unexpected-character', at(start, start + character.length), reason);
}

/**
 * The message for a bad argument. For `:dir(1)` it is "`:dir()` takes one name, but found `1`", which is clearer than a
 * list of tokens.
 */
function inArgument(stop: Stop, source: string): Mistake {
  const text = source.slice(stop.start, stop.end);
  return mistake('bad-argument', stop, `${takes(stop.owner)}, but found ${text ? quote(text) : 'nothing'}`);
}

/** Builds the message for a stop that the start rule `Explained` has noted. */
export function plainMistake(stop: Stop, source: string): Mistake {
  const { inside, expectations } = stop;
  if (stop.skipped === 'argument') return inside ?? inArgument(stop, source);
  const furthest = expectations as Expectations;
  // In `a[href`, the parser has passed the `[` that is never closed. In `a ? [href`, it has stopped before.
  return inside && inside.start <= Math.max(furthest.offset, stop.start) ? inside : inItem(stop, furthest, source);
}
