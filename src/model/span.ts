/** A stretch of the source, in UTF-16 offsets: `source.slice(start, end)` is its text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}
