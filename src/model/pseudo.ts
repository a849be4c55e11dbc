import type { Argument, Pseudo } from './nodes.js';
import { CssomPrinter } from './print.js';
import type { Span } from './span.js';

/** The fields of a pseudo's row in language/pseudos.ts that the model needs. */
export interface PseudoRow {
  readonly type: Pseudo['type'];
  readonly name: string;
  /** Where the name is defined: in the table of standard pseudos, by a dialect, by the option `pseudos`, or nowhere. */
  readonly origin: 'table' | 'dialect' | 'caller' | 'unknown';
  /** The level of Selectors that introduced the pseudo. A pseudo from another CSS module counts as level 4. */
  readonly level: number;
  /**
   * What the pseudo adds to a rule's specificity: itself, the most specific selector in its argument, both or nothing.
   */
  readonly counts: 'itself' | 'argument' | 'both' | 'nothing';
}

export class PseudoNode {
  readonly type: Pseudo['type'];
  readonly name: string;
  readonly argument: Argument | null;
  readonly text: string | null;
  readonly start: number;
  readonly end: number;
  readonly #row: PseudoRow;
  readonly #nameEnd: number;

  constructor(row: PseudoRow, nameEnd: number, argument: Argument | null, text: string | null, span: Span) {
    this.#row = row;
    this.#nameEnd = nameEnd;
    this.type = row.type;
    this.name = row.name;
    this.argument = argument;
    this.text = text;
    this.start = span.start;
    this.end = span.end;
  }

  /** Returns the row by which a pseudo was read. A node of another class has no row, and counts as standard. */
  static rowOf(pseudo: Pseudo): PseudoRow | undefined {
    return #row in pseudo ? pseudo.#row : undefined;
  }

  static nameEndOf(pseudo: Pseudo): number {
    return #nameEnd in pseudo ? pseudo.#nameEnd : pseudo.end;
  }

  toString(): string {
    return new CssomPrinter().pseudo(this).text;
  }
}

export const originOf = (pseudo: Pseudo): PseudoRow['origin'] => PseudoNode.rowOf(pseudo)?.origin ?? 'table';

/** Whether a dialect or the caller defines a pseudo. Then CSS's rules do not apply to it, even if it has a standard name. */
export const isCustom = (origin: PseudoRow['origin']): boolean => origin === 'dialect' || origin === 'caller';

/** A pseudo's span without its argument. */
export const nameSpan = (pseudo: Pseudo): Span => ({ start: pseudo.start, end: PseudoNode.nameEndOf(pseudo) });
