// The input and the output of a source of readings.
import type { Mistake, Reading } from '../errors/mistake.js';
import type { Settings } from '../language/settings.js';
import type { Rule } from '../model/nodes.js';
import type { Span } from '../model/span.js';
import type { Parser } from './parser.js';
import { COSTS, sum, type Cost } from './ranking.js';

/** A piece of a loosely read compound: some punctuation, then part of a name. Either may be empty. */
export interface Piece extends Span {
  /** The punctuation as it was written: one character, or a whole pair of brackets. */
  readonly punctuation: string;
  /** The characters of the name, decoded. */
  readonly name: string;
  /** The piece is a valid class, id or pseudo by itself. */
  readonly isPart: boolean;
}

/** A bad rule to explain. Offsets count from the start of the rule. */
export interface Case {
  readonly text: string;
  readonly mistake: Mistake;
  /** As much of the text as could be parsed. */
  readonly rules: readonly Rule[];
  /** The text, cut loosely into compounds and their pieces. */
  readonly compounds: readonly (readonly Piece[])[];
  readonly settings: Settings;
  readonly parser: Parser;
}

/** A function that proposes readings. It need not check them, since each is parsed afterwards. */
export type Source = (bad: Case) => Reading[];

/** Builds a reading that replaces a span with other text. */
export const write = ({ start, end }: Span, text: string, costs: Cost | readonly Cost[], when?: string): Reading => ({
  edit: { start, end, text },
  cost: sum([costs].flat()),
  when,
});

/** Attaches readings to a mistake. Pass `false` for a reading that does not apply. */
export const meant = (mistake: Mistake, ...readings: (Reading | false)[]): Mistake => ({
  ...mistake,
  readings: readings.filter((reading) => reading !== false),
});

/** Builds the reading that something is missing, as when a variable was empty. No edit can supply the missing text. */
export const leftOut = (says: string): Reading => ({ cost: COSTS.slip, says });

/** Marks a mistake as certain, because the text is plainly something other than a selector. */
export const recognized = (mistake: Mistake): Mistake => meant(mistake, { cost: COSTS.habit });
