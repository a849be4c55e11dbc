// Finds the selectors of a stylesheet, and its mistakes.
import { moved, type Mistake } from '../errors/mistake.js';
import type { Settings } from '../language/settings.js';
import type { Span } from '../model/span.js';
import { configure } from '../project/evidence.js';
import { withDeclarations } from '../stylesheet/context/declared-names.js';
import { walkStylesheet } from '../stylesheet/walk.js';
import { statementsOf } from './statements.js';

/** A style rule's selector list. */
export interface Selector extends Span {
  readonly settings: Settings;
  /** The mistakes that a check has found, with offsets in the list. */
  readonly mistakes: readonly Mistake[];
}

/** Most stylesheets declare nothing, and need not be read twice. An at-rule's name may have an escape in it. */
const MAY_DECLARE = /@(namespace|custom-selector|[\w-]*\\[\da-z])/i;

/** Yields each style rule's selector list, and each mistake outside those. `path` is empty for standard input. */
export function* readStylesheet(
  text: string,
  path: string,
  given: Settings,
  isCheck: boolean,
): Generator<Selector | Mistake> {
  const { settings: forFile, compiler } = configure({ path, text, statements: () => statementsOf(text, given) }, given);
  const declared = withDeclarations(forFile, MAY_DECLARE.test(text) ? statementsOf(text, forFile) : []);
  const visits = walkStylesheet(statementsOf(text, forFile), declared, compiler, isCheck);
  for (const { statement, selector, settings, mistakes } of visits) {
    const { start, slips } = statement;
    yield* slips;
    if (selector === undefined) yield* mistakes.map((found) => moved(found, start));
    else yield { start, end: start + selector.length, settings, mistakes };
  }
}
