// Reads the selectors from the arguments and the files, in batches.
import { createReadStream, fstatSync } from 'node:fs';
import { resolve } from 'node:path';
import { moved, type Mistake } from '../errors/mistake.js';
import { locator, type Origin } from '../errors/position.js';
import type { Settings } from '../language/settings.js';
import type { Console } from './console.js';
import { DecodeError, LINE_END, decode } from './decode.js';
import type { File } from './files.js';
import type { Request } from './flags.js';
import { Lines } from './lines.js';
import { isStylesheet } from './statements.js';
import { readStylesheet } from './stylesheet.js';
import { UsageError, cannotRead } from './usage-error.js';

/** A stretch of the input, and its position. */
export interface Placed {
  readonly source: string;
  readonly origin: Origin;
  /** The stylesheet that contains the text, and the text's offset in it. */
  readonly sheet?: { readonly text: string; readonly offset: number };
}

/** A selector list to read. */
export interface Input extends Placed {
  readonly settings: Settings;
  /** For a list in a stylesheet, the mistakes that the walk has already found. */
  readonly mistakes?: readonly Mistake[];
}

/** A selector list, or a mistake in the stylesheet outside its selectors. */
export type Item = Input | (Placed & { readonly mistake: Mistake });

function* fromLines(lines: Iterable<[string, number]>, file: string, settings: Settings): Generator<Item> {
  for (const [source, line] of lines) yield { source, origin: { file, line }, settings };
}

function* fromStylesheet(text: string, file: string, path: string, { action, settings }: Request): Generator<Item> {
  let locate = locator(text, {});
  let reached = 0;
  for (const found of readStylesheet(text, path, settings, action.startsWith('check'))) {
    // An unclosed block or string is found last, but starts before earlier findings, so the locator must start again.
    if (found.start < reached) locate = locator(text, {});
    reached = found.start;
    const { line, column } = locate(found.start);
    const [source, origin] = [text.slice(found.start, found.end), { file, line, column }];
    const sheet = { text, offset: found.start };
    yield 'code' in found
      ? { source, origin, sheet, mistake: moved(found, -found.start) }
      : { source, origin, sheet, settings: found.settings, mistakes: found.mistakes };
  }
}

function open(path: string, console: Console): AsyncIterable<Buffer> {
  if (path !== '-') return createReadStream(path);
  const { fd } = console.stdin;
  // Node would read a directory on standard input as empty.
  return fd !== undefined && fstatSync(fd).isDirectory() ? createReadStream('', { fd }) : console.stdin;
}

/**
 * Yields a file's selectors in batches. A batch has the selectors that are available without waiting. A stylesheet is
 * read whole first. Returns whether the file had anything but whitespace.
 */
export async function* readFile(
  { path, kind }: File,
  request: Request,
  console: Console,
): AsyncGenerator<Iterable<Item>, boolean> {
  const file = path === '-' ? '<stdin>' : path;
  const { settings } = request;
  const lines = new Lines(settings.maxLength);
  let text = '';
  let hasText = false;
  try {
    for await (const piece of decode(open(path, console), file, kind !== 'lines')) {
      hasText ||= piece.trim() !== '';
      if (kind === 'lines') yield fromLines(lines.take(piece), file, settings);
      else text += piece;
    }
  } catch (error) {
    if (error instanceof DecodeError) throw error.in(file, lines.line + text.split(LINE_END).length - 1);
    if (error instanceof RangeError)
      throw new UsageError(`${file} is longer than the longest string of Node, about 500 MB`);
    throw cannotRead(file, error);
  }
  if (kind === 'stylesheet' || (kind === 'either' && isStylesheet(text))) {
    yield fromStylesheet(text, file, path === '-' ? '' : resolve(path), request);
    return hasText;
  }
  for (let start = 0; start < text.length; start += 65_536)
    yield fromLines(lines.take(text.slice(start, start + 65_536)), file, settings);
  yield fromLines(lines.end(), file, settings);
  return hasText;
}
