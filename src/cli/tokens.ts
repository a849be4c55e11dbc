// The tokens of a stylesheet of any size.
import { tokenize } from '../parser/tokenize.js';
import type { Token } from '../parser/tokens.js';

/** This many characters fit in the parser's shared arrays. The window doubles for a longer token. */
const WINDOW = 16_000;

/** A token is final once this many characters after it have been seen. */
const LOOKAHEAD = 4;

const LINE_COMMENT = /\/\/[^\n\r\f]*/y;

/** Some tokens in a row. Their offsets count from `base`. */
interface Batch {
  readonly tokens: Token[];
  readonly base: number;
}

/**
 * Turns each `//` comment into one token. A CSS token may continue past the end of the comment, as a `/*` inside it
 * does. The later tokens are then wrong, and are left out.
 */
function withLineComments(tokens: readonly Token[], text: string, base: number): Token[] {
  const kept: Token[] = [];
  let commentEnd = 0;
  for (const token of tokens) {
    const { type, start, end } = token;
    if (start >= commentEnd && type === 'delim' && text.startsWith('//', base + start)) {
      LINE_COMMENT.lastIndex = base + start;
      const [value] = LINE_COMMENT.exec(text) as RegExpExecArray;
      commentEnd = start + value.length;
      kept.push({ type: 'comment', value, start, end: commentEnd });
    } else if (start >= commentEnd) kept.push(token);
    else if (end > commentEnd && type !== 'whitespace') break;
  }
  return kept;
}

/** The tokens of a text, a window at a time. */
export function* batchesOf(text: string, hasLineComments: boolean): Generator<Batch> {
  for (let [base, size] = [0, WINDOW]; base < text.length;) {
    let tokens = tokenize(text.slice(base, base + size));
    const isLast = base + size >= text.length;
    while (!isLast && tokens.length > 0 && tokens[tokens.length - 1].end > size - LOOKAHEAD) tokens.pop();
    if (hasLineComments) tokens = withLineComments(tokens, text, base);
    yield { tokens, base };
    base += tokens.at(-1)?.end ?? 0;
    size = tokens.length > 0 ? WINDOW : size * 2;
  }
}
