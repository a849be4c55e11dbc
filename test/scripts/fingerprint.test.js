import fs from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect } from 'chai';
import { inputsOf, isUpToDate, recordBuild } from '../../scripts/grammar/fingerprint.ts';
import { MISTAKES_FILE, dialectFilesOf, readSources } from '../../scripts/grammar/sources.ts';
import { each, scratch } from '../support/helpers.js';

const PROJECT = {
  'selector.pegjs': 'a',
  'src/language/dialects/sass.pegjs': 'a',
  'src/parse.ts': 'a',
  'scripts/passes/writer.ts': 'a',
  'package.json': '{ "devDependencies": { "peggy": "3" } }',
  'package-lock.json': 'a',
  'tsconfig.json': 'a',
  'node_modules/peggy/package.json': 'a',
  'generated/selector.ts': 'a',
  'dist/types/src/index.d.ts': 'a',
};

function built() {
  const root = scratch(PROJECT);
  recordBuild(root, inputsOf(root));
  return root;
}

const isSkipped = (root) => isUpToDate(root, inputsOf(root));

describe('a build', () => {
  it('is skipped if only the times of files, or other files, have changed', () => {
    const root = built();
    fs.utimesSync(path.join(root, 'selector.pegjs'), 1, 1);
    fs.writeFileSync(path.join(root, 'README.md'), 'b');
    expect(isSkipped(root)).to.equal(true);
  });

  it('runs if none is on record', () => expect(isSkipped(scratch(PROJECT))).to.equal(false));

  describe('runs after a change that keeps the size and the time of', () =>
    each(Object.keys(PROJECT), (name) => {
      const root = built();
      const file = path.join(root, name);
      const { atime, mtime } = fs.statSync(file);
      fs.writeFileSync(file, PROJECT[name].replace(/a|3/, '4'));
      fs.utimesSync(file, atime, mtime);
      expect(isSkipped(root)).to.equal(false);
    }));

  describe('runs after', () =>
    each(
      [
        ['a new source', (root) => fs.writeFileSync(root + '/src/new.ts', '')],
        ['a renamed source', (root) => fs.renameSync(root + '/src/parse.ts', root + '/src/read.ts')],
        ['a lost output', (root) => fs.rmSync(root + '/dist/types/src/index.d.ts')],
        ['a lost folder of outputs', (root) => fs.rmSync(root + '/dist', { recursive: true })],
      ],
      (_, change) => {
        const root = built();
        change(root);
        expect(isSkipped(root)).to.equal(false);
      },
    ));

  it('is not recorded if an edit was made and undone while it ran', async () => {
    const root = scratch(PROJECT);
    const inputs = inputsOf(root);
    // The file system's clock moves in steps of a few milliseconds.
    await setTimeout(20);
    for (const text of ['b', 'a']) fs.writeFileSync(root + '/src/parse.ts', text);
    recordBuild(root, inputs);
    expect(isSkipped(root)).to.equal(false);
  });

  it("reads no dialect from macOS's `._` files", () => {
    const folder = 'src/language/dialects/';
    const root = scratch({ ...PROJECT, [MISTAKES_FILE]: 'a', [folder + '._sass.pegjs']: '\0\x05' });
    expect(dialectFilesOf(readSources(root))).to.eql([[folder + 'sass.pegjs', 'sass']]);
  });
});
