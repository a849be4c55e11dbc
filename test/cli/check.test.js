// `talius --check` as a project's CI runs it.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import path from 'node:path';
import { expect } from 'chai';
import { talius } from '../support/command.js';
import { applied, each, scratch } from '../support/helpers.js';

const FILES = {
  'src/a.css': 'a:hovr {}',
  'src/deep/B.CSS': '\np..q {}',
  'src/note.txt': '%',
  'src/node_modules/c.css': '% {}',
  'src/.cache/d.css': '% {}',
  'src/._a.css': '\0\x05',
  'src/.#a.css': '% {}',
  'sass/e.scss': 'a {}',
  'page.html': '<p>',
  'list.txt': 'a',
};

async function problemsIn(content, name = 'app.css', ...flags) {
  const { stdout } = await talius(['--check', '--json', ...flags, name], { cwd: scratch({ [name]: content }) });
  return JSON.parse(stdout);
}

const summaryOf = ({ code, line, column }) => `${code} ${line}:${column}`;

describe('--check', () => {
  it('takes a directory for its .css files, but for node_modules and dot folders, and follows a link once', async () => {
    const cwd = scratch(FILES);
    fs.symlinkSync(path.join(cwd, 'src'), path.join(cwd, 'src/deep/loop'), 'junction');
    const { status, stdout } = await talius(['--check', '--json', 'src'], { cwd });
    expect(status).to.equal(1);
    expect(JSON.parse(stdout).map(({ file }) => file)).to.eql(['src/a.css', 'src/deep/B.CSS'].map(path.normalize));
  });

  describe('exits with 2, and still checks the rest, for', () =>
    each(
      [
        ['sass', 'sass has no .css file'],
        ['absent.css', 'there is no file absent.css'],
        ['src/**/*.css', 'name a directory'],
        ['sass/e.scss', 'talius/stylelint'],
        ['*.less', 'talius/stylelint'],
        ['page.html', 'talius/stylelint'],
        ['list.txt', '--file'],
      ],
      async (argument, message) => {
        const { status, stderr } = await talius(['--check', argument, 'src/a.css'], { cwd: scratch(FILES) });
        expect(status).to.equal(2);
        expect(stderr).to.include(message).and.include('error[unknown-pseudo]');
      },
    ));

  it('points to -- for a name that may be a selector, but not for one that was given as a file', async () => {
    const cwd = scratch(FILES);
    expect((await talius(['--check', 'sass/e.scss'], { cwd })).stderr).to.match(/ --$/m);
    expect((await talius(['--check', '--file', 'sass/e.scss'], { cwd })).stderr).to.match(/stylelint(?!.* --$)/m);
  });

  it('takes all after -- for selectors, and what only looks like a file', async () => {
    const args = ['--check', 'button.less', '.vue', '--', 'src', 'absent.css', 'page.html'];
    expect(await talius(args, { cwd: scratch(FILES) })).to.include({ status: 0, stderr: '' });
  });

  it('says so when a word names no directory, or there is no input', async () => {
    for (const [args, message] of [
      [['dist'], 'there is no directory dist'],
      [['my-styles'], 'there is no directory my-styles'],
      [[], 'nothing was checked'],
    ]) {
      const { status, stderr } = await talius(['--check', ...args], { cwd: scratch(), input: '' });
      expect([status, stderr.includes(message)]).to.eql([0, true]);
    }
  });

  it('takes a stylesheet without selectors for input', async () =>
    expect(await talius(['--check', '--css'], { input: '@font-face { src: url(a) }' })).to.include({
      status: 0,
      stderr: '',
    }));

  describe('reads on after a line comment that holds', () =>
    each(['/* a', '"a\\', 'url(a', '/*'.repeat(20_000)], async (text) => {
      const content = `a {} // ${text}\nb:hovr {} /* c */ //* d\ni:hovr {} // ${text}`;
      expect((await problemsIn(content, 'a.scss', '--css')).map(summaryOf)).to.eql([
        'unknown-pseudo 2:2',
        'unknown-pseudo 3:2',
      ]);
    }));

  it('reports a selector that is too long, even if a condition asks for it', async () => {
    const content = '@supports selector(.abcdef) { .abcdef { b {} } }';
    expect((await problemsIn(content, 'a.css', '--max-length', '5')).map(({ code }) => code)).to.eql(['too-long']);
  });

  it('speaks of no JavaScript in a stylesheet', async () =>
    expect((await problemsIn('.w-1/2 {}'))[0].hint).to.equal('write `.w-1\\/2`'));

  it('reads - as standard input', async () => {
    expect((await talius(['--check', '--css', '-'], { input: 'a {}\nb:hovr {}' })).stderr).to.include('<stdin>:2:2');
    expect((await talius(['--check', '-'], { input: 'a {' })).stderr).to.include('add `--css`');
  });

  it('obeys FORCE_COLOR', async () => {
    const stderr = async (FORCE_COLOR) => (await talius(['--check', '%'], { env: { FORCE_COLOR } })).stderr;
    expect([(await stderr('1')).includes('\x1b['), (await stderr('0')).includes('\x1b[')]).to.eql([true, false]);
  });

  it('takes a dialect from a flag or from the name of the file', async () => {
    const content = ':global(.a) {} ::ng-deep p {} :deep(p) {}';
    const columns = async (...args) => (await problemsIn(content, ...args)).map(({ column }) => column);
    expect([
      await columns('a.css'),
      await columns('a.module.css'),
      await columns('a.component.css', '--dialect', 'vue'),
    ]).to.eql([[1, 16, 31], [16, 31], []]);
  });

  it("reads a preprocessor's variables, interpolations and comments", async () => {
    const content = '$gap: 4px; // it\'s {\n.a-#{$b}:hovr {} // "';
    expect((await problemsIn(content, 'a.css', '--dialect', 'sass')).map(summaryOf)).to.eql(['unknown-pseudo 2:9']);
  });

  it('checks the rest of a directory in which a folder cannot be read', async () => {
    const cwd = scratch(FILES);
    const { readdirSync } = fs;
    // Permissions do not stop the superuser, who may be running this.
    fs.readdirSync = (folder) => readdirSync(folder.endsWith('deep') ? path.join(folder, 'B.CSS') : folder);
    syncBuiltinESMExports();
    const { status, stderr } = await talius(['--check', 'src'], { cwd }).finally(() => {
      fs.readdirSync = readdirSync;
      syncBuiltinESMExports();
    });
    expect(status).to.equal(2);
    expect(stderr)
      .to.include(`cannot read ${path.normalize('src/deep')}`)
      .and.include('error[unknown-pseudo]');
  });

  describe('passes', () =>
    each(
      [
        'a:--heading {} @custom-selector :--heading h1, h2;',
        '@supports selector(a:new:newer) { @media print { b:newer:new {} } }',
        '@supports (top: 0) and (not (not selector(:blank))) { :blank {} }',
        '@supports not ((not selector(:new)) or (top: 0)) { :new {} }',
        '@supports selector(:new) and ((top: 0) or (left: 0)) { :new {} }',
        '@scope (a) { p {}; q {} b { @media print { p {}; q {} } } }',
        '@supports selector(a >>> b) { c >>> d {} }',
        '@-moz-document url-prefix() { :-moz-focusring, p {} }',
        '@scope (.a, b) to (> c) {} @scope {} @scope to (p) {} a { @scope (> b) {} }',
        '@layer a.b {} @layer {} @layer a, b; @import "a.css" layer(a) print;',
        '@media print { a {}; } b { c {}; d {} @media print { e {}; f {} } } g {};',
        '@define-mixin fade { from, 50% {} }',
        '/* a */\n<!-- /* b,\n c */ -->',
        '',
        '@supports (not (not (selector(:new)))) { :new {} }',
      ],
      async (content) => expect(await problemsIn(content)).to.eql([]),
    ));

  describe('reports', () =>
    each(
      [
        ['#a#b {}', 'never-matches 1:3'],
        ['@custom-selector :--a p:hovr; :--b {}', 'unknown-pseudo 1:24', 'unknown-pseudo 1:31'],
        ['@supports selector(:new) { :new:hovr {} } :new {}', 'unknown-pseudo 1:32', 'unknown-pseudo 1:43'],
        ['@supports not selector(:new) { :new {} }', 'unknown-pseudo 1:32'],
        ['@supports selector(:new) or (top: 0) { :new {} }', 'unknown-pseudo 1:40'],
        ['@supports not ((not selector(:new)) and (top: 0)) { :new {} }', 'unknown-pseudo 1:53'],
        ['@media (a: "-moz-b") { :-moz-focusring, p {} }', 'mixed-vendors 1:24'],
        ['@scope (.a:hovr)\n  to (p::after) {}', 'unknown-pseudo 1:11', 'nested-pseudo-element 2:8'],
        ['@scope (> a) {} @scope .a {}', 'leading-combinator 1:9', 'stylesheet-syntax 1:24'],
        ['$gap: 4px;\na:hovr {}', 'stylesheet-syntax 1:1', 'unknown-pseudo 2:2'],
        ['my-list:nth-child(0)\n.a {} b { my-list:not(c..d)\n.e {} }', 'never-matches 1:8', 'extra-sigil 2:24'],
        ['a { 50% {} }', 'digit-start 1:5'],
        ['@supports (not (selector(:new))) { :new {} }', 'unknown-pseudo 1:36'],
        ['@supports not (not (not selector(:new))) { :new {} }', 'unknown-pseudo 1:44'],
        ['p { my-card:hovr\n b {} }', 'unknown-pseudo 1:12'],
        ['p { my-card:hover.1\n b {} }', 'digit-start 1:18'],
        ['p { my-card::nope\n b {} }', 'unknown-pseudo 1:12'],
        ['p { li:nope\n b {} }', 'unknown-pseudo 1:7'],
        ['my-card:nope\n b {}', 'unknown-pseudo 1:8'],
        ['p { color:red\n b {} }', 'stylesheet-syntax 1:5'],
        ['p { cursor: default\n b {} }', 'stylesheet-syntax 1:5'],
        ['a,\n=======\nb {}', 'stylesheet-syntax 2:1'],
        ['a,\n>>>>>>> topic\nb {}', 'stylesheet-syntax 2:1'],
      ],
      async (content, ...expected) => expect((await problemsIn(content)).map(summaryOf)).to.eql(expected),
    ));

  describe('names the slip that runs other text into a selector:', () =>
    each(
      [
        ['@import "a.css"\np {}', '`@import` has no `;`', '@import "a.css";\np {}'],
        ['@charset "utf-8"\n@import "a";', '`@charset` has no `;`', '@charset "utf-8";\n@import "a";'],
        ['@layer a,\n b\n.c {}', '`@layer` has no `;`', '@layer a,\n b;\n.c {}'],
        ['p { top: 0\n  &:hover {} }', 'declaration has no `;`', 'p { top: 0;\n  &:hover {} }'],
        ['p {};\nq {}', 'this `;` is outside any style rule', 'p {}\nq {}'],
        ['@layer a { @media b { p {}; q {} } }', 'this `;` is outside', '@layer a { @media b { p {} q {} } }'],
        [
          'a { @scope (b) { @media c { p {}; q {} } } }',
          'this `;` is outside',
          'a { @scope (b) { @media c { p {} q {} } } }',
        ],
        ['@layer 1a {}', 'takes one name'],
        ['@layer a, b {}', 'takes one name'],
        ['@layer a. {}', 'takes one name'],
        ['@custom-media --a (b)\np {}', '`@custom-media` has no `;`', '@custom-media --a (b);\np {}'],
        ['@custom-selector :--a b,\n c\np {}', 'has no `;`', '@custom-selector :--a b,\n c;\np {}'],
        ['p {} top: 0;\nq {}', 'this declaration is outside any style rule'],
        ['<<<<<<< HEAD\np {}', 'merge conflict'],
        ['p {\n<<<<<<< HEAD\n top: 0;\n}', 'merge conflict'],
        ['@import "a.css" print @import "b.css";', 'has no `;`', '@import "a.css" print; @import "b.css";'],
      ],
      async (content, reason, ...mended) => {
        const [found, ...others] = await problemsIn(content);
        expect(found.reason).to.include(reason);
        expect([others, found.suggestions.map((edit) => applied(content, edit))]).to.eql([[], mended]);
      },
    ));

  describe('has hints that name what its user can set:', () =>
    each(
      [
        ['&-a {}', '--dialect sass'],
        ['p:whatever {}', '--pseudo'],
        ['svg|a {}', '`@namespace`'],
      ],
      async (content, name) => expect((await problemsIn(content))[0].hint).to.include(name),
    ));

  it('reads many @namespace rules', async () => {
    const many = (write) => Array.from({ length: 50_000 }, (_, index) => write(index)).join('');
    expect(await problemsIn(many((n) => `@namespace n${n} "u";`) + many((n) => `n${n}|a{}`))).to.eql([]);
  });
});
