import { Hashed, partsToJSON } from './hashes.js';
import type { Combinator, Compound, CompoundJSON, Part } from './nodes.js';
import { CssomPrinter } from './print.js';
import type { Span } from './span.js';

export class CompoundNode extends Hashed implements Compound {
  readonly type = 'compound';
  combinator: Combinator | null = null;
  readonly start: number;
  readonly end: number;

  constructor(
    readonly parts: readonly Part[],
    span: Span,
  ) {
    super();
    this.start = span.start;
    this.end = span.end;
  }

  /** Sets the combinator, which the grammar reads separately from the compound. */
  after(combinator: Combinator): this {
    this.combinator = combinator;
    return this;
  }

  protected get hashed(): readonly Part[] {
    return this.parts;
  }

  override toString(): string {
    return new CssomPrinter().compound(this).text;
  }

  toJSON(): CompoundJSON {
    return { ...(this.combinator && { combinator: this.combinator }), ...partsToJSON(this.parts) };
  }
}
