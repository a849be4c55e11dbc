import type { Mistake } from '../errors/mistake.js';
import type { Settings } from '../language/settings.js';
import type { Rule } from '../model/nodes.js';
import type { Stop } from '../parser/stop.js';

/**
 * The diagnosis uses the generated parser through this interface. A direct import would be a cycle, since the parser's
 * actions import wording/.
 */
export interface Parser {
  /** Parses a text, and returns as much of its tree as could be built, with all of its mistakes. */
  attempt(text: string, settings: Settings): { rules: readonly Rule[]; mistakes: readonly Mistake[] };
  /** Parses a text with one of the grammar's start rules. Returns `undefined` if the text exceeds a limit. */
  read<Result>(
    startRule: 'Closers' | 'Components' | 'GapComments' | 'LooseCompounds' | 'NextPart' | 'Lookalikes',
    text: string,
  ): Result | undefined;
  /** Runs mistakes.pegjs on the text that a stop has skipped. */
  diagnose(stop: Stop, source: string): Mistake | undefined;
  /** Returns a mistake that says only what the grammar expects in the skipped text. That is true for any grammar. */
  lastResort(stop: Stop, source: string): Mistake | undefined;
}
