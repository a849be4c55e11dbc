// Sorts the command's arguments into files and selectors.
import { readdirSync, realpathSync, statSync, type Stats } from 'node:fs';
import { extname, join } from 'node:path';
import { isKnownElement } from '../language/html-names.js';
import { UsageError, cannotRead } from './usage-error.js';

export interface File {
  /** `-` is standard input. */
  readonly path: string;
  /** `either` is a .css file, which is read by line if it has no block. */
  readonly kind: 'lines' | 'stylesheet' | 'either';
}

/** An argument, or the value of `--file`. */
export interface Operand {
  readonly text: string;
  /** `file` follows `--file`, and `selector` follows `--`. */
  readonly role: 'file' | 'selector' | 'any';
}

/** What the operands stand for. */
export interface Inputs {
  readonly selectors: string[];
  readonly files: File[];
  /** The reasons why some operands cannot be read. The other operands are still read. */
  readonly refusals: string[];
  /** Messages for the user that do not change the exit status. */
  readonly notes: string[];
}

interface Flags {
  readonly check?: boolean;
  readonly css?: boolean;
}

const PLUGIN = 'stylelint and the plugin talius/stylelint';

/** The kinds of stylesheet and component that the command skips in a directory. It reports how many it has skipped. */
const UNREAD = ['.scss', '.sass', '.less', '.pcss', '.styl', '.vue', '.svelte', '.astro'];

const isCssName = (name: string): boolean => /\.css$/i.test(name);

/** The languages that contain or produce CSS, and that need a parser of their own. */
const isOtherStyleName = (name: string): boolean =>
  /\.(s[ac]ss|less|styl|sss|vue|svelte|astro|x?html?|php|mdx?|[jt]sx?)$/i.test(name);

/** `app.scss` and `src/*.less`, but not the selectors `.less` and `button.less` */
function looksLikePath(text: string): boolean {
  const [stem] = text.split('.');
  return /^\S*\/\S*$/.test(text) || (/^[\w*.-]+$/.test(text) && stem !== '' && !isKnownElement(stem));
}

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** macOS keeps a file's metadata in `._name`, and Emacs locks a file with the link `.#name`. */
const isCompanion = (name: string): boolean => name.startsWith('._') || name.startsWith('.#');

/** The files at any depth, sorted, and an error for each folder that cannot be read. `visited` ends a loop of links. */
function pathsIn(directory: string, visited = new Set<string>()): (string | UsageError)[] {
  try {
    const real = realpathSync(directory);
    if (visited.has(real)) return [];
    visited.add(real);
    return readdirSync(directory)
      .sort()
      .flatMap((name) => {
        const path = join(directory, name);
        if (!statOf(path)?.isDirectory()) return isCompanion(name) ? [] : path;
        return name === 'node_modules' || name.startsWith('.') ? [] : pathsIn(path, visited);
      });
  } catch (error) {
    const refusal = cannotRead(directory, error);
    if (refusal instanceof UsageError) return [refusal];
    throw refusal;
  }
}

/** Counts the files of each kind of stylesheet that the command cannot read: `346 .vue files, 1 .scss file`. */
function countUnread(paths: readonly string[]): string {
  const extensions = paths.map((path) => extname(path).toLowerCase());
  const counts = UNREAD.map((kind) => ({ kind, count: extensions.filter((one) => one === kind).length }));
  return counts
    .filter(({ count }) => count > 0)
    .map(({ kind, count }) => `${count} ${kind} file${count > 1 ? 's' : ''}`)
    .join(', ');
}

/** Adds the .css files of a directory to the inputs, with a note about its other stylesheets. */
function addDirectory(directory: string, inputs: Inputs): void {
  const found = pathsIn(directory);
  const paths = found.filter((one) => typeof one === 'string');
  const errors = found.filter((one) => one instanceof UsageError);
  const stylesheets = paths.filter(isCssName);
  for (const path of stylesheets) inputs.files.push({ path, kind: 'stylesheet' });
  for (const { message } of errors) inputs.refusals.push(message);

  const unread = countUnread(paths);
  if (unread) inputs.notes.push(`in ${directory}, skipped ${unread}: check such files with ${PLUGIN}`);
  if (stylesheets.length + errors.length === 0)
    inputs.refusals.push(`${directory} has no .css file; if it holds Sass, Less or Vue, check it with ${PLUGIN}`);
}

/** Under `--check`, throws for a file's name that would otherwise pass as a valid selector. */
function refuseFileName({ text, role }: Operand, exists: boolean): void {
  const orSelector = role === 'any' ? '; a selector goes after --' : '';
  if (isOtherStyleName(text) && (exists || looksLikePath(text)))
    throw new UsageError(`${text} is not plain CSS: check it with ${PLUGIN}${orSelector}`);
  if (role === 'file') return;
  if (isCssName(text) && !exists) {
    const advice = /[*?{]/.test(text) ? '; talius expands no glob, so name a directory' : orSelector;
    throw new UsageError(`there is no file ${text}${advice}`);
  }
  if (exists && /[./]/.test(text) && !isCssName(text))
    throw new UsageError(
      `${text} is a file: add --css if it is a stylesheet, or --file for a selector a line${orSelector}`,
    );
}

/** Adds an operand to the inputs, as a directory, a file or a selector. */
function addOperand(operand: Operand, { check, css }: Flags, inputs: Inputs): void {
  const { text, role } = operand;
  if (role === 'selector') return void inputs.selectors.push(text);
  const stats = text === '-' ? undefined : statOf(text);
  if (check && role === 'any' && stats?.isDirectory()) return addDirectory(text, inputs);
  if (css) return void inputs.files.push({ path: text, kind: 'stylesheet' });
  if (check) refuseFileName(operand, stats !== undefined);
  if (role === 'file' || text === '-' || (isCssName(text) && stats?.isDirectory() === false))
    return void inputs.files.push({ path: text, kind: isCssName(text) ? 'either' : 'lines' });
  inputs.selectors.push(text);
  if (check && /^[\w-]{2,}$/.test(text) && !isKnownElement(text))
    inputs.notes.push(`there is no directory ${text}, so it is read as a selector`);
}

export function inputsOf(operands: readonly Operand[], flags: Flags): Inputs {
  const inputs: Inputs = { selectors: [], files: [], refusals: [], notes: [] };
  for (const operand of operands) {
    try {
      addOperand(operand, flags, inputs);
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      inputs.refusals.push(error.message);
    }
  }
  return inputs;
}
