import { parse as generated, type ParseOptions } from '../../generated/selector.js';
import * as badArgument from '../diagnose/in-arguments.js';
import * as bad from '../diagnose/in-tokens.js';
import type { Mistake } from '../errors/mistake.js';
import { ListNode } from '../model/list.js';
import type { Argument, Compound, InvalidItem, List, Pseudo, Rule } from '../model/nodes.js';
import { PseudoNode } from '../model/pseudo.js';
import { RuleNode } from '../model/rule.js';
import type { Span } from '../model/span.js';
import { checkRule } from '../strict/check.js';
import { Context } from '../diagnose/context.js';
import { REPLACEMENT } from './helpers.js';
import { definitionOf, type Definition } from '../language/pseudos.js';

/** What an open bracket sets aside until it closes. */
interface Frame extends Pick<Reader, 'owner' | 'opener' | 'comma' | 'mistake' | 'soFar'> {
  readonly outer: Frame | null;
}

type StartRule = NonNullable<ParseOptions['startRule']>;

/** Text without any of these is its own value. */
const ENCODED = /["'\\\0\uD800-\uDFFF]/;

const closerOf = (opener: string): string => (opener === '(' ? ')' : opener === '[' ? ']' : '}');

/**
 * The state of one parse, which the grammar's actions reach as `reader`.
 *
 * The first mistake in a list item is kept until the item ends. A forgiving list then drops it, any other list hands it
 * outwards, and at the top it is thrown or collected.
 */
export class Reader extends Context {
  /** Read by the generated parser: where it starts. */
  startRule: StartRule = 'Selector';
  /** Set for the second reading of bad text, which notes what it expected and asks mistakes.pegjs what was meant. */
  explains = false;
  /** When set, mistakes are collected here, those that are forgiven too, rather than thrown. */
  collected: Mistake[] | null = null;
  /** The text that would close what the end of the input has cut short. */
  closers = '';
  mistake: Mistake | null = null;
  private frame: Frame | null = null;
  depth = 0;

  report(mistake: Mistake | null): null {
    this.mistake ??= mistake;
    // The wording may have run a regex on part of the source, and the engine keeps the last text that one matched.
    /^/.test('');
    return null;
  }

  rule(compounds: readonly Compound[], span: Span): Rule {
    return (this.soFar = new RuleNode(compounds, span));
  }

  separate(offset: number): void {
    this.comma = offset;
  }

  /** Ends an item of a list that forgives nothing. */
  item(rule: Rule | null): Rule {
    this.soFar = null;
    if (this.depth === 0) {
      if (this.settings.strict && rule && !this.mistake) this.mistake = checkRule(rule, this, this.collected);
      if (this.mistake) {
        // eslint-disable-next-line @typescript-eslint/only-throw-error -- run() catches it; an Error's stack is slow
        if (!this.collected) throw this.mistake;
        this.collected.push(this.mistake);
        this.mistake = null;
      }
    }
    // With no rule there is a mistake, so nobody sees the stand-in.
    return rule ?? new RuleNode([], { start: 0, end: 0 });
  }

  /** Ends an item of a forgiving list. One that runs to the end of the input has swallowed the list's `)`. */
  forgive(rule: Rule | null, { start, end }: Span): Rule | InvalidItem {
    const { mistake } = this;
    this.soFar = null;
    if (rule && !mistake) return rule;
    if (mistake && end < this.source.length) {
      if (mistake.code !== 'empty-argument') this.collected?.push({ ...mistake, forgiven: true });
      this.mistake = null;
    }
    return { text: this.source.slice(start, end), start, end };
  }

  compounds(rules: readonly Rule[], span: Span): List {
    if (rules.length > 1 && this.takes('compound-selector')) this.report(badArgument.tooMany(this));
    return new ListNode(rules, span);
  }

  lookUp(isElement: boolean, name: string): Definition {
    return definitionOf(isElement, name, this.settings.pseudos);
  }

  pseudo(definition: Definition, argument: Argument | null, span: Span): Pseudo {
    if (!argument && definition.takes !== 'none' && !definition.optional) {
      this.report(badArgument.missing(definition, this.source, span));
    }
    return new PseudoNode(definition.type, definition.name, argument, argument && this.textOf(argument), span);
  }

  /** What a hash shows for an argument: its source, or its value if it is one name or string. */
  private textOf(argument: Argument): string {
    const text = this.source.slice(argument.start, argument.end);
    const parts = argument.type === 'list' ? argument.rules[0]?.subject?.parts : undefined;
    const mayBeLone = !parts || (parts.length === 1 && parts[0].type === 'tag');
    return mayBeLone && ENCODED.test(text) ? (this.read<string | null>('LoneValue', text) ?? text) : text;
  }

  read<Result>(startRule: StartRule, text: string): Result {
    return generated(text, Object.assign(new Reader(text, this.settings), { startRule })) as Result;
  }

  open(offset: number, owner: Definition | null): void {
    // eslint-disable-next-line @typescript-eslint/only-throw-error -- as above; no list forgives this one
    if (++this.depth > this.settings.maxDepth) throw bad.tooDeep(this.settings.maxDepth, offset);
    const { opener, comma, mistake, soFar } = this;
    this.frame = { outer: this.frame, owner: this.owner, opener, comma, mistake, soFar };
    this.owner = owner;
    this.opener = offset;
    this.comma = -1;
    this.mistake = this.soFar = null;
  }

  closes(bracket: string): boolean {
    return this.depth > 0 && bracket === closerOf(this.source[this.opener]);
  }

  close(isClosed: boolean): void {
    if (!isClosed) {
      const closer = closerOf(this.source[this.opener]);
      this.closers += closer;
      // What is left open further in has swallowed the closer. Any other mistake comes of this one.
      if (!bad.isUnclosed(this.mistake)) this.mistake = bad.unclosed(this.source, this.opener, closer);
    }
    const frame = this.frame as Frame;
    this.depth--;
    this.frame = frame.outer;
    this.owner = frame.owner;
    this.opener = frame.opener;
    this.comma = frame.comma;
    this.soFar = frame.soFar;
    this.mistake = frame.mistake ?? this.mistake;
  }

  /** The input ends inside a token. A token may be read twice, so this sets `closers` where brackets add to it. */
  cutToken(start: number, closer: string, value = ''): string {
    this.closers = closer;
    this.report(closer === REPLACEMENT ? bad.backslash(start) : bad.unclosed(this.source, start, closer.trim()));
    return value;
  }

  /** The input ends inside a string. A last backslash is to mean nothing, so it gets a newline to escape. */
  cutString(start: number, afterBackslash: boolean, value: string): string {
    return this.cutToken(start, (afterBackslash ? '\n' : '') + this.source[start], value);
  }
}
