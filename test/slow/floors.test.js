import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { load } from '../../extras/load.js';
import { each, read, root } from '../support/helpers.js';

const { ESLint } = await load('eslint');
const { default: ts } = await load('typescript');
const { default: typescript } = await load('typescript-eslint');

describe('the linter holds the floors of src/', () => {
  const eslint = new ESLint({ cwd: root, overrideConfig: typescript.configs.disableTypeChecked });
  each(
    [
      ['match/adapters/x.ts', '../../edit/plan.js', false],
      ['match/adapters/x.ts', '../../parse.js', true],
      ['match/states/x.ts', '../compiler/simple.js', false],
      ['match/compiler/x.ts', '../states/html.js', true],
      ['match/tree/x.ts', '../../edit/index.js', false],
      ['diagnose/wording/x.ts', '../search/hint.js', false],
      ['stylesheet/nesting/x.ts', '../../edit/verify.js', false],
      ['lint/x.ts', '../diagnose/spelling.js', false],
      ['parse.ts', './cli/flags.js', false],
      ['strict/x.ts', '../parser/reader.js', true],
      ['parser/x.ts', '../strict/check.js', false],
      ['parser/x.ts', '../lint/lint.js', false],
      ['parser/x.ts', '../diagnose/explain.js', false],
      ['parser/x.ts', '../../generated/selector.js', false],
      ['core.ts', './strict/check.js', false],
      ['core.ts', './read.js', false],
      ['core.ts', '../generated/core.js', true],
      ['errors/x.ts', '../language/options.js', false],
      ['errors/x.ts', '../model/span.js', true],
      ['model/x.ts', '../../generated/selector.js', false],
      ['edit/x.ts', 'node:fs', false],
      ['cli/x.ts', 'node:fs', true],
    ],
    async (file, target, isAllowed) => {
      const [{ messages }] = await eslint.lintText(`export type { X } from '${target}';`, { filePath: 'src/' + file });
      expect(messages.map(({ ruleId }) => ruleId)).to.eql(isAllowed ? [] : ['no-restricted-imports']);
    },
  );
});

it('no file of src/ or scripts/ imports itself by way of others, types included', () => {
  const importsOf = (file) =>
    ts
      .preProcessFile(read(file))
      .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
      .map(({ fileName }) => path.join(path.dirname(file), fileName.replace(/js$/, 'ts')));
  const cleared = new Set();
  function follow(file, trail) {
    expect(trail, [...trail, file].join(' -> ')).not.to.include(file);
    if (!cleared.has(file)) for (const next of importsOf(file)) follow(next, [...trail, file]);
    cleared.add(file);
  }
  for (const folder of ['src', 'scripts']) {
    const names = fs.readdirSync(path.join(root, folder), { recursive: true }).filter((name) => name.endsWith('.ts'));
    for (const name of names) follow(path.join(folder, name), []);
  }
  expect(cleared.size).to.be.above(100);
});
