// The nesting of Sass and Less. They do not use `:is()`: they replace `&` with the parent's text, and write a rule for
// each choice of parents.
import type { Settings } from '../../language/settings.js';
import type { Argument, Compound, List, Part, Pseudo, Rule } from '../../model/nodes.js';
import { Printer } from '../../model/print.js';
import { isAdded, isPseudo, isRule, itemsOf } from '../../model/queries.js';
import { RuleNode } from '../../model/rule.js';
import { SuffixWithArgument } from '../../model/suffix-with-argument.js';
import { walk } from '../../model/walk.js';
import { copyOf } from '../../model/copies.js';
import { reread } from '../../parse.js';
import type { Replacement } from '../edit-error.js';
import { requireRoom, splitAtAmpersands } from './ampersands.js';

/**
 * The tool that writes the CSS. `plain` is a tool such as postcss-nested or styled-components, which has no
 * restrictions of its own.
 */
export type Preprocessor = 'sass' | 'less' | 'plain';

/**
 * Sass looks for `&` only in the arguments of these pseudos, with any vendor's prefix. The other tools look in every
 * argument.
 */
const READ_BY_SASS = /^(-\w+-)?(is|where|not|has|matches|any|current|host|host-context|slotted|nth(-last)?-child)$/;

/** A selector that `&` may stand for. */
interface ParentText {
  readonly text: string;
  readonly endsInName: boolean;
  readonly endsInCombinator: boolean;
}

/** A `&` that the compiler cannot join to its parent. The message says why. */
export class Refusal extends Error {
  constructor(
    readonly replacement: Replacement,
    why: string,
  ) {
    super(why);
  }
}

/** The text of the rules that the compiler writes for a list that is nested in another. */
export function compileNesting(child: List, parent: List, compiler: Preprocessor, settings: Settings): string {
  // Outside any rule, Less drops `&`, and the other tools keep it.
  const root = { text: compiler === 'less' ? '' : '&', endsInName: false, endsInCombinator: false };
  const items = itemsOf(parent).filter(({ start, end }) => start < end);
  const parents = items.map((rule): ParentText => {
    if (!isRule(rule)) return { ...root, text: rule.text };
    const last = written(rule, compiler).subject.parts.at(-1);
    const [text] = new Expansion([root], compiler, settings).rule(rule).texts;
    return { text, endsInName: last !== undefined && isName(last), endsInCombinator: last === undefined };
  });
  return new Expansion(parents, compiler, settings).rulesOf(child, true).join(', ');
}

const isExtend = (part: Part): boolean => part.type === 'pclass' && part.name === 'extend';

/** Less writes no `:extend()`, and drops a combinator at the end: `a > { b {} }` is `a b`. */
function written(rule: Rule, compiler: Preprocessor): Rule {
  if (compiler !== 'less') return rule;
  const before = rule.compounds.slice(0, -1);
  const parts = rule.subject.parts.filter((part) => !isExtend(part));
  const hasOpenEnd = parts.length === 0 && before.length > 0;
  return new RuleNode(hasOpenEnd ? before : [...before, copyOf(rule.subject, { parts })], rule);
}

/** Whether a suffix can continue a part: `.a` and `:hover`, but not `[a]`, `:not(a)` or `*`. */
function isName(part: Part): boolean {
  if (part.type === 'att' || part.type === 'nesting') return false;
  if (part.type === 'interpolation') return !part.text.endsWith(']') && !part.text.endsWith(')');
  return isPseudo(part) ? !part.argument : part.type !== 'tag' || !part.universal;
}

/** Takes the first item of each array, then the second of each, and so on. Sass writes its rules in this order. */
function inTurns(arrays: readonly string[][]): string[] {
  const turns: string[][] = [];
  for (const array of arrays) array.forEach((text, index) => (turns[index] ??= []).push(text));
  return turns.flat();
}

/** An empty text counts as one character, so that the limit also bounds the number of texts. */
const lengthOf = (texts: readonly string[]): number => texts.reduce((sum, { length }) => sum + Math.max(length, 1), 0);

/** Prints a rule once for each choice of a parent for each `&`: in `.a, .b`, `& + &` gives four texts. */
class Expansion extends Printer {
  texts = [''];
  private hasUsedParent = false;

  constructor(
    private readonly parents: readonly ParentText[],
    private readonly compiler: Preprocessor,
    private readonly settings: Settings,
  ) {
    super();
  }

