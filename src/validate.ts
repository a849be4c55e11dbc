import { formatProblem, type FormatOptions } from './errors/format.js';
import { problemsOf, type Problem } from './errors/problem.js';
import { settingsOf } from './language/options.js';
import type { Options, Settings } from './language/settings.js';
import { requireString } from './model/escape.js';
import { readMistakes } from './read.js';

/** A problem that `validate` found. */
export interface Diagnostic extends Problem {
  /**
   * A warning is for an item that a forgiving list ignores, for valid text that is surely unintended, or from the
   * option `lint`.
   */
  readonly severity: 'error' | 'warning';
  /** Returns the problem with its line of source, laid out for a terminal. */
  format(options?: FormatOptions): string;
}

const STRICT = /* @__PURE__ */ settingsOf({ strict: true });

const METHODS = {
  format(this: Diagnostic, options?: FormatOptions): string {
    return formatProblem(this, this.severity, options);
  },
};

/**
 * Returns the first error of each rule and every warning, in source order. It never throws for bad text, and is strict
 * by default.
 *
 * @example
 * validate('a:hovr, b..c').map((problem) => problem.code); // ['unknown-pseudo', 'extra-sigil']
 */
export function validate(source: string, options?: Options): Diagnostic[] {
  requireString(source, 'source');
  return validateWith(source, settingsOf(options, STRICT));
}

/** Like `validate`, for code that has already checked its options. */
export function validateWith(source: string, settings: Settings): Diagnostic[] {
  const mistakes = readMistakes(source, settings);
  if (mistakes.length === 0) return [];
  return problemsOf(mistakes, source, settings.origin).map((problem, index) => {
    const severity = mistakes[index].isWarning ? 'warning' : 'error';
    return Object.assign(Object.create(METHODS) as Diagnostic, { severity }, problem);
  });
}
