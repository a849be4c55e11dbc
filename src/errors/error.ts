import type { ErrorCode } from './codes.js';
import { formatProblem, type FormatOptions } from './format.js';
import type { Mistake } from './mistake.js';
import type { Origin } from './position.js';
import { problemsOf, type Fix, type Problem } from './problem.js';

/**
 * The error that is thrown for bad selector text. Bad text never throws any other kind of error.
 *
 * @example
 * try {
 *   parse('td[colspan=2]');
 * } catch (error) {
 *   if (error instanceof TaliusSyntaxError) console.error(error.format());
 * }
 */
export class TaliusSyntaxError extends SyntaxError implements Problem {
  declare readonly code: ErrorCode;
  declare readonly reason: string;
  declare readonly hint?: string;
  declare readonly fix?: Fix;
  readonly suggestions: readonly Fix[] = [];
  declare readonly offset: number;
  declare readonly endOffset: number;
  declare readonly line: number;
  declare readonly column: number;
  declare readonly file?: string;
  declare readonly source: string;
  /** The name of this class. */
  override name = 'TaliusSyntaxError';

  constructor(problem: Omit<Problem, 'suggestions'> & Partial<Problem>) {
    super(problem.message);
    Object.assign(this, problem);
  }

  /** Returns the error with its line of source, laid out for a terminal. */
  format(options?: FormatOptions): string {
    return formatProblem(this, 'error', options);
  }
}

export const syntaxError = (found: Mistake, source: string, origin: Origin): TaliusSyntaxError =>
  new TaliusSyntaxError(problemsOf([found], source, origin)[0]);
