import { SYNTAX, type Operator, type Syntax } from '../../../generated/vocabulary.js';
import type { Mistake } from '../../errors/mistake.js';
import { traitsOf } from '../../language/dialects.js';
import type { Kind } from '../../language/kinds.js';
import type { Settings } from '../../language/settings.js';
import { isKnown, type Definition } from '../../language/pseudos.js';
import type { Compound, Part } from '../../model/nodes.js';
import type { Span } from '../../model/span.js';
import { Level } from '../../parser/level.js';
import { Reader, type Engine } from '../../parser/reader.js';
import type { Stop } from '../../parser/stop.js';
import type { Parser } from '../parser.js';

/**
 * The place where the parser stopped, as mistakes.pegjs sees it. Offsets count from the stop, so earlier ones are
 * negative.
 */
export class Site {
  /** The text that was skipped. */
  readonly text: string;
  /** The pseudo whose argument contains the stop. */
  readonly owner: Definition | null;
  /** The valid compound before the stop. */
  readonly compound: Compound | undefined;

  constructor(
    readonly stop: Stop,
    private readonly source: string,
    readonly settings: Settings,
    private readonly parser: Parser,
  ) {
    this.text = source.slice(stop.start, stop.end);
    this.owner = stop.owner;
    this.compound = stop.soFar?.subject;
  }

  /** Converts an offset in the source to an offset from the stop. */
  fromStop(offset: number): number {
    return offset - this.stop.start;
  }

  /** A slice of the source, which may lie before the stop or after the skipped text. */
  slice(start: number, end: number): string {
    return this.source.slice(this.stop.start + start, this.stop.start + end);
  }

  get kind(): Kind {
    return this.owner?.takes ?? 'none';
  }

  /** Whether no part of this item is valid. */
  get isBlank(): boolean {
    return !this.compound;
  }

  get allowsCombinator(): boolean {
    return this.owner ? this.kind === 'relative-selector-list' : this.accepts('> a');
  }

  get wantsCompound(): boolean {
    return this.kind === 'compound-selector' || this.kind === 'compound-selector-list';
  }

  /** Whether the last valid part is of a type. */
  follows(type: Part['type']): boolean {
    return this.compound?.parts.at(-1)?.type === type;
  }

  /** Whether a name is a known pseudo-class, or with `isElement` a known pseudo-element. */
  knows(name: string, isElement = false): boolean {
    return isKnown(isElement, name, this.settings.pseudos);
  }

  // ---- What this grammar has. A diagnosis that is written for CSS asks these first, since an edit may have made it untrue.

  private get syntaxes(): Syntax[] {
    return [SYNTAX[''], ...[...(this.settings.dialect?.grammars ?? [])].map((name) => SYNTAX[name])];
  }

  get operators(): string[] {
    const ofDialects = this.settings.dialect?.names.flatMap((name) => traitsOf(name).operators ?? []) ?? [];
    return [...new Set([...this.syntaxes.flatMap(({ operators }) => Object.keys(operators)), ...ofDialects])];
  }

  /** Whether an operator that starts at one offset goes on at another. */
  isInOperator(start: number, offset: number): boolean {
    return this.operators.some((operator) => this.text.startsWith(operator, start) && offset < start + operator.length);
  }

  /** Whether the punctuation at an offset may begin a part. */
  mayBeginPart(offset: number): boolean {
    return this.syntaxes.some(({ partStarts }) => partStarts.includes(this.text[offset]));
  }

  /** Whether the text after an operator starts like a kind of value that an edited grammar has added. */
  mayBeAddedValue(operator: string, text: string): boolean {
    return this.syntaxes.some(({ operators }) => operators[operator as Operator]?.includes(text[0]));
  }

  /** Whether the text in a span is an operator that takes no string, but only an added kind of value. */
  takesNoString({ start, end }: Span): boolean {
    const operator = this.slice(start, end);
    return this.operators.includes(operator) && !this.accepts(`[a${operator}""]`);
  }

  lastResort(): Mistake | undefined {
    return this.parser.lastResort(this.stop, this.source);
  }

  /** Whether a text has valid syntax. */
  accepts(text: string): boolean {
    return this.parser.attempt(text, { ...this.settings, strict: false }).mistakes.length === 0;
  }
}

/** The `reader` of mistakes.pegjs. It reads the text that was skipped at a site. */
export class SiteReader extends Reader {
  constructor(
    engine: Engine,
    readonly site: Site,
  ) {
    super(engine, site.text, site.settings);
    this.level = new Level(null, -1, site.owner);
  }
}
