import { parse as generated, type ParseOptions } from '../../generated/selector.js';
import type { DialectGrammar } from '../../generated/vocabulary.js';
import * as badArgument from '../diagnose/wording/in-arguments.js';
import * as badToken from '../errors/bad-tokens.js';
import { isStop, type Stop } from '../diagnose/parser.js';
import type { Site } from '../diagnose/wording/site.js';
import { isMistake, type Mistake } from '../errors/mistake.js';
import type { Kind } from '../language/kinds.js';
import { tooDeep, tooMany } from '../language/limits.js';
import type { Settings } from '../language/options.js';
import { definitionOf, type Definition } from '../language/pseudos.js';
import type { ArgumentNode } from '../model/arguments.js';
import { ListNode } from '../model/list.js';
import type { Argument, Compound, InvalidItem, List, Pseudo, Rule } from '../model/nodes.js';
import { PseudoNode } from '../model/pseudo.js';
import { RuleNode } from '../model/rule.js';
import type { Span } from '../model/span.js';
import { checkRule } from '../strict/check.js';

export type StartRule = NonNullable<ParseOptions['startRule']>;

/** What an open bracket sets aside until it closes. */
interface Frame extends Pick<Reader, 'owner' | 'opener' | 'comma' | 'pending' | 'soFar'> {
  readonly outer: Frame | null;
}

/** How many errors and warnings `validate` reports of one source. */
export const MOST_MISTAKES = 10_000;

/** With fewer brackets open than this, it is not their nesting that has filled the stack, but a faulty action. */
const DEEP = 16;

