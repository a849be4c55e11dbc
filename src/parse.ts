import { syntaxError } from './errors/error.js';
import { settingsOf } from './language/options.js';
import { DEFAULTS, type Options, type Settings } from './language/settings.js';
import { requireString } from './model/escape.js';
import { parseOf } from './model/list.js';
import type { InvalidItem, List, Rule } from './model/nodes.js';
import { RootList } from './model/root-list.js';
import { readItems } from './read.js';

/** The settings that a list was parsed with. */
export const settingsOfList = (list: List): Settings => (parseOf(list).settings as Settings | undefined) ?? DEFAULTS;

function itemsOrThrow(source: string, settings: Settings): (Rule | InvalidItem)[] {
  const result = readItems(source, settings);
  if (!Array.isArray(result)) throw syntaxError(result, source, settings.origin);
  return result;
}

/**
 * A parsed selector list. The constructor throws a `TaliusSyntaxError` for bad text.
 *
 * @example
 * new Talius('a.external, p').rules[0].classes; // { external: true }
 */
export class Talius extends RootList {
  constructor(source: string, options?: Options) {
    requireString(source, 'source');
    const settings = settingsOf(options);
    super(itemsOrThrow(source, settings), { source, settings }, settings.forgiving);
  }
}

/**
 * Parses a selector list, and throws a `TaliusSyntaxError` for bad text. It is the same as
 * `new Talius(source, options)`.
 *
 * @example
 * String(parse('a>b')); // a > b
 */
export function parse(source: string, options?: Options): Talius {
  return new Talius(source, options);
}

/** Like `parse`, for code that has already checked its options. */
export function parseWith(source: string, settings: Settings): Talius {
  const fields = [itemsOrThrow(source, settings), { source, settings }, settings.forgiving];
  // The public constructor takes options, so this makes a Talius with the constructor of its base class.
  return Reflect.construct(RootList, fields, Talius) as Talius;
}

/** Parses a text only for its structure. An invalid rule becomes an ignored item. */
export const reread = (text: string, settings: Settings): Talius =>
  parseWith(text, { ...settings, strict: false, relative: true, forgiving: true, maxLength: Infinity });
