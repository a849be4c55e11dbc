// Edited text, with what is needed to prove that it reads as its edits meant.
import { TaliusSyntaxError } from '../errors/error.js';
import type { Options } from '../language/options.js';
import { walk } from '../model/walk.js';
import { parse, type Talius } from '../parse.js';
import { tokenize } from '../parser/tokenize.js';
import { TaliusEditError, type Edit } from './edit-error.js';

/** The text of one node. The drafts of nodes inside it are held by reference, so that no level copies the one below. */
export class Draft {
  text = '';
  /** It begins with a combinator. */
  isRelative = false;
  /** It is several rules. */
  isList = false;
  /** The offsets at which a part must start. */
  readonly starts: number[] = [];
  /** The drafts inside, each with its offset. */
  readonly inner: [offset: number, draft: Draft][] = [];
  /** Set if a visitor's function has put other text around this, or cut some off: the options to read it alone with. */
  alone?: Options;
  private last = '';

  /** `edit` is the one that gave this text, if one did. */
  constructor(readonly edit?: Edit) {}

  /** Adds text, and gives its offset. A hex escape before it gets its own space, or it would eat this one's. */
  append(piece: string): number {
    if (piece === '') return this.text.length;
    const mayEat = this.last !== '' && piece[0] <= ' ' && /\\[\da-f]+$/i.test(this.last.slice(-7));
    if (mayEat && tokenize(this.last + piece[0]).at(-1)?.type !== 'whitespace') this.text += ' ';
    this.text += this.last = piece;
    return this.text.length - piece.length;
  }

  include(draft: Draft): void {
    this.inner.push([this.append(draft.text), draft]);
  }

  /** The last edit that starts by an offset, or else the first. */
  blame(offset: number): Edit {
    if (this.edit) return this.edit;
    const [start, draft] = this.inner.findLast(([start]) => start <= offset) ?? this.inner[0];
    return draft.blame(offset - start);
  }

  /** Throws unless the text parses, with a part at each place where one must start. */
  verify(options: Options | undefined): void {
    const found = new Set<number>();
    for (const { parts } of walk(parseOrBlame(this, options), 'compound'))
      for (const { start } of parts) found.add(start);

    const doubted = new Set<Draft>();
    const pending: [offset: number, draft: Draft, wrapped?: Draft][] = [[0, this]];
    for (const [offset, draft, wrapped] of pending) {
      const lost = draft.starts.find((start) => !found.has(offset + start));
      // A function may have meant to make something else of its text, as by putting it in quotes.
      if (lost !== undefined && wrapped) doubted.add(wrapped);
      else if (lost !== undefined)
        throw new TaliusEditError(this.blame(offset + lost), 'it would fuse with its neighbour or be ignored there');
      for (const [start, inner] of draft.inner) pending.push([offset + start, inner, inner.alone ? inner : wrapped]);
    }
    for (const draft of doubted) draft.verify(draft.alone);
  }
}

export function parseOrBlame(draft: Draft, options: Options | undefined, text = draft.text): Talius {
  try {
    return parse(text, options);
  } catch (error) {
    if (!(error instanceof TaliusSyntaxError)) throw error;
    throw new TaliusEditError(draft.blame(error.endOffset), error.reason, error);
  }
}
