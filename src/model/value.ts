import { escapeIdent, printString } from './escape.js';

/** A value of an attribute selector, or of a pseudo's argument. */
export interface Value {
  /** How it was written. */
  readonly kind: 'ident' | 'string' | 'integer' | 'wildcard' | 'class';
  /** Its text, decoded. */
  readonly value: string;
}

/** A kind that the grammar's editor has added is printed as its text, so that text must be all that was written. */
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
