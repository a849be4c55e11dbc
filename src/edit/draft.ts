// Edited text, with what is needed to prove that it reads as its edits meant.
import { TaliusSyntaxError } from '../errors/error.js';
import type { Options } from '../language/options.js';
import type { Node } from '../model/nodes.js';
import { walk } from '../model/walk.js';
import { parse, type Talius } from '../parse.js';
import { tokenize } from '../parser/tokenize.js';
import { TaliusEditError, type Edit } from './edit-error.js';

const NONE: never[] = [];

/** Most drafts hold one item or none, and a first `push` would make room for 17. */
function added<Item>(items: Item[], item: Item): Item[] {
  if (items === NONE) return [item];
  items.push(item);
  return items;
}

/** The text of one node. The drafts of nodes inside it are held by reference, so that no level copies the one below. */
export class Draft {
  /** Empty once another draft has included this one, and so holds it. */
  text = '';
  length = 0;
  /** It begins with a combinator. */
  isRelative = false;
  /** It is several rules. */
  isList = false;
  /** The offsets at which a part must start. */
  starts: number[] = NONE;
  /** The drafts inside, each with its offset. */
  inner: [offset: number, draft: Draft][] = NONE;
  /** Set if a visitor's function has put other text around this, or cut some off: the options to read it alone with. */
  alone?: Options;
  private last = '';

  /** `node` is the one that the visitor gave this text for, if it did. */
  constructor(readonly node?: Node) {}

  /** Adds text, and gives its offset. A hex escape before it gets its own space, or it would eat this one's. */
  append(piece: string): number {
    if (piece === '') return this.text.length;
    const mayEat = this.last !== '' && piece[0] <= ' ' && /\\[\da-f]+$/i.test(this.last.slice(-7));
    if (mayEat && tokenize(this.last + piece[0]).at(-1)?.type !== 'whitespace') this.text += ' ';
    this.text += this.last = piece;
    this.length = this.text.length;
    return this.length - piece.length;
  }

  /** Notes that a part must start at an offset. */
  mark(start: number): void {
    this.starts = added(this.starts, start);
  }

  /** Notes a draft inside this one; by default, after adding its text. */
  include(draft: Draft, offset = this.append(draft.text)): void {
    this.inner = added(this.inner, [offset, draft]);
    draft.text = draft.last = '';
  }

  /** The last edit that starts by an offset, or else the first. */
  blame(offset: number, text = this.text): Edit {
    if (this.node) return { node: this.node, text };
    const [start, draft] = this.inner.findLast(([start]) => start <= offset) ?? this.inner[0];
    return draft.blame(offset - start, text.slice(start, start + draft.length));
  }

  /** Throws unless the text parses, with a part at each place where one must start. */
  verify(options: Options | undefined): void {
    const found = new Set<number>();
    for (const { parts } of walk(parseOrBlame(this, options), 'compound'))
      for (const { start } of parts) found.add(start);

    const doubted = new Map<Draft, number>();
    const pending: [offset: number, draft: Draft, wrapped?: [Draft, number]][] = [[0, this]];
    for (const [offset, draft, wrapped] of pending) {
      const lost = draft.starts.find((start) => !found.has(offset + start));
      // A function may have meant to make something else of its text, as by putting it in quotes.
      if (lost !== undefined && wrapped) doubted.set(...wrapped);
      else if (lost !== undefined)
        throw new TaliusEditError(this.blame(offset + lost), 'it would fuse with its neighbour or be ignored there');
      for (const [start, inner] of draft.inner)
        pending.push([offset + start, inner, inner.alone ? [inner, offset + start] : wrapped]);
    }
    for (const [draft, offset] of doubted) {
      draft.text = this.text.slice(offset, offset + draft.length);
      draft.verify(draft.alone);
    }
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
