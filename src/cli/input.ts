// From the arguments and the files to selectors, a few at a time.
import { createReadStream, fstatSync } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import type { Mistake } from '../errors/mistake.js';
import { locator } from '../errors/position.js';
import { describe, type Problem } from '../errors/problem.js';
import { settingsOf, type Options } from '../language/options.js';
import { DecodeError, LINE_END, decode } from './decode.js';
import { UsageError, type File } from './flags.js';
import { Lines } from './lines.js';
import { isStylesheet, readStylesheet } from './stylesheet.js';

/** A selector list to read. */
export interface Input {
  readonly source: string;
  /** They change for the next one: copying them for each would take as long as parsing. */
  readonly options: Options;
  /** The stylesheet that it stands in, and its offset there. */
  readonly sheet?: { readonly text: string; readonly offset: number };
}

/** A selector list, or a problem of the stylesheet around them. */
export type Item = Input | Problem;

function* fromLines(lines: Iterable<[string, number]>, file: string, options: Options): Generator<Item> {
  const own = { ...options };
  for (const [source, line] of lines) {
    own.origin = { file, line };
    yield { source, options: own };
  }
}

function* fromStylesheet(text: string, file: string, options: Options): Generator<Item> {
  let locate = locator(text, {});
  let reached = 0;
  let declared = {};
  // Vendors' pseudos are normal in a stylesheet.
  const own = { ...options, allowVendor: true };
  for (const found of readStylesheet(text)) {
    // Only what is never closed lies behind.
    if (found.start < reached) locate = locator(text, {});
    const { line, column } = locate((reached = found.start));
    const origin = { file, line, column };
    if ('code' in found) yield placed(found, text, origin);
    else {
      if (found.namespaces !== declared) own.namespaces = { ...options.namespaces, ...(declared = found.namespaces) };
      own.relative = options.relative || found.isRelative;
      own.origin = origin;
      yield { source: text.slice(found.start, found.end), options: own, sheet: { text, offset: found.start } };
    }
  }
}

function placed(found: Mistake, text: string, origin: Options['origin'] & object): Problem {
  const [problem] = describe([{ ...found, start: 0, end: 0 }], '', origin);
  return { ...problem, source: text, offset: found.start, endOffset: found.end };
}

function open(path: string): AsyncIterable<Buffer> {
  // Node would read a directory on standard input as empty.
  return path !== '-'
    ? createReadStream(path)
    : fstatSync(0).isDirectory()
      ? createReadStream('', { fd: 0 })
      : process.stdin;
}

/** Yields a file's selectors in batches: a batch is what can be had without waiting. A stylesheet is read whole first. */
export async function* readFile({ path, kind }: File, options: Options): AsyncGenerator<Iterable<Item>> {
  const file = path === '-' ? '<stdin>' : path;
  const lines = new Lines(settingsOf(options).maxLength);
  let text = '';
  try {
    for await (const piece of decode(open(path), file, kind !== 'lines')) {
      if (kind === 'lines') yield fromLines(lines.take(piece), file, options);
      else text += piece;
    }
  } catch (error) {
    if (error instanceof DecodeError) throw error.in(file, lines.line + text.split(LINE_END).length - 1);
    if (error instanceof RangeError)
      throw new UsageError(`${file} is longer than the longest string of Node, about 500 MB`);
    const { errno } = error as NodeJS.ErrnoException;
    throw errno ? new UsageError(`cannot read ${file}: ${getSystemErrorMap().get(errno)?.[1]}`) : error;
  }
  if (kind === 'stylesheet' || (kind === 'either' && isStylesheet(text))) {
    yield fromStylesheet(text, file, options);
    return;
  }
  for (let start = 0; start < text.length; start += 65_536)
    yield fromLines(lines.take(text.slice(start, start + 65_536)), file, options);
  yield fromLines(lines.end(), file, options);
}
