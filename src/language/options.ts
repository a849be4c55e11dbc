// Checks the options of `talius`, and turns them into settings.
import { DIALECT_NAMES, Dialects, type Dialect } from './dialects.js';
import {
  demand,
  isCount,
  isRecord,
  readDepth,
  readFlag,
  readLimit,
  readOrigin,
  readPseudos,
  requireKnownOptions,
} from './option-values.js';
import type { Definitions } from './pseudos.js';
import { DEFAULTS, type Options, type Settings } from './settings.js';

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

function readDialect(dialect: unknown): Dialects | null {
  const names = (Array.isArray(dialect) ? dialect : [dialect]) as Dialect[];
  if (!names.every((name) => DIALECT_NAMES.includes(name)))
    demand(false, 'dialect', `one of ${DIALECT_NAMES.join(', ')}, or an array of them`);
  return Dialects.of(names);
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

/**
 * Checks options, and throws a `TypeError` that names a bad one. The result shares no mutable object with the options.
 * `base` has the defaults, and `others` names further options that the caller accepts.
 */
export function settingsOf(options: Options | undefined, base = DEFAULTS, others?: readonly string[]): Settings {
  if (options === undefined) return base;
  requireKnownOptions(options, NAMES, others);
  // Each option is read once and by its name, since it may be a getter of a class, which a loop would not find.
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
    maxDepth: readDepth(options.maxDepth, base.maxDepth),
    nameOf: base.nameOf,
    isInStylesheet: base.isInStylesheet,
    isForHtml: base.isForHtml,
  };
}
