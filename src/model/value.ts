import { escapeIdent, printString } from './escape.js';

/** A value of an attribute selector, or of a pseudo's argument. */
export interface Value {
  /** How the value was written. */
  readonly kind: 'ident' | 'string' | 'integer' | 'wildcard' | 'class';
  /** The value's text, decoded. */
  readonly value: string;
}

/** Builds a value. A value of an added kind is printed as its text, so that text must include all that was written. */
export const value = (kind: Value['kind'], text: string | number): Value => ({ kind, value: String(text) });

/** How to write a name and a string. */
interface Spelling {
  name(name: string): string;
  string(value: string): string;
}

const CSSOM: Spelling = { name: escapeIdent, string: printString };

export function printValue({ kind, value }: Value, spelling = CSSOM): string {
  if (kind === 'string') return spelling.string(value);
  if (kind === 'class') return '.' + spelling.name(value);
  return kind === 'ident' ? spelling.name(value) : value;
}
