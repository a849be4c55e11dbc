// Reads the site's pages and scripts, one file at a time.
import type { Stats } from 'node:fs';
import { open, readFile, readdir, realpath, stat } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { printable } from '../errors/printable.js';
import type { Source } from './options.js';

const SKIPPED_FOLDERS = ['node_modules', '.git'];
const STYLESHEET_OR_MAP = /\.(p?css|postcss|s[ac]ss|less|styl|map)$/i;
const PAGE_OR_SCRIPT = /\.(x?html?|[cm]?[jt]sx?)$/i;

/** Tells a watcher about a file or a folder, in the form of PostCSS's messages. */
type Watch = (message: { type: 'dependency'; file: string } | { type: 'dir-dependency'; dir: string }) => void;

const failure = (message: string): Error => new Error(`talius/purge: ${printable(message)}`);

/** Returns `undefined` if nothing is at the path, as with a broken link. */
const statOf = (path: string): Promise<Stats | undefined> =>
  stat(path).catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'ENOENT' || error.code === 'ENOTDIR') return undefined;
    throw error;
  });

function utf16Of(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  return bytes[0] === 0xfe && bytes[1] === 0xff ? 'utf-16be' : undefined;
}

/** Only the ASCII characters of a name count, so Latin-1 serves for every encoding but UTF-16. */
async function readText(file: string): Promise<string> {
  const bytes = await readFile(file);
  const encoding = utf16Of(bytes);
  // UTF-16 without a byte-order mark has a zero beside each ASCII character.
  return encoding ? new TextDecoder(encoding).decode(bytes) : bytes.toString('latin1').replaceAll('\0', '');
}

/** Images, fonts, videos and archives have a zero byte near their start. A minified script may have one too. */
async function isText(file: string): Promise<boolean> {
  if (PAGE_OR_SCRIPT.test(file)) return true;
  const handle = await open(file);
  const { buffer, bytesRead } = await handle.read(new Uint8Array(1024)).finally(() => handle.close());
  return utf16Of(buffer) !== undefined || !buffer.subarray(0, bytesRead).includes(0);
}

/** The files to read in a folder, at any depth. `visited` ends a loop of links. */
async function* filesIn(folder: string, visited = new Set<string>()): AsyncGenerator<string> {
  const real = await realpath(folder);
  if (visited.has(real)) return;
  visited.add(real);
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    const kind = entry.isSymbolicLink() ? await statOf(path) : entry;
    if (kind?.isDirectory() && !SKIPPED_FOLDERS.includes(entry.name)) yield* filesIn(path, visited);
    else if (kind?.isFile() && !STYLESHEET_OR_MAP.test(path) && (await isText(path))) yield path;
  }
}

async function* textsAt(given: string, watch: Watch): AsyncGenerator<string> {
  const path = resolve(given);
  const stats = await statOf(path);
  if (!stats) {
    const advice = /[*?{]/.test(given) ? '; globs are not expanded, so pass the folder' : '';
    throw failure(`the content ${given} does not exist${advice}`);
  }
  if (!stats.isDirectory()) {
    watch({ type: 'dependency', file: path });
    yield readText(path);
    return;
  }
  watch({ type: 'dir-dependency', dir: path });
  let count = 0;
  for await (const file of filesIn(path)) {
    count++;
    yield readText(file);
  }
  if (count === 0) throw failure(`the folder ${given} has no page or script; build the site before its CSS is purged`);
}

/** Yields each text of the content. It throws if some content is missing, since nearly all CSS would then look unused. */
export async function* textsOf(content: readonly Source[], watch: Watch): AsyncGenerator<string> {
  let isEmpty = true;
  for (const source of content) {
    for await (const text of typeof source === 'string' ? textsAt(source, watch) : [source.raw]) {
      isEmpty &&= text === '';
      yield text;
    }
  }
  if (isEmpty) throw failure('the content has no text');
}
