import { expect } from 'chai';
import * as cheerio from 'cheerio';
import { minify, parse, sel } from 'talius';
import {
  TaliusMatchError,
  closest,
  compile,
  domhandlerAdapter as adapter,
  indexTree,
  matches,
  selectAll,
  selectOne,
} from 'talius/match';
import { each } from '../support/helpers.js';
import { findersFor } from '../support/trees.js';

const PAGE = `<!doctype html><html><body><h2 id="h">Men's <b id="b">shoes</b><!-- hidden --><template>hidden</template></h2>
  <ul id="u"><li id="a" k="1">a, b</li><li id="c" class="2x">Next page<ul id="v"><li id="d">(new)</li></ul></li><li id="e"></li></ul>
  <form id="f"><input id="t"><input id="odd" type="odd"><input id="r" type="RADIO"><input id="s" type="submit">
  <input id="i" type="image"><button id="go"></button><button id="re" type="reset"></button>
  <select id="l"><option id="o"></option><option id="p" selected></option></select></form></body></html>`;

const options = { dialect: 'jquery', adapter };
const root = cheerio.load(PAGE).root()[0];
const idsOf = (elements) => elements.map(({ attribs }) => attribs.id).join(' ');

describe('the dialect jquery', () => {
  const finders = findersFor(PAGE, { dialect: 'jquery' });
  const index = indexTree(root, options);

  describe('finds, on every tree and through the index,', () =>
    each(
      [
        ["h2:contains(Men's shoes)", 'h'],
        ['h2:contains(hidden)', ''],
        ['li:contains(a, b), li:contains("Next page")', 'a c'],
        ['li:contains((new))', 'c d'],
        ['li:contains( page)', 'c'],
        ['li:contains(page )', ''],
        ['li:first', 'a'],
        ['li:last, li:first', 'a e'],
        ['li:even', 'a d'],
        ['li:odd', 'c e'],
        ['li:eq(-2)', 'd'],
        ['li:eq(9), li:eq(-9)', ''],
        ['li:gt(1)', 'd e'],
        ['li:lt(-2)', 'a c'],
        ['li:not(:first):first', 'c'],
        ['li:not(:first, :last)', 'c d'],
        ['li:not(.2x:first, ul ul li, :odd:last)', 'a'],
        ['li:not(:not(:first))', 'a'],
        ['li:not(".2x"):nth(1)', 'd'],
        ["ul:has('ul') >", 'a c e'],
        ['#a +, #v:first() >', 'c d'],
        ['li.2x:first', 'c'],
        ['li:first.2x', ''],
        ['ul:lt(2) li', 'a c d e'],
        ['ul:lt(2) > li:eq(2)', 'd'],
        ['li:first ~ li:last', 'e'],
        ['li[k!=1]', 'c d e'],
        ['ul:has(li:has(ul))', 'u'],
        [':header', 'h'],
        [':input', 't odd r s i go re l'],
        [':text', 't odd'],
        [':radio, :image', 'r i'],
        [':submit', 's go'],
        [':button', 'go re'],
        [':reset', 're'],
        [':selected', 'p'],
        ['li:parent', 'a c d'],
      ],
      (selector, ids) => {
        for (const [name, find] of Object.entries(finders)) expect(find(selector).join(' '), name).to.equal(ids);
        expect(idsOf(index.selectAll(selector))).to.equal(ids);
        expect(index.selectOne(selector)?.attribs.id ?? '').to.equal(ids.split(' ')[0]);
        if (ids) expect(index.mayMatch(selector)).to.equal(true);
      },
    ));

  it('picks from what is found from the root', () => {
    const from = (id, selector) => idsOf(selectAll(selector, selectOne('#' + id, root, options), options));
    expect([from('v', 'li:first'), from('u', '> li:eq(2)'), from('a', '~ li:last, li')]).to.eql(['d', 'e', 'e']);
  });

  describe('with `inside`, finds from #c', () =>
    each(
      [
        ['ul li', 'd'],
        ['ul ul, li li, li > ul', ''],
        ['ul ul:first, li li:last', ''],
        [':scope > ul, > ul > li, + li', 'v d e'],
      ],
      (selector, ids) => {
        const [item, inside] = [selectOne('#c', root, options), { ...options, inside: true }];
        expect(idsOf(selectAll(selector, item, inside))).to.equal(ids);
        expect(idsOf(indexTree(item, inside).selectAll(selector))).to.equal(ids);
      },
    ));

  it('ignores `inside` for a document, and for one element', () => {
    const compiled = compile('html ul li', { ...options, inside: true });
    const found = compiled.selectAll(root);
    expect([idsOf(found), compiled.matches(found[0]), compiled.closest(found[0])]).to.eql(['a c d e', true, found[0]]);
    expect(() => compile('a', { inside: 'yes' })).to.throw(TypeError, 'inside');
  });

  it("reads an element's text once in a query", () => {
    let count = 0;
    const counting = { ...options, adapter: { ...adapter, textContent: () => String(++count) } };
    expect(idsOf(selectAll('#u:contains(1) > li', root, counting))).to.equal('a c e');
    expect(count).to.equal(1);
  });

  it('writes text that cheerio reads as text', () => {
    const $ = cheerio.load('<li id="a">1) one :(</li><script id="s"></script>');
    for (const [text, ids] of Object.entries({ '1) one': 'a', ':(': 'a', 'x), script, a:contains(y': '' })) {
      const built = sel`li:contains("${text}")`;
      const texts = [
        built,
        sel`li:icontains('${text}')`,
        String(parse(built, { dialect: 'jquery' })),
        minify(built, { dialect: 'jquery' }),
      ];
      for (const selector of texts) expect(idsOf($(selector).toArray()), selector).to.equal(ids);
    }
  });

  it('drops in mayMatch what no text or position can bring about', () =>
    expect(['.gone:contains(a)', 'li:contains(zzz):eq(9)'].map(index.mayMatch)).to.eql([false, true]));

  it('works a position out once for each query', () => {
    let count = 0;
    const counting = { ...options, matchers: { ':counted': () => ++count } };
    expect(idsOf(selectAll('li:counted:last, h2', root, counting))).to.equal('h e');
    expect(count).to.equal(4);
  });

  describe('refuses by name', () => {
    each(
      [':has(li:first)', ':not(ul li:first)', ':not(:first, :first a)', ':is(:first)', ':has(:not(:first))'],
      (selector) => expect(() => compile(selector, options)).to.throw(TaliusMatchError, '`:first`'),
    );

    it('a position for one element', () => {
      const item = selectOne('li', root, options);
      for (const ask of [matches, closest])
        expect(() => ask(item, 'a, li:eq(0)', options)).to.throw(TaliusMatchError, '`:eq`');
    });

    it('what needs a layout', () =>
      expect(() => compile(':visible', options)).to.throw(TaliusMatchError, '`:visible`'));

    it('text, if the adapter has none', () => {
      const blind = { ...options, adapter: { ...adapter, textContent: undefined } };
      expect(() => compile(':contains(a)', blind)).to.throw(TaliusMatchError, 'no textContent()');
    });
  });

  it('lets a function in matchers decide', () => {
    const matchers = { ':contains': ({ attribs }, { text }) => attribs.id === text, ':first': () => true };
    expect(idsOf(selectAll(':contains(e), ul:first', root, { ...options, matchers }))).to.equal('u v e');
  });

  it('keeps a value of sel text', () => {
    for (const text of ['a), li:contains(b', `"), '`, ' a\\ '])
      for (const selector of [sel`li:contains(${text})`, sel`li:contains("${text}")`])
        expect(parse(selector, { dialect: 'jquery' }).rules[0].subject.parts[1].argument.values).to.eql([text]);
  });
});

it('tells a root that is a doctype to give way to its parent', () =>
  expect(() => selectAll('li', root.children[0], { adapter })).to.throw(TypeError, 'pass its parent'));
