import type { Span } from '../model/span.js';
import type { ErrorCode } from './codes.js';

/** Text to put in place of a span. */
export interface Edit extends Span {
  readonly text: string;
}

/** What is wrong and where. The public form of a mistake is a `Problem`, which also has a line and a column. */
export interface Mistake extends Span {
  readonly code: ErrorCode;
  readonly reason: string;
  readonly hint?: string;
  /** The hint to use for a nested rule without `&`, if the parent in front of the rule causes the mistake. */
  readonly hintIfNested?: string;
  /**
   * The selector is still valid: either a forgiving list has ignored the bad item, or the text is valid but suspect.
   */
  readonly isWarning?: boolean;
  /** Only strict mode rejects this, so the syntax of the whole rule is right. */
  readonly isStrict?: boolean;
  /** The dialect `jquery` has this syntax. The hint ends by saying so. */
  readonly isOfJquery?: boolean;
  /** The span of the top-level rule that has the mistake. It is missing if a limit ended the parse within that rule. */
  readonly rule?: Span;
  /**
   * What may have been meant, according to the code that found the mistake. The search ranks these with all other
   * readings.
   */
  readonly readings?: readonly Reading[];
  /** The edits of the best readings, likeliest first. */
  readonly suggestions?: readonly Edit[];
  /** The first suggestion is surely what was meant. */
  readonly isSure?: boolean;
}

/**
 * A reading is one thing that the author of a bad selector may have meant. A reading without an edit only says what the
 * text is, such as XPath.
 */
export interface Reading {
  /** How unlikely the reading is, by the table in diagnose/ranking.ts. */
  readonly cost: number;
  /** The mistake to report if this reading wins. By default that is the mistake as it was found. */
  readonly cause?: Mistake;
  readonly edit?: Edit;
  /** Words that the hint puts after the edit: "for a descendant". */
  readonly when?: string;
  /** The whole advice for the hint, if the advice is not simply to make the edit. */
  readonly says?: string;
  /** For a misspelling, the name as the hint's "did you mean" shows it. */
  readonly spelling?: string;
  /** The reading comes from trying many small edits, with no knowledge of why one should work. */
  readonly isBlind?: boolean;
}

/** Distinguishes a mistake from anything else that an edited action may throw. */
export const isMistake = (thrown: unknown): thrown is Mistake =>
  typeof thrown === 'object' && thrown !== null && !(thrown instanceof Error) && 'code' in thrown && 'reason' in thrown;

export const at = (start: number, end = start + 1): Span => ({ start, end });

export const touches = (one: Span, other: Span): boolean => one.start <= other.end && other.start <= one.end;
export const overlaps = (one: Span, other: Span): boolean => one.start < other.end && other.start < one.end;

/** Returns a copy whose span is shifted by some characters. */
export const shifted = <Placed extends Span>(placed: Placed, by: number): Placed => ({
  ...placed,
  start: placed.start + by,
  end: placed.end + by,
});

/** Returns a copy of a mistake that is shifted by some characters, with its readings and suggestions. */
export const moved = (found: Mistake, by: number): Mistake => ({
  ...shifted(found, by),
  readings: found.readings?.map((reading) => ({
    ...reading,
    cause: reading.cause && shifted(reading.cause, by),
    edit: reading.edit && shifted(reading.edit, by),
  })),
  suggestions: found.suggestions?.map((edit) => shifted(edit, by)),
});

/** Puts code in backticks for a message. As in Markdown, code that contains a backtick gets two. */
export function quote(text: string, longest = 60): string {
  const clipped = text.length > longest ? text.slice(0, longest) + '…' : text;
  return clipped.includes('`') ? '`` ' + clipped + ' ``' : '`' + clipped + '`';
}

/** `a, b or c` */
export const either = (words: readonly string[]): string =>
  words.length > 1 ? `${words.slice(0, -1).join(', ')} or ${words.at(-1)}` : words.join();

export function mistake(code: ErrorCode, { start, end }: Span, reason: string, hint?: string): Mistake {
  return { code, start, end, reason, hint };
}
