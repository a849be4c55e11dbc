import type { Expectations } from '../errors/bad-tokens.js';
import type { Mistake } from '../errors/mistake.js';
import type { Span } from '../model/span.js';
import type { Level } from './level.js';

/** A stop is a mistake that has no message yet. All that the parser knows is which text it had to skip. */
export interface Stop extends Mistake, Pick<Level, 'owner' | 'opener' | 'comma' | 'soFar'> {
  /** What was skipped: the rest of a list's item, or a pseudo's whole argument. */
  readonly skipped: 'item' | 'argument';
  /** A bad token or an unclosed bracket in the skipped text. It may be only a symptom of the real mistake. */
  readonly inside: Mistake | null;
  /** What the grammar expected there. Only the start rule `Explained` notes this. */
  readonly expectations: Expectations | undefined;
}

export const isStop = (mistake: Mistake): mistake is Stop => 'skipped' in mistake;

/** Whether a mistake only says that a list is empty, as in `:is()`. An empty forgiving list is valid. */
export function isEmptyList(mistake: Mistake, item: Span, source: string): boolean {
  const isEmptyItem =
    isStop(mistake) && mistake.skipped === 'item' && mistake.start === item.start && mistake.end === item.start;
  return isEmptyItem && mistake.comma < 0 && source[mistake.end] !== ',';
}
