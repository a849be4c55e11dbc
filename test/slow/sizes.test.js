// Inputs of megabytes, small heaps, and what a bundle holds.
import { constants } from 'node:buffer';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { expect } from 'chai';
import { parse, tokenize } from 'talius';
import { bundleOf } from '../../scripts/bench/size.ts';
import { WORST_CASES, spell } from '../samples/worst-cases.ts';
import { each, errorOf, root, run } from '../support/helpers.js';

const unlimited = { maxLength: Infinity, maxDepth: Infinity };

describe('limits', () => {
  it('hold for tokens of millions of characters', () => {
    const escapes = '\\:x'.repeat(2_000_000);
    expect(parse(`.${escapes}`, unlimited).rules[0].subject.parts[0].name).to.have.length(4_000_000);
    expect(errorOf(`[k=1${escapes}]`, unlimited).code).to.equal('unquoted-value');
    expect(errorOf(`:nth-child(${'1'.repeat(1_000_000)}x)`).code).to.equal('bad-an-plus-b');
    expect(tokenize('('.repeat(100_000))).to.have.length(100_000);
  });

  it('hold for such a value once the engine has stopped optimising regexes, as it does in a large process', () => {
    const code = `import { validate } from 'talius';
      console.log(validate('[k=1' + 'x'.repeat(6e6) + ']', { maxLength: Infinity })[0].code);`;
    const args = ['--no-regexp-optimization', '--input-type=module', '-e', code];
    expect(run(process.execPath, args).stdout).to.equal('unquoted-value\n');
  });

  describe('keep the worst cases within a heap of 512 MB', () =>
    each(
      WORST_CASES.filter(([, unit]) => [',', ':hovr,', '1'].includes(unit)).map((shape) => [shape]),
      (shape) => {
        const code = `import fs from 'node:fs'; import { validate } from 'talius';
          console.log(validate(fs.readFileSync(0, 'utf8')).at(-1).code);`;
        const args = ['--max-old-space-size=512', '--input-type=module', '-e', code];
        expect(run(process.execPath, args, { input: spell(shape) }).stdout).to.match(/^(too-many|bad-an-plus-b)\n$/);
      },
    ));
});

describe('the parser', () => {
  describe('does not keep the last input alive', () =>
    each(
      ['.name-that-is-long-enough', '[k=1-value-that-is-long-enough]', ':is([k=/value-that-is-long-enough])'],
      (start) => {
        const code = `
        import { parse } from 'talius';
        const used = () => (gc(), gc(), process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers);
        const before = used();
        (() => { try { parse('${start}' + ' '.repeat(2e7), { maxLength: Infinity }); } catch {} })();
        console.log(used() - before);`;
        const { stdout } = run(process.execPath, ['--expose-gc', '--input-type=module', '-e', code]);
        expect(parseInt(stdout)).to.be.below(5e6);
      },
    ));

  it('bundles alone, without the editing or matching code', () => {
    const code = bundleOf('parse');
    for (const text of ['TaliusEditError', 'bad-url', 'TaliusMatchError', 'node:']) expect(code).not.to.include(text);
    expect(bundleOf('rewrite')).to.include('TaliusEditError').and.include('bad-url');
  });
});

describe('rewrite', () => {
  it('edits 200 kB inside 250 lists within a small heap', () => {
    const code = `import { rewrite } from 'talius';
      const source = ':is('.repeat(250) + '.a, '.repeat(50_000) + 'p' + ')'.repeat(250);
      const visit = (node, ancestors) => (node.type === 'compound' && ancestors.length ? (inner) => inner + '.s' : undefined);
      console.log(rewrite(source, visit).length - source.length);`;
    expect(run(process.execPath, ['--max-old-space-size=200', '--input-type=module', '-e', code]).stdout).to.equal(
      `${2 * 50_251}\n`,
    );
  });

  it('replaces every tag of a megabyte within a heap of 512 MB', () => {
    const code = `import { rewrite } from 'talius';
      const visit = (node) => (node.type === 'tag' ? 'q' : undefined);
      for (const gap of ', ') console.log(rewrite(('p' + gap).repeat(524_000) + 'p', visit) === ('q' + gap).repeat(524_000) + 'q');`;
    expect(run(process.execPath, ['--max-old-space-size=512', '--input-type=module', '-e', code]).stdout).to.equal(
      'true\ntrue\n',
    );
  });
});

describe('the command', () => {
  const inHeap = (megabytes, args, options) =>
    run(process.execPath, [`--max-old-space-size=${megabytes}`, 'dist/cli.js', ...args], options);

  it('holds neither many lines nor one that is too long', () => {
    expect(
      inHeap(32, [], { input: 'nav > a.external:hover\n'.repeat(200_000), stdio: ['pipe', 'ignore', 'pipe'] }).status,
    ).to.equal(0);
    const { status, stderr } = inHeap(32, ['--check'], { input: 'p'.repeat(1e8) + '\n.' });
    expect([status, stderr.match(/\[[\w-]+\]/g)]).to.eql([1, ['[too-long]', '[missing-name]']]);
  });

  it('draws a tree that no string could hold', async () => {
    const [depth, tags] = [250, 65_001];
    const child = spawn(process.execPath, ['--max-old-space-size=200', 'dist/cli.js', '--tree'], { cwd: root });
    const exit = once(child, 'exit');
    child.stdin.end(':is('.repeat(depth) + 'p,'.repeat(tags - 1) + 'p' + ')'.repeat(depth));
    let [lines, characters, last] = [0, 0, ''];
    for await (last of createInterface({ input: child.stdout })) {
      lines++;
      characters += last.length;
    }
    expect(await exit).to.eql([0, null]);
    // Each level has a list, a rule, a compound and `:is`. Each tag has a rule and a compound.
    expect(lines).to.equal(4 * depth + 1 + 3 * tags);
    expect(characters).to.be.above(constants.MAX_STRING_LENGTH);
    expect(last).to.equal(`${'   '.repeat(4 * depth + 2)}└─ tag p  131000..131001`);
  });
});
