import type { ErrorCode } from './codes.js';
import type { Mistake } from './mistake.js';
import { locator, type Origin } from './position.js';
import { printable } from './printable.js';

/** An edit: put `text` in place of `source.slice(offset, endOffset)`. */
export interface Fix {
  /** Where the text to replace starts. */
  readonly offset: number;
  /** Where it ends. For an insertion, this equals `offset`. */
  readonly endOffset: number;
  /** The new text. It is empty for a removal. */
  readonly text: string;
}

/** The fields that errors and diagnostics share. */
export interface Problem {
  /** The cause, as a name that never changes. */
  readonly code: ErrorCode;
  /** What is wrong. */
  readonly reason: string;
  /** What to type instead. */
  readonly hint?: string;
  /** Only what was surely meant, so that a tool may apply it unasked. */
  readonly fix?: Fix;
  /** Each plausible reading, likeliest first. Where there is a `fix`, it is the only one. */
  readonly suggestions: readonly Fix[];
  /** The reason with its line and column. */
  readonly message: string;
  /** Where the culprit starts in `source`, in UTF-16 units. `origin` does not shift it. */
  readonly offset: number;
  /** Where the culprit ends. */
  readonly endOffset: number;
  /** The culprit's line, from 1. `origin` shifts it. */
  readonly line: number;
  /** The culprit's column, from 1, in UTF-16 units. `origin` shifts it. */
  readonly column: number;
  /** The file that `origin` names. */
  readonly file?: string;
  /** The selector that was read. */
  readonly source: string;
}

/** Places mistakes, given in source order, and makes their words safe to print. */
export function problemsOf(mistakes: readonly Mistake[], source: string, origin: Origin): Problem[] {
  const { file } = origin;
  const locate = locator(source, origin);
  // A span may reach into what `autoClose` added.
  const within = (offset: number): number => Math.min(offset, source.length);
  const problems = mistakes.map((found): Problem => {
    const { code, start, end, hint, isSure } = found;
    const reason = printable(found.reason);
    const { line, column } = locate(within(start));
    const suggestions = (found.suggestions ?? []).map((edit) => ({
      offset: within(edit.start),
      endOffset: within(edit.end),
      text: edit.text,
    }));
    return {
      code,
      reason,
      hint: hint ? printable(hint) : undefined,
      fix: isSure ? suggestions[0] : undefined,
      suggestions,
      message: `${reason} (${file ? printable(file) + ', ' : ''}line ${line}, column ${column})`,
      offset: within(start),
      endOffset: within(end),
      line,
      column,
      file,
      source,
    };
  });
  // The wording has run regexes on the source, and the engine keeps the last text that one matched.
  /^/.test('');
  return problems;
}
