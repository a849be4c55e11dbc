import type { CombinatorSymbol } from '../../generated/vocabulary.js';
import type { Att, AttJSON, Tag, TagJSON } from './qualified.js';
import type { Class, Id, Interpolation, Nesting, Placeholder } from './simple.js';
import type { Span } from './span.js';
import type { Value } from './value.js';

/** What a compound is made of. */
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
  /** Set if the compound holds `&`. */
  nesting?: true;
  /** Set if it holds Sass's `%name`. */
  placeholder?: true;
  /** Set if it holds a part with an interpolation. */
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
  /** Tells this kind of node from the others. */
  readonly type: 'list';
  /** One rule for each selector between the commas. */
  readonly rules: readonly Rule[];
  /** The items that a forgiving list ignores. */
  readonly invalid: readonly InvalidItem[];
  /** The rules as plain data. */
  toJSON(): RuleJSON[];
}

/** An item of `:is()` or `:where()` that is no valid selector. */
export interface InvalidItem extends Span {
  /** The item as it was written. */
  readonly text: string;
}

/** One selector of a list. Its hashes are those of its subject. */
export interface Rule extends Printable, Hashes {
  /** Tells this kind of node from the others. */
  readonly type: 'rule';
  /** The list that holds this rule. */
  readonly selector: List;
  /** From left to right: `nav` and `a.b` in `nav > a.b`. */
  readonly compounds: readonly Compound[];
  /** The last compound: the element that the rule selects. */
  readonly subject: Compound;
  /** `[ids, classes, types]`: `[0, 1, 2]` for `nav > a.b`. */
  readonly specificity: Specificity;
  /** The hashes as plain data. */
  toJSON(): RuleJSON;
}

/** Parts with no combinator between them. Its span and its text leave out the combinator before it. */
export interface Compound extends Printable, Hashes {
  /** Tells this kind of node from the others. */
  readonly type: 'compound';
  /** The combinator before it: `' '` for a descendant, and `null` if there is none. */
  readonly combinator: Combinator | null;
  /** Its simple selectors, in source order. There are none after a combinator at the end, as in Sass's `ul >`. */
  readonly parts: readonly Part[];
  /** The combinator and the hashes as plain data. */
  toJSON(): CompoundJSON;
}

interface PseudoFields extends Printable {
  /** Lowercased, without colons. */
  readonly name: string;
  /** What stands between the parentheses, or `null` if there are none. */
  readonly argument: Argument | null;
  /** What the hashes show: the argument's source, or its value if it is one name or string. */
  readonly text: string | null;
}

/** `:hover`, `:not(.a)` */
export interface PseudoClass extends PseudoFields {
  /** Tells this kind of node from the others. */
  readonly type: 'pclass';
}

/** `::before`, `::part(tab)` */
export interface PseudoElement extends PseudoFields {
  /** Tells this kind of node from the others. */
  readonly type: 'pelement';
}

/** A pseudo-class or a pseudo-element. */
export type Pseudo = PseudoClass | PseudoElement;

/** What stands between a pseudo's parentheses. */
export type Argument = List | NthArgument | ValuesArgument | RawArgument;

/** `2n+1 of .a` */
export interface NthArgument extends Printable {
  /** Tells this kind of argument from the others. */
  readonly type: 'nth';
  /** The step: 2 in `2n+1`. */
  readonly a: number;
  /** The offset: 1 in `2n+1`. */
  readonly b: number;
  /** The selectors after `of`, or `null`. */
  readonly of: List | null;
}

/** The argument of `:lang(en, "*-CH")`, `::part(a b)` and their kind. */
export interface ValuesArgument extends Printable {
  /** Tells this kind of argument from the others. */
  readonly type: 'values';
  /** Decoded. */
  readonly values: readonly string[];
  /** The same, each with the way it was written. */
  readonly items: readonly Value[];
}

/** The argument of an unknown pseudo, as written. */
export interface RawArgument extends Printable {
  /** Tells this kind of argument from the others. */
  readonly type: 'raw';
  /** The text, without the whitespace around it. */
  readonly text: string;
}
