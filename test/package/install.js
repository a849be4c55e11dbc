// Installs the package as users do. It needs the registry, so `npm test` leaves it to `npm run test:package`.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { buildSync } from 'esbuild';
import { load } from '../../extras/load.js';
import { blocksOf } from '../support/examples.js';
import { read, root, run, scratch } from '../support/helpers.js';

const { default: ts } = await load('typescript');

const extra = (command) => path.join(root, 'extras/node_modules/.bin', command);

function succeed(command, args, cwd) {
  const { status, stdout, stderr } = run(command, args, { cwd });
  expect(status, stdout + stderr).to.equal(0);
  return stdout;
}

const USE = "console.log(String(parse('p>q')), matches({ name: 'p' }, 'p', { adapter: tagAdapter }));";

const TYPED = `
  import { parse, walk, type Part } from 'talius';
  import { parse as parseCore, type Rule } from 'talius/core';
  import { selectAll } from 'talius/match';
  export const rules: Rule[] = [...walk(parseCore('p'), 'rule')];
  export const names: string[] = [...walk(parse('.x'), 'class')].map((node) => node.name);
  export const depth = (part: Part): number => (part.type === 'pclass' && part.argument?.type === 'nth' ? part.argument.a : 0);
  export const found: Element[] = selectAll('p', document);
  // @ts-expect-error: only some parts have a value
  [...walk(parse('p'), 'tag')][0].value;`;

const JEST = `
  const { TaliusSyntaxError, parse, rewrite } = require('talius');
  const { compile, matches, tagAdapter } = require('talius/match');
  test('the entry points load, and share their classes', () => {
    expect(rewrite(parse('p>q'), (node) => (node.type === 'tag' ? 'i' : undefined))).toBe('i>i');
    expect(matches({ name: 'p' }, parse('p'), { adapter: tagAdapter })).toBe(true);
    expect(() => compile('p[')).toThrow(TaliusSyntaxError);
    expect(() => require('talius/core').parse('p[')).toThrow(TaliusSyntaxError);
  });`;

/** An action's helper throws, so that the stack leads through the parser. */
const CRASH = `
  import { parse } from 'talius';
  Error.stackTraceLimit = 50;
  globalThis.parseInt = () => { throw new Error('planted'); };
  try { parse('.\\\\61'); } catch (error) { console.log(error.stack); }`;

const BOTH = `
  import { Talius } from 'talius';
  import { TaliusMatchError } from 'talius/match';
  console.log(require('talius').parse('p') instanceof Talius, require('talius/match').TaliusMatchError === TaliusMatchError);`;

/** The configuration that the manual gives. */
const MANUAL = read('docs/stylelint.md');
const [[STYLELINT], [OVERRIDE]] = [blocksOf(MANUAL, 'js'), blocksOf(MANUAL, 'json')];
const [, RECOMMENDED] = /npm install --save-dev (.*)/.exec(MANUAL);

const SLIPS = {
  'src/a.css': 'p,\na:hovr {}',
  'src/a.pcss': 'p,\na:hovr {}',
  'src/a.module.css': ':global(p),\na:hovr {}',
  'src/a.scss': '%p-#{$q}, // r\na:hovr {}',
  'src/a.less': '.p() {}\na:hovr when (@q) {}',
  'src/a.vue': '<style scoped lang="scss">:deep(%p),\na:hovr {}</style>',
  'src/a.svelte': '<p>{q}</p><style>:global(p),\na:hovr {}</style>',
  'src/a.astro': '<p>{q}</p><style>:global(p),\na:hovr {}</style>',
  'src/a.html': '<p><style>\na:hovr {}</style>',
};

