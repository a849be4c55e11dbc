// The one walk of a stylesheet.
import type { Preprocessor } from '../edit/nesting/index.js';
import type { Mistake } from '../errors/mistake.js';
import type { Settings } from '../language/settings.js';
import { Block } from './block.js';
import { inOrder, type Statement } from './reading/statement.js';

/** What is known of a statement where it stands. */
export interface Visit<Found extends Statement> {
  readonly statement: Found;
  /** The selector list that its prelude starts with, if any. */
  readonly selector: string | undefined;
  /** Those by which to parse that. */
  readonly settings: Settings;
  /** In source order. */
  readonly mistakes: readonly Mistake[];
}

/**
 * Visits each statement. If the caller changes a prelude, its statement is visited again before those inside it.
 * Unless this is a check, the only mistakes are those that hide a rule from a browser.
 */
export function* walkStylesheet<Found extends Statement>(
  statements: Iterable<Found>,
  settings: Settings,
  compiler: Preprocessor | undefined,
  isCheck: boolean,
): Generator<Visit<Found>> {
  const blocks = [Block.top(settings, compiler, isCheck)];
  for (const [statement, depth] of inOrder(statements)) {
    const block = blocks[depth];
    for (let prelude; prelude !== statement.prelude;) {
      prelude = statement.prelude;
      const { selector, mistakes = [], inner = block } = block.read(statement);
      blocks[depth + 1] = inner;
      yield { statement, selector, settings: block.settings, mistakes };
    }
  }
}
