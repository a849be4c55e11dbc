import { STYLESHEET_DIALECTS, type Dialects } from '../../language/dialects.js';
import { mayBeHost } from '../../language/pseudos.js';
import { requireParsed } from '../../model/list.js';
import type { List, Rule } from '../../model/nodes.js';
import { walk } from '../../model/walk.js';
import { parseWith } from '../../parse.js';
import type { DomContainer, DomElement } from '../adapters/dom.js';
import { preparedOf, type Compiled } from '../compile.js';
import { Catalogue, union, type Range } from './catalogue.js';
import { leavesScope } from '../compiler/combinators.js';
import { refuseDialects } from '../compiler/dialects.js';
import { EXTRAS } from '../tree/extras.js';
import type { Found } from '../found.js';
import { MaybeCompiler } from './may-match.js';
import { prepareWith, readOptions, textOf, type MatchOptions, type MatchSettings } from '../prepare.js';
import { TaliusMatchError, type AnyElement, type Query, type Test } from '../tree/query.js';
import { firstBelow, firstOfTree, kindOf } from '../tree/roots.js';
import { queryBelow, select } from '../search.js';

/** Like `Selector`, but a compiled selector may be for any type of tree. Its adapter is checked when it is used. */
type AnySelector = string | List | Rule | Pick<Compiled<never, never>, 'matches'>;

/**
 * A function of a selector. It is declared as a method, whose parameter TypeScript checks loosely, so that a hand-written
 * index may take only `string | List | Rule`.
 */
type OfSelector<Result> = { method(selector: AnySelector): Result }['method'];

/** A tree that has been read once, for many selectors. */
export interface TreeIndex<Element = DomElement> {
  /** Returns the same as the function `selectAll`, for the index's root and options. */
  readonly selectAll: OfSelector<Element[]>;
  /** Returns the same as the function `selectOne`, for the index's root and options. */
  readonly selectOne: OfSelector<Element | null>;
  /**
   * Returns false only if the selector matches no element of this tree in any state. Elements that a script, a template
   * or an editor adds later are not in the tree. It throws only for bad syntax.
   */
  readonly mayMatch: OfSelector<boolean>;
}

/**
 * Reads a tree once, so that each selector is tested only where it can match. The tree must not change while the index is
 * in use.
 *
 * @example
 * const page = indexTree(document);
 * selectors.filter(page.mayMatch);
 */
export function indexTree<
  Element = DomElement,
  Container = DomContainer,
  Root extends Element | Container = Element | Container,
>(root: Root, options?: MatchOptions<Element, Container>): TreeIndex<Found<Element, Root>> {
  const search = new IndexedSearch(root as AnyElement, options as MatchOptions<AnyElement, AnyElement>);
  const index: TreeIndex<AnyElement> = {
    selectAll: (selector) => search.select(selector, Infinity),
    selectOne: (selector) => search.select(selector, 1)[0] ?? null,
    mayMatch: (selector) => search.mayMatch(selector),
  };
  return index as TreeIndex<Found<Element, Root>>;
}

/** For `mayMatch`, an unknown name is a state like any other. */
const lax = (given: MatchSettings): MatchSettings => ({ ...given, settings: { ...given.settings, strict: false } });

/** Whether a pseudo-class is an instruction to a stylesheet's compiler, and so not about the element. */
const isForCompiler = (name: string, { pseudos: [classes] }: Dialects): boolean =>
  STYLESHEET_DIALECTS.some((dialect) => dialect === classes.get(name)?.dialect);

class IndexedSearch {
  /** The settings for a selector that is passed as text. */
  private readonly given: MatchSettings;
  private readonly givenLax: MatchSettings;
  private readonly catalogue: Catalogue;
  private readonly isFragment: boolean;
  /** The range of the elements below the root, and the same range with the root if the root is an element. */
  private readonly below: Range;
  private readonly withRoot: Range;

