import { expect } from 'chai';
import * as cheerio from 'cheerio';
import fc from 'fast-check';
import { parseDocument } from 'htmlparser2';
import { JSDOM } from 'jsdom';
import { TaliusSyntaxError, parse, validate } from 'talius';
import {
  TaliusMatchError,
  compile,
  domhandlerAdapter,
  domhandlerXmlAdapter,
  indexTree,
  selectAll,
  tagAdapter,
} from 'talius/match';
import { htmlDocument, query, queryWithStates } from '../../samples/documents.ts';
import { each, large } from '../../support/helpers.js';

const adapter = domhandlerAdapter;
const rootOf = (markup) => cheerio.load(markup).root()[0];
const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed: 2026, numRuns, unbiased: true });
const idsOf = (elements) => elements.map(({ attribs }) => attribs.id).join(' ');

const PAGE = `<!doctype html><html lang="en"><nav class="bar top"><a class="link" href="/">A</a></nav>
  <details class="faq"><summary>B</summary><p class="answer">C</p></details><dialog open></dialog>
  <ul class="list"><li class="a"></li><li class="a"></li><li></li><li id="last" data-k="v"></li></ul><svg><a></a></svg>`;

describe('mayMatch', () => {
  const { mayMatch } = indexTree(rootOf(PAGE), { adapter });

  describe('keeps', () =>
    each(
      [
        [
          '.link:hover',
          '.link:not(:hover)',
          '.link:focus:not(:focus-visible)',
          '.link:not(:not(:visited))',
          'ul:checked',
        ],
        [
          '.link::before',
          '::selection',
          '.link::part(a):lang(fr)',
          'li:not(:is(::before))',
          'li::-webkit-scrollbar:vertical',
        ],
        [
          'li:-moz-own',
          'li:unheard(.gone)',
          ':is(:unheard, .gone)',
          'li:not(:unheard)',
          ':scope > li',
          '&.a',
          ':host .a',
        ],
        ['.bar:has(:focus)', '.bar:not(:has(:focus))', 'html:not(:has(:is(:has(li))))', ':is(.gone, .bar):hover > a'],
        [
          '.faq[open] .answer',
          '.faq[OPEN=""]',
          'dialog:not([open])',
          'svg|a',
          'a:not(svg|a)',
          'li || .a',
          '.gone, #last',
        ],
        ['li:nth-child(4 of :hover)', '#last:nth-child(1 of :hover)', '#last:nth-child(3 of .a, :hover)'],
        [
          '.a:nth-last-child(3 of :hover)',
          '#last:not(:nth-child(odd of :hover, #last))',
          '#last:nth-child(-2n+9 of .a, :hover)',
        ],
        ['#last:not(:nth-child(n+4 of .a, #last, :hover))', '#last:not(:nth-child(2n+1 of #last, .a:hover))'],
        [
          '.a + li + li + #last',
          '.top ~ ul > [data-k]',
          '.bar + * p',
          'LI',
          ':root',
          'li:empty',
          'li:lang(en):dir(ltr)',
        ],
      ].flat(),
      (selector) => expect(mayMatch(selector)).to.equal(true),
    ));

  describe('drops', () =>
    each(
      [
        [
          '.gone',
          '.gone:hover',
          '.gone::before',
          '.gone .a',
          '.LINK',
          '[data-gone]',
          '.gone || li',
          ':is()',
          'svg|gone',
        ],
        [
          '.bar:hover > li',
          '.bar > li::before',
          '#last:hover + li',
          '.link:not(.link):hover',
          '.bar:has(.gone:checked)',
          '.bar:not(:has(a))',
        ],
        [
          '.list[open]',
          'li:nth-child(5):hover',
          '.list:empty',
          'li:lang(fr)',
          'li:dir(rtl)',
          'li:root',
          'li:only-child',
        ],
        ['li:nth-child(5 of :hover)', '#last:nth-child(2 of .a, :hover)', '#last:nth-last-child(2 of :hover)'],
        [
          '#last:nth-child(-n+2 of .a, :hover)',
          '#last:nth-child(4n+1 of .a, :hover)',
          '#last:nth-child(1 of .a:hover)',
        ],
        ['#last:not(:nth-child(n+3 of .a, #last, :hover))', '#last:not(:nth-child(3 of .a, #last))'],
      ].flat(),
      (selector) => expect(mayMatch(selector)).to.equal(false),
    ));

  describe('takes for a state what the markup leaves unsettled, and no more, in', () =>
    each(
      [
        ['<p contenteditable><b>a</b><i contenteditable=false>b</i></p>', ['p:empty', 'b:empty'], ['i:empty']],
        ['<p contenteditable></p><br>', ['p:not(:empty)'], ['br:not(:empty)']],
        [
          '<p dir=AUTO>a<b></b><i dir=ltr></i></p><bdi></bdi>',
          ['b:dir(rtl)', 'p:not(:dir(ltr))', 'bdi:dir(rtl)'],
          ['i:dir(rtl)', 'body:dir(rtl)'],
        ],
        [
          '<p hidden=Until-Found></p><b hidden></b>',
          ['p:not([hidden])', 'p[hidden]'],
          ['b:not([hidden])', 'body[hidden]'],
        ],
        ['<p></p><b lang=en></b><i lang=""></i>', ['p:lang(de)', 'p:not(:lang(de))'], ['b:lang(de)', 'i:lang(de)']],
      ],
      (markup, kept, dropped) =>
        expect([...kept, ...dropped].filter(indexTree(rootOf(markup), { adapter }).mayMatch)).to.eql(kept),
    ));

  it('lets a fragment have a host', () => {
    const kept = [
      ':host > p',
      ':is(:host(.a), .b) > p',
      ':host-context(.a) b',
      'p:not(:host > p)',
      ':host::before',
      'p:dir(rtl)',
    ];
    const markup = '<p><b></b></p>';
    const [template] = selectAll('template', rootOf(`<template>${markup}</template>`), { adapter });
    const indexes = [
      indexTree(parseDocument(markup), { adapter }),
      indexTree(template, { adapter }),
      indexTree(JSDOM.fragment(markup)),
    ];
    for (const index of indexes) expect([...kept, ':host > i', '.a > p'].filter(index.mayMatch)).to.eql(kept);
    expect([':host', 'p'].map(indexTree(JSDOM.fragment('text')).mayMatch)).to.eql([true, false]);
    expect(mayMatch(':host > html')).to.equal(false);
  });

  it('throws only for bad syntax, even under `strict`', () => {
    expect(() => mayMatch('.gone..a')).to.throw(TaliusSyntaxError);
    expect(indexTree(rootOf(PAGE), { adapter, strict: true }).mayMatch('li:unheard')).to.equal(true);
    for (const opener of [':not(', ':nth-child(1 of ', ':is('])
      expect(mayMatch(`${opener.repeat(256)}li${')'.repeat(256)}`)).to.equal(true);
  });

  it('lets a function in `matchers` decide', () => {
    const matchers = { ':hover': ({ attribs }) => attribs.id === 'last', ':is': () => true };
    const index = indexTree(rootOf(PAGE), { adapter, matchers });
    expect(['#last:hover', '.a:hover', '#last:not(:hover)', ':is(.gone)'].map(index.mayMatch)).to.eql([
      true,
      false,
      false,
      true,
    ]);
  });

  it("keeps what only a dialect's compiler can tell", () => {
    const index = indexTree(rootOf(PAGE), { adapter, dialect: ['sass', 'vue'] });
    expect(['.gone :global(li)', '.gone#{$a}', '.gone'].map(index.mayMatch)).to.eql([true, true, false]);
  });

  it('counts the root itself, its ancestors, and what a leading combinator leads to', () => {
    const [list] = selectAll('ul', rootOf(PAGE), { adapter });
    const index = indexTree(list, { adapter, relative: true });
    expect(['.list', '.bar ~ ul .a', '+ svg', '.link'].map(index.mayMatch)).to.eql([true, true, true, false]);
  });

  it('keeps whatever matches in some state, in generated documents', () => {
    const selectors = sample(queryWithStates, large(1000)).filter((text) => validate(text).length === 0);
    const counts = { matched: 0, dropped: 0 };
    for (const markup of sample(htmlDocument, 4)) {
      const root = rootOf(markup);
      const index = indexTree(root, { adapter });
      for (const selector of selectors) {
        // Each of these puts some of the elements in each state.
        const isMatched = [1, 2, 3, 1000].some((every) => {
          const inState =
            (shift) =>
            ({ attribs }) =>
              (Number(attribs.id?.slice(1)) + shift) % every === 0;
          const matchers = { ':hover': inState(1), ':focus': inState(2), ':active': inState(3) };
          return selectAll(selector, root, { adapter, matchers }).length > 0;
        });
        if (isMatched) expect(index.mayMatch(selector), selector).to.equal(true);
        counts.matched += isMatched;
        counts.dropped += !index.mayMatch(selector);
      }
    }
    expect(Math.min(counts.matched, counts.dropped)).to.be.above(selectors.length / 3);
  });
});

