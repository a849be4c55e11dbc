import { expect } from 'chai';
import { parse, validate } from 'talius';
import { each, errorOf, run } from '../support/helpers.js';

const unlimited = { maxLength: Infinity, maxDepth: Infinity };
const nest = (opener, depth, core = 'p') => opener.repeat(depth) + core + ')'.repeat(depth);

describe('limits', () => {
  it('refuse one past each, and no sooner', () => {
    expect(parse('p'.repeat(2 ** 20)).rules).to.have.length(1);
    expect(errorOf('p'.repeat(2 ** 20 + 1))).to.include({ code: 'too-long', offset: 2 ** 20 });
    expect(parse(nest(':not(', 256)).rules).to.have.length(1);
    expect(errorOf(nest(':not(', 257))).to.include({ code: 'too-deep', offset: 256 * 5 + 4 });
  });

  describe('are forgiven by no list, however they are raised', () =>
    each([':where(', ':own(', ':is(%[', ':has(> ', ':is(url(x) {'], (opener) => {
      expect(errorOf(opener.repeat(50_000), { ...unlimited, autoClose: true }).code).to.equal('too-deep');
      expect(validate(opener.repeat(50_000), unlimited).at(-1).code).to.equal('too-deep');
    }));

  // Each call gets a new process, since code that the engine has optimised takes less of the stack.
  describe('leave room on the stack for the deepest tree in', () => {
    const source = nest(':nth-child(1 of ', 512);
    const prelude = `
      import { parseDocument } from 'htmlparser2';
      import { minify, parse, resolveNesting, rewrite, sel, validate, walk } from 'talius';
      import { domhandlerAdapter as adapter, indexTree } from 'talius/match';
      const [source, deep] = ['${source}', { maxDepth: Infinity }];
      const around = (text) => source.replace('p', text);`;
    each(
      [
        ['parse(source, { ...deep, strict: true })', source],
        ['parse(source, deep).rules[0].specificity', '0,512,1'],
        ["[...walk(parse(source, deep), 'tag')]", 'p'],
        ["rewrite(source, (node) => (node.type === 'tag' ? '&' : undefined), deep)", source.replace('p', '&')],
        ['parse(minify(source, deep), deep)', source],
        ["resolveNesting(around('&'), 'p', deep)", source],
        ["resolveNesting('&', source, deep)", source],
        ["resolveNesting(around('&'), 'p', { ...deep, dialect: 'sass' })", source],
        ["resolveNesting(around('&'), 'p', { ...deep, dialect: 'less' })", source],
        ["sel([source + '.', ''], 'a')", source + '.a'],
        ['validate(source, { ...deep, lint: true }).length', '0'],
        ["validate(around(':hovr'), deep)[0].code", 'unknown-pseudo'],
        ["validate(around('.1'), deep)[0].code", 'digit-start'],
        ["indexTree(parseDocument('<p>'), { ...deep, adapter }).mayMatch('.a' + source)", 'false'],
      ],
      (call, expected) => {
        const input = `${prelude} process.stdout.write(String(${call}));`;
        const { stdout, stderr } = run(process.execPath, ['--input-type=module'], { input });
        expect(stdout, stderr).to.equal(expected);
      },
    );
  });

  it('give too-deep when the stack runs out first', () => {
    const code = `import { parse } from 'talius'; try { parse('${nest(':not(', 256)}') } catch (error) { console.log(error.code) }`;
    expect(run(process.execPath, ['--stack-size=120', '--input-type=module', '-e', code]).stdout).to.equal(
      'too-deep\n',
    );
  });

  it('read each level of a forgiving list once', () => {
    // Were each level read twice, this would never end.
    expect(validate(nest(':is(p, :not(', 120, '%') + ')'.repeat(120))).to.have.length(1);
    expect(validate(':is('.repeat(250) + 'p' + '%)'.repeat(250))).to.have.length(250);
  });

  it('stop validate after 10,000 diagnostics, and no sooner', () => {
    expect(validate('.,\n'.repeat(10_000) + 'p').at(-1)).to.include({ code: 'missing-name', line: 10_000 });
    for (const rule of ['.', ':is(.)', 'a\u00a0b']) {
      const found = validate(`${rule},\n`.repeat(10_050) + 'p');
      expect(found).to.have.length(10_001);
      expect(found.at(-1)).to.include({ code: 'too-many', severity: 'error', line: 10_001 });
    }
  });

  it('leave a mistake its code and place once the budget for suggestions is spent', () => {
    const found = validate('a:hovr,'.repeat(5000) + 'td[span=2],,p');
    expect(found[0].fix.text).to.equal(':hover');
    expect(found.at(-2)).to.deep.include({ code: 'unquoted-value', offset: 35_008, fix: undefined, suggestions: [] });
  });
});

describe('the parser', () => {
  it('keeps no state after a throw', () => {
    errorOf(':not(:is([k="v');
    errorOf(nest(':not(', 300));
    expect(errorOf('p)')).to.include({ code: 'unmatched-bracket', offset: 1 });
    expect(String(parse(nest(':not(', 256)))).to.equal(nest(':not(', 256));
  });
});