/** Quotes, escapes, and the characters that are read as U+FFFD. */
const ENCODED = /["'\\\0\uD800-\uDFFF]/;

const isStackOverflow = (thrown: unknown): boolean =>
  thrown instanceof RangeError && /call stack/i.test(thrown.message);

/** Whether a mistake is only that a list has nothing in it, as in `:is()`. That is valid. */
const isEmptyList = (mistake: Mistake, item: Span, source: string): boolean => {
  const isEmptyItem =
    isStop(mistake) && mistake.skipped === 'item' && mistake.start === item.start && mistake.end === item.start;
  return isEmptyItem && mistake.comma < 0 && source[mistake.end] !== ',';
};

/** Ends the parse at once. No forgiving list can swallow this. */
function stopAt(limit: Mistake): never {
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- run() catches it, and an Error's stack is slow
  throw limit;
}

/**
 * The state of one parse, which the grammar's actions reach as `reader`.
 *
 * Bad text does not end a parse. An item is one selector of a list. While it is read, `soFar` is its valid start, and
 * `pending` its first mistake. A bracket sets both aside until it closes. When the item ends, the list decides:
 *
 * - `a, %`: the list at the top moves the pending mistake to `recorded`, as an error.
 * - `:is(a, %)`: a forgiving list moves it there as a warning, and ignores the item.
 * - `:not(a, %)`: any other list leaves it pending, so it becomes the mistake of the item around that list.
 */
export class Reader {
  /** The generated parser reads these two: where to start, and whether to note what it expects. */
  startRule: StartRule = 'Selector';
  explains = false;
  /** Only mistakes.pegjs has one. */
  site!: Site;
  readonly isTokenizing = false;

  /** The pseudo whose name was read last. */
  lastPseudo: Definition | null = null;
  /** The pseudo whose argument is being read. */
  owner: Definition | null = null;
  /** The offset of the innermost open bracket, or -1. */
  opener = -1;
  /** The offset of the comma before this item, or -1. */
  comma = -1;
  soFar: Rule | null = null;
  pending: Mistake | null = null;
  private frame: Frame | null = null;
  private depth = 0;

  /** The text that would close what the end of the input has cut short. */
  closers = '';
  /** The errors and warnings so far, or `null` for none. */
  recorded: Mistake[] | null = null;

  constructor(
    readonly source: string,
    readonly settings: Settings,
    /** Whether to find every error and warning, or only the first error. */
    private readonly isThorough = false,
  ) {}

  /** Runs the generated parser. If a limit ends the parse, there is no result, and the limit is the last mistake recorded. */
  run<Result>(startRule: StartRule): Result | undefined {
    this.startRule = startRule;
    try {
      return generated(this.source, this) as Result;
    } catch (thrown) {
      // The caller may have used up so much of the stack that it ran out short of `maxDepth`.
      const isTooDeep = isStackOverflow(thrown) && this.depth >= DEEP;
      const limit = isTooDeep ? tooDeep(this.depth - 1, this.opener, this.settings) : thrown;
      if (!isMistake(limit)) throw thrown;
      (this.recorded ??= []).push(limit);
      return undefined;
    }
  }

  // ---- What the grammar asks

  get kind(): Kind {
    return this.owner ? this.owner.takes : 'none';
  }

  takes(kind: Kind): boolean {
    return this.kind === kind;
  }

  /** Whether a dialect is on that has a grammar, given by its file's name. The build adds the calls. */
  uses(grammar: DialectGrammar): boolean {
    const { dialect } = this.settings;
    return dialect !== null && dialect.grammars.has(grammar);
  }

  /** Whether no part of this item is valid. */
  isBlank(): boolean {
    return this.soFar === null;
  }

  closes(bracket: string): boolean {
    return this.depth > 0 && bracket === badToken.closerOf(this.source[this.opener]);
  }

  lookUp(isElement: boolean, name: string): Definition {
    return (this.lastPseudo = definitionOf(isElement, name, this.settings.pseudos));
  }

  // ---- Nodes

  rule(compounds: readonly Compound[], span: Span): Rule {
    return (this.soFar = new RuleNode(compounds, span));
  }

  compounds(rules: readonly Rule[], span: Span): List {
    if (rules.length > 1 && this.takes('compound-selector')) this.report(badArgument.tooMany(this.owner, this.comma));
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

  /** What a hash shows for an argument: its source, or its value if it is one name or string. */
  private textOf(argument: Argument): string {
    const text = this.source.slice(argument.start, argument.end);
    const parts = argument.type === 'list' ? argument.rules[0]?.subject?.parts : undefined;
    // Only an escape or a quote can make the value differ from the text, and most arguments have neither.
    const mayBeLone = !parts || (parts.length === 1 && parts[0].type === 'tag');
    if (!mayBeLone || !ENCODED.test(text)) return text;
    return new Reader(text, this.settings).run<string | null>('LoneValue') ?? text;
  }

  // ---- Lists

  separate(comma: number): void {
    this.comma = comma;
  }

  /** Ends an item of the list at the top, or of a list in an argument that does not forgive. */
  item(rule: Rule | null, span: Span): Rule {
    this.soFar = null;
    const mayBeBad = this.pending !== null || this.recorded !== null || this.settings.strict;
    const isBadAtTop = mayBeBad && this.depth === 0 && !this.endTopItem(rule, span);
    // The grammar's type for a list has only rules. With `forgiving`, run.ts expects ignored items among them.
    if (isBadAtTop && this.settings.forgiving) return this.ignored(span) as unknown as Rule;
    // An item with no rule has a mistake, so no caller ever sees this empty one.
    return rule ?? new RuleNode([], span);
  }

  /** Applies strict mode to an item of the list at the top, and records its mistake. Gives whether it is valid. */
  private endTopItem(rule: Rule | null, span: Span): boolean {
    const ofSyntax = this.pending;
    const mistake = ofSyntax ?? (rule && this.settings.strict ? checkRule(rule, this) : null);
    if (mistake) this.record(mistake, this.settings.forgiving, !ofSyntax);
    this.pending = null;
    if (this.recorded) this.placeInRule(this.recorded, span);
    return !mistake;
  }

  /** Gives a rule's span to the mistakes inside it, which are the last ones. It was not known until now. */
  private placeInRule(recorded: Mistake[], rule: Span): void {
    for (let index = recorded.length - 1; index >= 0 && !recorded[index].rule; index--)
      Object.assign(recorded[index], { rule });
  }

  /** Ends an item of `:is()` or `:where()`. */
  forgive(rule: Rule | null, span: Span): Rule | InvalidItem {
    const { pending: mistake, source } = this;
    this.soFar = null;
    if (rule && !mistake) return rule;
    // An item that runs to the end of the input has swallowed the list's `)`, and that cannot be forgiven.
    if (mistake && span.end < source.length) {
      if (!isEmptyList(mistake, span, source)) this.record(mistake, true, false);
      this.pending = null;
    }
    return this.ignored(span);
  }

  /** Notes why strict mode has a forgiving list ignore an item. */
  forgave(mistake: Mistake): void {
    this.record(mistake, true, true);
  }

  private ignored({ start, end }: Span): InvalidItem {
    return { text: this.source.slice(start, end), start, end };
  }

  // ---- Mistakes

  /** Gives this item a mistake, unless it has one already. */
  report(mistake: Mistake): void {
    this.pending ??= mistake;
  }

  /** Notes text that was skipped. It replaces a mistake inside that text, such as a stray `]`, which is only a symptom. */
  skip(skipped: Stop['skipped'], { start, end }: Span): null {
    const { owner, opener, comma, soFar } = this;
    const stop: Stop = { code: 'unexpected-character', reason: '', start, end, skipped, owner, opener, comma, soFar };
    if (!this.pending || this.pending.start >= start) this.pending = stop;
    return null;
  }

  /** The input ends inside a string, a comment or an escape. */
  cutShort(mistake: Mistake, closer: string): Mistake {
    this.closers = closer;
    return mistake;
  }

  /** Forgets all that was noted from an offset on. scripts/grammar/undo-on-backtracking.ts adds the calls. */
  abandon(start: number): false {
    while (this.depth > 0 && this.opener >= start) this.leave();
    if (this.pending && this.pending.start >= start) this.pending = null;
    if (this.soFar && this.soFar.start >= start) this.soFar = null;
    if (start < this.source.length) this.closers = '';
    while (this.recorded?.length && this.recorded[this.recorded.length - 1].start >= start) this.recorded.pop();
    if (this.recorded?.length === 0) this.recorded = null;
    return false;
  }

  private record(mistake: Mistake, isWarning: boolean, isStrict: boolean): void {
    if (isWarning && !this.isThorough) return;
    const recorded = (this.recorded ??= []);
    // `parse` needs only the first error, so for it a second one ends the reading.
    const most = this.isThorough ? MOST_MISTAKES : 1;
    if (recorded.length === most) stopAt(tooMany(MOST_MISTAKES, mistake.start));
    recorded.push(Object.assign(mistake, { isWarning, isStrict }));
  }

  // ---- Brackets

  /** Starts afresh inside a bracket. `owner` is the pseudo whose argument it holds, if any. */
  open(offset: number, owner: Definition | null): void {
    if (++this.depth > this.settings.maxDepth) stopAt(tooDeep(this.settings.maxDepth, offset, this.settings));
    const { opener, comma, pending, soFar } = this;
    this.frame = { outer: this.frame, owner: this.owner, opener, comma, pending, soFar };
    this.owner = owner;
    this.opener = offset;
    this.comma = -1;
    this.pending = this.soFar = null;
  }

  /** `isClosed` is false at the end of the input. */
  close(isClosed: boolean): void {
    if (!isClosed) {
      // If something further in is open as well, that has swallowed this closer, and its mistake is the one to report.
      if (this.closers === '') this.pending = badToken.unclosedBracket(this.source, this.opener);
      this.closers += badToken.closerOf(this.source[this.opener]);
    }
    this.leave();
  }

  private leave(): void {
    const frame = this.frame as Frame;
    this.depth--;
    this.frame = frame.outer;
    this.owner = frame.owner;
    this.opener = frame.opener;
    this.comma = frame.comma;
    this.soFar = frame.soFar;
    this.pending = frame.pending ?? this.pending;
  }
}
