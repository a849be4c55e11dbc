import type { Span } from '../model/span.js';
import type { ErrorCode } from './codes.js';

/** What is wrong and where, before it has a line and a column. */
export interface Mistake extends Span {
  readonly code: ErrorCode;
  readonly reason: string;
  readonly hint?: string;
  /** Text to put in place of a span. */
  readonly fix?: Span & { readonly text: string };
  /** A forgiving list has ignored the item that holds it. */
  readonly forgiven?: boolean;
}

export const isMistake = (thrown: unknown): thrown is Mistake => !(thrown instanceof Error);

export const at = (start: number, end = start + 1): Span => ({ start, end });

const clip = (text: string, most: number): string => (text.length > most ? text.slice(0, most) + '…' : text);

/** Source text, as a message shows it. */
export const quote = (text: string): string => `\`${clip(text, 60)}\``;

/** `a, b or c` */
export const either = (words: readonly string[]): string =>
  words.length > 1 ? `${words.slice(0, -1).join(', ')} or ${words.at(-1)}` : words.join();

export function mistake(code: ErrorCode, { start, end }: Span, reason: string, hint?: string): Mistake {
  return { code, start, end, reason, hint };
}

/** Adds the text that should stand in place of a span, by default the culprit's. */
export function corrected(found: Mistake, text: string, { start, end }: Span = found): Mistake {
  const hint = (text ? 'write ' + clip(text, 200) : 'remove it') + (found.hint ? ', ' + found.hint : '');
  return { ...found, hint, fix: { start, end, text } };
}
