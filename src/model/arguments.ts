import type { List, NthArgument, RawArgument, ValuesArgument } from './nodes.js';
import { CssomPrinter } from './print.js';
import type { Span } from './span.js';
import { printValue, type Value } from './value.js';

/** Reads an integer, clamped to 32 bits as in browsers. */
export const integer = (digits: string): number => Math.max(-(2 ** 31), Math.min(2 ** 31 - 1, Number(digits))) | 0;

export class AnPlusB implements NthArgument {
  readonly type = 'nth';
  readonly a: number;
  readonly b: number;
  readonly start: number;
  readonly end: number;

  constructor(
    step: { a: number; b: number },
    readonly of: List | null,
    span: Span,
  ) {
    this.a = step.a;
    this.b = step.b;
    this.start = span.start;
    this.end = span.end;
  }

  toString(): string {
    return new CssomPrinter().nth(this).text;
  }
}

export class Values implements ValuesArgument {
  readonly type = 'values';
  readonly start: number;
  readonly end: number;
  readonly #separator: string;

  constructor(
    readonly items: readonly Value[],
    kind: string,
    span: Span,
  ) {
    this.start = span.start;
    this.end = span.end;
    this.#separator = kind === 'transition-name' ? '' : kind === 'idents' ? ' ' : ', ';
  }

  /** What stands between the values of an argument, if it is of this class. */
  static separatorOf(values: ValuesArgument): string | undefined {
    return #separator in values ? values.#separator : undefined;
  }

  get values(): string[] {
    return this.items.map((item) => item.value);
  }

  toString(): string {
    return (
      (this.items[0].kind === 'class' ? '*' : '') + this.items.map((item) => printValue(item)).join(this.#separator)
    );
  }
}

export class Raw implements RawArgument {
  readonly type = 'raw';
  readonly start: number;
  readonly end: number;

  constructor(
    readonly text: string,
    span: Span,
  ) {
    this.start = span.start;
    this.end = span.end;
  }

  toString(): string {
    return this.text;
  }
}
