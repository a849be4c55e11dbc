// The grammar's files: reading them, and pointing into them.
import fs from 'node:fs';
import path from 'node:path';
import peggy, { type Location, type LocationRange } from 'peggy';
import type { Files } from './files.js';

export const SYNTAX_FILE = 'selector.pegjs';
export const MISTAKES_FILE = 'src/diagnose/mistakes.pegjs';

/** Both files, without a byte-order mark and with LF for each line end. */
export const readSources = (root: string): Files =>
  Object.fromEntries(
    [SYNTAX_FILE, MISTAKES_FILE].map((file) => [
      file,
      new TextDecoder().decode(fs.readFileSync(path.join(root, file))).replace(/\r\n?/g, '\n'),
    ]),
  );

/** A failure that is fully told by its message. */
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
