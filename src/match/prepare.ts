// From what the caller passes to a test.
import { TaliusSyntaxError } from '../errors/error.js';
import type { List, PseudoClass, Rule } from '../model/nodes.js';
import { isRecord, settingsOf, type Options } from '../language/options.js';
import { parse } from '../parse.js';
import { requireParsed } from '../model/list.js';
import { definitionOf, normalName } from '../language/pseudos.js';
import { validate } from '../validate.js';
import { walk } from '../model/walk.js';
import type { Adapter } from './adapter.js';
import { domAdapter } from './adapters/dom.js';
import { Compiler } from './compiler.js';
import type { Item, Test, Tree } from './query.js';

/** Decides a pseudo-class for an element. `pseudo.text` is the argument's text, or `null`. */
export type Matcher<Element> = (element: Element, pseudo: PseudoClass) => boolean;

export interface MatchOptions<Element, Container = never> extends Options {
  /** Reads the tree. The DOM's by default. */
  adapter?: Adapter<Element, Container>;
  /** Functions for pseudo-classes, your own or standard ones: `{ ':hover': (element) => element === hovered }`. */
  matchers?: Readonly<Record<string, Matcher<Element>>>;
  /** What `:scope` and `&` match, in place of the element or root that is passed. */
  scope?: Element;
}

export interface Prepared {
  readonly test: Test;
  readonly tree: Tree;
  readonly scope: Item | undefined;
}

/** In `:is()` a browser ignores these, but here the caller may well have meant something by them. */
const UNKNOWN_NAMES = ['unknown-pseudo', 'wrong-colons', 'vendor-pseudo', 'undeclared-namespace'];

function readMatchers(matchers: unknown): Map<string, Matcher<Item>> {
  if (!isRecord(matchers)) throw new TypeError('option matchers must be an object');
  return new Map(
    Object.entries(matchers).map(([name, matcher]) => {
      if (!/^:[^:( ]+$/.test(name))
        throw new TypeError(`option matchers key "${name}" must be a pseudo-class with its colon, such as ":hover"`);
      if (typeof matcher !== 'function') throw new TypeError(`option matchers["${name}"] must be a function`);
      return [normalName(name.slice(1)), matcher as Matcher<Item>];
    }),
  );
}

/** Parses strictly, since only what a browser accepts has a meaning to match. */
function parseStrictly(text: string, options: Options, ownNames: Iterable<string>): List {
  const declared = settingsOf(options).pseudos;
  const undeclared = [...ownNames].filter((name) => definitionOf(false, name, declared).origin === 'unknown');
  const pseudos = {
    ...Object.fromEntries(undeclared.map((name) => [':' + name, ['none', 'raw'] as const])),
    ...options.pseudos,
  };
  const strict = { ...options, pseudos, strict: true };
  const list = parse(text, strict);
  if (!options.strict && [...walk(list, 'list')].some(({ invalid }) => invalid.length > 0)) {
    const unknown = validate(text, strict).find(({ code }) => UNKNOWN_NAMES.includes(code));
    if (unknown) throw new TaliusSyntaxError(unknown);
  }
  return list;
}

export function prepare(selector: string | List | Rule, options: MatchOptions<Item, Item> = {}): Prepared {
  if (typeof selector !== 'string') requireParsed(selector, 'selector', ['list', 'rule']);
  if (typeof options !== 'object' || options === null) throw new TypeError('options must be an object');
  const { adapter: tree = domAdapter, matchers = {}, scope, ...syntax } = options;
  for (const method of ['name', 'attribute', 'parent'] as const) {
    if (typeof tree?.[method] !== 'function') throw new TypeError(`option adapter must have the method ${method}()`);
  }
  const { namespaces = {} } = syntax;
  if (Object.hasOwn(namespaces ?? {}, ''))
    throw new TypeError('option namespaces takes prefixes only, no default namespace');

  const own = readMatchers(matchers);
  const list = parseStrictly(selector.toString(), { relative: typeof selector !== 'string', ...syntax }, own.keys());
  return { test: new Compiler(tree, namespaces, own).list(list), tree, scope };
}
