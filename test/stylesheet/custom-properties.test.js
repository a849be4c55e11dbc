import { expect } from 'chai';
import { talius } from '../support/command.js';
import { applied, each, scratch } from '../support/helpers.js';
import { run, warningsOf } from '../support/stylelint.js';

const FILES = ['a.css', 'a.scss'];

async function problemsIn(file, code) {
  const { stdout } = await talius(['--check', '--json', '--css', file], { cwd: scratch({ [file]: code }) });
  return JSON.parse(stdout);
}

describe('a custom property', () => {
  describe('that has swallowed a rule gets a warning, and no fix, where `;` is missing at the «»:', () =>
    each(
      [
        '--gap: 1rem«»\n &:hover { top: 0 }',
        '--shadow: 0 0 red,\n 0 1px blue«»\n .b,\n .c >\n p\n { top: 0 }',
        '--gap: 1rem«»\n @media print { top: 0 }',
        '--mixin: { top: 0 }«»\n .b { top: 0 }',
      ],
      async (text) => {
        const [code, mended] = ['', ';'].map((end) => `.a {\n ${text.replace('«»', end)}\n}`);
        for (const file of FILES) {
          const [found, ...others] = await problemsIn(file, code);
          expect([found.severity, applied(code, found.suggestions[0]), others]).to.eql(['warning', mended, []]);
          expect((await warningsOf(file, code)).map(({ line, severity }) => [line, severity])).to.eql([[2, 'warning']]);
          expect((await run(file, code, undefined, true)).code).to.equal(code);
        }
      },
    ));

  describe('is left alone:', () =>
    each(
      [
        '--mixin: {\n top: 0;\n b { top: 0 }\n }',
        '--mixin:\n { top: 0 }',
        '--a: b\n { top: 0 }',
        '--a: 1px\n 2px { b }',
        '--a: [\n b {} ]',
      ],
      async (text) => {
        for (const file of FILES) expect(await problemsIn(file, `.a {\n ${text};\n}`)).to.eql([]);
      },
    ));
});
