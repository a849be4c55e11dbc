import { quote } from '../../errors/mistake.js';
import { logicOf } from '../../language/pseudos.js';
import type { Combinator, Compound, List, Part, PseudoClass, Rule } from '../../model/nodes.js';
import { pseudoName } from '../../model/print.js';
import { isHost, listsOf } from '../../model/queries.js';
import { isOfCss, isOfSubclass } from './added-syntax.js';
import { backwards, forwards, wayOf } from './combinators.js';
import { EXTRAS } from '../tree/extras.js';
import { inheritsFrom, languageTest } from '../states/language.js';
import { nthTest } from './position.js';
import { TaliusMatchError, always, never, not, type Item, type Test } from '../tree/query.js';
import { attTest, classTest, idTest, tagTest, type Namespaces } from './simple.js';
import { stateTest } from '../states/states.js';
import { firstAlong } from '../tree/traverse.js';
import { need, type Tree } from '../tree/tree.js';

/** For `:first-child` and its kind: whether it counts from each end, and whether among all siblings. */
export const POSITIONS = new Map<string, [ends: boolean[], among: 'all' | 'type']>(
  Object.entries({ first: [false], last: [true], only: [false, true], nth: [false], 'nth-last': [true] }).flatMap(
    ([edge, ends]) => [
      [`${edge}-child`, [ends, 'all']],
      [`${edge}-of-type`, [ends, 'type']],
    ],
  ),
);

const isScope = (part: Part): boolean => part.type === 'nesting' || (part.type === 'pclass' && part.name === 'scope');

/** Each compound's test calls the next one's, so this bounds the stack. */
const LONGEST_CHAIN = 1024;

/** A rule inside another takes as much stack as this many compounds. */
const RULE_COST = 2;

function every(tests: readonly Test[]): Test {
  if (tests.length < 2) return tests[0] ?? always;
  const [first, second] = [tests[0], tests[1]];
  if (tests.length === 2) return (element, query) => first(element, query) && second(element, query);
  return (element, query) => {
    for (const test of tests) if (!test(element, query)) return false;
    return true;
  };
}

function some(tests: readonly Test[]): Test {
  if (tests.length === 1) return tests[0];
  return (element, query) => {
    for (const test of tests) if (test(element, query)) return true;
    return false;
  };
}

/** Turns selectors into closures. */
export class Compiler {
  private chain = 0;

  constructor(
    protected readonly tree: Tree,
    protected readonly namespaces: Namespaces,
    /** The caller's, by lowercase name. */
    protected readonly matchers: ReadonlyMap<string, (element: Item, pseudo: PseudoClass) => unknown>,
  ) {}

  list({ rules }: Pick<List, 'rules'>): Test {
    if (rules.length === 1) return this.leftwards(rules[0]);
    return some(rules.map((rule) => this.leftwards(rule)));
  }

  /** Tests the subject, then the compounds before it. A leading combinator leads to the scope. */
  private leftwards({ compounds }: Rule): Test {
    this.lengthen(compounds.length + RULE_COST);
    let before = compounds[0].combinator ? this.scope() : always;
    for (let index = 0; index < compounds.length; index++) {
      const { combinator } = compounds[index];
      let combined = combinator && backwards(combinator, before, this.tree);
      const outside = combinator && index < 2 && this.outside(compounds[index - 1], combinator);
      if (combined && outside) combined = some([outside, combined]);
      before = this.compound(compounds[index], combined);
    }
    this.lengthen(-compounds.length - RULE_COST);
    return before;
  }

  /**
   * Above the elements at the top of a tree may stand something that is no element of it: a fragment as the scope, or
   * a shadow host. If a rule's first compound can be that, this tests the element after it.
   */
  private outside(first: Compound | undefined, combinator: Combinator): Test | undefined {
    const { tree } = this;
    const extras = tree[EXTRAS];
    const { to, steps } = wayOf(combinator);
    if (!extras || first?.combinator || to !== 'child') return undefined;
    if (!first || (extras.scopesFragments && first.parts.every(isScope)))
      return (element, query) => query.isInFragment && (steps === 'any' || tree.parent(element) === null);

    const isHost = extras.hostOf && this.onHost(first);
    if (!isHost) return undefined;
    const isUnderHost: Test = (element, query) => {
      const host = extras.hostOf?.(element);
      return !!host && isHost(host, query);
    };
    if (steps === 'one') return isUnderHost;
    return firstAlong(
      (element) => tree.parent(element),
      (element, query) => isUnderHost(element, query) || undefined,
      false,
    );
  }

  /** The test of a shadow host, if a compound can match one. From inside, it has no features but those of `:host()`. */
  private onHost({ parts }: Compound): Test | undefined {
    if (parts[0].type !== 'pclass' || this.matchers.has(parts[0].name)) return undefined;
    const tests = parts.map((part): Test | undefined => {
      const [list] = listsOf(part);
      if (part.type !== 'pclass') return undefined;
      if (!isHost(part)) {
        const lone =
          list?.rules.flatMap(({ compounds }) => (compounds.length === 1 && this.onHost(compounds[0])) || []) ?? [];
        if (lone.length > 0 && part.name === 'not')
          throw new TaliusMatchError('`:host` inside `:not()`', 'it is not supported');
        return lone.length > 0 && logicOf(part) === 'any' ? some(lone) : undefined;
      }
      const test = list ? this.list(list) : always;
      if (part.name === 'host') return test;
      return firstAlong(inheritsFrom(this.tree), (element, query) => test(element, query) || undefined, false);
    });
    if (tests.some(Boolean) && parts.some((part) => part.type === 'pclass' && part.name === 'has'))
      throw new TaliusMatchError('`:has()` on `:host`', 'it is not supported');
    return tests.every((test) => !!test) ? every(tests) : undefined;
  }

  /** Tests the element that `:has()` stands on, by searching from it. */
  private rightwards({ compounds }: Rule): Test {
    this.lengthen(compounds.length + RULE_COST);
    let after: Test | null = null;
    for (const compound of compounds.toReversed())
      after = forwards(compound.combinator ?? ' ', this.compound(compound, after), this.tree);
    this.lengthen(-compounds.length - RULE_COST);
    return after ?? never;
  }

  private lengthen(count: number): void {
    this.chain += count;
    if (this.chain > LONGEST_CHAIN)
      throw new TaliusMatchError('this selector', 'it chains or nests too many compounds');
  }

  /** A compound's own tests, the pseudo-classes last as they cost most, and then the test of what it is combined with. */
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

  /** None if no element matches. A pseudo-element is no element, and what follows it need not be one that can be evaluated. */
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
    if (name === 'empty') {
      const [firstChild, hasText] = [need(tree, 'firstChild', what), need(tree, 'hasText', what)];
      return (element) => firstChild(element) === null && !hasText(element);
    }
    if (name === 'lang' && argument?.type === 'values') return languageTest(argument.values, tree);
    // No element of a tree is its host.
    return isHost(pseudo) && tree[EXTRAS]?.hostOf ? never : stateTest(pseudo, tree);
  }
}
