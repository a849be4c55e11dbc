// Decodes bytes to text. The encoding comes from marks in the bytes, and is never guessed.
import { isUtf8 } from 'node:buffer';
import { UsageError } from './usage-error.js';

export const LINE_END = /\r\n?|\n/;

/**
 * The error for bytes that are invalid in their encoding. `lines` counts the line ends before them that have not been
 * yielded yet.
 */
export class DecodeError extends Error {
  constructor(
    private readonly encoding: string,
    private readonly lines: number,
  ) {
    super();
  }

  /** The error for a file, given the line that its reader has reached. */
  in(file: string, line: number): UsageError {
    const [place, cause] =
      this.encoding === 'UTF-8'
        ? [`, line ${line + this.lines},`, 'in a legacy encoding such as Windows-1252']
        : ['', 'cut short or binary'];
    return new UsageError(`${file}${place} is not valid ${this.encoding}: it may be ${cause}; save it as UTF-8`);
  }
}

/** This many bytes are enough to detect an encoding. */
const SAMPLE = 1024;

/**
 * Detects the byte order of UTF-16 without a byte-order mark. Letters prove nothing: `N` in one order is `一` in the
 * other. But in the wrong order, line ends, spaces and punctuation become characters that people do not write.
 */
function byteOrderOf(bytes: Buffer, file: string): string {
  const even = bytes.subarray(0, Math.min(bytes.length & ~1, SAMPLE));
  const [little, big] = [even, Buffer.from(even).swap16()].map((ordered) => {
    const text = ordered.toString('utf16le');
    return /^[a-z]{2,}$/.test(text) ? 1 : text.replace(/[^\t\n\r -/:->]/g, '').length;
  });
  if (little > 2 * big || big > 2 * little) return little > big ? 'UTF-16LE' : 'UTF-16BE';
  throw new UsageError(
    `${file} holds NUL bytes, and its encoding is ambiguous: it may be UTF-16LE, UTF-16BE or binary; save it as UTF-8`,
  );
}

/** CSS Syntax 3, "The input byte stream": a label that is unknown, or that names UTF-16, means UTF-8. */
function charsetOf(bytes: Buffer): string | undefined {
  const [, label] = /^@charset "([^"]*)";/.exec(bytes.toString('latin1', 0, SAMPLE)) ?? [];
  try {
    return label && !new TextDecoder(label).encoding.startsWith('utf-') ? label.trim() : undefined;
  } catch {
    return undefined;
  }
}

function encodingOf(bytes: Buffer, file: string, isStylesheet: boolean): string {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'UTF-16LE';
  if (first === 0xfe && second === 0xff) return 'UTF-16BE';
  if (bytes.subarray(0, SAMPLE).includes(0)) return byteOrderOf(bytes, file);
  return (isStylesheet && charsetOf(bytes)) || 'UTF-8';
}

/** Counts the line ends before the first invalid UTF-8 bytes of a chunk. The chunk may start inside a character. */
function linesBeforeBadBytes(chunk: Buffer): number {
  const lines = chunk
    .toString('latin1')
    .replace(/^[\x80-\xBF]+/, '')
    .split(LINE_END);
  return Math.max(
    0,
    lines.findIndex((line) => !isUtf8(Buffer.from(line, 'latin1'))),
  );
}

/** Yields the text of a stream as it comes, without its byte-order mark. */
export async function* decode(
  stream: AsyncIterable<Buffer>,
  file: string,
  isStylesheet: boolean,
): AsyncGenerator<string> {
  let head = Buffer.alloc(0);
  let encoding = '';
  let decoder: InstanceType<typeof TextDecoder> | undefined;

  const textOf = (chunk: Buffer, isLast: boolean): string => {
    decoder ??= new TextDecoder((encoding = encodingOf(chunk, file, isStylesheet)), { fatal: true });
    let text: string;
    try {
      text = decoder.decode(chunk, { stream: true }) + (isLast ? decoder.decode() : '');
    } catch {
      throw new DecodeError(encoding, linesBeforeBadBytes(chunk));
    }
    // The parser would read NUL as U+FFFD, and so accept binary data as names.
    if (text.includes('\0'))
      throw new UsageError(`${file} holds NUL bytes: it may be binary or UTF-32; save it as UTF-8`);
    return text;
  };

  for await (const chunk of stream) {
    if (decoder) yield textOf(chunk, false);
    else {
      head = Buffer.concat([head, chunk]);
      // A whole line of UTF-8 is decoded at once, so that a program that writes one line gets its answer without
      // waiting.
      const isLine = !isStylesheet && head.at(-1) === 0x0a && head.length > 1 && !head.includes(0) && isUtf8(head);
      if (head.length >= SAMPLE || isLine) yield textOf(head, false);
    }
  }
  yield textOf(decoder ? Buffer.alloc(0) : head, true);
}
