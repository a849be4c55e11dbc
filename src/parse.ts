import { TaliusSyntaxError } from './errors/error.js';
import { describe } from './errors/problem.js';
import { DEFAULTS, settingsOf, type Options, type Settings } from './language/options.js';
import { requireString } from './model/escape.js';
import { ListNode, ignoredOf, parseOf } from './model/list.js';
import type { InvalidItem, List, Rule } from './model/nodes.js';
import { isRule } from './model/queries.js';
import { readItems } from './parser/run.js';

/** The settings that a list was parsed with. */
export const settingsOfList = (list: List): Settings => (parseOf(list).settings as Settings | undefined) ?? DEFAULTS;

function itemsOrThrow(source: string, settings: Settings): (Rule | InvalidItem)[] {
  const result = readItems(source, settings);
  if (!Array.isArray(result)) throw new TaliusSyntaxError(describe([result], source, settings.origin)[0]);
  return result;
}

/**
 * A parsed selector list. Throws {@link TaliusSyntaxError} on bad text.
 *
 * @example
 * new Talius('a.external, p').rules[0].classes; // { external: true }
 */
export class Talius extends ListNode {
  /** The source. */
  readonly raw: string;

  constructor(source: string, options?: Options) {
    requireString(source, 'source');
    const settings = settingsOf(options);
    const items = itemsOrThrow(source, settings);
    super(
      settings.forgiving ? items.filter(isRule) : (items as Rule[]),
      { start: 0, end: source.length },
      { source, settings },
    );
    if (settings.forgiving) this.invalid = ignoredOf(items);
    this.raw = source;
  }
}

/**
 * The same as `new Talius(source, options)`.
 *
 * @example
 * String(parse('a>b')); // a > b
 */
export function parse(source: string, options?: Options): Talius {
  return new Talius(source, options);
}

/** As `parse`, for code that has checked its options already. */
export function parseWith(source: string, settings: Settings): Talius {
  const items = itemsOrThrow(source, settings);
  const fields = [items.filter(isRule), { start: 0, end: source.length }, { source, settings }];
  // The public constructor takes options, so this makes a Talius with that of its base class.
  const list = Reflect.construct(ListNode, fields, Talius) as ListNode;
  if (settings.forgiving) list.invalid = ignoredOf(items);
  return Object.assign(list, { raw: source });
}

/** Reads a text for its structure alone. A rule that has become invalid shows as an ignored item. */
export const reread = (text: string, settings: Settings): Talius =>
  parseWith(text, { ...settings, strict: false, relative: true, forgiving: true, maxLength: Infinity });
