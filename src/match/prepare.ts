// Turns the caller's selector and options into a test.
import { UNKNOWN_NAMES } from '../errors/codes.js';
import { TaliusSyntaxError } from '../errors/error.js';
import { settingsOf } from '../language/options.js';
import { isRecord, readFlag } from '../language/option-values.js';
import { DEFAULTS, type Options, type Settings } from '../language/settings.js';
import { anyArgumentFor, isKnown, joinDefinitions, normalName } from '../language/pseudos.js';
import { requireParsed } from '../model/list.js';
import type { List, PseudoClass, Rule } from '../model/nodes.js';
import { printExactly } from '../model/print.js';
import { listsOf } from '../model/queries.js';
import { parseWith, settingsOfList } from '../parse.js';
import { validateWith } from '../validate.js';
import type { Adapter } from './tree/adapter.js';
import { domAdapter } from './adapters/dom.js';
import { leavesScope, turnsBack } from './compiler/combinators.js';
import { Compiler } from './compiler/compiler.js';
import { refuseDialects } from './compiler/dialects.js';
import { insideTest } from './compiler/inside.js';
import { stagedSearch, type StagedSearch } from './compiler/picks.js';
import { EXTRAS } from './tree/extras.js';
import { some, type AnyElement, type Test } from './tree/query.js';
import { kindOf, withNulls } from './tree/roots.js';
import { remembered } from './tree/traverse.js';
import type { Tree } from './tree/tree.js';

/** Decides whether an element matches a pseudo-class. `pseudo.text` is the argument's text, or `null`. */
export type Matcher<Element> = (element: Element, pseudo: PseudoClass) => boolean;

/** The options of `parse`, and those that say how to read a tree. */
export interface MatchOptions<Element, Container = never> extends Options {
  /** The adapter that reads the tree. The default is `domAdapter`. */
  adapter?: Adapter<Element, Container> | undefined;
  /** Functions for pseudo-classes, your own or standard ones: `{ ':hover': (element) => element === hovered }`. */
  matchers?: Readonly<Record<string, Matcher<Element>>> | undefined;
  /** The element that `:scope` and `&` match, in place of the element or root that is passed. */
  scope?: Element | undefined;
  /** In a search from an element, let no part of a rule match that element or one outside it, as in jQuery's `find()`. */
  inside?: boolean | undefined;
}

export interface Prepared {
  readonly given: MatchSettings;
  readonly list: List;
  readonly test: Test;
  /** The test of each rule. */
  readonly tests: readonly Test[];
  /** The search for the first rule that has one of jQuery's positions, if there is such a rule. */
  readonly staged: StagedSearch | undefined;
  /** The test of the rules that lead out of the scope, as `+ p` does, if there are any. */
  readonly outerTest: Test | undefined;
  /** One of those rules has an added combinator that leads up or back, so its matches may be anywhere in the tree. */
  readonly turnsBack: boolean;
}

const NO_MATCHERS: ReadonlyMap<string, Matcher<AnyElement>> = new Map();
const OWN_OPTIONS = ['adapter', 'matchers', 'scope', 'inside'];

