import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import path from 'node:path';
import { expect } from 'chai';
import { talius } from '../support/command.js';
import { each, scratch } from '../support/helpers.js';
import { culprits } from '../support/stylelint.js';

const needs = (name, field = 'dependencies') => JSON.stringify({ [field]: { [name]: '*' } });
const [NESTED, ANGULAR] = [needs('postcss-nested'), needs('@angular/core')];
const [SUFFIX, DEEP, GLOBAL] = ['.a { &-b {} }', '::ng-deep .a {}', '.a :global(.b) {}'];

/** The codes that the rule reports for a file of a folder. For a .css file, the command must report the same. */
async function codesIn(folder, name) {
  const file = path.join(folder, name);
  const codes = (await culprits(file, fs.readFileSync(file, 'utf8'))).map((found) => found.split(' ')[0]);
  if (name.endsWith('.css')) {
    const { stdout } = await talius(['--check', '--json', name], { cwd: folder });
    expect(JSON.parse(stdout).map(({ code }) => code)).to.eql(codes);
  }
  return codes;
}

/** Checks the first of some files. */
const codesOf = (files) => codesIn(scratch(files), Object.keys(files)[0]);

describe('the dialect of a file in a project', () => {
  describe('is found from', () =>
    each(
      [
        ['postcss-nested', { 'src/a.css': SUFFIX, 'package.json': NESTED }],
        ['postcss-nested, for .pcss', { 'a.pcss': SUFFIX, 'package.json': needs('postcss-nested', 'devDependencies') }],
        ['the root of a monorepo', { 'ui/a.css': SUFFIX, 'ui/package.json': '{}', 'package.json': NESTED }],
        ['a package.json above a broken one', { 'ui/a.css': SUFFIX, 'ui/package.json': '{', 'package.json': NESTED }],
        ['a package.json with a byte-order mark', { 'a.css': SUFFIX, 'package.json': '\ufeff' + NESTED }],
        ['styleUrl', { 'a.css': DEEP, 'a.ts': "@Component({ styleUrl: 'a.css' })", 'package.json': ANGULAR }],
        [
          'styleUrls',
          {
            'a.scss': DEEP,
            'b.ts': 'styleUrls: [\r\n"../c.css", // it\'s [d]\r\n`./a.scss`]',
            'package.json': ANGULAR,
          },
        ],
        [':host', { '_a.scss': 'b { :HOST.c & {} }', 'package.json': needs('@angular/core', 'peerDependencies') }],
        [':host-context', { 'a.css': ':host-context(.b) ::ng-deep c {}', 'package.json': ANGULAR }],
        ['a default import', { 'a.css': GLOBAL, 'a.jsx': "import styles from './a.css'" }],
        ['a namespace import', { 'a.less': GLOBAL, 'index.tsx': 'import*as s from"./a.less";' }],
        ['named imports', { 'a.css': ':export { b: c }', 'a.mjs': "import {\n  b,\n} from './a.css';" }],
        ['require', { 'a.css': GLOBAL, 'a.cjs': "const glob = 'src/*', styles = require('./a.css'); /* b */" }],
        ['scoped', { 'a.vue': '<style lang="less"\n  scoped>.a :deep(.b) { &-c {} }</style>' }],
      ],
      async (_, files) => expect(await codesOf(files)).to.eql([]),
    ));

  describe('is not found from', () =>
    each(
      [
        ['postcss-nesting', { 'a.css': SUFFIX, 'package.json': needs('postcss-nesting') }],
        ['a package.json beside the path', { 'a/b.css': SUFFIX, 'c/package.json': NESTED }],
        ['postcss-nested, for Less', { 'a.less': '%a {}', 'package.json': NESTED }],
        ['a package.json that is null', { 'a.css': SUFFIX, 'package.json': 'null' }],
        ['a folder named package.json', { 'a.css': SUFFIX, 'package.json/b': NESTED }],
        ['Angular alone', { 'a.css': DEEP, 'a.ts': "styleUrl: './ba.css'", 'package.json': ANGULAR }],
        ['styleUrl alone', { 'a.css': DEEP, 'a.ts': "styleUrl: './a.css'" }],
        ["another folder's file", { 'a.css': DEEP, 'a.ts': "styleUrl: '../a.css'", 'package.json': ANGULAR }],
        [':host in a comment or a string', { 'a.css': '/* :host */ [b=":host"]' + DEEP, 'package.json': ANGULAR }],
        [':host in a declaration', { 'a.css': 'b { container-name:host }' + DEEP, 'package.json': ANGULAR }],
        [':host without Angular', { 'a.css': ':host.b {}', 'package.json': needs('lit') }],
        ['an import without a name', { 'a.css': GLOBAL, 'a.js': "import b from './b.css'\nimport './a.css'" }],
        ['require without a name', { 'a.css': GLOBAL, 'a.js': "require('./a.css')" }],
        ['an import of the text', { 'a.css': GLOBAL, 'a.js': "import text from './a.css?inline'" }],
        ["a browser's import", { 'a.css': GLOBAL, 'a.js': "import sheet from './a.css' with { type: 'css' }" }],
        ['comments', { 'a.css': GLOBAL, 'a.js': "// import s from './a.css'\n/*\nimport s from './a.css' */" }],
        ['the import of a component', { 'a.vue': `<style>${GLOBAL}</style>`, 'index.js': "import A from './a.vue'" }],
        ["another block's scoped", { 'a.vue': '<style scoped>a :deep(b) {}</style>\n<style>a :deep(b) {}</style>' }],
        ['scoped outside Vue', { 'a.html': '<style scoped>a :deep(b) {}</style>' }],
      ],
      async (_, files) => expect(await codesOf(files)).to.have.length(1),
    ));

  it('is not found for standard input', async () => {
    const cwd = scratch({ 'package.json': NESTED });
    expect((await talius(['--check', '--css', '-'], { cwd, input: SUFFIX })).status).to.equal(1);
  });

  it('follows a change to package.json or to a script', async () => {
    const folder = scratch({ 'a.css': SUFFIX + GLOBAL, 'a.js': '' });
    const after = (name, text) => {
      fs.writeFileSync(path.join(folder, name), text);
      return codesIn(folder, 'a.css');
    };
    expect(await after('package.json', '{}')).to.eql(['sass-suffix', 'unknown-pseudo']);
    expect(await after('package.json', NESTED)).to.eql(['unknown-pseudo']);
    expect(await after('a.js', "import a from './a.css'")).to.eql([]);
    expect(await after('a.js', '')).to.eql(['unknown-pseudo']);
    expect(await after('b.js', "import a from './a.css'")).to.eql([]);
  });

  it('takes one read of each package.json, folder and script', async () => {
    const folder = scratch({ 'package.json': '{}', 'src/a.css': GLOBAL, 'src/b.css': GLOBAL, 'src/c.js': '' });
    const { readFileSync, readdirSync } = fs;
    const reads = [];
    const logged = (read) => (file, options) => {
      reads.push(path.relative(folder, String(file)));
      return read(file, options);
    };
    Object.assign(fs, { readFileSync: logged(readFileSync), readdirSync: logged(readdirSync) });
    syncBuiltinESMExports();
    try {
      await talius(['--check', 'src/a.css', 'src/b.css'], { cwd: folder });
    } finally {
      Object.assign(fs, { readFileSync, readdirSync });
      syncBuiltinESMExports();
    }
    expect(reads.filter((file) => !file.startsWith('..'))).to.eql(['package.json', 'src', path.join('src', 'c.js')]);
  });
});

describe('with no evidence, a message names the likely tool', () =>
  each(
    [
      [SUFFIX, 'postcss-nested'],
      [':host.a {}', 'Angular'],
      ['nav :host {}', 'Angular'],
      [GLOBAL, 'CSS module'],
    ],
    async (input, tool) => {
      const [{ reason, hint }] = JSON.parse((await talius(['--check', '--json', '--css', '-'], { input })).stdout);
      expect(`${reason} ${hint}`.split(tool)).to.have.length(2);
    },
  ));

it('the command counts the stylesheets that it skips in a directory', async () => {
  const files = ['a.css', 'b.vue', 'c/d.VUE', 'c/e.scss', 'node_modules/f.less', 'g.js'];
  const cwd = scratch(Object.fromEntries(files.map((name) => [name, 'a {}'])));
  expect(await talius(['--check', '.'], { cwd })).to.eql({
    status: 0,
    stdout: '',
    stderr:
      'talius: in ., skipped 1 .scss file, 2 .vue files: check such files with stylelint and the plugin talius/stylelint\n',
  });
});
