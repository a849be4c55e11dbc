// Compiles a selector for `mayMatch`, where each state may be on or off for any element.
//
// A state counts as on where that helps the selector to match, and as off where it hinders: `a:hover` is tested as `a`,
// and so is `a:not(:hover)`. So each `:not()` turns the question round, from "may it match?" to "must it?".
import { logicOf, mayBeHost } from '../../language/pseudos.js';
import type { Combinator, Compound, List, NthArgument, Part, PseudoClass } from '../../model/nodes.js';
import { originOf } from '../../model/pseudo.js';
import type { Att, Tag } from '../../model/qualified.js';
import { isAdded } from '../../model/queries.js';
import { Compiler, POSITIONS } from '../compiler/compiler.js';
import { markupOf } from '../states/markup.js';
import { countAlong, isNth } from '../compiler/position.js';
import { always, never, some, type Test } from '../tree/query.js';
import { need } from '../tree/tree.js';
import { unsettledBy } from './unsettled.js';

/**
 * Like the logical pseudo-classes and the positions, these follow from the markup, except in the cases of unsettled.ts.
 */
const OF_MARKUP = ['root', 'empty', 'lang', 'dir'];

/** A compound's parts up to its pseudo-element. The later parts are not about the element. */
export function upToPseudoElement({ parts }: Compound): readonly Part[] {
  const index = parts.findIndex(({ type }) => type === 'pelement');
  return index < 0 ? parts : parts.slice(0, index + 1);
}

export class MaybeCompiler extends Compiler {
  /** Whether a test says that an element may match, or else that it must. */
  private asksMay = true;
  private isInHas = false;
  /**
   * The "may" and "must" tests of each list after `of`. Without this cache, the time would double with each nested
   * `of`.
   */
  private readonly bothTests = new Map<List, { may: Test; must: Test }>();

  /** The test of something that may be on or off. */
  private get state(): Test {
    return this.asksMay ? always : never;
  }

  protected override partsToTest(compound: Compound): readonly Part[] {
    return upToPseudoElement(compound);
  }

  /** In `@scope` or in a nested rule, the scope may be any element. */
  protected override scope(): Test {
    return this.state;
  }

  protected override part(part: Part): Test {
    if (part.type === 'pelement' || isAdded(part)) return this.state;
    if (part.type === 'pclass' && this.matchers.has(part.name)) return super.part(part);
    if ((part.type === 'tag' || part.type === 'att') && this.hasUnknownPrefix(part)) return this.state;
    const test = part.type === 'pclass' ? this.unmatched(part) : super.part(part);
    const isUnsettled = unsettledBy(part)?.where(markupOf(this.tree));
    if (!isUnsettled) return test;
    const { state } = this;
    return (element, query) => (isUnsettled(element, query) ? state : test)(element, query);
  }

  /**
   * A fragment may be a shadow tree, so it may have a host. But it need not have one, so a "must" test gets nothing
   * here.
   */
  protected override fromAbove(start: Compound | null, combinator: Combinator): Test | undefined {
    if (!this.asksMay) return undefined;
    const known = super.fromAbove(start, combinator);
    const ofFragment = start?.parts.some(mayBeHost) ? super.fromAbove(null, combinator) : undefined;
    return known && ofFragment ? some([known, ofFragment]) : (known ?? ofFragment);
  }

  /** The stylesheet may declare such a prefix with `@namespace`. */
  private hasUnknownPrefix({ namespace, anyNamespace }: Tag | Att): boolean {
    return !!namespace && !anyNamespace && !Object.hasOwn(this.namespaces, namespace);
  }

  /** The test of a pseudo-class that has no function in `matchers`. */
  private unmatched(pseudo: PseudoClass): Test {
    const { name, argument } = pseudo;
    const logic = logicOf(pseudo);
    if (originOf(pseudo) !== 'table') return this.state;
    if (logic === 'none') return this.asking(!this.asksMay, () => super.part(pseudo));
    if (logic === 'related') return this.has(pseudo);
    if (argument?.type === 'nth' && argument.of && POSITIONS.has(name))
      return this.nthOf(argument, argument.of, name === 'nth-last-child');
    return logic || POSITIONS.has(name) || OF_MARKUP.includes(name) ? super.part(pseudo) : this.state;
  }

  private asking(asksMay: boolean, compile: () => Test): Test {
    const outer = this.asksMay;
    this.asksMay = asksMay;
    const test = compile();
    this.asksMay = outer;
    return test;
  }

  /** A browser ignores the inner item of `:has(:is(:has(a)))`. */
  private has(pseudo: PseudoClass): Test {
    if (this.isInHas) return this.state;
    this.isInHas = true;
    const test = super.part(pseudo);
    this.isInHas = false;
    return test;
  }

  /** The position lies between the count of the siblings that must match the list, and the count of those that may. */
  private nthOf({ a, b }: NthArgument, list: List, fromEnd: boolean): Test {
    const { may, must } = this.bothTests.get(list) ?? {
      may: this.asking(true, () => this.list(list)),
      must: this.asking(false, () => this.list(list)),
    };
    this.bothTests.set(list, { may, must });
    const step = need(this.tree, fromEnd ? 'nextSibling' : 'previousSibling', '`of`');
    const [fewest, most] = [countAlong(step, must), countAlong(step, may)];
    const { asksMay } = this;
    return (element, query) => {
      if (!(asksMay ? may : must)(element, query)) return false;
      const [first, last] = [fewest(element, query) + 1, most(element, query) + 1];
      if (!asksMay) return isNth(first, a, b) && isNth(last, a, b) && (first === last || Math.abs(a) === 1);
      // The lowest position that An+B can match, from `first` on.
      const lowest = a > 0 && b > first ? b : first + (a === 0 ? b - first : modulo(b - first, Math.abs(a)));
      return first <= lowest && lowest <= last && isNth(lowest, a, b);
    };
  }
}

const modulo = (number: number, divisor: number): number => ((number % divisor) + divisor) % divisor;
