import { LINE_END } from './decode.js';

/** If a line is too long, this many characters past the limit are kept for the error message. */
const EXCESS = 200;

/** Cuts text that comes in pieces into lines. */
export class Lines {
  /** The number of the line that is being read. */
  line = 1;
  private pending = '';
  /** Text other than whitespace was dropped from the end of this line. */
  private hasLostText = false;
  private followsReturn = false;

  constructor(private readonly maxLength: number) {}

  /** Yields the lines that a piece completes, except for blank ones. */
  *take(piece: string): Generator<[text: string, line: number]> {
    if (piece === '') return;
    const texts = (this.followsReturn && piece[0] === '\n' ? piece.slice(1) : piece).split(LINE_END);
    this.followsReturn = piece.endsWith('\r');
    for (let index = 0; index < texts.length; index++) {
      // Files that were joined have a byte-order mark at the start of each.
      const text = this.pending === '' ? texts[index].replace(/^\uFEFF+/, '') : texts[index];
      const room = this.maxLength + EXCESS - this.pending.length;
      this.pending += text.slice(0, room);
      this.hasLostText ||= text.slice(room).trim() !== '';
      if (index < texts.length - 1) yield* this.end();
    }
  }

  *end(): Generator<[text: string, line: number]> {
    if (this.hasLostText || this.pending.trim() !== '') yield [this.pending, this.line];
    this.line++;
    this.pending = '';
    this.hasLostText = false;
  }
}
