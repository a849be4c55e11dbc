// Walks a stylesheet, for both the command and the stylelint rule.
import type { Preprocessor } from '../edit/nesting/index.js';
import type { Mistake } from '../errors/mistake.js';
import type { Settings } from '../language/settings.js';
import { Block } from './block.js';
import { inOrder, type Statement } from './reading/statement.js';

/** A statement, with the results of reading it in its context. */
export interface Visit<Found extends Statement> {
  readonly statement: Found;
  /** The selector list that the statement's prelude starts with, if any. */
  readonly selector: string | undefined;
  /** The settings with which to parse the selector. */
  readonly settings: Settings;
  /** The statement's mistakes, in source order. */
  readonly mistakes: readonly Mistake[];
}

/**
 * Visits each statement. If the caller changes a prelude, that statement is visited again before the statements inside
 * it. Unless `isCheck` is set, the only mistakes reported are those that hide a rule from a browser.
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
