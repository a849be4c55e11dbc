import { expect } from 'chai';
import { validate } from 'talius';
import { ERROR_CODES } from '../../src/errors/codes.ts';
import { read } from '../support/helpers.js';

describe('docs/errors.md', () => {
  const rows = [
    ...read('docs/errors.md')
      .split('## Codes')[1]
      .matchAll(/^\| `([a-z-]+)` +\| (?:`(.*?)`)?(.*?) \|/gm),
  ];

  it('lists every code once', () => {
    expect(rows.map(([, code]) => code)).to.have.members([...ERROR_CODES]);
  });

  // No example of too-many fits a table; limits.test.js has one.
  const examples = rows
    .filter(([, code]) => code !== 'too-many')
    .map(([, code, example = '', note]) => {
      const [, option, value] = /`(\w+): (\d+)`/.exec(note) ?? [];
      const options = { lint: true, allowVendor: code === 'mixed-vendors', ...(option && { [option]: Number(value) }) };
      return { code, source: example.replaceAll('\\|', '|').replace('⏎', '\n'), options };
    });

  it('has a true example of each', () => {
    for (const { code, source, options } of examples) expect(validate(source, options)[0].code, source).to.equal(code);
  });

  // Real selectors begin with a class more often than with an element.
  for (const head of ['.card', '#main', 'my-el', '[data-x]', 'li.item', '.md']) {
    it(`has examples that keep their code after ${head}`, () => {
      const differing = examples.flatMap(({ code, source, options }) => {
        const tail = /^(?:a|ul|p)?([:[\] ].*)/s.exec(source)?.[1];
        // `tags[]` is a common id.
        const found = tail && !options.level && head + tail !== '#main[]' && validate(head + tail, options)[0].code;
        return found && found !== code ? `${head + tail} is ${found}` : [];
      });
      expect(differing).to.eql([]);
    });
  }
});
