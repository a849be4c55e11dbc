// The context of a statement in a stylesheet, which decides how the statement is checked.
import type { Preprocessor } from '../edit/nesting/index.js';
import { mistake, moved, type Mistake } from '../errors/mistake.js';
import { isPreprocessed, type Settings } from '../language/settings.js';
import { isCustom, originOf } from '../model/pseudo.js';
import type { Span } from '../model/span.js';
import { walk } from '../model/walk.js';
import { parseWith } from '../parse.js';
import {
  customSelectorOf,
  holdsNoStyleRules,
  isGrouping,
  keepsParent,
  limitsOfScope,
  strayBlock,
} from './reading/at-rules.js';
import { checkList, guarded } from './context/supports.js';
import type { Surroundings } from './nesting/joined.js';
import { UNKNOWN, type Parents } from './nesting/nested-list.js';
import { readPrelude } from './reading/preludes.js';
import { runOnCustomProperty } from './punctuation.js';
import type { Statement } from './reading/statement.js';
import { checkStyleRule } from './style-rule.js';

interface Traits extends Surroundings {
  readonly isCheck: boolean;
  /** False in `@keyframes`, `@font-face` and the like. */
  readonly hasStyleRules: boolean;
  /** The block may be a mixin, which may be included in `@keyframes`. */
  readonly mayBeMixin: boolean;
  readonly parents: Parents;
}

/** The result of reading one statement of a block. */
interface Verdict {
  readonly selector?: string;
  readonly mistakes?: readonly Mistake[];
  /** The statement's own block. */
  readonly inner?: Block;
}

/** A stylesheet's top level, or the block of a statement. */
export class Block {
  private constructor(private readonly traits: Traits) {}

  static top(settings: Settings, compiler: Preprocessor | undefined, isCheck: boolean): Block {
    // A file of Sass or Less may be imported into a rule or into `@keyframes`.
    const isPartial = isPreprocessed(settings);
    return new Block({
      settings: { ...settings, relative: settings.relative || isPartial },
      excused: new Set(),
      compiler,
      isScoped: settings.relative,
      isCheck,
      hasStyleRules: true,
      mayBeMixin: isPartial,
      parents: UNKNOWN,
    });
  }

  get settings(): Settings {
    return this.traits.settings;
  }

  read(statement: Statement): Verdict {
    if (statement.type === 'at-rule') return { mistakes: this.checkAtRule(statement), inner: this.inside(statement) };
    if (!this.traits.hasStyleRules) return {};
    if (statement.type === 'rule') return this.readRule(statement);
    return { mistakes: this.traits.isCheck ? runOnCustomProperty(statement.prelude, this.settings) : [] };
  }

  private with(changes: Partial<Traits>): Block {
    return new Block({ ...this.traits, ...changes });
  }

  /** The block of a style rule, or of anything else whose rules are relative to some parents. */
  private nested(parents = UNKNOWN, mayBeMixin = this.traits.mayBeMixin): Block {
    return this.with({ settings: { ...this.settings, relative: true }, parents, mayBeMixin });
  }

  private readRule({ prelude: text, children = [] }: Statement): Verdict {
    const { traits } = this;
    const prelude = readPrelude(text, traits.settings, traits.mayBeMixin);
    if (prelude.kind !== 'selector')
      return { inner: prelude.kind === 'mixin' ? this.nested() : this.with({ hasStyleRules: false }) };
    const { selector } = prelude;
    if (!traits.isCheck) return { selector, inner: this.nested() };
    const { mistakes, parents } = checkStyleRule(selector, children, traits.parents, traits);
    return { selector, mistakes, inner: this.nested(parents) };
  }

  private inside(rule: Statement): Block {
    if (holdsNoStyleRules(rule)) return this.with({ hasStyleRules: false });
    if (isGrouping(rule)) return this.with(guarded(this.traits, rule));
    if (rule.name === 'scope') return this.nested().with({ isScoped: true });
    return this.nested(keepsParent(rule) ? this.traits.parents : UNKNOWN, true);
  }

  /** The mistakes of the selector lists in an at-rule's prelude. */
  private checkAtRule(rule: Statement): Mistake[] {
    const { settings, isCheck } = this.traits;
    const dropping = isPreprocessed(settings) ? undefined : strayBlock(rule, settings);
    if (dropping || !isCheck) return dropping ? [dropping] : [];
    const within = (span: Span | undefined, check: (source: string) => Mistake[]): Mistake[] =>
      span ? check(rule.prelude.slice(span.start, span.end)).map((found) => moved(found, span.start)) : [];
    if (rule.name !== 'scope')
      return within(customSelectorOf(rule, settings)?.list, (source) => checkList(source, this.nested().traits));
    const limits = limitsOfScope(rule.prelude, settings);
    if ('code' in limits) return isPreprocessed(settings) ? [] : [limits];
    return [
      ...within(limits.start, (source) => this.checkLimit(source)),
      ...within(limits.end, (source) => this.nested().checkLimit(source)),
    ];
  }

  /** A limit of `@scope` is a selector list without pseudo-elements. */
  private checkLimit(source: string): Mistake[] {
    const found = checkList(source, this.traits);
    if (found.some(({ isWarning }) => !isWarning) || !this.settings.strict) return found;
    const list = parseWith(source, { ...this.settings, forgiving: true });
    const [element] = [...walk(list, 'pelement')].filter((pseudo) => !isCustom(originOf(pseudo)));
    return element ? [mistake('nested-pseudo-element', element, 'a pseudo-element cannot limit `@scope`')] : found;
  }
}