function readMatchers(matchers: unknown): Map<string, Matcher<AnyElement>> {
  if (!isRecord(matchers)) throw new TypeError('option matchers must be an object');
  return new Map(
    Object.entries(matchers).map(([name, matcher]) => {
      if (!/^:[^:( ]+$/.test(name))
        throw new TypeError(`option matchers key "${name}" must be a pseudo-class with its colon, such as ":hover"`);
      if (typeof matcher !== 'function') throw new TypeError(`option matchers["${name}"] must be a function`);
      return [normalName(name.slice(1)), matcher as Matcher<AnyElement>];
    }),
  );
}

/**
 * Hints must not suggest `allowVendor`, `dialect` or `pseudos` here: the selector would then parse, but matching would
 * still throw.
 */
const nameOf: Settings['nameOf'] = (option, value) => {
  if (option === 'allowVendor' || option === 'dialect') return undefined;
  return option === 'pseudos' && !value?.startsWith('::') ? 'the `matchers` option of Talius' : DEFAULTS.nameOf(option);
};

const BASE: Settings = { ...DEFAULTS, nameOf };

/** Parses in strict mode, since matching is defined only for the selectors that a browser accepts. */
function parseStrictly(text: string, settings: Settings, own: ReadonlyMap<string, unknown>): List {
  const undeclared = own.size > 0 ? [...own.keys()].filter((name) => !isKnown(false, name, settings.pseudos)) : [];
  const added = undeclared.length > 0 && anyArgumentFor(undeclared.map((name) => ':' + name));
  const pseudos = added ? joinDefinitions(settings.pseudos, added) : settings.pseudos;
  const strict = settings.strict && !added ? settings : { ...settings, strict: true, pseudos };
  const list = parseWith(text, strict);
  if (!settings.strict && ignoresAny(list)) {
    // In `:is()` a browser ignores an unknown name, but here the caller may well have meant something by it.
    const unknown = validateWith(text, strict).find(({ code }) => UNKNOWN_NAMES.has(code));
    if (unknown) throw new TaliusSyntaxError(unknown);
  }
  return list;
}

/**
 * The settings that a tree was parsed with. The tree is parsed again from its printed text, which has no origin in a
 * file.
 */
function settingsOfTree(tree: List | Rule): Settings {
  const settings = settingsOfList(tree.type === 'rule' ? tree.selector : tree);
  return { ...settings, relative: true, origin: DEFAULTS.origin, nameOf };
}

function ignoresAny(list: List): boolean {
  if (list.invalid.length > 0) return true;
  for (const { compounds } of list.rules)
    for (const { parts } of compounds) for (const part of parts) if (listsOf(part).some(ignoresAny)) return true;
  return false;
}

function readAdapter(adapter: Tree): Tree {
  if (adapter?.[EXTRAS]?.of === adapter && adapter) return adapter;
  for (const method of ['name', 'attribute', 'parent'] as const) {
    if (typeof adapter?.[method] !== 'function') throw new TypeError(`option adapter must have the method ${method}()`);
  }
  return withNulls(adapter);
}

/** The options of matching, checked. */
export interface MatchSettings {
  readonly settings: Settings;
  /** The adapter as the caller passed it, and the same adapter in the form that matching uses. */
  readonly adapter: object;
  readonly tree: Tree;
  readonly matchers: ReadonlyMap<string, Matcher<AnyElement>>;
  readonly scope: AnyElement | undefined;
  readonly inside: boolean;
}

/**
 * Checks the options. If the selector is a tree, pass it as `parsed`: the options that it was parsed with are the
 * defaults.
 */
export function readOptions(options: MatchOptions<AnyElement, AnyElement> = {}, parsed?: List | Rule): MatchSettings {
  if (typeof options !== 'object' || options === null) throw new TypeError('options must be an object');
  const { adapter = domAdapter, matchers, scope } = options;
  const inside = readFlag('inside', options.inside, false);
  const settings = settingsOf(options, parsed ? settingsOfTree(parsed) : BASE, OWN_OPTIONS);
  const tree = readAdapter(adapter as Tree);
  if (Object.hasOwn(settings.namespaces, ''))
    throw new TypeError('option namespaces takes prefixes only, no default namespace');
  if (scope !== undefined && kindOf(tree, scope, 'option scope') !== 'element')
    throw new TypeError('option scope must be an element');
  return {
    settings,
    adapter,
    tree,
    matchers: matchers === undefined ? NO_MATCHERS : readMatchers(matchers),
    scope,
    inside,
  };
}

export const textOf = (selector: string | List | Rule): string =>
  typeof selector === 'string' ? selector : printExactly(selector);

export function prepare(selector: string | List | Rule, options?: MatchOptions<AnyElement, AnyElement>): Prepared {
  if (typeof selector === 'string') return prepareWith(selector, readOptions(options));
  requireParsed(selector, 'selector', ['list', 'rule']);
  return prepareWith(selector, readOptions(options, selector));
}

/** Turns a search into a test. A query runs the search once, however many elements it tests. */
function isFoundBy({ find }: StagedSearch): Test {
  const foundBelow = remembered((_root, query) => new Set(find(query)));
  return (element, query) => foundBelow(query.root, query).has(element);
}

export function prepareWith(selector: string | List | Rule, given: MatchSettings): Prepared {
  const { settings, tree, matchers } = given;
  const list = parseStrictly(textOf(selector), settings, matchers);
  if (settings.dialect) refuseDialects(list, settings.dialect);
  const compiler = new Compiler(tree, settings.namespaces, matchers);
  const { rules } = list;
  const ofFirst = (rule: Rule): Test | undefined => (given.inside ? insideTest(rule, tree) : undefined);
  const staged = settings.dialect ? rules.map((rule) => stagedSearch(rule, compiler, ofFirst(rule))) : [];
  const tests = rules.map((rule, index) =>
    staged[index] ? isFoundBy(staged[index]) : compiler.chain(rule.compounds, ofFirst(rule)),
  );
  const leaving = tests.filter((_, index) => leavesScope(rules[index]));
  return {
    given,
    list,
    test: some(tests),
    tests,
    staged: staged.find((search) => search !== undefined),
    outerTest: leaving.length > 0 ? some(leaving) : undefined,
    turnsBack: leaving.length > 0 && rules.some((rule) => leavesScope(rule) && turnsBack(rule)),
  };
}
