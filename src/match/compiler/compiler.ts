import { quote } from '../../errors/mistake.js';
import { logicOf } from '../../language/pseudos.js';
import type { Combinator, Compound, List, Part, PseudoClass, Rule } from '../../model/nodes.js';
import { pseudoName } from '../../model/print.js';
import { isHost, listsOf } from '../../model/queries.js';
import { fromAbove } from './above-tree.js';
import { isOfCss, isOfSubclass } from './added-syntax.js';
import { backwards, forwards } from './combinators.js';
import { EXTRAS } from '../tree/extras.js';
import { languageTest } from '../states/language.js';
import { isPosition } from './picks.js';
import { nthTest } from './position.js';
import { TaliusMatchError, always, every, never, not, some, type AnyElement, type Test } from '../tree/query.js';
import { attTest, classTest, idTest, tagTest, type Namespaces } from './simple.js';
import { stateTest } from '../states/states.js';
import { emptyTest, type Tree } from '../tree/tree.js';

/**
 * For `:first-child` and similar pseudo-classes: the ends to count from, where `true` is the last sibling, and which
 * siblings count.
 */
export const POSITIONS = new Map<string, [ends: boolean[], among: 'all' | 'type']>(
  Object.entries({ first: [false], last: [true], only: [false, true], nth: [false], 'nth-last': [true] }).flatMap(
    ([edge, ends]) => [
      [`${edge}-child`, [ends, 'all']],
      [`${edge}-of-type`, [ends, 'type']],
    ],
  ),
);

/** Each compound's test calls the next one's, so this bounds the stack. */
const LONGEST_CHAIN = 1024;

/** A rule inside another takes as much stack as this many compounds. */
const RULE_COST = 2;

/** Turns selectors into closures. */
export class Compiler {
  private length = 0;

  constructor(
    readonly tree: Tree,
    protected readonly namespaces: Namespaces,
    /** The caller's functions for pseudo-classes, by lowercase name. */
    readonly matchers: ReadonlyMap<string, (element: AnyElement, pseudo: PseudoClass) => unknown>,
  ) {}

  list({ rules }: Pick<List, 'rules'>): Test {
    if (rules.length === 1) return this.chain(rules[0].compounds);
    return some(rules.map((rule) => this.chain(rule.compounds)));
  }

  /**
   * Tests the subject, then the compounds before it. A leading combinator starts at the scope. `ofFirst` is an extra
   * test for the first compound.
   */
  chain(compounds: readonly Compound[], ofFirst?: Test): Test {
    this.lengthen(compounds.length + RULE_COST);
    const start = compounds[0].combinator ? null : compounds[0];
    const rest = start ? compounds.slice(1) : compounds;
    let before = start ? this.compound(start, ofFirst ?? null) : this.scope();
    for (const compound of rest) {
      const combinator = compound.combinator as Combinator;
      const inTree = backwards(combinator, before, this.tree);
      const aboveTree = compound === rest[0] && !ofFirst && this.fromAbove(start, combinator);
      before = this.compound(compound, aboveTree ? some([aboveTree, inTree]) : inTree);
    }
    this.lengthen(-compounds.length - RULE_COST);
    return before;
  }

  protected fromAbove(start: Compound | null, combinator: Combinator): Test | undefined {
    return fromAbove(start, combinator, this);
  }

  /** Tests the element that has the `:has()`, by searching from it. */
  private rightwards({ compounds }: Rule): Test {
    this.lengthen(compounds.length + RULE_COST);
    let after: Test | null = null;
    for (const compound of compounds.toReversed())
      after = forwards(compound.combinator ?? ' ', this.compound(compound, after), this.tree);
    this.lengthen(-compounds.length - RULE_COST);
    return after ?? never;
  }

  private lengthen(count: number): void {
    this.length += count;
    if (this.length > LONGEST_CHAIN)
      throw new TaliusMatchError('this selector', 'it chains or nests too many compounds');
  }

  /**
   * Joins a compound's own tests with the test for its combinator. Pseudo-classes come after the other parts, since
   * they cost most.
   */
  private compound(compound: Compound, combined: Test | null): Test {
    const parts = this.partsToTest(compound);
    if (!parts) return never;
    if (parts.length === 1 && !combined) return this.part(parts[0]);
    const tests: Test[] = [];
    for (const part of parts) if (part.type !== 'pclass') tests.push(this.part(part));
    for (const part of parts) if (part.type === 'pclass') tests.push(this.part(part));
    if (combined) tests.push(combined);
    return every(tests[0] === always ? tests.slice(1) : tests);
  }

  /**
   * Returns `undefined` if no element can match. That is so for a pseudo-element, and the parts after one need not be
   * supported.
   */
  protected partsToTest({ parts }: Compound): readonly Part[] | undefined {
    return parts.some(({ type }) => type === 'pelement') ? undefined : parts;
  }

  protected part(part: Part): Test {
    if (isOfSubclass(part))
      throw new TaliusMatchError(quote(part.toString()), 'its class may say more than its fields');
    switch (part.type) {
      case 'tag':
        return tagTest(part, this.tree, this.namespaces);
      case 'id':
        return idTest(part.name, this.tree);
      case 'class':
        return classTest(part.name, this.tree);
      case 'att':
        return attTest(part, this.tree, this.namespaces);
      case 'nesting':
        return this.scope();
      case 'pclass':
        return this.pseudoClass(part);
      default:
        throw new TaliusMatchError(quote(part.toString()), 'it is not supported');
    }
  }

  private root(): Test {
    const { tree } = this;
    return (element) => tree.isRoot?.(element) ?? tree.parent(element) === null;
  }

  protected scope(): Test {
    const isRoot = this.root();
    return (element, query) => (query.scope ? element === query.scope : !query.isInFragment && isRoot(element, query));
  }

  private pseudoClass(pseudo: PseudoClass): Test {
    const { tree } = this;
    const { name, argument } = pseudo;
    const own = this.matchers.get(name);
    if (own) return (element) => Boolean(own(element, pseudo));

    const what = (): string => quote(pseudoName(pseudo));
    if (isPosition(pseudo, this))
      throw new TaliusMatchError(
        what(),
        'in an argument it has nothing to pick from, unless it is in a compound that is an item of `:not()`',
      );
    if (argument && !isOfCss(argument))
      throw new TaliusMatchError(quote(pseudo.toString()), 'give it a function in the `matchers` option');
    const [list] = listsOf(pseudo);
    const position = POSITIONS.get(name);
    if (position) {
      const among = list ? this.list(list) : position[1];
      const { a, b } = argument?.type === 'nth' ? argument : { a: 0, b: 1 };
      return every(position[0].map((fromEnd) => nthTest(a, b, { fromEnd, among }, tree, what)));
    }
    if (list && logicOf(pseudo) === 'any') return this.list(list);
    if (list && logicOf(pseudo) === 'related') return some(list.rules.map((rule) => this.rightwards(rule)));
    if (list && logicOf(pseudo) === 'none') return not(this.list(list));
    if (name === 'root') return this.root();
    if (name === 'scope') return this.scope();
    if (name === 'empty') return emptyTest(tree, what);
    if (name === 'lang' && argument?.type === 'values') return languageTest(argument.values, tree);
    // A shadow host is never an element of its own tree.
    return isHost(pseudo) && tree[EXTRAS]?.hostOf ? never : stateTest(pseudo, tree);
  }
}
