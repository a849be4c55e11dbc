// Tells the arguments that name files from those that are selectors.
import { readdirSync, realpathSync, statSync, type Stats } from 'node:fs';
import { join } from 'node:path';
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
  /** Why an operand cannot be read. The others still are. */
  readonly refusals: string[];
  /** Doubts that change nothing. */
  readonly notes: string[];
}

interface Flags {
  readonly check?: boolean;
  readonly css?: boolean;
}

const PLUGIN = 'check it with stylelint and the plugin talius/stylelint';

const isCssName = (name: string): boolean => /\.css$/i.test(name);

/** The languages that hold or make CSS, and that only a parser of their own can read. */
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

/** The .css files at any depth, sorted, and an error for each folder that cannot be read. `visited` ends a loop of links. */
function stylesheetsIn(directory: string, visited = new Set<string>()): (File | UsageError)[] {
  try {
    const real = realpathSync(directory);
    if (visited.has(real)) return [];
    visited.add(real);
    return readdirSync(directory)
      .sort()
      .flatMap((name) => {
        const path = join(directory, name);
        if (!statOf(path)?.isDirectory())
          return isCssName(name) && !isCompanion(name) ? { path, kind: 'stylesheet' } : [];
        return name === 'node_modules' || name.startsWith('.') ? [] : stylesheetsIn(path, visited);
      });
  } catch (error) {
    const refusal = cannotRead(directory, error);
    if (refusal instanceof UsageError) return [refusal];
    throw refusal;
  }
}

function filesIn(directory: string): (File | UsageError)[] {
  const found = stylesheetsIn(directory);
  if (found.length > 0) return found;
  throw new UsageError(`${directory} has no .css file; if it holds Sass, Less or Vue, ${PLUGIN}`);
}

/** Under `--check`, a file's name must not pass for a valid selector. */
function refuseFileName({ text, role }: Operand, exists: boolean): void {
  const orSelector = role === 'any' ? '; a selector goes after --' : '';
  if (isOtherStyleName(text) && (exists || looksLikePath(text)))
    throw new UsageError(`${text} is not plain CSS: ${PLUGIN}${orSelector}`);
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

/** The files that an operand stands for, or `undefined` if it is a selector. */
function filesOf(operand: Operand, { check, css }: Flags): (File | UsageError)[] | undefined {
  const { text: path, role } = operand;
  if (role === 'selector') return undefined;
  const stats = path === '-' ? undefined : statOf(path);
  if (check && role === 'any' && stats?.isDirectory()) return filesIn(path);
  if (css) return [{ path, kind: 'stylesheet' }];
  if (check) refuseFileName(operand, stats !== undefined);
  const isFile = role === 'file' || path === '-' || (isCssName(path) && stats?.isDirectory() === false);
  return isFile ? [{ path, kind: isCssName(path) ? 'either' : 'lines' }] : undefined;
}

export function inputsOf(operands: readonly Operand[], flags: Flags): Inputs {
  const inputs: Inputs = { selectors: [], files: [], refusals: [], notes: [] };
  for (const operand of operands) {
    const { text, role } = operand;
    try {
      const files = filesOf(operand, flags);
      for (const file of files ?? []) {
        if (file instanceof UsageError) inputs.refusals.push(file.message);
        else inputs.files.push(file);
      }
      if (!files) inputs.selectors.push(text);
      if (!files && flags.check && role === 'any' && /^[\w-]{2,}$/.test(text) && !isKnownElement(text))
        inputs.notes.push(`there is no directory ${text}, so it is read as a selector`);
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      inputs.refusals.push(error.message);
    }
  }
  return inputs;
}
