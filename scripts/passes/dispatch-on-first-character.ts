import { AHEAD } from './copy-input.js';
import { END, foresee } from './foresee.js';
import type { Expression, Grammar } from './grammar-tree.js';

/** A table entry is a small integer to the engine up to this many bits. Calls beyond them go unguarded. */
const BITS = 30;

/** Makes a call only if the next character can start what it reads. */
export class Dispatch {
  /** For each character, a bit for each set of first characters that holds it. */
  private readonly masks = new Array<number>(END + 1).fill(0);
  private readonly bits = new Map<string, number>();

  constructor(private readonly grammar: Grammar) {}

  /** Code for the table. Few of its entries differ, so it is spelt as a letter for each. */
  table(): string {
    const kinds = [...new Set(this.masks)];
    const letters = String.fromCharCode(...this.masks.map((mask) => 65 + kinds.indexOf(mask)));
    return `Int32Array.from(${JSON.stringify(letters)}, (letter) => [${kinds.join()}][letter.charCodeAt(0) - 65])`;
  }

  /**
   * Guards the test of a node. What never fails, such as optional whitespace, can be passed over too, given a test that
   * stores what it would have given for no text.
   */
  guard(node: Expression, test: string, otherwise?: string): string {
    const outcomes = this.masks.map((_, next) => foresee(this.grammar, node, next));
    const skipped = outcomes.includes('fails') || !otherwise ? 'fails' : 'empty';
    const starts = outcomes.map((outcome) => outcome !== skipped);
    // A guard that lets nearly everything through is not worth a bit.
    if (starts.filter((passes) => !passes).length < END / 4) return test;

    const bit = this.bits.get(starts.join()) ?? (this.bits.size < BITS ? 1 << this.bits.size : 0);
    if (!bit) return test;
    this.bits.set(starts.join(), bit);
    starts.forEach((passes, next) => (this.masks[next] |= passes ? bit : 0));
    return skipped === 'fails' ? `(${AHEAD} & ${bit} && ${test})` : `(${AHEAD} & ${bit} ? ${test} : ${otherwise})`;
  }
}
