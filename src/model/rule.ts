import { HASHES, Hashed, partsToJSON } from './hashes.js';
import type { Compound, List, Part, Rule, RuleJSON, Specificity } from './nodes.js';
import { CssomPrinter } from './print.js';
import type { Span } from './span.js';
import { specificityOf } from './specificity.js';

export class RuleNode extends Hashed implements Rule {
  readonly type = 'rule';
  readonly start: number;
  readonly end: number;
  #selector!: List;

  constructor(
    readonly compounds: readonly Compound[],
    span: Span,
  ) {
    super();
    this.start = span.start;
    this.end = span.end;
  }

  /** Tells some rules which list holds them. A list is built after its rules. */
  static adopt(rules: readonly Rule[], list: List): void {
    for (let index = 0; index < rules.length; index++) (rules[index] as RuleNode).#selector = list;
  }

  get selector(): List {
    return this.#selector;
  }

  get subject(): Compound {
    return this.compounds[this.compounds.length - 1];
  }

  get specificity(): Specificity {
    return specificityOf(this);
  }

  protected get hashed(): readonly Part[] {
    return this.subject.parts;
  }

  override toString(): string {
    return new CssomPrinter().rule(this).text;
  }

  toJSON(): RuleJSON {
    const json: RuleJSON = partsToJSON(this.hashed);
    if (this.subject.combinator) json.compounds = this.compounds.map((compound) => compound.toJSON());
    return json;
  }

  /** For `console.log`: shows the rule's text, and the fields that Node would leave out because they are getters. */
  [Symbol.for('nodejs.util.inspect.custom')](
    _depth: number,
    options: object,
    inspect?: (value: unknown, options: object) => string,
  ): unknown {
    const json = partsToJSON(this.hashed);
    const fields: Record<string, unknown> = { specificity: this.specificity };
    for (const name of HASHES) if (json[name]) fields[name] = json[name];
    if (!inspect) return fields;
    return `Rule ${inspect(this.toString(), options)} ${inspect(fields, { ...options, depth: null })}`;
  }
}
