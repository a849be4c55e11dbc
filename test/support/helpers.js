import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import fc from 'fast-check';
import { TaliusSyntaxError, escapeIdent, rewrite, tokenize } from 'talius';
import { attempt } from '../samples/invariants.ts';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export const read = (file) => fs.readFileSync(path.join(root, file), 'utf8');

export const plain = (value) => JSON.parse(JSON.stringify(value));

/** A test for each row of a table, named by its first cell. */
export function each(rows, test) {
  for (const row of rows) {
    const cells = Array.isArray(row) ? row : [row];
    it(JSON.stringify(cells[0]).slice(0, 100), () => test(...cells));
  }
}

export function errorOf(source, options) {
  const result = attempt(source, options);
  expect(result, `${source} was accepted`).to.be.instanceOf(TaliusSyntaxError);
  return result;
}

/** Takes `a«.»` apart into the source and the span between the marks. */
export function marked(text) {
  return { source: text.replace(/[«»]/g, ''), offset: text.indexOf('«'), endOffset: text.indexOf('»') - 1 };
}

export const applied = (source, { offset, endOffset, text }) =>
  source.slice(0, offset) + text + source.slice(endOffset);

export const applyFix = ({ source, fix }) => applied(source, fix);

export const readingsOf = (found) => found.suggestions.map((edit) => applied(found.source, edit));

/** Whether every bracket and quote of some text has its partner. */
export function isPaired(text) {
  const open = [];
  for (const { type, start, end } of tokenize(text + ' ')) {
    if (type === 'string' && end > text.length) return false;
    if (type === '(' || type === 'function' || type === '[') open.push(type === '[' ? ']' : ')');
    else if ((type === ')' || type === ']') && open.pop() !== text[start]) return false;
  }
  return open.length === 0;
}

export const renameClasses = (source, rename, options) =>
  rewrite(source, (node) => (node.type === 'class' ? '.' + escapeIdent(rename(node.name)) : undefined), options);

/** Whether this is the run of `npm run test:slow`. */
export const isThorough = process.env.TALIUS_THOROUGH === '1';

/** The size of a sample that takes long. `npm test` takes the first tenth of it. */
export const large = (count) => (isThorough ? count : count / 10);

/** A seeded property test. */
export function forAll(arbitrary, check, numRuns = 1000) {
  fc.assert(
    fc.property(arbitrary, (value) => void check(value)),
    { seed: 2026, numRuns },
  );
}

const folders = [];
process.on('exit', () => folders.forEach((folder) => fs.rmSync(folder, { recursive: true, force: true })));

/** A new folder outside the checkout, with some files in it. It goes when the tests end. */
export function scratch(files = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'talius-')));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

export const run = (command, args, options) => spawnSync(command, args, { cwd: root, encoding: 'utf8', ...options });
