import type { Operator as InGrammar } from '../../generated/vocabulary.js';
import { escapeIdent } from './escape.js';
import type { Span } from './span.js';
import { printValue, type Value } from './value.js';

/** The value that the grammar passes to a constructor for an unescaped `*`. */
export const WILDCARD = { wildcard: true } as const;

type Written = string | typeof WILDCARD;

interface Prefix {
  readonly name: Written;
  readonly span: Span;
}

const namespaceOf = (prefix: Prefix | null): string | null =>
  prefix && (typeof prefix.name === 'string' ? prefix.name : '*');

/** The span of each node's prefix. Few nodes have a prefix, so this map saves the others a field. */
const PREFIXES = new WeakMap<Tag | Att, Span>();

/** The span of a node's namespace prefix, without the `|`. */
export const prefixSpan = (node: Tag | Att): Span => PREFIXES.get(node) ?? node;

/** An attribute operator. The grammar defines them. */
export type Operator = InGrammar;

/** A flag after an attribute's value. */
type Modifier = 'i' | 's';

/** What the grammar has read after an attribute's name. */
type Test = Pick<Att, 'operator' | 'modifier'> & { readonly value: Value };

/** The parsed values that are not strings. Only an edited grammar has any, so this map saves every node a field. */
const ADDED_VALUES = new WeakMap<Att, Value>();

/** Whether an attribute's value is of a kind that CSS lacks. */
export const hasAddedKind = ({ valueKind }: Att): boolean => valueKind !== null && valueKind !== 'string';

/** A type selector as plain data. */
export interface TagJSON {
  /** The name without its prefix. */
  name: string;
  /** The prefix, if one is written. */
  namespace?: string;
}

/** An attribute selector as plain data. */
export interface AttJSON extends TagJSON {
  /** The operator, unless it is `=`. */
  operator?: Operator;
  /** The value to compare with, if there is one. */
  value?: string;
  /** The kind of that value, unless it is a string. */
  valueKind?: Value['kind'];
  /** The flag after the value, if there is one. */
  modifier?: Modifier;
}

/** In a key, the escape distinguishes the name `\*` from the wildcard. */
const asKey = (name: string): string => (name === '*' ? '\\*' : name);

export function printPrefix({ namespace, anyNamespace }: Tag | Att, write: (name: string) => string): string {
  return namespace === null ? '' : (anyNamespace ? '*' : write(namespace)) + '|';
}

const nameJSON = ({ name, namespace }: Tag | Att): TagJSON => (namespace === null ? { name } : { name, namespace });

/** A type selector or the universal selector: `a`, `svg|a`, `*`. */
export class Tag implements Span {
  /** The kind of node. */
  readonly type = 'tag';
  /** The name, decoded and without its prefix; `*` for the wildcard. */
  readonly name: string;
  /** The prefix: `null` if none is written, `''` for `|a`, `'*'` for `*|a`. */
  readonly namespace: string | null;
  /** True for the wildcard `*`, false for the name `\*`. */
  readonly universal: boolean;
  /** True for the prefix `*|`, false for `\*|`. */
  readonly anyNamespace: boolean;
  readonly start: number;
  readonly end: number;

  constructor(prefix: Prefix | null, name: Written, span: Span) {
    this.name = typeof name === 'string' ? name : '*';
    this.namespace = namespaceOf(prefix);
    this.universal = name === WILDCARD;
    this.anyNamespace = prefix?.name === WILDCARD;
    this.start = span.start;
    this.end = span.end;
    if (prefix) PREFIXES.set(this, prefix.span);
  }

  /** The key in `tags`: `a`, `mml|mi`, `*`. */
  get fullName(): string {
    return printPrefix(this, asKey) + (this.universal ? '*' : asKey(this.name));
  }

  toString(): string {
    return printPrefix(this, escapeIdent) + (this.universal ? '*' : escapeIdent(this.name));
  }

  /** The name and the prefix as plain data. */
  toJSON(): TagJSON {
    return nameJSON(this);
  }
}

/** An attribute selector: `[rel]`, `[rel~="next" i]`. */
export class Att implements Span {
  /** The kind of node. */
  readonly type = 'att';
  /** The name, decoded and without its prefix. */
  readonly name: string;
  /** The prefix: `null` if none is written, `''` for `[|a]`, `'*'` for `[*|a]`. */
  readonly namespace: string | null;
  /** True for the prefix `*|`, false for `\*|`. */
  readonly anyNamespace: boolean;
  /** How the value is compared, or `null` in `[rel]`. */
  readonly operator: Operator | null;
  /**
   * The value, decoded, or `null` if the selector only tests for presence. You may assign to it. A value with no
   * operator is compared by `=`.
   */
  value: string | null;
  /** The flag after the value, in lower case, or `null`. */
  readonly modifier: Modifier | null;
  readonly start: number;
  readonly end: number;

  constructor(prefix: Prefix | null, name: string, test: Test | null, span: Span) {
    this.name = name;
    this.namespace = namespaceOf(prefix);
    this.anyNamespace = prefix?.name === WILDCARD;
    this.operator = test && test.operator;
    this.value = test && test.value.value;
    this.modifier = test && test.modifier;
    this.start = span.start;
    this.end = span.end;
    if (prefix) PREFIXES.set(this, prefix.span);
    if (test && test.value.kind !== 'string') ADDED_VALUES.set(this, test.value);
  }

  /**
   * `'string'` for every value in CSS, quoted or not, and `null` in `[rel]`. An edited grammar may add kinds. Text that
   * you assign to `value` is always a string, so it is printed in quotes and cannot change the selector.
   */
  get valueKind(): Value['kind'] | null {
    if (this.value === null) return null;
    const added = ADDED_VALUES.get(this);
    return added?.value === this.value ? added.kind : 'string';
  }

  /** The key in `atts`: `rel`, `xlink|href`. */
  get fullName(): string {
    return printPrefix(this, asKey) + this.name;
  }

  toString(): string {
    const { operator, value, valueKind: kind, modifier } = this;
    const name = printPrefix(this, escapeIdent) + escapeIdent(this.name);
    if (value === null || kind === null) return `[${name}]`;
    return `[${name}${operator ?? '='}${printValue({ kind, value })}${modifier ? ' ' + modifier : ''}]`;
  }

  /** The fields that are not `null`, as plain data. */
  toJSON(): AttJSON {
    const json: AttJSON = nameJSON(this);
    if (this.value === null) return json;
    if (this.operator && this.operator !== '=') json.operator = this.operator;
    json.value = this.value;
    if (this.valueKind && this.valueKind !== 'string') json.valueKind = this.valueKind;
    if (this.modifier) json.modifier = this.modifier;
    return json;
  }
}
