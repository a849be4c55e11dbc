// What a source of readings is given, and what it gives back.
import type { Mistake, Reading } from '../errors/mistake.js';
import type { Settings } from '../language/settings.js';
import type { Rule } from '../model/nodes.js';
import type { Span } from '../model/span.js';
import type { Parser } from './parser.js';
import { COSTS, sum, type Cost } from './ranking.js';

/** A stretch of a compound that is read loosely: some punctuation, then some of a name. Either may be empty. */
export interface Piece extends Span {
  /** As it was written: one character, or a whole pair of brackets. */
  readonly punctuation: string;
  /** Decoded. */
  readonly name: string;
  /** It is a valid class, id or pseudo by itself. */
  readonly isPart: boolean;
}

/** A bad rule. Offsets count from its start. */
export interface Case {
  readonly text: string;
  readonly mistake: Mistake;
  /** As much of the text as could be parsed. */
  readonly rules: readonly Rule[];
  /** The text, read loosely. */
  readonly compounds: readonly (readonly Piece[])[];
  readonly settings: Settings;
  readonly parser: Parser;
}

/** Proposes readings. It need not check them: the parser will. */
export type Source = (bad: Case) => Reading[];

/** The reading that puts other text in a span. */
export const write = ({ start, end }: Span, text: string, costs: Cost | readonly Cost[], when?: string): Reading => ({
  edit: { start, end, text },
  cost: sum([costs].flat()),
  when,
});

/** A mistake with its readings. A reading that does not apply may be `false`. */
export const meant = (mistake: Mistake, ...readings: (Reading | false)[]): Mistake => ({
  ...mistake,
  readings: readings.filter((reading) => reading !== false),
});

/** Something was left out, as when a variable was empty, and no edit can say what. */
export const leftOut = (says: string): Reading => ({ cost: COSTS.slip, says });

/** A mistake that says all: the text is something else than a selector. */
export const recognized = (mistake: Mistake): Mistake => meant(mistake, { cost: COSTS.habit });
