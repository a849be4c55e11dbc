import type { Span } from '../model/span.js';
import type { ErrorCode } from './codes.js';

/** Text to put in place of a span. */
export interface Edit extends Span {
  readonly text: string;
}

/** What is wrong and where. Outside the package it is a `Problem`, which has a line and a column. */
export interface Mistake extends Span {
  readonly code: ErrorCode;
  readonly reason: string;
  readonly hint?: string;
  /** The hint for a nested rule without `&`, if the mistake comes of the parent that is put before it. */
  readonly hintIfNested?: string;
  /** It does not make the selector invalid: a forgiving list has ignored the item that holds it, or the text is valid. */
  readonly isWarning?: boolean;
  /** Only strict mode objects to it, so the syntax of the whole rule was right. */
  readonly isStrict?: boolean;
  /** The dialect `jquery` has this syntax. The hint says so last. */
  readonly isOfJquery?: boolean;
  /** The rule of the list at the top that holds it. There is none if a limit has ended the parse within that rule. */
  readonly rule?: Span;
  /** What may have been meant, as whoever found the mistake sees it. The search weighs these against all others. */
  readonly readings?: readonly Reading[];
  /** The edits of the best readings, likeliest first. */
  readonly suggestions?: readonly Edit[];
  /** The first suggestion is surely what was meant. */
  readonly isSure?: boolean;
}

/** One thing that may have been meant. With no edit, it only says what the text is: XPath, say. */
export interface Reading {
  /** How unlikely it is, by the table in diagnose/ranking.ts. */
  readonly cost: number;
  /** What is wrong, if this is what was meant. Without one, the mistake stays as it was found. */
  readonly cause?: Mistake;
  readonly edit?: Edit;
  /** Words that the hint puts after the edit: "for a descendant". */
  readonly when?: string;
  /** The whole advice, where it is not simply to make the edit. */
  readonly says?: string;
  /** For a misspelling, the name as the hint's "did you mean" shows it. */
  readonly spelling?: string;
  /** It comes from trying small edits, and knows nothing of why one should work. */
  readonly isBlind?: boolean;
}

/** Tells a mistake from anything else that an edited action may throw. */
export const isMistake = (thrown: unknown): thrown is Mistake =>
  typeof thrown === 'object' && thrown !== null && !(thrown instanceof Error) && 'code' in thrown && 'reason' in thrown;

export const at = (start: number, end = start + 1): Span => ({ start, end });

export const touches = (one: Span, other: Span): boolean => one.start <= other.end && other.start <= one.end;
export const overlaps = (one: Span, other: Span): boolean => one.start < other.end && other.start < one.end;

/** The same thing, some characters further on. */
export const shifted = <Placed extends Span>(placed: Placed, by: number): Placed => ({
  ...placed,
  start: placed.start + by,
  end: placed.end + by,
});

/** A mistake with its readings and suggestions, some characters further on. */
export const moved = (found: Mistake, by: number): Mistake => ({
  ...shifted(found, by),
  readings: found.readings?.map((reading) => ({
    ...reading,
    cause: reading.cause && shifted(reading.cause, by),
    edit: reading.edit && shifted(reading.edit, by),
  })),
  suggestions: found.suggestions?.map((edit) => shifted(edit, by)),
});

/** Code, as a message shows it. As in Markdown, two backticks enclose code that has one. */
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
