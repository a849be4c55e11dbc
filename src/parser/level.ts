import { closerOf } from '../errors/bad-tokens.js';
import type { Definition } from '../language/pseudos.js';
import type { Rule } from '../model/nodes.js';

/** The parser's state inside one open bracket, or at the top level. */
export class Level {
  /** The offset of the comma before the current item of a list, or -1. */
  comma = -1;
  /** The part of the current item that has been valid so far. */
  soFar: Rule | null = null;
  /** How many brackets are open. */
  readonly depth: number;

  constructor(
    /** The level around this one. The top level has none. */
    readonly outer: Level | null,
    /** The offset of the bracket, or -1 at the top level. */
    readonly opener: number,
    /** The pseudo whose argument the bracket holds, if any. */
    readonly owner: Definition | null,
  ) {
    this.depth = outer ? outer.depth + 1 : 0;
  }

  /** The bracket that closes this level. */
  closerIn(source: string): string | undefined {
    return this.outer ? closerOf(source[this.opener]) : undefined;
  }
}
