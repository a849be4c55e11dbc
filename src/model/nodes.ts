import type { CombinatorSymbol } from '../../generated/vocabulary.js';
import type { Att, AttJSON, Tag, TagJSON } from './qualified.js';
import type { Class, Id, Interpolation, Nesting, Placeholder } from './simple.js';
import type { Span } from './span.js';
import type { Value } from './value.js';

/** A simple selector: one part of a compound. */
// prettier-ignore
export type Part =
  | Tag
  | Id
  | Class
  | Att
  | PseudoClass
  | PseudoElement
  | Nesting
  | Placeholder
  | Interpolation;

/** Any node of the tree. Its `type` says which kind it is. */
export type Node = List | Rule | Compound | Part;

/** The descendant combinator, or one that the grammar's `CombinatorSymbol` rule defines. */
export type Combinator = ' ' | CombinatorSymbol;

/** Three counts: of ids; of classes, attributes and pseudo-classes; and of types and pseudo-elements. */
export type Specificity = [number, number, number];

/** An object without a prototype, so that every key is an ordinary name. */
export type Hash<Value> = Readonly<Record<string, Value>>;

/**
 * Views of a compound's parts, which are built on each read. If two parts have the same key, the view has the last one.
 */
export interface Hashes {
  /** The type selectors by `fullName`: `a`, `mml|mi`, `*`. */
  readonly tags: Hash<Tag>;
  /** The ids: `{ top: true }` for `#top`. */
  readonly ids: Hash<true>;
  /** The classes: `{ external: true }` for `.external`. */
  readonly classes: Hash<true>;
  /** The attribute selectors by `fullName`: `rel`, `xlink|href`. */
  readonly atts: Hash<Att>;
  /** The pseudo-classes, each with its argument's text or `null`: `{ hover: null, not: '.a' }`. */
  readonly pclasses: Hash<string | null>;
  /** The pseudo-elements, each with its argument's text or `null`: `{ before: null }`. */
  readonly pelements: Hash<string | null>;
}

/** A compound as plain data. Empty hashes are left out. */
export interface CompoundJSON {
  /** The combinator before the compound. */
  combinator?: Combinator;
  /** The type selectors. */
  tags?: Hash<TagJSON>;
  /** The ids. */
  ids?: Hash<true>;
  /** The classes. */
  classes?: Hash<true>;
  /** The attribute selectors. */
  atts?: Hash<AttJSON>;
  /** The pseudo-classes. */
  pclasses?: Hash<string | null>;
  /** The pseudo-elements. */
  pelements?: Hash<string | null>;
  /** Set if the compound has a `&`. */
  nesting?: true;
  /** Set if the compound has a Sass placeholder, `%name`. */
  placeholder?: true;
  /** Set if the compound has a part with an interpolation. */
  interpolation?: true;
}

/** A rule as plain data: its subject's hashes, without the empty ones. */
export interface RuleJSON extends Omit<CompoundJSON, 'combinator'> {
  /** Every compound, if the rule has a combinator. */
  compounds?: CompoundJSON[];
}

interface Printable extends Span {
  /** The text as a browser's `selectorText` would print it. */
  toString(): string;
}

/** Selectors with commas between them. */
export interface List extends Printable {
  /** The kind of node. */
  readonly type: 'list';
  /** One rule for each selector between the commas. */
  readonly rules: readonly Rule[];
  /** The items that a forgiving list ignores. */
  readonly invalid: readonly InvalidItem[];
  /** The rules as plain data. */
  toJSON(): RuleJSON[];
}

/** An item of `:is()` or `:where()` that is not a valid selector. */
export interface InvalidItem extends Span {
  /** The item as it was written. */
  readonly text: string;
}

/** One selector of a list. Its hashes are those of its subject. */
export interface Rule extends Printable, Hashes {
  /** The kind of node. */
  readonly type: 'rule';
  /** The list that holds this rule. */
  readonly selector: List;
  /** The compounds from left to right: `nav` and `a.b` in `nav > a.b`. */
  readonly compounds: readonly Compound[];
  /** The last compound: the element that the rule selects. */
  readonly subject: Compound;
  /** `[ids, classes, types]`: `[0, 1, 2]` for `nav > a.b`. */
  readonly specificity: Specificity;
  /** The hashes as plain data. */
  toJSON(): RuleJSON;
}

/** A run of parts with no combinator between them. Its span and its text do not include the combinator before it. */
export interface Compound extends Printable, Hashes {
  /** The kind of node. */
  readonly type: 'compound';
  /** The combinator before the compound: `' '` for a descendant, and `null` if there is none. */
  readonly combinator: Combinator | null;
  /**
   * The simple selectors, in source order. The array is empty after a trailing combinator, as in Sass's or jQuery's
   * `ul >`.
   */
  readonly parts: readonly Part[];
  /** The combinator and the hashes as plain data. */
  toJSON(): CompoundJSON;
}

interface PseudoFields extends Printable {
  /** The name in lower case, without its colons. */
  readonly name: string;
  /** The argument between the parentheses, or `null` if there is none. */
  readonly argument: Argument | null;
  /** The text that the hashes show: the argument's source, or its decoded value if it is one name or string. */
  readonly text: string | null;
}

/** A pseudo-class, such as `:hover` or `:not(.a)`. */
export interface PseudoClass extends PseudoFields {
  /** The kind of node. */
  readonly type: 'pclass';
}

/** A pseudo-element, such as `::before` or `::part(tab)`. */
export interface PseudoElement extends PseudoFields {
  /** The kind of node. */
  readonly type: 'pelement';
}

/** A pseudo-class or a pseudo-element. */
export type Pseudo = PseudoClass | PseudoElement;

/** The argument between a pseudo's parentheses. */
export type Argument = List | NthArgument | ValuesArgument | RawArgument;

/** An argument in the form An+B, such as `2n+1 of .a`. */
export interface NthArgument extends Printable {
  /** The kind of argument. */
  readonly type: 'nth';
  /** The step: 2 in `2n+1`. */
  readonly a: number;
  /** The offset: 1 in `2n+1`. */
  readonly b: number;
  /** The selectors after `of`, or `null`. */
  readonly of: List | null;
}

/** An argument of names, strings or integers, as in `:lang(en, "*-CH")` or `::part(a b)`. */
export interface ValuesArgument extends Printable {
  /** The kind of argument. */
  readonly type: 'values';
  /** The values, decoded. */
  readonly values: readonly string[];
  /** The same values, each with its kind, such as a name or a string. */
  readonly items: readonly Value[];
}

/** The argument of an unknown pseudo, as written. */
export interface RawArgument extends Printable {
  /** The kind of argument. */
  readonly type: 'raw';
  /** The text, without the whitespace around it. */
  readonly text: string;
}
