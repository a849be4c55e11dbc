import type { DialectGrammar } from '../../generated/vocabulary.js';
import { unclosedBracket, type Expectations } from '../errors/bad-tokens.js';
import { isMistake, type Mistake } from '../errors/mistake.js';
import type { Kind } from '../language/kinds.js';
import { tooDeep } from '../language/limits.js';
import { definitionOf, type Definition } from '../language/pseudos.js';
import type { Settings } from '../language/settings.js';
import type { ArgumentNode } from '../model/arguments.js';
import { ListNode } from '../model/list.js';
import type { Argument, Compound, InvalidItem, List, Pseudo, Rule } from '../model/nodes.js';
import { PseudoNode } from '../model/pseudo.js';
import { RuleNode } from '../model/rule.js';
import type { Span } from '../model/span.js';
import * as badArgument from './bad-arguments.js';
import { Level } from './level.js';
import { MistakeLog, stopAt } from './mistake-log.js';
import { isEmptyList, type Stop } from './stop.js';

/** The parser and the checks that an entry point uses. */
export interface Engine {
  /** One of the parsers in generated/. */
  readonly parse: (source: string, reader: Reader) => unknown;
  /** Under `strict`, finds the first mistake of a rule whose syntax is right. */
  readonly checkRule?: (rule: Rule, reader: Reader) => Mistake | null;
}

/** The start rules for which Peggy must note what it expects. That slows a parse, so it is off for the other rules. */
const EXPLAINING = ['Explained', 'LastResort'];

/** If the stack overflows with fewer brackets open than this, an action is at fault, and not the nesting. */
const DEEP = 16;

