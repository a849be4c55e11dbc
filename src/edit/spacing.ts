import { tokenize } from '../parser/tokenize.js';

/** The end of a token depends on at most this many following characters. */
const LOOKAHEAD = 4;

/**
 * The tokens that may span two pieces. Whitespace may merge. No piece really ends inside a string: such a quote belongs
 * to an added token, like `/it's/`.
 */
const HARMLESS = ['whitespace', 'string', 'bad-string'];

/**
 * Whether a token would continue from one piece of text into the next: `--` and `>` make `-->`, and `/deep/` and `*`
 * open a comment. The name `.\31` runs into ` p`, since a hex escape takes the first space after it.
 */
function runsInto(left: string, right: string): boolean {
  const across = tokenize(left + right.slice(0, LOOKAHEAD)).find(({ end }) => end > left.length);
  return across !== undefined && across.start < left.length && !HARMLESS.includes(across.type);
}

/** Builds text from pieces, and keeps each piece from absorbing a space that follows it. */
export class TextBuilder {
  text = '';
  private last = '';

  /**
   * Adds a piece, and returns its offset. With `mayBeApart`, a space is put before the piece if the tokens need one.
   */
  add(piece: string, mayBeApart = piece[0] <= ' '): number {
    if (piece === '') return this.text.length;
    if (mayBeApart && runsInto(this.last, piece)) this.text += ' ';
    this.text += piece;
    this.last = piece;
    return this.text.length - piece.length;
  }
}
