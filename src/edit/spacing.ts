import { tokenize } from '../parser/tokenize.js';

/** Where a token ends depends on no more than this many characters after it. */
const LOOKAHEAD = 4;

/** Spaces may join. No piece ends inside a string. If one seems to, the quote is that of an added token, such as `/it's/`. */
const HARMLESS = ['whitespace', 'string', 'bad-string'];

/**
 * Whether a token would run from one piece of text on into another: `--` and `>` make `-->`, and `/deep/` and `*` open a
 * comment. The name `.\31` runs into ` p`, since a hex escape takes the first space after it.
 */
function runsInto(left: string, right: string): boolean {
  const across = tokenize(left + right.slice(0, LOOKAHEAD)).find(({ end }) => end > left.length);
  return across !== undefined && across.start < left.length && !HARMLESS.includes(across.type);
}

/** Builds text from pieces, none of which may run into a space that follows it. */
export class TextBuilder {
  text = '';
  private last = '';

  /** Adds a piece, and gives its offset. With `mayBeApart`, a space goes before it if the tokens need one. */
  add(piece: string, mayBeApart = piece[0] <= ' '): number {
    if (piece === '') return this.text.length;
    if (mayBeApart && runsInto(this.last, piece)) this.text += ' ';
    this.text += piece;
    this.last = piece;
    return this.text.length - piece.length;
  }
}