/** Quotes, escapes, and the characters that are read as U+FFFD. */
const ENCODED = /["'\\\0\uD800-\uDFFF]/;

const NO_MISTAKES: readonly Mistake[] = [];

const isStackOverflow = (thrown: unknown): boolean =>
  thrown instanceof RangeError && /call stack/i.test(thrown.message);

/**
 * One run of a generated parser. The grammar's actions call it as `reader`. It keeps the open brackets in a `Level`, and
 * the mistakes in a `MistakeLog`.
 */
export class Reader {
  /** The generated parser reads these two fields: where to start, and whether to note what it expects. */
  startRule = 'Selector';
  explains = false;
  readonly isTokenizing = false;

  /** The pseudo whose name was read last. */
  lastPseudo: Definition | null = null;
  /** The text that would close the brackets, string or comment that are still open at the end of the input. */
  closers = '';

  /** The innermost open bracket. */
  protected level = new Level(null, -1, null);
  /** Valid text needs no log, so the first mistake creates it. */
  private log: MistakeLog | null = null;
  private expectations: (() => Expectations) | null = null;

  constructor(
    private readonly engine: Engine,
    readonly source: string,
    readonly settings: Settings,
    /** Whether to find every error and warning, or only the first error. */
    private readonly isThorough = false,
  ) {}

  /** Runs the generated parser. If a limit ends the parse, there is no result, and the limit is the last of `mistakes`. */
  run<Result>(startRule = 'Selector'): Result | undefined {
    this.startRule = startRule;
    this.explains = startRule !== 'Selector' && EXPLAINING.includes(startRule);
    try {
      return this.engine.parse(this.source, this) as Result;
    } catch (thrown) {
      // The caller may have used so much of the stack that it overflows before `maxDepth` is reached.
      const { depth, opener } = this.level;
      const limit = isStackOverflow(thrown) && depth >= DEEP ? tooDeep(depth - 1, opener, this.settings) : thrown;
      if (!isMistake(limit)) throw thrown;
      this.openLog().recorded.push(limit);
      return undefined;
    }
  }

  /** The errors and warnings that the run has found. */
  get mistakes(): readonly Mistake[] {
    return this.log ? this.log.recorded : NO_MISTAKES;
  }

  // ---- What the grammar asks

  /** The pseudo whose argument is being read. */
  get owner(): Definition | null {
    return this.level.owner;
  }

  /** The offset of the innermost open bracket, or -1. */
  get opener(): number {
    return this.level.opener;
  }

  get kind(): Kind {
    const { owner } = this.level;
    return owner ? owner.takes : 'none';
  }

  takes(kind: Kind): boolean {
    return this.kind === kind;
  }

  /** Whether a dialect's grammar is on, given the name of its file. The build adds the calls. */
  uses(grammar: DialectGrammar): boolean {
    const { dialect } = this.settings;
    return dialect !== null && dialect.grammars.has(grammar);
  }

  /** Whether no part of the current item is valid. */
  isBlank(): boolean {
    return this.level.soFar === null;
  }

  closes(bracket: string): boolean {
    return bracket === this.level.closerIn(this.source);
  }

  lookUp(isElement: boolean, name: string): Definition {
    return (this.lastPseudo = definitionOf(isElement, name, this.settings.pseudos));
  }

  // ---- Nodes

  rule(compounds: readonly Compound[], span: Span): Rule {
    return (this.level.soFar = new RuleNode(compounds, span));
  }

  compounds(rules: readonly Rule[], span: Span): List {
    const { owner, comma } = this.level;
    if (rules.length > 1 && this.takes('compound-selector')) this.report(badArgument.tooMany(owner, comma));
    return new ListNode(rules, span, this);
  }

  pseudo(
    definition: Definition,
    nameEnd: number,
    argument: List | (Argument & ArgumentNode) | null,
    span: Span,
  ): Pseudo {
    const { takes, optional } = definition;
    if (!argument && takes !== 'none' && !optional) this.report(badArgument.missing(definition, span));
    return new PseudoNode(definition, nameEnd, argument, argument && this.textOf(argument), span);
  }

  /** The text that a hash shows for an argument: its source, or its value if it is one name or string. */
  private textOf(argument: Argument): string {
    const text = this.source.slice(argument.start, argument.end);
    const parts = argument.type === 'list' ? argument.rules[0]?.subject?.parts : undefined;
    // Only an escape or a quote can make the value differ from the text, and most arguments have neither.
    const mayBeLone = !parts || (parts.length === 1 && parts[0].type === 'tag');
    if (!mayBeLone || !ENCODED.test(text)) return text;
    return new Reader(this.engine, text, this.settings).run<string | null>('LoneValue') ?? text;
  }

  // ---- Lists

  separate(comma: number): void {
    this.level.comma = comma;
  }

  /** Ends an item of the list at the top, or of a list in an argument that does not forgive. */
  item(rule: Rule | null, span: Span): Rule {
    this.level.soFar = null;
    const mayBeBad = this.log !== null || this.settings.strict;
    const isBadAtTop = mayBeBad && this.level.depth === 0 && !this.endTopItem(rule, span);
    // The grammar's type for a list has only rules. With `forgiving`, the caller expects ignored items among them.
    if (isBadAtTop && this.settings.forgiving) return this.ignored(span) as unknown as Rule;
    // An item with no rule has a mistake, so no caller ever sees this empty one.
    return rule ?? new RuleNode([], span);
  }

  /** Applies strict mode to an item of the list at the top, and records its mistake. Returns whether the item is valid. */
  private endTopItem(rule: Rule | null, span: Span): boolean {
    const { strict, forgiving } = this.settings;
    const ofSyntax = this.pending;
    const mistake = ofSyntax ?? (rule && strict ? this.engine.checkRule?.(rule, this) : null);
    if (mistake) this.settle(mistake, { isWarning: forgiving, isStrict: !ofSyntax });
    this.log?.placeInRule(span);
    return !mistake;
  }

  /** Ends an item of `:is()` or `:where()`. */
  forgive(rule: Rule | null, span: Span): Rule | InvalidItem {
    const { pending, source } = this;
    this.level.soFar = null;
    if (rule && !pending) return rule;
    // An item that runs to the end of the input has swallowed the list's `)`. That is an error even in a forgiving
    // list.
    if (pending && span.end < source.length) {
      if (isEmptyList(pending, span, source)) this.pending = null;
      else this.settle(pending, { isWarning: true, isStrict: false });
    }
    return this.ignored(span);
  }

  /** Notes why a forgiving list ignores an item in strict mode. */
  forgave(mistake: Mistake): void {
    this.openLog().record(mistake, { isWarning: true, isStrict: true });
  }

  private ignored({ start, end }: Span): InvalidItem {
    return { text: this.source.slice(start, end), start, end };
  }

  // ---- Mistakes

  /** Notes a mistake of the current item, unless the item has one already. */
  report(mistake: Mistake): void {
    this.openLog().report(this.level.depth, mistake);
  }

  /**
   * Notes text that was skipped. This replaces any mistake inside that text, such as a stray `]`, which may be only a
   * symptom.
   */
  skip(skipped: Stop['skipped'], { start, end }: Span): null {
    const inside = this.pending;
    if (inside && inside.start < start) return null;
    const { owner, opener, comma, soFar } = this.level;
    const expectations = this.expectations?.();
    const code = 'unexpected-character';
    const stop: Stop = { code, reason: '', start, end, skipped, owner, opener, comma, soFar, inside, expectations };
    this.pending = stop;
    return null;
  }

  /** Stores the function that returns what the parser expects, so that each stop can record it. */
  explainWith(expectations: () => Expectations): true {
    this.expectations = expectations;
    return true;
  }

  /** Notes that the input ends inside a string, a comment or an escape. */
  cutShort(mistake: Mistake, closer: string): Mistake {
    this.closers = closer;
    return mistake;
  }

  /** Forgets everything that was noted from an offset on. scripts/grammar/undo-on-backtracking.ts adds the calls. */
  abandon(start: number): false {
    while (this.level.outer && this.level.opener >= start) this.leave();
    const { level } = this;
    if (level.soFar && level.soFar.start >= start) level.soFar = null;
    if (start < this.source.length) this.closers = '';
    this.log?.forgetFrom(start, level.depth);
    return false;
  }

  private openLog(): MistakeLog {
    return (this.log ??= new MistakeLog(this.isThorough));
  }

  /** The first mistake of the current item. */
  private get pending(): Mistake | null {
    return this.log && this.log.pendingAt(this.level.depth);
  }

  private set pending(mistake: Mistake | null) {
    this.openLog().setPending(this.level.depth, mistake);
  }

  /** Records the mistake of an item that has ended. */
  private settle(mistake: Mistake, flags: { isWarning: boolean; isStrict: boolean }): void {
    this.openLog().record(mistake, flags);
    this.pending = null;
  }

  // ---- Brackets

  /** `owner` is the pseudo whose argument the bracket holds, if any. */
  open(offset: number, owner: Definition | null): void {
    const { maxDepth } = this.settings;
    if (this.level.depth >= maxDepth) stopAt(tooDeep(maxDepth, offset, this.settings));
    this.level = new Level(this.level, offset, owner);
  }

  /** `isClosed` is false at the end of the input. */
  close(isClosed: boolean): void {
    if (!isClosed) {
      // If an inner bracket or string is open too, it has swallowed this closing bracket, so its mistake is the one to
      // report.
      if (this.closers === '') this.pending = unclosedBracket(this.source, this.opener);
      this.closers += this.level.closerIn(this.source);
    }
    this.leave();
  }

  private leave(): void {
    this.log?.passOutwards(this.level.depth);
    this.level = this.level.outer as Level;
  }
}