describe('an index', () => {
  it('selects what the functions do, from a document and from an element, in generated documents', () => {
    const selectors = sample(query, large(1000)).filter((text) => validate(text).length === 0);
    for (const markup of sample(htmlDocument, 5)) {
      const [tree, { document }] = [rootOf(markup), new JSDOM(markup).window];
      const roots = [[tree, { adapter }], [selectAll('form', tree, { adapter }).at(-1), { adapter }], [document]];
      for (const [root, options] of roots) {
        const index = indexTree(root, options);
        for (const selector of selectors) {
          const expected = selectAll(selector, root, options);
          expect(index.selectAll(selector), selector).to.have.ordered.members(expected);
          expect(index.selectOne(selector), selector).to.equal(expected[0] ?? null);
        }
      }
    }
  });

  describe('selects as the functions do', () => {
    const xml = parseDocument('<R id="r"><Item id="a" Key=""/><item id="b"/><n:Item id="c"/></R>', { xmlMode: true });
    const fragment = parseDocument('<p id="a"><b id="b"></b></p><q id="c"></q>');
    const onlyDown = { ...adapter, previousSibling: undefined, kind: undefined };
    each(
      [
        ['in quirks mode', rootOf('<p id="Top" class="Lead">'), '.lEAD#tOP', 'Top'],
        ['in XML', xml, 'Item, [Key]', 'a c', { adapter: domhandlerXmlAdapter }],
        ['for an attribute in a namespace', rootOf('<svg><a id="a" xlink:href="#"/></svg>'), '[*|href]', 'a'],
        ['in a fragment', fragment, ':scope > *', 'a c'],
        ['for the scope in :where()', fragment, ':where(:scope) > *, :is(i, &) b', 'a b c'],
        ['for a compiled selector', fragment, compile('p :own', { adapter, matchers: { ':own': () => true } }), 'b'],
        ['after a leading combinator', fragment.firstChild, '+ q, b', 'b c', { relative: true }],
        ['for a parsed rule', fragment, parse('i, p > b').rules[1], 'b'],
        ['with an adapter that cannot go back', fragment.firstChild, 'p b', 'b', { adapter: onlyDown }],
      ],
      (_, root, selector, ids, options) =>
        expect(idsOf(indexTree(root, { adapter, ...options }).selectAll(selector))).to.equal(ids),
    );
  });

  it('takes a compiled selector in mayMatch, but none for another adapter', () => {
    const index = indexTree(rootOf(PAGE), { adapter });
    expect(['li:hover', '.gone'].map((text) => index.mayMatch(compile(text, { adapter })))).to.eql([true, false]);
    expect(() => index.selectAll(compile('li'))).to.throw(TypeError, 'adapter');
  });

  it("tests a rule's candidates against that rule alone", () => {
    let count = 0;
    const index = indexTree(rootOf('<a></a>'), { adapter, matchers: { ':no': () => void count++ } });
    index.selectAll(Array(20).fill('a:no').join());
    expect(count).to.equal(20);
  });

  it('selects below a shadow host', () => {
    const shadow = new JSDOM('<p class="a"></p>').window.document.querySelector('p').attachShadow({ mode: 'open' });
    shadow.innerHTML = '<b></b>';
    const index = indexTree(shadow);
    expect([index.selectAll(':host(.a) > b').length, index.mayMatch(':host(:hover) > b')]).to.eql([1, true]);
  });

  it('refuses what the functions refuse, even for a name that the page lacks', () => {
    const index = indexTree(rootOf(PAGE), { adapter });
    expect(() => index.selectOne('.gone:unheard')).to.throw(TaliusSyntaxError);
    expect(() => index.selectAll('.gone:valid')).to.throw(TaliusMatchError);
    expect(() => index.mayMatch(7)).to.throw(TypeError, 'selector');
    expect(() => indexTree({ name: 'p' }, { adapter: tagAdapter })).to.throw(TaliusMatchError, 'firstChild');
    expect(() => indexTree(rootOf(PAGE))).to.throw(TypeError, 'domhandlerAdapter');
  });

  describe('reads a bounded number of elements for', () => {
    const cards = Array.from({ length: 1000 }, (_, n) => `<div class="c${n}" data-n><p><a></a></p></div><hr>`);
    let reads = 0;
    const counting = { ...adapter, attribute: (element, name) => (reads++, adapter.attribute(element, name)) };
    counting.name = (element) => (reads++, element.name);
    const index = indexTree(parseDocument(cards.join('')), { adapter: counting });
    each(
      ['.gone', '.gone a', '.c900 a', '.c900 > * > *', '.c900 + hr', ':is(.c900, .gone) a', '.c999 ~ *', '.c900 hr'],
      (selector) => {
        reads = 0;
        index.selectAll(selector);
        index.mayMatch(selector);
        expect(reads).to.be.below(20);
      },
    );
  });
});