  /** Returns the rules that a list expands to. At the top level, a rule without `&` begins with the parent. */
  rulesOf(list: List, isTop: boolean, parents = this.parents): string[] {
    let length = 0;
    const rules: string[][] = [];
    // A callback in place of this loop would take more of the call stack for each level of brackets.
    for (const item of itemsOf(list)) {
      if (!isRule(item)) {
        rules.push([item.text]);
        continue;
      }
      const own = new Expansion(parents, this.compiler, this.settings).rule(item);
      this.hasUsedParent ||= own.hasUsedParent;
      if (isTop && !own.hasUsedParent)
        own.texts = this.product(
          parents.map(({ text }) => text + ' '),
          own.texts,
        );
      length += lengthOf(own.texts);
      this.requireRoom(length);
      rules.push(own.texts);
    }
    return this.compiler === 'less' ? rules.flat() : inTurns(rules);
  }

  /** Returns every text of `starts` followed by every text of `ends`. */
  private product(starts: readonly string[], ends: readonly string[]): string[] {
    this.requireRoom(lengthOf(starts) * ends.length + lengthOf(ends) * starts.length);
    return starts.flatMap((start) => ends.map((end) => start + end));
  }

  private requireRoom(length: number): void {
    requireRoom(length, this.settings, this.parents[0]?.text ?? '');
  }

  override write(piece: string): void {
    this.texts = this.product(this.texts, [piece]);
  }

  override rule(rule: Rule): this {
    return super.rule(written(rule, this.compiler));
  }

  override compound({ parts }: Compound): this {
    for (const part of parts) {
      const suffix = this.suffixOf(part);
      if (suffix === undefined) {
        this.part(part);
        continue;
      }
      const isSass = this.compiler === 'sass';
      if (isSass && part !== parts[0]) this.refuse(part, 'Sass takes `&` only at the start of a compound');
      if (suffix && !this.parents.every(({ endsInName }) => endsInName))
        this.refuse(part, 'a suffix needs a parent that ends in a name');
      if (isSass && parts.length > 1 && this.parents.some(({ endsInCombinator }) => endsInCombinator))
        this.refuse(part, 'no part can be added to a parent that ends in a combinator');
      this.hasUsedParent = true;
      const choices = this.parents.map(({ text }) => text + suffix);
      this.texts = this.product(this.texts, choices);
    }
    return this;
  }

  /** The text after the `&` that a part begins with: `-b` in `&-b`, or `-#{$b}` in `&-#{$b}`. */
  private suffixOf(part: Part): string | undefined {
    if (isAdded(part) && [...walk(part, 'nesting')].length > 0)
      this.refuse(part, 'the compiler does not know this kind of part');
    if (part.type !== 'nesting' && part.type !== 'interpolation') return undefined;
    const text = part.toString();
    if (part.type === 'interpolation' && hasInnerAmpersand(text))
      this.refuse(part, 'only Sass can tell what `&` means inside an interpolation');
    if (part instanceof SuffixWithArgument && hasAmpersand(text.slice(1)))
      this.refuse(part, 'Less does not resolve a `&` in the parentheses after another');
    return text.startsWith('&') ? text.slice(1) : undefined;
  }

  override argument(argument: Argument, owner: Pseudo): void {
    if (this.compiler === 'sass' && !READ_BY_SASS.test(owner.name)) this.write(argument.toString());
    else if (argument.type === 'raw' && hasAmpersand(argument.text)) this.list(reread(argument.text, this.settings));
    else super.argument(argument, owner);
  }

  /**
   * Prints a list in an argument. Inside `.a, .b`, Sass turns `:not(&)` into the one rule `:not(.a, .b)`, and Less
   * turns it into two rules. If the list has several items, Less uses only the first parent.
   */
  override list(list: List): this {
    if (this.compiler !== 'less') this.write(this.rulesOf(list, false).join(', '));
    else if (itemsOf(list).length > 1) this.write(this.rulesOf(list, false, this.parents.slice(0, 1)).join(', '));
    else super.list(list);
    return this;
  }

  private refuse(part: Part, why: string): never {
    throw new Refusal({ node: part, text: this.parents.map(({ text }) => text).join(', ') }, why);
  }
}

const hasAmpersand = (text: string): boolean => splitAtAmpersands(text).length > 1;

/** Whether a part is a `&` or holds one. The `&` of `[href="a&b"]` is text. */
export const holdsAmpersand = (part: Part): boolean =>
  hasAmpersand(String(part)) || [...walk(part, 'interpolation')].some(({ text }) => hasInnerAmpersand(text));

/** `#{&}-b` and `[a="#{&}"]`, but not `&-#{$b}` or `[href="a&b#{$c}"]` */
const hasInnerAmpersand = (text: string): boolean =>
  hasAmpersand(text.slice(1)) ||
  text.split('#{').some((piece, index) => index > 0 && piece.split('}')[0].includes('&'));
