import { describe, type Problem } from './errors/problem.js';
import { formatProblem, type FormatOptions } from './errors/format.js';
import type { Mistake } from './errors/mistake.js';
import { requireString } from './model/escape.js';
import { settingsOf, type Options } from './language/options.js';
import { run } from './parser/run.js';

/** A problem that `validate` found. */
export interface Diagnostic extends Problem {
  /** A warning is an item that `:is()` or `:where()` ignores. */
  readonly severity: 'error' | 'warning';
  /** The problem with its line of source, for a terminal. */
  format(options?: FormatOptions): string;
}

const METHODS = {
  format(this: Diagnostic, options?: FormatOptions): string {
    return formatProblem(this, this.severity, options);
  },
};

/**
 * Lists the first error of each rule and every ignored item, in source order. Strict unless told otherwise.
 *
 * @example
 * validate('a:hovr, b..c').map((problem) => problem.code); // ['unknown-pseudo', 'extra-sigil']
 */
export function validate(source: string, options?: Options): Diagnostic[] {
  requireString(source, 'source');
  const settings = { ...settingsOf(options), strict: options?.strict ?? true };
  const mistakes: Mistake[] = [];
  const result = run(source, settings, mistakes);
  if (!Array.isArray(result)) mistakes.push(result);
  mistakes.sort((a, b) => a.start - b.start);
  return describe(mistakes, source, settings.origin).map((problem, index) => {
    const severity = mistakes[index].forgiven ? 'warning' : 'error';
    return Object.assign(Object.create(METHODS) as Diagnostic, { severity }, problem);
  });
}
