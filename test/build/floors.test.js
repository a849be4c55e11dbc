import { expect } from 'chai';
import { ESLint } from 'eslint';
import typescript from 'typescript-eslint';
import { each, root } from '../support/helpers.js';

describe('the linter holds the floors of src/', () => {
  const eslint = new ESLint({ cwd: root, overrideConfig: typescript.configs.disableTypeChecked });
  each(
    [
      ['match/adapters/x.ts', '../../edit/plan.js', false],
      ['match/adapters/x.ts', '../../parse.js', true],
      ['parse.ts', './cli/flags.js', false],
      ['strict/x.ts', '../parser/reader.js', false],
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
