// The entry point `talius/core`: the parser of selector.pegjs alone.
import { parse as generated } from '../generated/core.js';
import { TaliusSyntaxError, syntaxError } from './errors/error.js';
import type { Mistake } from './errors/mistake.js';
import { tooLong } from './language/limits.js';
import {
  readDepth,
  readFlag,
  readLimit,
  readOrigin,
  readPseudos,
  requireKnownOptions,
} from './language/option-values.js';
import { DEFAULTS, type Options as AllOptions, type Settings } from './language/settings.js';
import { requireString } from './model/escape.js';
import type { Rule } from './model/nodes.js';
import { RootList } from './model/root-list.js';
import { plainMistake } from './parser/plain-mistake.js';
import { Reader, type Engine } from './parser/reader.js';
import { isStop } from './parser/stop.js';

export { TaliusSyntaxError };
export type { RootList as Talius };
export type * from './model/types.js';

const NAMES = ['relative', 'pseudos', 'origin', 'maxLength', 'maxDepth'] as const;
const KNOWN: ReadonlySet<string> = new Set(NAMES);

type Options = Pick<AllOptions, (typeof NAMES)[number]>;

const ENGINE: Engine = { parse: generated as Engine['parse'] };

function settingsOf(options: Options | undefined): Settings {
  if (options === undefined) return DEFAULTS;
  requireKnownOptions(options, KNOWN);
  const { relative, pseudos, origin, maxLength, maxDepth } = options;
  const ownPseudos = pseudos === undefined ? null : readPseudos(pseudos);
  return {
    ...DEFAULTS,
    relative: readFlag('relative', relative, DEFAULTS.relative),
    pseudos: ownPseudos,
    ownPseudos,
    origin: origin === undefined ? DEFAULTS.origin : readOrigin(origin),
    maxLength: readLimit('maxLength', maxLength, DEFAULTS.maxLength),
    maxDepth: readDepth(maxDepth, DEFAULTS.maxDepth),
  };
}

/**
 * Returns the first mistake with its message. Where the parser only skipped text, this takes a second parse, which
 * notes what the grammar expected.
 */
function explained(found: Mistake, source: string, settings: Settings): Mistake {
  if (!isStop(found)) return found;
  const reader = new Reader(ENGINE, source, settings);
  reader.run('Explained');
  const [again] = reader.mistakes;
  return isStop(again) ? plainMistake(again, source) : again;
}

/**
 * Parses a selector list to the same tree as the `parse` of `talius`. For bad text it throws a {@link
 * TaliusSyntaxError} that has a position and a reason, but no fix.
 *
 * @example
 * parse('a.external, p').rules[0].classes; // { external: true }
 */
export function parse(source: string, options?: Options): RootList {
  requireString(source, 'source');
  const settings = settingsOf(options);
  if (source.length > settings.maxLength) throw syntaxError(tooLong(settings), source, settings.origin);
  const reader = new Reader(ENGINE, source, settings);
  const rules = reader.run<Rule[]>() as Rule[];
  if (reader.mistakes.length === 0) return new RootList(rules, reader);
  throw syntaxError(explained(reader.mistakes[0], source, settings), source, settings.origin);
}