function expectToWork(...specifier) {
  const folder = scratch({
    'package.json': '{ "private": true }',
    'use.mjs': `import { parse } from 'talius'; import { matches, tagAdapter } from 'talius/match'; ${USE}`,
    'use.cjs': `const { parse } = require('talius'), { matches, tagAdapter } = require('talius/match'); ${USE}`,
    'use.mts': TYPED,
    'use.cts': TYPED,
    'same.cjs': "import('talius').then(({ Talius }) => console.log(Talius === require('talius').Talius));",
    'use.test.js': JEST,
  });
  succeed('npm', ['install', ...specifier], folder);
  expect(fs.readdirSync(path.join(folder, 'node_modules')).filter((name) => !name.startsWith('.'))).to.eql(['talius']);
  for (const script of ['use.mjs', 'use.cjs'])
    expect(succeed(process.execPath, [script], folder)).to.equal('p > q true\n');
  expect(JSON.parse(succeed('node_modules/.bin/talius', ['p>q'], folder))[0].text).to.equal('p > q');
  expect(succeed(process.execPath, ['same.cjs'], folder)).to.equal('true\n');
  for (const tsc of [path.join(root, 'node_modules/.bin/tsc'), extra('tsc')])
    succeed(tsc, ['--strict', '--noEmit', '--module', 'node16', 'use.mts', 'use.cts'], folder);
  succeed(extra('jest'), [], folder);
}

function hasAny(code) {
  const search = (node) => node.kind === ts.SyntaxKind.AnyKeyword || ts.forEachChild(node, search);
  return Boolean(search(ts.createSourceFile('types.d.ts', code, ts.ScriptTarget.Latest)));
}

