import type { ErrorCode } from './codes.js';
import type { Mistake } from './mistake.js';
import { locator, type Origin } from './position.js';
import { printable } from './printable.js';

/** The hint as an edit: put `text` in place of `source.slice(offset, endOffset)`. */
export interface Fix {
  readonly offset: number;
  readonly endOffset: number;
  readonly text: string;
}

/** The fields that errors and diagnostics share. */
export interface Problem {
  readonly code: ErrorCode;
  /** What is wrong. */
  readonly reason: string;
  /** What to type instead. */
  readonly hint?: string;
  readonly fix?: Fix;
  /** The reason with its line and column. */
  readonly message: string;
  /** The culprit's span in `source`, in UTF-16 units. `origin` does not shift it. */
  readonly offset: number;
  readonly endOffset: number;
  /** From 1, in the terms of `origin`. */
  readonly line: number;
  readonly column: number;
  /** The file that `origin` names. */
  readonly file?: string;
  readonly source: string;
}

/** Places mistakes, given in source order, and makes their words safe to print. */
export function describe(mistakes: readonly Mistake[], source: string, origin: Origin): Problem[] {
  const { file } = origin;
  const locate = locator(source, origin);
  // A span may reach into what `autoClose` added.
  const within = (offset: number): number => Math.min(offset, source.length);
  return mistakes.map(({ code, start, end, hint, fix, ...found }): Problem => {
    const reason = printable(found.reason);
    const { line, column } = locate(within(start));
    return {
      code,
      reason,
      hint: hint && printable(hint),
      fix: fix && { offset: within(fix.start), endOffset: within(fix.end), text: fix.text },
      message: `${reason} (${file ? printable(file) + ', ' : ''}line ${line}, column ${column})`,
      offset: within(start),
      endOffset: within(end),
      line,
      column,
      file,
      source,
    };
  });
}
