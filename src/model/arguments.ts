import { escapeParentheses } from './escape.js';
import type { List, NthArgument, RawArgument, ValuesArgument } from './nodes.js';
import { CssomPrinter, printAnPlusB, type HasPieces } from './print.js';
import type { HasLists } from './queries.js';
import type { Span } from './span.js';
import { printValue, type Value } from './value.js';

/** Reads an integer, clamped to 32 bits as in browsers. */
export const integer = (digits: string): number => Math.max(-(2 ** 31), Math.min(2 ** 31 - 1, Number(digits))) | 0;

/** An argument that is not simply a list. */
export abstract class ArgumentNode implements Span, HasPieces, HasLists {
  readonly start: number;
  readonly end: number;

  constructor(span: Span) {
    this.start = span.start;
    this.end = span.end;
  }

  abstract pieces(): readonly (string | List)[];

  lists(): readonly List[] {
    return this.pieces().filter((piece) => typeof piece !== 'string');
  }

  toString(): string {
    return new CssomPrinter().pieces(this.pieces()).text;
  }
}

export class AnPlusB extends ArgumentNode implements NthArgument {
  readonly type = 'nth';
  readonly a: number;
  readonly b: number;

  constructor(
    step: { a: number; b: number },
    readonly of: List | null,
    span: Span,
  ) {
    super(span);
    this.a = step.a;
    this.b = step.b;
  }

  pieces(): (string | List)[] {
    const step = printAnPlusB(this.a, this.b);
    return this.of ? [step, ' of ', this.of] : [step];
  }
}

export class Values extends ArgumentNode implements ValuesArgument {
  readonly type = 'values';
  readonly #kind: string;

  constructor(
    readonly items: readonly Value[],
    kind: string,
    span: Span,
  ) {
    super(span);
    this.#kind = kind;
  }

  get #separator(): string {
    return this.#kind === 'transition-name' ? '' : this.#kind === 'idents' ? ' ' : ', ';
  }

  /** Returns the text between an argument's values, or `undefined` if the argument is not of this class. */
  static separatorOf(values: ValuesArgument): string | undefined {
    return #separator in values ? values.#separator : undefined;
  }

  /** Whether an argument is the text of `:contains()`. */
  static isText(values: ValuesArgument): boolean {
    return #kind in values && values.#kind === 'text';
  }

  get values(): string[] {
    return this.items.map((item) => item.value);
  }

  pieces(): (string | List)[] {
    const star = this.items[0]?.kind === 'class' ? '*' : '';
    const printed = star + this.items.map((item) => printValue(item)).join(this.#separator);
    return [Values.isText(this) ? escapeParentheses(printed) : printed];
  }
}

export class Raw extends ArgumentNode implements RawArgument {
  readonly type = 'raw';

  constructor(
    readonly text: string,
    span: Span,
  ) {
    super(span);
  }

  pieces(): (string | List)[] {
    return [this.text];
  }
}
