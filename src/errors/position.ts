/** Where a selector starts in a larger file. Lines and columns count from 1. */
export interface Origin {
  /** The name to show in messages. */
  readonly file?: string | undefined;
  /** The line on which the selector starts. */
  readonly line?: number | undefined;
  /** The column at which the selector starts. */
  readonly column?: number | undefined;
}

export const isNewline = (character: string): boolean => character === '\n' || character === '\r' || character === '\f';

/**
 * Returns a function that converts offsets to lines and columns. Pass the offsets in rising order, so that the source
 * is read only once.
 */
export function locator(source: string, origin: Origin): (offset: number) => { line: number; column: number } {
  let { line = 1, column = 1 } = origin;
  let index = 0;
  return (offset) => {
    for (; index < offset; index++) {
      column++;
      if (!isNewline(source[index]) || source.startsWith('\r\n', index)) continue;
      line++;
      column = 1;
    }
    return { line, column };
  };
}
