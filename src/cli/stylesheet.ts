// Finds the selectors of a stylesheet, and its mistakes.
import { moved, type Mistake } from '../errors/mistake.js';
import type { Settings } from '../language/settings.js';
import type { Span } from '../model/span.js';
import { withDeclarations } from '../stylesheet/context/declared-names.js';
import { compilerOf, settingsForFile } from '../stylesheet/context/settings.js';
import { walkStylesheet } from '../stylesheet/walk.js';
import { statementsOf } from './statements.js';

/** A style rule's selector list. */
export interface Selector extends Span {
  readonly settings: Settings;
  /** Those that a check has found, by offsets in the list. */
  readonly mistakes: readonly Mistake[];
}

/** Most stylesheets declare nothing, and need not be read twice. An at-rule's name may have an escape in it. */
const MAY_DECLARE = /@(namespace|custom-selector|[\w-]*\\[\da-z])/i;

/** Yields each style rule's selector list, and each mistake outside those. */
export function* readStylesheet(
  text: string,
  file: string,
  given: Settings,
  isCheck: boolean,
): Generator<Selector | Mistake> {
  const forFile = settingsForFile(given, [file]);
  const declared = withDeclarations(forFile, MAY_DECLARE.test(text) ? statementsOf(text, forFile) : []);
  const visits = walkStylesheet(statementsOf(text, forFile), declared, compilerOf(forFile, [file]), isCheck);
  for (const { statement, selector, settings, mistakes } of visits) {
    const { start, slips } = statement;
    yield* slips;
    if (selector === undefined) yield* mistakes.map((found) => moved(found, start));
    else yield { start, end: start + selector.length, settings, mistakes };
  }
}
