import { CompoundNode } from './compound.js';
import type { InvalidItem, List, Part, Rule, RuleJSON } from './nodes.js';
import { CssomPrinter } from './print.js';
import { isRule } from './queries.js';
import { RuleNode } from './rule.js';
import type { Span } from './span.js';

const NONE: readonly InvalidItem[] = Object.freeze([]);

/** Returns the items that are not rules. An empty list has no ignored item either. */
export const ignoredOf = (items: readonly (Rule | InvalidItem)[]): readonly InvalidItem[] =>
  items.length === 1 && items[0].start === items[0].end
    ? NONE
    : items.filter((item): item is InvalidItem => !isRule(item));

/**
 * Throws unless a value is a parsed tree. A copy from `structuredClone` or JSON is not one, since it has lost its
 * methods.
 */
export function requireParsed<Tree extends List | Rule>(tree: Tree, name: string, types = ['list']): Tree {
  if (!types.includes(tree?.type)) throw new TypeError(`${name} must be a string or a parsed ${types.join(' or ')}`);
  if (typeof tree.toJSON !== 'function')
    throw new TypeError(`${name} is a copy of a tree, which has lost its methods: pass the tree itself, or its text`);
  return tree;
}

/** The parse that a list comes from. Its settings are those of language/settings.ts. */
export interface Parse {
  readonly source: string;
  readonly settings: object;
}

/** Returns a list's source and settings, if the list comes from the parser. */
export let parseOf: (list: List) => Partial<Parse>;

export class ListNode implements List {
  readonly type = 'list';
  rules: readonly Rule[];
  invalid: readonly InvalidItem[] = NONE;
  readonly start: number;
  readonly end: number;
  readonly #source: string | undefined;
  readonly #settings: object | undefined;

  static {
    parseOf = (list) => (#source in list ? { source: list.#source, settings: list.#settings } : {});
  }

  constructor(rules: readonly Rule[], span: Span, parse?: Parse) {
    this.#source = parse?.source;
    this.#settings = parse?.settings;
    this.rules = rules;
    this.start = span.start;
    this.end = span.end;
    RuleNode.adopt(rules, this);
  }

  toString(): string {
    return new CssomPrinter().list(this).text;
  }

  toJSON(): RuleJSON[] {
    return this.rules.map((rule) => rule.toJSON());
  }
}

/** Wraps one part in a list, so that another part can hold it. */
export const listOfOne = (part: Part, parse: Parse): List =>
  new ListNode([new RuleNode([new CompoundNode([part], part)], part)], part, parse);

/** The list of `:is()` or `:where()`. */
export function forgivingList(items: readonly (Rule | InvalidItem)[], span: Span, parse: Parse): List {
  const list = new ListNode(items.filter(isRule), span, parse);
  if (list.rules.length < items.length) list.invalid = ignoredOf(items);
  return list;
}

/** Moves rules of a forgiving list to `invalid`. */
export function ignoreRules(holder: List, rules: readonly Rule[], source: string): void {
  if (rules.length === 0) return;
  const list = holder as ListNode;
  const ignored = new Set(rules);
  const items = rules.map(({ start, end }) => ({ text: source.slice(start, end), start, end }));
  list.rules = list.rules.filter((rule) => !ignored.has(rule));
  list.invalid = [...list.invalid, ...items].sort((a, b) => a.start - b.start);
}
