import { escapeIdent } from './escape.js';
import type { Span } from './span.js';

/** An id selector, `#name`. */
export class Id implements Span {
  /** The kind of node. */
  readonly type = 'id';
  readonly start: number;
  readonly end: number;

  constructor(
    /** The name, decoded and without the `#`. */
    readonly name: string,
    span: Span,
  ) {
    this.start = span.start;
    this.end = span.end;
  }

  toString(): string {
    return '#' + escapeIdent(this.name);
  }
}

/** A class selector, `.name`. */
export class Class implements Span {
  /** The kind of node. */
  readonly type = 'class';
  readonly start: number;
  readonly end: number;

  constructor(
    /** The name, decoded and without the dot. */
    readonly name: string,
    span: Span,
  ) {
    this.start = span.start;
    this.end = span.end;
  }

  toString(): string {
    return '.' + escapeIdent(this.name);
  }
}

/** The nesting selector, `&`. */
export class Nesting implements Span {
  /** The kind of node. */
  readonly type = 'nesting';
  /** The `-b` of `&-b` in Sass and Less, decoded; otherwise `null`. */
  readonly suffix: string | null;
  readonly start: number;
  readonly end: number;

  constructor(span: Span, suffix: string | null = null) {
    this.suffix = suffix;
    this.start = span.start;
    this.end = span.end;
  }

  toString(): string {
    // A suffix continues a name, so a digit at its start needs no escape.
    return this.suffix === null ? '&' : '&' + escapeIdent('_' + this.suffix).slice(1);
  }
}

/** Sass's placeholder selector, `%name`. */
export class Placeholder implements Span {
  /** The kind of node. */
  readonly type = 'placeholder';
  readonly start: number;
  readonly end: number;

  constructor(
    /** The name, decoded and without the `%`. */
    readonly name: string,
    span: Span,
  ) {
    this.start = span.start;
    this.end = span.end;
  }

  toString(): string {
    return '%' + escapeIdent(this.name);
  }
}

/** Any part with Sass's `#{…}` or Less's `@{…}` in its name or value: `.btn-#{$size}`. */
export class Interpolation implements Span {
  /** The kind of node. */
  readonly type = 'interpolation';
  readonly start: number;
  readonly end: number;

  constructor(
    /** The whole part, as it was written. */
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
