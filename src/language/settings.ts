// The options that a caller passes, and the checked settings that are derived from them.
import type { Origin } from '../errors/position.js';
import type { Dialect, Dialects } from './dialects.js';
import type { ArgumentKind } from './kinds.js';
import type { Definitions } from './pseudos.js';

/** The options for reading a selector. An option that is `undefined` has its default value. */
export interface Options {
  /** Also reject the selectors that a browser rejects: unknown names, undeclared prefixes and misplaced parts. */
  strict?: boolean | undefined;
  /** Let a rule begin with a combinator, as in nested CSS. */
  relative?: boolean | undefined;
  /**
   * Put a bad top-level rule in `invalid` instead of throwing, as `:is()` ignores a bad item. An exceeded limit still
   * throws.
   */
  forgiving?: boolean | undefined;
  /** Let the end of the input close open brackets, strings and comments, as `querySelector` does. */
  autoClose?: boolean | undefined;
  /** The declared prefixes: `{ svg: 'http://www.w3.org/2000/svg' }`. */
  namespaces?: Readonly<Record<string, string>> | undefined;
  /**
   * Your own pseudos, each with its kind of argument: `{ ':global': 'selector-list' }`. `['none', kind]` makes the
   * argument optional.
   */
  pseudos?: Readonly<Record<string, ArgumentKind | readonly ['none', ArgumentKind]>> | undefined;
  /** Also accept the syntax and the pseudos of these languages: `'sass'`, or `['vue', 'less']`. */
  dialect?: Dialect | readonly Dialect[] | undefined;
  /** Make `validate` also warn of valid selectors that cannot work. */
  lint?: boolean | undefined;
  /** Under `strict`, accept pseudos with a vendor's prefix, such as `:-moz-focusring`. */
  allowVendor?: boolean | undefined;
  /** Under `strict`, reject syntax that is newer than this level of Selectors. */
  level?: 1 | 2 | 3 | 4 | 'latest' | undefined;
  /** Where the selector starts in a larger file. Errors then have the lines and columns of that file. */
  origin?: Origin | undefined;
  /** The longest source, in UTF-16 units. 1,048,576 by default. */
  maxLength?: number | undefined;
  /** The deepest nesting of brackets. 256 by default; more than 512 counts as 512. */
  maxDepth?: number | undefined;
}

/** Options, checked and with their defaults. */
export interface Settings {
  strict: boolean;
  relative: boolean;
  forgiving: boolean;
  autoClose: boolean;
  namespaces: Readonly<Record<string, string>>;
  /** The caller's own pseudos, and those of the dialects. */
  pseudos: Definitions | null;
  ownPseudos: Definitions | null;
  dialect: Dialects | null;
  lint: boolean;
  allowVendor: boolean;
  level: number;
  origin: Origin;
  maxLength: number;
  maxDepth: number;
  /**
   * Returns the name by which a hint refers to an option, given the value that it would be set to. Returns `undefined`
   * if the reader cannot use the option.
   */
  nameOf: (option: keyof Options, value?: string) => string | undefined;
  /** The text comes from a stylesheet, so a hint need not mention JavaScript. */
  isInStylesheet: boolean;
  /** False under a stylesheet's default `@namespace` that is not HTML's. */
  isForHtml: boolean;
}

const NONE = {};

export const DEFAULTS: Settings = {
  strict: false,
  relative: false,
  forgiving: false,
  autoClose: false,
  namespaces: NONE,
  pseudos: null,
  ownPseudos: null,
  dialect: null,
  lint: false,
  allowVendor: false,
  level: Infinity,
  origin: NONE,
  maxLength: 2 ** 20,
  maxDepth: 256,
  nameOf: (option) => `the \`${option}\` option of Talius`,
  isInStylesheet: false,
  isForHtml: true,
};

/** Whether the text is Sass or Less. */
export const isPreprocessed = ({ dialect }: Settings): boolean => dialect?.grammars.has('preprocessors') ?? false;
