import type { Mistake } from '../errors/mistake.js';
import type { Settings } from '../language/settings.js';
import type { Rule } from '../model/nodes.js';
import type { Stop } from '../parser/stop.js';

/** What the diagnosis may ask of the generated parser. It cannot import that parser, whose actions import wording/. */
export interface Parser {
  /** Parses other text, and gives as much of its tree as there is, with all that is wrong. */
  attempt(text: string, settings: Settings): { rules: readonly Rule[]; mistakes: readonly Mistake[] };
  /** Reads other text from one of the grammar's start rules. It gives nothing if that passes a limit. */
  read<Result>(
    startRule: 'Closers' | 'Components' | 'GapComments' | 'LooseCompounds' | 'NextPart' | 'Lookalikes',
    text: string,
  ): Result | undefined;
  /** Runs mistakes.pegjs on the text that a stop has skipped. */
  diagnose(stop: Stop, source: string): Mistake | undefined;
  /** Says only what the grammar expects in that text, which holds whatever the grammar is. */
  lastResort(stop: Stop, source: string): Mistake | undefined;
}
