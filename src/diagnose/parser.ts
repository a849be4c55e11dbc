// What the parser tells the diagnosis, and what the diagnosis may ask of it. parser/ has the other side.
import type { Mistake } from '../errors/mistake.js';
import type { Settings } from '../language/options.js';
import type { Definition } from '../language/pseudos.js';
import type { Rule } from '../model/nodes.js';

/** A mistake of which the parser knows only the text that it had to skip. mistakes.pegjs finds out more. */
export interface Stop extends Mistake {
  /** What was skipped: the rest of a list's item, or a pseudo's whole argument. */
  readonly skipped: 'item' | 'argument';
  /** The pseudo whose argument it is in. */
  readonly owner: Definition | null;
  /** The offset of the innermost open bracket, or -1. */
  readonly opener: number;
  /** The offset of the comma before this item, or -1. */
  readonly comma: number;
  /** What was valid of this item. */
  readonly soFar: Rule | null;
}

export const isStop = (mistake: Mistake): mistake is Stop => 'skipped' in mistake;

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
}
