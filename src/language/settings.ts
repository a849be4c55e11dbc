// The options that a caller passes, and the settings that the package makes of them.
import type { Origin } from '../errors/position.js';
import type { Dialect, Dialects } from './dialects.js';
import type { ArgumentKind } from './kinds.js';
import type { Definitions } from './pseudos.js';

/** How a selector is read. An option that is `undefined` has its default. */
export interface Options {
  /** Also reject what a browser rejects: unknown names, undeclared prefixes, wrong placement. */
  strict?: boolean | undefined;
  /** Let a rule begin with a combinator, as in nested CSS. */
  relative?: boolean | undefined;
  /** Let the list at the top forgive as `:is()` does: a bad rule goes to `invalid`, and only a limit throws. */
  forgiving?: boolean | undefined;
  /** Let the end of the input close open brackets, strings and comments, as `querySelector` does. */
  autoClose?: boolean | undefined;
  /** The declared prefixes: `{ svg: 'http://www.w3.org/2000/svg' }`. */
  namespaces?: Readonly<Record<string, string>> | undefined;
  /** Your own pseudos by what they take: `{ ':global': 'selector-list' }`. `['none', kind]` makes it optional. */
  pseudos?: Readonly<Record<string, ArgumentKind | readonly ['none', ArgumentKind]>> | undefined;
  /** Also accept the syntax and the pseudos of these languages: `'sass'`, or `['vue', 'less']`. */
  dialect?: Dialect | readonly Dialect[] | undefined;
  /** Have `validate` also warn of valid selectors that cannot work. */
  lint?: boolean | undefined;
  /** Under `strict`, let `:-moz-x` and its kind pass. */
  allowVendor?: boolean | undefined;
  /** Under `strict`, reject what is newer than this level of Selectors. */
  level?: 1 | 2 | 3 | 4 | 'latest' | undefined;
  /** Where the selector stands in a larger file. Errors give lines and columns in that file's terms. */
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
  /** The caller's own, and those of the dialects. */
  pseudos: Definitions | null;
  ownPseudos: Definitions | null;
  dialect: Dialects | null;
  lint: boolean;
  allowVendor: boolean;
  level: number;
  origin: Origin;
  maxLength: number;
  maxDepth: number;
  /** What a hint calls an option, given what it would be set for. There is nothing if it is of no use to the reader. */
  nameOf: (option: keyof Options, value?: string) => string | undefined;
  /** The text is a stylesheet's, so a hint need not speak of JavaScript. */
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
