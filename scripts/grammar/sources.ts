// Reads the grammar's files, and shows places in them.
import fs from 'node:fs';
import path from 'node:path';
import peggy, { type Location, type LocationRange } from 'peggy';
import type { Files } from './files.js';

export const SYNTAX_FILE = 'selector.pegjs';
export const MISTAKES_FILE = 'src/diagnose/wording/mistakes.pegjs';

const DIALECTS_FOLDER = 'src/language/dialects';

/** macOS keeps a file's metadata in `._name`, and Emacs locks a file with the link `.#name`. */
const isGrammar = (name: string): boolean => name.endsWith('.pegjs') && !name.startsWith('.');

/** Every grammar file, without a byte-order mark and with LF for each line end. */
export function readSources(root: string): Files {
  const dialects = fs.readdirSync(path.join(root, DIALECTS_FOLDER)).filter(isGrammar);
  const files = [SYNTAX_FILE, MISTAKES_FILE, ...dialects.sort().map((name) => `${DIALECTS_FOLDER}/${name}`)];
  const read = (file: string): string => new TextDecoder().decode(fs.readFileSync(path.join(root, file)));
  return Object.fromEntries(files.map((file) => [file, read(file).replace(/\r\n?/g, '\n')]));
}

/** The dialects' files among some sources, each with the name that the table of dialects has for it. */
export const dialectFilesOf = (sources: Files): [file: string, name: string][] =>
  Object.keys(sources)
    .filter((file) => file.startsWith(DIALECTS_FOLDER))
    .map((file) => [file, path.basename(file, '.pegjs')]);

/** A failure whose message is enough, so that no stack is printed. */
export class BuildError extends Error {}

export const textsOf = (sources: Files): peggy.SourceText[] =>
  Object.entries(sources).map(([source, text]) => ({ source, text }));

/** A message with its place in the grammar and a code frame. */
export function frame(sources: Files, severity: 'error' | 'warning', message: string, place?: LocationRange): string {
  const error = new peggy.GrammarError(message, place);
  error.problems = [[severity, message, place, []]];
  return error.format(textsOf(sources));
}

/** The place of a stretch of one file. */
export function placeIn(sources: Files, source: string, start: number, end: number): LocationRange {
  const locate = (offset: number): Location => {
    const lines = sources[source].slice(0, offset).split('\n');
    return { offset, line: lines.length, column: lines[lines.length - 1].length + 1 };
  };
  return { source, start: locate(start), end: locate(end) };
}
