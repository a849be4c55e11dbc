// A rule under `@supports selector(…)` reaches only the browsers that can read that selector.
import { LIMITS } from '../../errors/codes.js';
import { TaliusSyntaxError } from '../../errors/error.js';
import type { Mistake } from '../../errors/mistake.js';
import type { Settings } from '../../language/settings.js';
import { hasVendorPrefix } from '../../language/pseudos.js';
import { pseudoName } from '../../model/print.js';
import { unknownPseudosIn } from '../../model/walk.js';
import { parseWith } from '../../parse.js';
import { readMistakes } from '../../read.js';
import { tokenize } from '../../parser/tokenize.js';
import { selectorsSupported } from '../reading/at-rules.js';
import { withPseudos } from './declared-names.js';
import type { Statement } from '../reading/statement.js';

/** What the conditions around a block allow in the block. */
export interface Guard {
  /** The field `relative` says whether a selector here may begin with a combinator. */
  readonly settings: Settings;
  /** The problems not to report. Each is a code, or a code with the text at fault. */
  readonly excused: ReadonlySet<string>;
}

const keyOf = ({ code, start, end }: Mistake, source: string): string => `${code} ${source.slice(start, end)}`;

/**
 * The errors and warnings of a selector list, except those that its guard excuses. An exceeded limit is never excused.
 */
export const checkList = (source: string, { settings, excused }: Guard): Mistake[] =>
  readMistakes(source, settings).filter(
    (found) => LIMITS.has(found.code) || !(excused.has(found.code) || excused.has(keyOf(found, source))),
  );

function unknownNamesIn(selector: string, settings: Settings): string[] {
  try {
    return unknownPseudosIn(parseWith(selector, { ...settings, strict: false })).map(pseudoName);
  } catch (error) {
    if (error instanceof TaliusSyntaxError) return [];
    throw error;
  }
}

/** `@-moz-document`, or `@media (-ms-high-contrast: active)` */
const isForOneVendor = ({ name, prelude }: Statement): boolean =>
  hasVendorPrefix(name) ||
  tokenize(prelude).some(({ type, value }) => (type === 'ident' || type === 'function') && hasVendorPrefix(value));

/**
 * The guard inside a conditional at-rule. It declares the pseudos that the condition names, and excuses the condition's
 * own problems.
 */
export function guarded(outer: Guard, rule: Statement): Guard {
  const selectors = rule.name === 'supports' ? selectorsSupported(rule.prelude, outer.settings) : [];
  const pseudos = selectors.flatMap((selector) => unknownNamesIn(selector, outer.settings));
  const settings = withPseudos(outer.settings, pseudos);
  const keys = selectors.flatMap((selector) => readMistakes(selector, settings).map((found) => keyOf(found, selector)));
  if (isForOneVendor(rule)) keys.push('mixed-vendors');
  return { settings, excused: keys.length > 0 ? new Set([...outer.excused, ...keys]) : outer.excused };
}
