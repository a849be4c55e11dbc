import type { Origin } from '../errors/position.js';
import { KINDS, type ArgumentKind } from './kinds.js';
import { indexDefinitions, type Definitions } from './pseudos.js';

export interface Options {
  /** Also reject what a browser rejects: unknown names, undeclared prefixes, wrong placement. */
  strict?: boolean;
  /** Let a rule begin with a combinator, as in nested CSS. */
  relative?: boolean;
  /** Let the list at the top forgive as `:is()` does: a bad rule goes to `invalid`, and only a limit throws. */
  forgiving?: boolean;
  /** Let the end of the input close open brackets, strings and comments, as `querySelector` does. */
  autoClose?: boolean;
  /** The declared prefixes: `{ svg: 'http://www.w3.org/2000/svg' }`. */
  namespaces?: Readonly<Record<string, string>>;
  /** Your own pseudos by what they take: `{ ':global': 'selector-list' }`. `['none', kind]` makes it optional. */
  pseudos?: Readonly<Record<string, ArgumentKind | readonly ['none', ArgumentKind]>>;
  /** Under `strict`, let `:-moz-x` and its kind pass. */
  allowVendor?: boolean;
  /** Under `strict`, reject what is newer than this level of Selectors. */
  level?: 1 | 2 | 3 | 4 | 'latest';
  /** Where the selector stands in a larger file. Errors give lines and columns in that file's terms. */
  origin?: Origin;
  /** The longest source, in UTF-16 units. 1,048,576 by default. */
  maxLength?: number;
  /** The deepest nesting of brackets. 256 by default; more than 512 counts as 512. */
  maxDepth?: number;
}

/** Options, checked and with their defaults. */
export interface Settings extends Required<Omit<Options, 'pseudos' | 'level'>> {
  pseudos: Definitions | null;
  level: number;
}

/** The parser and all that walks a tree recurse, and at this depth they still fit in Node's stack. */
const DEPTH_CEILING = 512;

const DEFAULTS: Settings = {
  strict: false,
  relative: false,
  forgiving: false,
  autoClose: false,
  namespaces: {},
  pseudos: null,
  allowVendor: false,
  level: Infinity,
  origin: {},
  maxLength: 2 ** 20,
  maxDepth: 256,
};

/** A Map or an array would pass for an object, and read as empty. */
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  Object.prototype.toString.call(value) === '[object Object]';

const isCount = (value: unknown, least: number): boolean => Number.isInteger(value) && (value as number) >= least;
const isKind = (value: unknown): boolean => typeof value === 'string' && Object.hasOwn(KINDS, value);

function demand(isMet: boolean, name: string, expected: string): asserts isMet {
  if (!isMet) throw new TypeError(`option ${name} must be ${expected}`);
}

function entriesOf(value: unknown, name: string): [string, unknown][] {
  demand(isRecord(value), name, 'an object');
  return Object.entries(value as object);
}

function readPseudos(pseudos: unknown): Definitions {
  const rows = entriesOf(pseudos, 'pseudos').map(([name, kind]): Parameters<typeof indexDefinitions>[0][0] => {
    const optional = Array.isArray(kind) && kind.length === 2 && kind[0] === 'none';
    const takes: unknown = optional ? kind[1] : kind;
    demand(/^::?[^:( ]+$/.test(name), `pseudos key "${name}"`, 'a name with its colons, such as ":global"');
    demand(isKind(takes), `pseudos["${name}"]`, 'one of ' + Object.keys(KINDS).join(', '));
    return [name, { takes: takes as ArgumentKind, optional }];
  });
  return indexDefinitions(rows, 'caller');
}

function read(name: string, value: unknown): unknown {
  switch (name) {
    case 'pseudos':
      return readPseudos(value);
    case 'level':
      demand(value === 'latest' || (isCount(value, 1) && (value as number) < 5), name, '1, 2, 3, 4 or "latest"');
      return value === 'latest' ? Infinity : value;
    case 'maxLength':
    case 'maxDepth':
      demand(value === Infinity || isCount(value, 0), name, 'a whole number');
      return name === 'maxDepth' ? Math.min(value as number, DEPTH_CEILING) : value;
    case 'namespaces':
      for (const [prefix, uri] of entriesOf(value, name))
        demand(typeof uri === 'string', `${name}.${prefix}`, 'a string');
      return value;
    case 'origin':
      for (const [key, field] of entriesOf(value, name)) {
        if (field === undefined) continue;
        if (key === 'file') demand(typeof field === 'string', 'origin.file', 'a string');
        else if (key === 'line' || key === 'column')
          demand(isCount(field, 1), `origin.${key}`, 'a whole number from 1');
        else throw new TypeError(`unknown option origin.${key}`);
      }
      return value;
    default:
      demand(typeof value === 'boolean', name, 'true or false');
      return value;
  }
}

/** Checks options, and throws a `TypeError` that names a bad one. */
export function settingsOf(options: Options | undefined): Settings {
  if (options === undefined) return DEFAULTS;
  if (!isRecord(options)) throw new TypeError('options must be an object');
  const settings: Record<string, unknown> = { ...DEFAULTS };
  for (const name in options) {
    if (!Object.hasOwn(DEFAULTS, name)) throw new TypeError(`unknown option ${name}`);
    if (options[name] !== undefined) settings[name] = read(name, options[name]);
  }
  return settings as unknown as Settings;
}
