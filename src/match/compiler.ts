import { quote } from '../errors/mistake.js';
import type { Combinator, Compound, List, Part, PseudoClass, Rule } from '../model/nodes.js';
import { listOf, pseudoName } from '../model/pseudo.js';
import { HTML_STATES } from './html.js';
import { languageTest } from './language.js';
import { markupOf } from './markup.js';
import { nthTest, type Counting } from './position.js';
import { TaliusMatchError, always, need, never, type Item, type Test, type Tree } from './query.js';
import { attTest, classTest, idTest, tagTest, type Namespaces } from './simple.js';
import { anyAlong, anyChild, anyDescendant, descent, nextAlong } from './traverse.js';

/** The states of user interaction, which no tree is in. */
const INTERACTION = new Set(
  'hover active focus focus-visible focus-within visited target user-valid user-invalid autofill -webkit-autofill -webkit-drag interest-source interest-target'.split(
    ' ',
  ),
);

/** Each compound's test calls the next one's, so this bounds the stack. */
const LONGEST_CHAIN = 1024;

/** A rule inside another takes as much stack as this many compounds. */
const RULE_COST = 2;

function every(tests: readonly Test[]): Test {
  const [first = always, second] = tests;
  if (tests.length < 2) return first;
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
    private readonly tree: Tree,
    private readonly namespaces: Namespaces,
    /** The caller's, by lowercase name. */
    private readonly matchers: ReadonlyMap<string, (element: Item, pseudo: PseudoClass) => unknown>,
  ) {}

  list({ rules }: List): Test {
    return some(rules.map((rule) => this.leftwards(rule)));
  }

  /** Tests the subject, then the compounds before it. A leading combinator leads to the scope. */
  private leftwards({ compounds }: Rule): Test {
    this.lengthen(compounds.length + RULE_COST);
    let before = compounds[0].combinator ? this.scope() : always;
    for (const compound of compounds) {
      const { combinator } = compound;
      before = this.compound(compound, combinator && this.backwards(combinator, before));
    }
    this.lengthen(-compounds.length - RULE_COST);
    return before;
  }

  /** Tests the element that `:has()` stands on, by searching from it. */
  private rightwards({ compounds }: Rule): Test {
    this.lengthen(compounds.length + RULE_COST);
    let after: Test | null = null;
    for (const compound of compounds.toReversed())
      after = this.forwards(compound.combinator ?? ' ', this.compound(compound, after));
    this.lengthen(-compounds.length - RULE_COST);
    return after ?? never;
  }

  private lengthen(count: number): void {
    this.chain += count;
    if (this.chain > LONGEST_CHAIN)
      throw new TaliusMatchError('this selector', 'it chains or nests too many compounds');
  }

  private backwards(combinator: Combinator, test: Test): Test {
    const { tree } = this;
    const parent = (element: Item): Item | null => tree.parent(element);
    const what = `the combinator ${quote(combinator)}`;
    if (combinator === ' ') return anyAlong(parent, test);
    if (combinator === '>') return nextAlong(parent, test);
    if (combinator === '~') return anyAlong(need(tree, 'previousSibling', what), test);
    if (combinator === '+') return nextAlong(need(tree, 'previousSibling', what), test);
    throw new TaliusMatchError(what, 'it is not supported');
  }

  private forwards(combinator: Combinator, test: Test): Test {
    const { tree } = this;
    if (combinator === ' ') return anyDescendant(descent(tree, '`:has()`'), test);
    if (combinator === '>') return anyChild(descent(tree, '`:has()`'), test);
    if (combinator === '~') return anyAlong(need(tree, 'nextSibling', '`:has()`'), test);
    if (combinator === '+') return nextAlong(need(tree, 'nextSibling', '`:has()`'), test);
    throw new TaliusMatchError(`the combinator ${quote(combinator)}`, 'it is not supported');
  }

  /** A compound's own tests, the pseudo-classes last as they cost most, and then the test of what it is combined with. */
  private compound({ parts }: Compound, combined: Test | null): Test {
    // What follows a pseudo-element is about that, and need not be one that can be evaluated.
    if (parts.some(({ type }) => type === 'pelement')) return never;
    const ordered = parts.toSorted((a, b) => Number(a.type === 'pclass') - Number(b.type === 'pclass'));
    return every([...ordered.map((part) => this.part(part)), combined ?? always].filter((test) => test !== always));
  }

  private part(part: Part): Test {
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

  private scope(): Test {
    const isRoot = this.root();
    return (element, query) => (query.scope ? element === query.scope : isRoot(element, query));
  }

  private pseudoClass(pseudo: PseudoClass): Test {
    const { tree } = this;
    const { name, argument } = pseudo;
    const own = this.matchers.get(name);
    if (own) return (element) => Boolean(own(element, pseudo));

    const what = quote(pseudoName(pseudo));
    const list = listOf(pseudo);
    const [, edge, unit] = /^(first|last|only|nth|nth-last)-(child|of-type)$/.exec(name) ?? [];
    if (edge) {
      const among: Counting['among'] = list ? this.list(list) : unit === 'child' ? 'all' : 'type';
      const { a, b } = argument?.type === 'nth' ? argument : { a: 0, b: 1 };
      const ends = edge === 'only' ? [false, true] : [edge.endsWith('last')];
      return every(ends.map((fromEnd) => nthTest(a, b, { fromEnd, among }, tree, what)));
    }
    if (list && ['is', 'where', 'matches', '-webkit-any'].includes(name)) return this.list(list);
    if (list && name === 'has') return some(list.rules.map((rule) => this.rightwards(rule)));
    if (list && name === 'not') {
      const test = this.list(list);
      return (element, query) => !test(element, query);
    }
    if (name === 'root') return this.root();
    if (name === 'scope') return this.scope();
    if (name === 'empty') {
      const [firstChild, hasText] = [need(tree, 'firstChild', what), need(tree, 'hasText', what)];
      return (element) => firstChild(element) === null && !hasText(element);
    }
    if (name === 'lang' && argument?.type === 'values') return languageTest(argument.values, tree);
    if (INTERACTION.has(name)) return never;

    const state = HTML_STATES.get(name);
    if (state) return state(markupOf(tree));
    throw new TaliusMatchError(what, 'give it a function in the `matchers` option');
  }
}