describe('the package', () => {
  let tarball;
  before(() => {
    const folder = scratch();
    succeed('npm', ['pack', '--pack-destination', folder], root);
    tarball = path.join(folder, fs.readdirSync(folder)[0]);
  });

  it('works from its tarball', () => expectToWork(tarball));

  it("works from a git URL, at the checkout's last commit", () => {
    const [, flag] = /npm install (\S+) git\+/.exec(read('README.md'));
    expectToWork(flag, 'git+' + pathToFileURL(root).href);
  });

  describe('once installed,', () => {
    let folder, installed, files;
    const textOf = (name) => fs.readFileSync(path.join(installed, name), 'utf8');
    const leadsNowhere = (name, target) => !fs.existsSync(path.join(installed, path.dirname(name), target));
    before(() => {
      folder = scratch({ 'package.json': '{ "private": true }', 'crash.mjs': CRASH, 'both.js': BOTH });
      succeed('npm', ['install', tarball], folder);
      installed = path.join(folder, 'node_modules/talius');
      files = fs.readdirSync(installed, { recursive: true });
    });

    it('has a map for each bundle and each declaration file, which leads to sources in the package', () => {
      const isStub = (name) => /^dist.cjs.(?!talius)\w+\.js$/.test(name);
      const built = files.filter((name) => /^dist.*\.(js|d\.ts)$/.test(name) && !isStub(name));
      expect(built).to.have.length.above(100);
      for (const name of built) {
        const map = path.join(path.dirname(name), /sourceMappingURL=(\S+)/.exec(textOf(name))[1]);
        expect(
          JSON.parse(textOf(map)).sources.filter((source) => leadsNowhere(map, source)),
          map,
        ).to.eql([]);
      }
    });

    it("gives stack traces with the source's lines and the grammar's rules", () => {
      const stack = succeed(process.execPath, ['--enable-source-maps', 'crash.mjs'], folder);
      const [, line] = /at codePoint \(.*src.parser.helpers\.ts:(\d+)/.exec(stack);
      expect(textOf('src/parser/helpers.ts').split('\n')[line - 1]).to.include('parseInt');
      expect(stack).to.match(/at peg\$parseClassSelector \(.*generated.selector\.ts:/);
    });

    it('is bundled once for an import and a require', () => {
      buildSync({ absWorkingDir: folder, entryPoints: ['both.js'], bundle: true, outfile: 'bundle.js' });
      expect(succeed(process.execPath, ['bundle.js'], folder)).to.equal('true true\n');
    });

    it('has docs whose links resolve', () => {
      const links = files
        .filter((name) => name.endsWith('.md'))
        .flatMap((name) =>
          [...textOf(name).matchAll(/(?:\]\(|src=")(?!https?:)([^)#"]+)/g)].map(([, to]) => [name, to]),
        );
      expect(links).to.have.length.above(30);
      expect(links.filter(([name, target]) => leadsNowhere(name, target))).to.eql([]);
    });
  });

  const OLDEST = 'stylelint@16.0.0 postcss postcss-scss postcss-less@6 postcss-html@1';
  const NEWEST = 'stylelint@18 postcss-scss postcss-less@8 postcss-html@2';
  for (const packages of [OLDEST, RECOMMENDED, NEWEST]) {
    it(`is a plugin for ${packages}, which reports and fixes a slip in each kind of file`, () => {
      const folder = scratch({ 'package.json': '{ "private": true }', 'stylelint.config.mjs': STYLELINT, ...SLIPS });
      succeed('npm', ['install', tarball, ...packages.split(' ')], folder);
      const { stderr } = run('node_modules/.bin/stylelint', ['--formatter', 'json', 'src/*'], { cwd: folder });
      const found = JSON.parse(stderr).map(({ warnings }) => warnings.map(({ line, column }) => [line, column]));
      expect(found).to.eql(Object.keys(SLIPS).map(() => [[2, 2]]));

      succeed('node_modules/.bin/stylelint', ['--fix', 'src/*'], folder);
      for (const [name, text] of Object.entries(SLIPS))
        expect(fs.readFileSync(path.join(folder, name), 'utf8')).to.equal(text.replace(':hovr', ':hover'));
    });
  }

  it("works with the manual's settings for a `style` prop, and for a dialect in some files only", () => {
    const component = '<Button style="loud">{a}</Button><p style="top: {b}px"></p>\n<style>\na:hovr {}\n</style>';
    const folder = scratch({
      'package.json': '{ "private": true }',
      'stylelint.config.mjs': STYLELINT.replace('overrides: [', `$&${OVERRIDE},`),
      'src/a.svelte': component,
      'src/app/a.scss': '::ng-deep p { &-q {} }',
      'src/global.scss': '::ng-deep p {}',
    });
    succeed('npm', ['install', tarball, ...RECOMMENDED.split(' ')], folder);
    const rulesOf = (...args) => {
      const { stderr } = run('node_modules/.bin/stylelint', ['--formatter', 'json', ...args], { cwd: folder });
      return JSON.parse(stderr)[0].warnings.map(({ rule }) => rule);
    };
    expect(rulesOf('src/app/a.scss')).to.eql([]);
    expect(rulesOf('src/global.scss')).to.eql(['talius/valid-selector']);
    expect(rulesOf('src/a.svelte')).to.eql(['talius/valid-selector']);
    expect(rulesOf('--fix', 'src/a.svelte')).to.eql([]);
    expect(fs.readFileSync(path.join(folder, 'src/a.svelte'), 'utf8')).to.equal(component.replace('hovr', 'hover'));
  });

  it('drops unused CSS through postcss-cli, from each kind of configuration', () => {
    const [manual] = blocksOf(read('docs/purge.md'), 'js');
    const configs = {
      'esm/postcss.config.mjs': manual,
      'cjs/postcss.config.cjs': manual
        .replace("import purge from 'talius/purge'", "const purge = require('talius/purge')")
        .replace('export default', 'module.exports ='),
      'json/.postcssrc.json': '{ "plugins": { "talius/purge": { "content": ["dist"], "safelist": ["open"] } } }',
    };
    const site = { 'site.css': '.menu{}.promo{}.open{}', 'dist/index.html': '<nav class="menu">' };
    const folder = scratch({ 'package.json': '{ "private": true }', ...site, ...configs });
    succeed('npm', ['install', tarball, 'postcss', 'postcss-cli'], folder);
    for (const config of Object.keys(configs).map(path.dirname)) {
      const css = succeed('node_modules/.bin/postcss', ['site.css', '--no-map', '--config', config], folder);
      expect(css, config).to.equal('.menu{}.open{}');
    }
  });

  it('satisfies publint and arethetypeswrong', () => {
    succeed(extra('publint'), ['--strict', tarball], root);
    succeed(extra('attw'), [tarball, '--exclude-entrypoints', 'stylelint', 'purge'], root);
    // stylelint loads its plugins as ES modules.
    succeed(extra('attw'), [tarball, '--entrypoints', 'stylelint', '--profile', 'esm-only'], root);
  });

  it('has no `any` in its types', () => {
    const types = path.join(root, 'dist/types');
    const files = fs.readdirSync(types, { recursive: true }).filter((name) => name.endsWith('.d.ts'));
    const textOf = (name) => fs.readFileSync(path.join(types, name), 'utf8');
    expect(hasAny('export type Loose = { field: any[] };')).to.equal(true);
    expect(files).not.to.be.empty;
    expect(files.filter((name) => hasAny(textOf(name)))).to.eql([]);
  });
});
