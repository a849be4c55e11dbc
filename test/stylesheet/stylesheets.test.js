import { expect } from 'chai';
import { talius } from '../support/command.js';
import { each, scratch } from '../support/helpers.js';

const on = (content, ...args) => talius([...args, 'app.css'], { cwd: scratch({ 'app.css': content }) });
const texts = async (content) => JSON.parse((await on(content)).stdout).map(({ text }) => text);
const problems = async (content) =>
  JSON.parse((await on(content, '--check', '--json')).stdout).map(
    ({ code, line, column }) => `${code} ${line}:${column}`,
  );

describe('in a stylesheet, the command', () => {
  describe('finds', () =>
    each(
      [
        ['a { color: red; > b { top: 0 } c:hover { } @media (x) { + d {} } }', 'a', '> b', 'c:hover', '+ d'],
        ['@layer x; @layer y { @scope (.a) to (.b) { > c {} } } <!-- d {} -->', '> c', 'd'],
        ['@-webkit-KEYFRAMES k { from {} 5% {} } @page :first { @top-left {} } a {}', 'a'],
        ['a { --x: { b {} }; --y: c {}; content: "}"; top: url(}) } /* d {} */ [e="{"] {}', 'a', '[e="{"]'],
        ['a\nb', 'a', 'b'],
        ['@import "a.css";\n/* nothing more */'],
      ],
      async (content, ...selectors) => expect(await texts(content)).to.eql(selectors),
    ));

  describe('reports', () =>
    each(
      [
        ['a {}\r\n  b,\r\n  c:hovr {}', 'unknown-pseudo 3:4'],
        ['@media (x) { > a {} }', 'leading-combinator 1:14'],
        [
          '@namespace s url(x); s|a, t|a {} @namespace t "y"; t|a {}',
          'undeclared-namespace 1:27',
          'undeclared-namespace 1:52',
        ],
        ['::-moz-selection {} :-ms-input-placeholder {}'],
        ['a {};\nb {}', 'stylesheet-syntax 1:5'],
        ['a { top: 0;\nb {}', 'unclosed-bracket 1:3'],
        ['a { top: calc(1px; }\nb {}', 'unclosed-bracket 1:14'],
        ['a { top: url(x; }\nb { top: f(1) }', 'unclosed-bracket 1:13'],
        ['a { content: "x;\n}', 'newline-in-string 1:14'],
        ['a { content: "x }', 'unclosed-string 1:14'],
        ['a {} /* b {}', 'unclosed-comment 1:6'],
        ['a {} }', 'unmatched-bracket 1:6'],
        ['a {} b', 'stylesheet-syntax 1:6'],
        ['a {} top: 0; b {}', 'stylesheet-syntax 1:6'],
        ['a {} @import "b.css"'],
        ['@namespace url("x"); @namespace "y" z; url|a {}', 'undeclared-namespace 1:40'],
        ['@custom-selector a --b c; :--b {}', 'unknown-pseudo 1:27'],
        ['@scope (a) until (b) {} @scope (a) to(b) {}', 'stylesheet-syntax 1:12', 'stylesheet-syntax 1:36'],
        ['@scope (:is(a, .)::after) {}', 'nested-pseudo-element 1:18'],
        ['@media screen and (-ms-high-contrast: active) { :-ms-input-placeholder, p {} }'],
        ['@supports (top: -moz-calc(1px)) { :-moz-focusring, p {} }'],
      ],
      async (content, ...expected) => expect(await problems(content)).to.eql(expected),
    ));

  it("shows the file's own line, clipped if it is minified", async () => {
    const { status, stderr } = await on(`${'a{top:0}'.repeat(5000)}b:hovr{top:0}${'c{top:0}'.repeat(50)}`, '--check');
    expect(status).to.equal(1);
    expect(stderr)
      .to.include('app.css:1:40002')
      .and.to.match(/^1 \| ….{40,60}a\{top:0\}b:hovr\{top:0\}c.{30,60}…$/m);
  });

  it('judges a block whole, however far into the file it ends', async () => {
    const content = `b {} a::after { ${'top: 0; '.repeat(5000)} &:hover {} }`;
    expect(await problems(content)).to.eql([`never-matches 1:${content.indexOf('&') + 1}`]);
  });

  it('gives fixes that apply to the file', async () => {
    const content = 'a {}\ntd[span=2] {}';
    const [{ fix }] = JSON.parse((await on(content, '--check', '--json')).stdout);
    expect(content.slice(0, fix.offset) + fix.text + content.slice(fix.endOffset)).to.equal('a {}\ntd[span="2"] {}');
  });

  it("adds each rule's file and line to its JSON, and its place to its tree", async () => {
    expect(JSON.parse((await on('\na,\nb {}')).stdout).map(({ file, line }) => [file, line])).to.eql([
      ['app.css', 2],
      ['app.css', 3],
    ]);
    expect((await on('\n a {}', '--tree')).stdout).to.match(/^app.css:2:2\nlist/);
  });

  it('honours @charset, unless a byte-order mark says otherwise', async () => {
    expect(await texts(Buffer.from('@charset "windows-1252";.\xe9\x80{}', 'latin1'))).to.eql(['.é€']);
    expect(await texts('@charset "utf-16";.é{}')).to.eql(['.é']);
    expect(await texts('\uFEFF@charset "windows-1252";.é{}')).to.eql(['.é']);
    expect((await on(Buffer.from('a{}\n.\xe9{}', 'latin1'))).stderr).to.include('app.css, line 2, is not valid UTF-8');
  });

  it('tells files from selectors', async () => {
    const cwd = scratch({ 'a.css': 'p {}', 'b.pcss': 'q {}' });
    const first = async (args, input) => JSON.parse((await talius(args, { cwd, input })).stdout)[0].text;
    expect([
      await first(['a.css']),
      await first(['--', 'a.css']),
      await first(['--css', 'b.pcss']),
      await first(['--css'], 'r {}'),
      await first(['b.pcss']),
    ]).to.eql(['p', 'a.css', 'q', 'r', 'b.pcss']);
  });

  it('ends with a count on a terminal', async () => {
    const cwd = scratch({ 'a.css': 'p {} q. {}', 'b.css': 'r {}' });
    const { stderr } = await talius(['--check', 'a.css', 'b.css'], { cwd, isTTY: true });
    expect(stderr).to.match(/\nChecked 3 selectors in 2 files: 1 problem\n$/);
  });
});
