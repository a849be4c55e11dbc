import type { ErrorCode } from './codes.js';
import type { Mistake } from './mistake.js';
import { locator, type Origin } from './position.js';
import { printable } from './printable.js';

/** An edit: put `text` in place of `source.slice(offset, endOffset)`. */
export interface Fix {
  /** Where the text to replace starts. */
  readonly offset: number;
  /** Where the text to replace ends. For an insertion, this equals `offset`. */
  readonly endOffset: number;
  /** The new text. It is empty for a removal. */
  readonly text: string;
}

/** The fields that errors and diagnostics share. */
export interface Problem {
  /** A name for the kind of problem. Codes never change. */
  readonly code: ErrorCode;
  /** What is wrong. */
  readonly reason: string;
  /** What to type instead. */
  readonly hint?: string;
  /** The correction, if Talius is sure of it. A tool may apply a fix without asking. */
  readonly fix?: Fix;
  /** Each plausible correction, likeliest first. If there is a `fix`, that is the only suggestion. */
  readonly suggestions: readonly Fix[];
  /** The reason with its line and column. */
  readonly message: string;
  /** Where the bad text starts in `source`, in UTF-16 units. The option `origin` does not shift this offset. */
  readonly offset: number;
  /** Where the bad text ends in `source`. */
  readonly endOffset: number;
  /** The line of the bad text, counted from 1. The option `origin` shifts it. */
  readonly line: number;
  /** The column of the bad text, counted from 1 in UTF-16 units. The option `origin` shifts it. */
  readonly column: number;
  /** The file that the option `origin` names. */
  readonly file?: string;
  /** The selector that was read. */
  readonly source: string;
}

/** Adds lines and columns to mistakes, which must be in source order, and makes their messages safe to print. */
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
  // The JavaScript engine keeps the last text that a regex matched. Matching an empty text lets it free the source.
  /^/.test('');
  return problems;
}
