import type { CombinatorSymbol } from '../../generated/vocabulary.js';
import type { Att, AttJSON, Tag, TagJSON } from './qualified.js';
import type { Class, Id, Nesting } from './simple.js';
import type { Span } from './span.js';

/** What a compound is made of. */
// prettier-ignore
export type Part =
  | Tag
  | Id
  | Class
  | Att
  | PseudoClass
  | PseudoElement
  | Nesting;

/** Any node of the tree; `type` tells which. */
export type Node = List | Rule | Compound | Part;

/** The descendant combinator, or one that the grammar's `CombinatorSymbol` rule defines. */
export type Combinator = ' ' | CombinatorSymbol;

/** Ids; classes, attributes and pseudo-classes; types and pseudo-elements. */
export type Specificity = [number, number, number];

/** An object without a prototype, so that every key is an ordinary name. */
export type Hash<Value> = Readonly<Record<string, Value>>;

/** Views of a compound's parts, built on each read. Of two parts with one key, the last shows. */
export interface Hashes {
  readonly tags: Hash<Tag>;
  readonly ids: Hash<true>;
  readonly classes: Hash<true>;
  readonly atts: Hash<Att>;
  readonly pclasses: Hash<string | null>;
  readonly pelements: Hash<string | null>;
}

export interface CompoundJSON {
  combinator?: Combinator;
  tags?: Hash<TagJSON>;
  ids?: Hash<true>;
  classes?: Hash<true>;
  atts?: Hash<AttJSON>;
  pclasses?: Hash<string | null>;
  pelements?: Hash<string | null>;
  nesting?: true;
}

export interface RuleJSON extends Omit<CompoundJSON, 'combinator'> {
  compounds?: CompoundJSON[];
}

interface Printable extends Span {
  toString(): string;
}

/** Selectors with commas between them. */
export interface List extends Printable {
  readonly type: 'list';
  readonly rules: readonly Rule[];
  /** The items that a forgiving list ignores. */
  readonly invalid: readonly InvalidItem[];
  toJSON(): RuleJSON[];
}

/** An item of `:is()` or `:where()` that is no valid selector. */
export interface InvalidItem extends Span {
  readonly text: string;
}

/** One selector of a list. Its hashes are those of its subject. */
export interface Rule extends Printable, Hashes {
  readonly type: 'rule';
  /** The list that holds this rule. */
  readonly selector: List;
  readonly compounds: readonly Compound[];
  /** The last compound: the element that the rule selects. */
  readonly subject: Compound;
  readonly specificity: Specificity;
  toJSON(): RuleJSON;
}

/** Parts with no combinator between them. Its span and its text leave out the combinator before it. */
export interface Compound extends Printable, Hashes {
  readonly type: 'compound';
  readonly combinator: Combinator | null;
  readonly parts: readonly Part[];
  toJSON(): CompoundJSON;
}

interface PseudoFields extends Printable {
  /** Lowercased, without colons. */
  readonly name: string;
  readonly argument: Argument | null;
  /** What the hashes show: the argument's source, or its value if it is one name or string. */
  readonly text: string | null;
}

/** `:hover`, `:not(.a)` */
export interface PseudoClass extends PseudoFields {
  readonly type: 'pclass';
}

/** `::before`, `::part(tab)` */
export interface PseudoElement extends PseudoFields {
  readonly type: 'pelement';
}

export type Pseudo = PseudoClass | PseudoElement;

/** What stands between a pseudo's parentheses. */
export type Argument = List | NthArgument | ValuesArgument | RawArgument;

/** `2n+1 of .a` */
export interface NthArgument extends Printable {
  readonly type: 'nth';
  readonly a: number;
  readonly b: number;
  readonly of: List | null;
}

export interface Value {
  readonly kind: 'ident' | 'string' | 'integer' | 'wildcard' | 'class';
  readonly value: string;
}

/** The argument of `:lang(en, "*-CH")`, `::part(a b)` and their kind. */
export interface ValuesArgument extends Printable {
  readonly type: 'values';
  /** Decoded. */
  readonly values: readonly string[];
  /** The same, each with the way it was written. */
  readonly items: readonly Value[];
}

/** The argument of an unknown pseudo, as written. */
export interface RawArgument extends Printable {
  readonly type: 'raw';
  readonly text: string;
}
