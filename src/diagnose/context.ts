import type { Mistake } from '../errors/mistake.js';
import type { Part, Rule } from '../model/nodes.js';
import type { Settings } from '../language/options.js';
import { definitionOf, type Definition } from '../language/pseudos.js';
import type { ArgumentKind } from '../language/kinds.js';

/** Where a parse stands: what the grammar's predicates ask, and what the wording of a mistake draws on. */
export abstract class Context {
  /** The pseudo whose argument is being read. */
  owner: Definition | null = null;
  /** The offset of the innermost open bracket, or -1. */
  opener = -1;
  /** The offset of the comma before this list item, or -1. */
  comma = -1;
  /** What has been read of this list item. */
  soFar: Rule | null = null;
  /** Set for the second reading of bad text, which notes what it expected and asks mistakes.pegjs what was meant. */
  explains = false;

  constructor(
    readonly source: string,
    readonly settings: Settings,
  ) {}

  /** Reads other text from one of the grammar's start rules. It gives nothing if that passes a limit. */
  abstract read<Result>(startRule: string, text: string): Result | undefined;

  /** Whether other text has valid syntax. */
  abstract accepts(text: string): boolean;

  /** All that is wrong with other text, forgiven or not. */
  abstract mistakesIn(text: string): Mistake[];

  /** Notes why a forgiving list ignores an item. */
  abstract forgave(mistake: Mistake): void;

  get kind(): ArgumentKind {
    return this.owner ? this.owner.takes : 'none';
  }

  takes(kind: ArgumentKind): boolean {
    return this.kind === kind;
  }

  /** Whether no part of this list item is valid. */
  isBlank(): boolean {
    return this.soFar === null;
  }

  /** Whether the last valid part is of a type. */
  follows(type: Part['type']): boolean {
    return this.soFar?.subject.parts.at(-1)?.type === type;
  }

  /** Whether this list item may begin with a combinator. */
  allowsCombinator(): boolean {
    return this.owner ? this.takes('relative-selector-list') : this.settings.relative;
  }

  wantsCompound(): boolean {
    return this.kind.startsWith('compound');
  }

  /** Whether a name is a pseudo that one colon may precede, or two. */
  knows(name: string, isElement = false): boolean {
    return definitionOf(isElement, name, this.settings.pseudos).origin !== 'unknown';
  }
}
