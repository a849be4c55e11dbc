import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { expect } from 'chai';
import postcss from 'postcss';
import purge from 'talius/purge';
import { each, run, scratch } from '../support/helpers.js';

const purged = async (css, options) => postcss([purge(options)]).process(css, { from: 'site.css' });
const lean = async (css, raw, safelist) => (await purged(css, { content: [{ raw }], safelist })).css;
const failureOf = (options) =>
  purged('.a{}', options).then(
    () => expect.fail('it does not throw'),
    (error) => error.message,
  );

describe('talius/purge', () => {
  describe('keeps one selector and drops another, for the content', () =>
    each(
      [
        ['<a class="menu" id=top><x-card>', '.menu#top > x-card', 'x-cards'],
        ['styles.navItem', '.nav-item', '.nav'],
        ['class="md:w-1/2 [&amp;&gt;p]:mt-1"', '.md\\:w-1\\/2.\\[\\&\\>p\\]\\:mt-1', '.md\\:w-3\\/2'],
        ['caf&eacute; \\u00e9clair gr&#246;&#xdf;e', '.café.éclair.größe', '.thé'],
        ['"a\\x2db c\\u{5f}d e&#45;f g&lowbar;h \\\\u003cmy-tag"', '.a-b.c_d.e-f.g_h my-tag', '.a'],
        ['class="yeniİndirim"', '.yeniİndirim', '.eskiİndirim'],
        ['"one\\ntwo"', '.two', '.ntwo'],
        ["'btn tab-' + n", '.tab-first.tab--2', '.table'],
        ['"".concat(e,"-enter-active")', '.fade-enter-active', '.fade-enter'],
        ['`${block}__title`', '.card__title', '.card__body'],
        ['`${a}-item-${b}`', '.nav-item-2', '.nav-items-2'],
        ['class="icon-{{ name }} is-<%= x %>"', '.icon-home.is-on', '.icons-home'],
        ["'md:w-' + size", '.md\\:w-4.w-1\\/2', '.lg\\:w-4'],
        ['<a tabindex="-1" class="{{a}}-2">', '.col-2', '.col-1'],
        ["a + '-' + b; i--; pre- and post", '.a', '.pre-view'],
        ['a', 'td > [data-b="c"]:nth-child(2)::after', 'td > .b'],
        ['a', '.a:not(.b)', '.b:not(.a)'],
        ['a', ':is(.a, .b) :where(.c, :has(> .a))', ':is(.b, .a .c)'],
        ['a', ':host(.b) :nth-child(1 of .c) :global(.d)::slotted(.e)', '.a:has(.b)'],
        ['a', ':is(.b, ..c) :is()', ':where(.b)'],
      ],
      async (raw, kept, dropped) => expect(await lean(`${dropped}{}\n${kept}{}`, raw)).to.equal(`${kept}{}`),
    ));

  describe('where only `a` and `b` are in use, shortens', () =>
    each(
      [
        ['.x,\n.a /* c */ b,\n.y:hover,\n.b {}', '.a /* c */ b,\n.b {}'],
        ['.x, .a\\ {}', '.a\\  {}'],
        ['.x, .a::-moz-selection{}', '.a::-moz-selection{}'],
        ['.a{&.x, &.b{} .x{} > .b{}}', '.a{&.b{} > .b{}}'],
        ['.x{top:0; .a{} @media print{top:0; .b{}}} .a{}', '.a{}'],
        ['.x{:not(&){} &.a{} :is(&, .a){}}', '.x{:not(&){} :is(&, .a){}}'],
        ['#x, .a{.y{}}', '#x, .a{}'],
        ['@media print{/* c */@supports (a:b){.x{}}} @container (width){.x{} .a{}}', '@container (width){.a{}}'],
        ['.a{@media print{top:0; .x{}}}', '.a{@media print{top:0}}'],
        ['@media print{@layer c{.x{}}} .x{@layer d{}} .y{}', '@media print{@layer c{}} .x{@layer d{}}'],
        ['/* purgecss ignore */ .x, .a{.y{}} .y{}', '/* purgecss ignore */ .x, .a{.y{}}'],
        ['.x{/*! purgecss ignore current */} .y{}', '.x{/*! purgecss ignore current */}'],
        [
          '/* purgecss start ignore */ .x{} @media print{.y{} /* purgecss end ignore */} .z{}',
          '/* purgecss start ignore */ .x{} @media print{.y{} /* purgecss end ignore */}',
        ],
      ],
      async (css, expected) => expect(await lean(css, 'a b')).to.equal(expected),
    ));

  describe('where only `a` is in use, leaves', () =>
    each(
      [
        '.x::-moz-selection, .a{}',
        '.x:not(:unknown), .a{}',
        '.x::details-content, .a{}',
        '.x[b=c s], .a{}',
        '.x::after.y, .a{}',
        '.x || td, .a{}',
        '#x, .a{@media print{top:0}}',
        '@keyframes x{from{} 50%{}} @font-face{} @scope (.x){.y{}} @mixin x{.y{}} @media print{}',
        '.x{@scope (b){.y{}}}',
      ],
      async (css) => expect(await lean(css, 'a')).to.equal(css),
    ));

  it('keeps the names of the safelist', async () =>
    expect(await lean('.on{}#is-a{}.is-b{}.once{}', 'a', ['on', /^is-/g])).to.equal('.on{}#is-a{}.is-b{}'));

  it('keeps a rule that does not parse, with the rules around and inside it, and warns at its place', async () => {
    const css = '.x{\n  b,\n  .2col{.y{}}}';
    const result = await purged(css, { content: [{ raw: 'a' }] });
    expect(result.css).to.equal(css);
    expect(result.warnings().map(String))
      .to.have.length(1)
      .and.match(/^talius\/purge: .*site\.css:3:3: .*digit/);
  });

  it('warns once of the scripts from other hosts', async () => {
    const raw =
      '<script defer src=//a.example/b.js?c></script><SCRIPT src="https://d.example/e.js"><script src="/f.js">';
    const processor = postcss([purge({ content: [{ raw }, { raw, extension: 'html' }] })]);
    const warnings = async () => (await processor.process('', { from: undefined })).warnings().map(({ text }) => text);
    expect((await warnings()).map((text) => text.split('. ')[0])).to.eql([
      'the pages load scripts from other hosts: //a.example/b.js, https://d.example/e.js',
    ]);
    expect(await warnings()).to.eql([]);
  });

  it("reads a folder's text files in any encoding, and tells watchers", async () => {
    const folder = scratch({
      'site/deep/a.php': 'one',
      'site/b.txt': Buffer.from('\ufefftwo', 'utf16le'),
      'site/c.txt': Buffer.from('\ufeffthree', 'utf16le').swap16(),
      'site/d.js': '"\0";four',
      'site/e.html': Buffer.from([0x83, 0x41, ...Buffer.from('five')]),
      'site/f.png': '\0 unused',
      'site/g.scss': 'unused',
      'site/h.js.map': 'unused',
      'site/node_modules/i.js': 'unused',
      'node_modules/j.js': 'six',
    });
    const [dir, file] = [path.join(folder, 'site'), path.join(folder, 'node_modules/j.js')];
    fs.symlinkSync(dir, path.join(dir, 'loop'));
    fs.symlinkSync('nowhere', path.join(dir, 'broken.html'));
    const kept = '.one.two.three.four.アfive.six{}';
    const { css, messages } = await purged(kept + '.unused{}', { content: [path.relative('.', dir), file] });
    expect(css).to.equal(kept);
    expect(messages).to.eql([
      { type: 'dir-dependency', dir, plugin: 'talius/purge', parent: 'site.css' },
      { type: 'dependency', file, plugin: 'talius/purge', parent: 'site.css' },
    ]);
  });

  it('reads the content again for each stylesheet', async () => {
    const folder = scratch({ 'a.html': 'one' });
    const processor = postcss([purge({ content: [folder] })]);
    const again = async () => (await processor.process('.one{}.two{}', { from: undefined })).css;
    expect(await again()).to.equal('.one{}');
    fs.writeFileSync(path.join(folder, 'a.html'), 'two');
    expect(await again()).to.equal('.two{}');
  });

  describe('throws for', () =>
    each(
      [
        ['no options', undefined, 'must be an object'],
        ['no content', { content: [] }, '`content` must be'],
        ['one path', { content: 'dist' }, '`content` must be'],
        ['a number among the paths', { content: ['src', 1] }, '`content` must be'],
        ['an empty text', { content: [{ raw: '' }] }, 'has no text'],
        ['a missing path', { content: [{ raw: 'a' }, 'nowhere'] }, 'nowhere does not exist'],
        ['a glob', { content: ['src/**/*.ts'] }, 'pass the folder'],
        ['a folder of stylesheets', { content: [{ raw: 'a' }, 'docs/examples'] }, 'has no page or script'],
        ["PurgeCSS's other options", { content: ['src'], keyframes: true }, 'unknown option "keyframes"'],
        ["PurgeCSS's other safelist", { content: ['src'], safelist: { deep: [] } }, '`safelist` must be'],
      ],
      async (_, options, message) => expect(await failureOf(options)).to.include(message),
    ));

  it('is what `require` returns', () => expect(createRequire(import.meta.url)('talius/purge')).to.equal(purge));

  it('needs no more heap for content that is larger than the heap', () => {
    const page = (n) => `<script src="https://a.example/script-${n}.js"></script> "a-long-prefix-${n}-" `;
    const pages = Array.from({ length: 48 }, (_, n) => [`${n}.html`, page(n) + `word${n} `.padEnd(2 ** 20)]);
    const script = `
      const purge = require('talius/purge')({ content: [${JSON.stringify(scratch(Object.fromEntries(pages)))}] });
      require('postcss')([purge]).process('.word47{}.word48{}', { from: undefined }).then(({ css }) => console.log(css));`;
    expect(run(process.execPath, ['--max-old-space-size=32', '-e', script]).stdout).to.equal('.word47{}\n');
  });
});
