// Checks the values of the options that `talius` and `talius/core` share. A bad one is a `TypeError` that names it.
import type { Origin } from '../errors/position.js';
import { KINDS, type ArgumentKind } from './kinds.js';
import { indexDefinitions, type Definitions } from './pseudos.js';

/** Rejects a Map or an array, which `typeof` calls an object, and which would be read as empty. */
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  (value as object | undefined)?.constructor === Object || Object.prototype.toString.call(value) === '[object Object]';

export const isCount = (value: unknown, least: number): boolean =>
  Number.isInteger(value) && (value as number) >= least;
const isKind = (value: unknown): boolean => typeof value === 'string' && Object.hasOwn(KINDS, value);

export function demand(isMet: boolean, name: string, expected: string): asserts isMet {
  if (!isMet) throw new TypeError(`option ${name} must be ${expected}`);
}

/** Throws unless the options are an object whose every key is among `names` or `others`. */
export function requireKnownOptions(options: object, names: ReadonlySet<string>, others?: readonly string[]): void {
  if (!isRecord(options)) throw new TypeError('options must be an object');
  for (const name in options)
    if (!names.has(name) && !others?.includes(name)) throw new TypeError(`unknown option ${name}`);
}

type Row = [name: string, traits: { takes: ArgumentKind; optional: boolean }];

/** The `pseudos` option as it was last read. Tools pass the same few pseudos with each selector. */
let lastPseudos = { rows: [] as readonly Row[], definitions: indexDefinitions([], 'caller') };

/** Reads the option each time, but builds a new index only if the option differs from the last one. */
export function readPseudos(pseudos: unknown): Definitions {
  demand(isRecord(pseudos), 'pseudos', 'an object');
  // A getter in the option may call `parse` itself, and so replace `lastPseudos`.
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

export function readFlag(name: string, value: unknown, otherwise: boolean): boolean {
  if (value === undefined) return otherwise;
  demand(typeof value === 'boolean', name, 'true or false');
  return value;
}

export function readLimit(name: string, value: unknown, otherwise: number): number {
  if (value === undefined) return otherwise;
  demand(value === Infinity || isCount(value, 0), name, 'a whole number');
  return value as number;
}

/** The parser and the functions that walk a tree recurse. At this depth they still fit in Node's stack. */
const DEPTH_CEILING = 512;

export const readDepth = (value: unknown, otherwise: number): number =>
  Math.min(readLimit('maxDepth', value, otherwise), DEPTH_CEILING);

export function readOrigin(origin: unknown): Origin {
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
