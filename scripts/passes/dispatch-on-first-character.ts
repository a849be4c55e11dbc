import { AHEAD, EXPLAINS } from './copy-input.js';
import { END, foresight, type Outcome } from './foresee.js';
import type { Expression, Grammar } from './grammar-tree.js';

/**
 * This many bits, with the bit `EXPLAINS`, fit in one of the engine's small integers. Any further kinds share the last
 * bit.
 */
const KINDS = 29;

/**
 * Skips a call unless the next character can start the text that the call reads. Characters that no test distinguishes
 * are of one kind. Each kind has a bit, so a test is a bit mask. The kinds are known only at the end, so until then a
 * name stands in for each mask.
 */
export class Dispatch {
  private readonly tests: { passes: boolean[]; isSure: boolean }[] = [];
  private readonly outcomes: (node: Expression) => Outcome[];

  constructor(grammar: Grammar) {
    this.outcomes = foresight(grammar);
  }

  private mask(passes: boolean[], isSure: boolean): string {
    return `peg$mask${this.tests.push({ passes, isSure }) - 1}`;
  }

  /**
   * Guards the test of a node. A node that never fails, such as optional whitespace, can be skipped too: `otherwise`
   * then stores its value for empty text.
   */
  guard(node: Expression, test: string, otherwise?: string): string {
    const outcomes = this.outcomes(node);
    const skipped = outcomes.includes('fails') || !otherwise ? 'fails' : 'empty';
    const passes = outcomes.map((outcome) => outcome !== skipped);
    // A guard that lets nearly everything through costs more time than it saves.
    if (passes.filter((one) => !one).length < END / 4) return test;
    const guard = `${AHEAD}[peg$currPos] & ${this.mask(passes, false)}`;
    return skipped === 'fails' ? `(${guard} && ${test})` : `(${guard} ? ${test} : ${otherwise})`;
  }

  /** The mask of the characters that are surely in a class. */
  within(node: Expression): string {
    return this.mask(
      this.outcomes(node).map((outcome) => outcome === 'consumes'),
      true,
    );
  }

  private kinds(): number[] {
    const profiles = Array.from({ length: END + 1 }, (_, next) =>
      this.tests.map(({ passes }) => +passes[next]).join(''),
    );
    // Every parse meets the end of the input, so that kind comes first and never has to share a bit.
    const distinct = [...new Set([profiles[END], ...profiles])];
    return profiles.map((profile) => Math.min(distinct.indexOf(profile), KINDS - 1));
  }

  /** Code for the table of each character's bit. */
  table(): string {
    return `Int32Array.from(${JSON.stringify(this.kinds())}, (kind) => 2 << kind)`;
  }

  /** The value of each mask, by its name. */
  masks(): Map<string, number> {
    const kinds = this.kinds();
    const bitsOf = (chosen: boolean[]): number =>
      kinds.reduce((bits, kind, next) => bits | (chosen[next] ? 2 << kind : 0), 0);
    return new Map(
      this.tests.map(({ passes, isSure }, index) => [
        `peg$mask${index}`,
        isSure ? bitsOf(passes) & ~bitsOf(passes.map((one) => !one)) : bitsOf(passes) | EXPLAINS,
      ]),
    );
  }
}