  constructor(
    private readonly root: AnyElement,
    private readonly options: MatchOptions<AnyElement, AnyElement> | undefined,
  ) {
    this.given = readOptions(options);
    this.givenLax = lax(this.given);
    const { tree } = this.given;
    const isElement = kindOf(tree, root, 'root') === 'element';
    this.isFragment = tree[EXTRAS]?.isFragment(root) ?? false;
    if (isElement && !this.isFragment) {
      // A selector may look at ancestors outside the root, and at their siblings, so the whole tree is read.
      this.catalogue = new Catalogue(tree, firstOfTree(tree, root));
      const range = this.catalogue.rangeOf(root);
      if (!range) throw new TaliusMatchError('below this root', "its ancestors' children do not lead to it");
      [this.withRoot, this.below] = [range, { ...range, start: range.start + 1 }];
    } else {
      this.catalogue = new Catalogue(tree, firstBelow(tree, root));
      this.withRoot = this.below = { start: 0, end: this.catalogue.elements.length };
    }
  }

  /** A parsed or compiled selector keeps the options that it was parsed or compiled with. */
  private settingsFor(selector: AnySelector): MatchSettings {
    if (typeof selector === 'string') return this.given;
    const given = preparedOf(selector)?.given;
    if (!given) return readOptions(this.options, requireParsed(selector as List | Rule, 'selector', ['list', 'rule']));
    if (given.adapter !== this.given.adapter) throw new TypeError("selector must be compiled with the index's adapter");
    return given;
  }

  select(selector: AnySelector, most: number): AnyElement[] {
    const { catalogue, root } = this;
    const given = this.settingsFor(selector);
    const prepared = preparedOf(selector) ?? prepareWith(selector as string | List | Rule, given);
    const { list, tests, staged, outerTest } = prepared;
    if (outerTest || staged) return select(prepared, root, most);

    const query = queryBelow(given.tree, root, given.scope);
    const found = list.rules.map((rule, index) => {
      const places: number[] = [];
      const visit = (place: number): boolean =>
        tests[index](catalogue.elements[place], query) && places.push(place) === most;
      catalogue.someCandidate(rule, given.matchers, this.below, visit);
      return places;
    });
    return union(found)
      .slice(0, most)
      .map((place) => catalogue.elements[place]);
  }

  mayMatch(selector: AnySelector): boolean {
    const given = typeof selector === 'string' ? this.givenLax : lax(this.settingsFor(selector));
    const { dialect } = given.settings;
    const list = parseWith(textOf(preparedOf(selector)?.list ?? (selector as string | List | Rule)), given.settings);
    try {
      if (dialect) refuseDialects(list, dialect);
      // `:global()` and `:deep()` change what the rest of their rule means.
      if (dialect && [...walk(list, 'pclass')].some(({ name }) => isForCompiler(name, dialect))) return true;
      return list.rules.some((rule) => this.ruleMayMatch(rule, given));
    } catch (error) {
      // A selector that cannot be evaluated may match.
      if (error instanceof TaliusMatchError) return true;
      throw error;
    }
  }

  private ruleMayMatch(rule: Rule, { tree, settings, matchers, scope }: MatchSettings): boolean {
    const { catalogue } = this;
    // The host of a fragment is not in the catalogue.
    if (this.isFragment && rule.compounds.length === 1 && rule.subject.parts.some(mayBeHost)) return true;
    const within = leavesScope(rule) ? { start: 0, end: catalogue.elements.length } : this.withRoot;
    // Most rules of a stylesheet name something that the page lacks, and are never compiled.
    let test: Test | undefined;
    let query: Query | undefined;
    return catalogue.someCandidate(rule, matchers, within, (place) => {
      test ??= new MaybeCompiler(tree, settings.namespaces, matchers).list({ rules: [rule] });
      query ??= queryBelow(tree, this.root, scope);
      return test(catalogue.elements[place], query);
    });
  }
}
