import { TaliusSyntaxError } from './errors/error.js';
import { describe } from './errors/problem.js';
import { requireString } from './model/escape.js';
import { ListNode, ignoredOf, isRule } from './model/list.js';
import type { Rule } from './model/nodes.js';
import { settingsOf, type Options } from './language/options.js';
import { readItems } from './parser/run.js';

/** The options that a list was parsed with. */
export let optionsOf: (list: Talius) => Options | undefined;

/**
 * A parsed selector list. Throws {@link TaliusSyntaxError} on bad text.
 *
 * @example
 * new Talius('a.external, p').rules[0].classes; // { external: true }
 */
export class Talius extends ListNode {
  /** The source. */
  readonly raw: string;
  readonly #options: Options | undefined;

  static {
    optionsOf = (list) => (#options in list ? list.#options : undefined);
  }

  constructor(source: string, options?: Options) {
    requireString(source, 'source');
    const settings = settingsOf(options);
    const result = readItems(source, settings);
    if (!Array.isArray(result)) throw new TaliusSyntaxError(describe([result], source, settings.origin)[0]);
    super(settings.forgiving ? result.filter(isRule) : (result as Rule[]), { start: 0, end: source.length });
    if (settings.forgiving) this.invalid = ignoredOf(result);
    this.raw = source;
    this.#options = options;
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
