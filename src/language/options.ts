import type { Origin } from '../errors/position.js';
import { DIALECT_NAMES, Dialects, type Dialect } from './dialects.js';
import { KINDS, type ArgumentKind } from './kinds.js';
import { indexDefinitions, type Definitions } from './pseudos.js';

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

/** The parser and all that walks a tree recurse, and at this depth they still fit in Node's stack. */
const DEPTH_CEILING = 512;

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

const NAMES: ReadonlySet<string> = new Set(
  Object.keys(DEFAULTS).filter((name) => !['nameOf', 'ownPseudos', 'isInStylesheet', 'isForHtml'].includes(name)),
);

/** The settings that follow from some dialects and the caller's own pseudos. */
export const syntaxOf = (
  dialect: Dialects | null,
  ownPseudos: Definitions | null,
): Pick<Settings, 'dialect' | 'ownPseudos' | 'pseudos'> => ({
  dialect,
  ownPseudos,
  pseudos: dialect ? dialect.pseudosWith(ownPseudos) : ownPseudos,
});

/** Whether the text is Sass or Less. */
export const isPreprocessed = ({ dialect }: Settings): boolean => dialect?.grammars.has('preprocessors') ?? false;

/** A Map or an array would pass for an object, and read as empty. */
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  (value as object | undefined)?.constructor === Object || Object.prototype.toString.call(value) === '[object Object]';

const isCount = (value: unknown, least: number): boolean => Number.isInteger(value) && (value as number) >= least;
const isKind = (value: unknown): boolean => typeof value === 'string' && Object.hasOwn(KINDS, value);

function demand(isMet: boolean, name: string, expected: string): asserts isMet {
  if (!isMet) throw new TypeError(`option ${name} must be ${expected}`);
}

type Row = [name: string, traits: { takes: ArgumentKind; optional: boolean }];

/** The `pseudos` option as it was last read. Tools pass the same few with each selector. */
let lastPseudos = { rows: [] as readonly Row[], definitions: indexDefinitions([], 'caller') };

/** Reads the option each time, but indexes it again only if it differs from the last. */
function readPseudos(pseudos: unknown): Definitions {
  demand(isRecord(pseudos), 'pseudos', 'an object');
  // A getter may parse in its turn, and so replace `lastPseudos`.
  const last = lastPseudos;
  let changed: Row[] | undefined;
  let count = 0;
  for (const name in pseudos) {
    const kind = pseudos[name];
    const optional = Array.isArray(kind) && kind.length === 2 && kind[0] === 'none';
    const takes = (optional ? kind[1] : kind) as ArgumentKind;
    const row = last.rows[count] as Row | undefined;
    if (changed || row?.[0] !== name || row[1].takes !== takes || row[1].optional !== optional) {
      demand(/^::?[^:( ]+$/.test(name), `pseudos key "${name}"`, 'a name with its colons, such as ":global"');
      demand(isKind(takes), `pseudos["${name}"]`, 'one of ' + Object.keys(KINDS).join(', '));
      (changed ??= last.rows.slice(0, count)).push([name, { takes, optional }]);
    }
    count++;
  }
  if (!changed && count === last.rows.length) return last.definitions;
  const rows = changed ?? last.rows.slice(0, count);
  lastPseudos = { rows, definitions: indexDefinitions(rows, 'caller') };
  return lastPseudos.definitions;
}

function readDialect(dialect: unknown): Dialects | null {
  const names = (Array.isArray(dialect) ? dialect : [dialect]) as Dialect[];
  if (!names.every((name) => DIALECT_NAMES.includes(name)))
    demand(false, 'dialect', `one of ${DIALECT_NAMES.join(', ')}, or an array of them`);
  return Dialects.of(names);
}

function readFlag(name: string, value: unknown, otherwise: boolean): boolean {
  if (value === undefined) return otherwise;
  demand(typeof value === 'boolean', name, 'true or false');
  return value;
}

function readLimit(name: string, value: unknown, otherwise: number): number {
  if (value === undefined) return otherwise;
  demand(value === Infinity || isCount(value, 0), name, 'a whole number');
  return value as number;
}

function readLevel(level: unknown): number {
  demand(level === 'latest' || (isCount(level, 1) && (level as number) < 5), 'level', '1, 2, 3, 4 or "latest"');
  return level === 'latest' ? Infinity : (level as number);
}

function readNamespaces(namespaces: unknown): Settings['namespaces'] {
  demand(isRecord(namespaces), 'namespaces', 'an object');
  const copy = { ...namespaces };
  for (const prefix in copy) demand(typeof copy[prefix] === 'string', `namespaces.${prefix}`, 'a string');
  return copy as Settings['namespaces'];
}

function readOrigin(origin: unknown): Origin {
  demand(isRecord(origin), 'origin', 'an object');
  for (const key in origin) {
    if (key !== 'file' && key !== 'line' && key !== 'column' && origin[key] !== undefined)
      throw new TypeError(`unknown option origin.${key}`);
  }
  const { file, line, column } = origin;
  demand(file === undefined || typeof file === 'string', 'origin.file', 'a string');
  demand(line === undefined || isCount(line, 1), 'origin.line', 'a whole number from 1');
  demand(column === undefined || isCount(column, 1), 'origin.column', 'a whole number from 1');
  return { file, line, column } as Origin;
}

/**
 * Checks options, and throws a `TypeError` that names a bad one. The result shares nothing with them that could change.
 * `base` has the values of those that are not given, and `others` names the further options of the caller.
 */
export function settingsOf(options: Options | undefined, base = DEFAULTS, others?: readonly string[]): Settings {
  if (options === undefined) return base;
  if (!isRecord(options)) throw new TypeError('options must be an object');
  for (const name in options)
    if (!NAMES.has(name) && !others?.includes(name)) throw new TypeError(`unknown option ${name}`);
  // Each is read once and by its name, since it may be a getter of a class, which no loop would find.
  const { namespaces, pseudos, dialect, level, origin } = options;
  const ownPseudos = pseudos === undefined ? base.ownPseudos : readPseudos(pseudos);
  const dialects = dialect === undefined ? base.dialect : readDialect(dialect);
  return {
    strict: readFlag('strict', options.strict, base.strict),
    relative: readFlag('relative', options.relative, base.relative),
    forgiving: readFlag('forgiving', options.forgiving, base.forgiving),
    autoClose: readFlag('autoClose', options.autoClose, base.autoClose),
    namespaces: namespaces === undefined ? base.namespaces : readNamespaces(namespaces),
    pseudos: dialects ? dialects.pseudosWith(ownPseudos) : ownPseudos,
    ownPseudos,
    dialect: dialects,
    lint: readFlag('lint', options.lint, base.lint),
    allowVendor: readFlag('allowVendor', options.allowVendor, base.allowVendor),
    level: level === undefined ? base.level : readLevel(level),
    origin: origin === undefined ? base.origin : readOrigin(origin),
    maxLength: readLimit('maxLength', options.maxLength, base.maxLength),
    maxDepth: Math.min(readLimit('maxDepth', options.maxDepth, base.maxDepth), DEPTH_CEILING),
    nameOf: base.nameOf,
    isInStylesheet: base.isInStylesheet,
    isForHtml: base.isForHtml,
  };
}
