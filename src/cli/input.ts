import { isUtf8 } from 'node:buffer';
import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { getSystemErrorMap } from 'node:util';
import type { Origin } from '../errors/position.js';
import { UsageError, type Request } from './flags.js';

export interface Input {
  readonly source: string;
  readonly origin: Origin;
}

const LINE_END = /\r\n?|\n/;

/** UTF-16 shows by its byte-order mark, or by the zero byte of a first character that is ASCII. */
function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'UTF-16LE';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'UTF-16BE';
  return 'UTF-8';
}

function decode(bytes: Buffer, name: string): string {
  const encoding = encodingOf(bytes);
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const lines = encoding === 'UTF-8' ? bytes.toString('latin1').split(LINE_END) : [];
    const line = lines.findIndex((latin1) => !isUtf8(Buffer.from(latin1, 'latin1'))) + 1;
    const cause = line ? 'it may be in a legacy encoding such as Windows-1252' : 'it may be cut short or binary';
    throw new UsageError(
      `${name}${line ? `, line ${line},` : ''} is not valid ${encoding}: ${cause}; save it as UTF-8`,
    );
  }
  // The parser would read NUL as U+FFFD, and so take binary data for names.
  if (text.includes('\0'))
    throw new UsageError(`${name} holds NUL bytes: it may be binary or UTF-32; save it as UTF-8`);
  return text;
}

async function readLines(path: string): Promise<Input[]> {
  const file = path === '-' ? '<stdin>' : path;
  const bytes = await (path === '-' ? buffer(process.stdin) : readFile(path)).catch((error: NodeJS.ErrnoException) => {
    throw new UsageError(`cannot read ${file}: ${getSystemErrorMap().get(error.errno ?? 0)?.[1] ?? error.message}`);
  });
  return (
    decode(bytes, file)
      .split(LINE_END)
      // Files that were joined have a byte-order mark at the start of each.
      .map((line, index) => ({ source: line.replace(/^\uFEFF+/, ''), origin: { file, line: index + 1 } }))
      .filter(({ source }) => source.trim() !== '')
  );
}

/** The selectors of the arguments, then those of the files. With neither, those of standard input. */
export async function readInputs({ selectors, files }: Request): Promise<Input[]> {
  const isBare = selectors.length === 0 && files.length === 0;
  if (isBare && process.stdin.isTTY) throw new UsageError('give a selector or --file (see talius --help)');
  const lines = await Promise.all((isBare ? ['-'] : files).map(readLines));
  return [...selectors.map((source) => ({ source, origin: {} })), ...lines.flat()];
}
