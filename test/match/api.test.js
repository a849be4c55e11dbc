import { expect } from 'chai';
import * as cheerio from 'cheerio';
import { parseDocument } from 'htmlparser2';
import { JSDOM } from 'jsdom';
import { TaliusSyntaxError, parse } from 'talius';
import {
  TaliusMatchError,
  closest,
  compile,
  domhandlerAdapter,
  matches,
  selectAll,
  selectOne,
  tagAdapter,
} from 'talius/match';
import { each } from '../support/helpers.js';

const page = () =>
  new JSDOM('<!doctype html><main><ul><li id="a"><b></b></li><li id="b"></li></ul></main>').window.document;
const ids = (elements) => elements.map(({ id }) => id).join(' ');

describe('talius/match', () => {
  it('counts ancestors outside the root, and never returns the root', () => {
    const list = page().querySelector('ul');
    expect(ids(selectAll('main li', list))).to.equal('a b');
    expect(selectOne('ul', list)).to.equal(null);
    expect(selectOne('li', list).id).to.equal('a');
  });

  it('takes the element or root for :scope, unless given another', () => {
    const document = page();
    const [list, bold] = [document.querySelector('ul'), document.querySelector('b')];
    expect(ids(selectAll(':scope > *', list))).to.equal('a b');
    expect(ids(selectAll('> li', list, { relative: true }))).to.equal('a b');
    expect(ids(selectAll('& > *', document, { scope: list }))).to.equal('a b');
    expect(closest(bold, ':has(> :scope)').id).to.equal('a');
    expect([closest(bold, 'b'), closest(bold, 'p')]).to.eql([bold, null]);
  });

  it('takes parsed and compiled selectors', () => {
    const document = page();
    const list = parse('[id=a], b');
    list.rules[0].atts.id.value = 'b';
    expect(ids(selectAll(list.rules[0], document))).to.equal('b');
    expect(ids([...document.querySelectorAll('li')].filter(compile(list)))).to.equal('b');
    expect(ids(selectAll(compile('li'), document))).to.equal('a b');
    expect(matches(document.querySelector('li'), compile('li'))).to.equal(true);
    expect(() => selectAll(() => true, document)).to.throw(TypeError, 'selector');
  });

  it('sees changes to the tree between queries', () => {
    const document = page();
    const query = compile('main li:nth-child(1 of li):has(b)');
    expect(ids(query.selectAll(document))).to.equal('a');
    document.getElementById('b').append(document.querySelector('b'));
    expect(ids(query.selectAll(document))).to.equal('');
    document.getElementById('a').remove();
    expect(ids(query.selectAll(document))).to.equal('b');
  });

  it("calls the caller's matchers", () => {
    const matchers = { ':hover': ({ id }) => id === 'b', ':Named': ({ id }, { text }) => id === text };
    expect(ids(selectAll(':hover, :named("a")', page(), { matchers }))).to.equal('a b');
  });

  it('matches plain objects', () => {
    const section = { name: 'section', id: 'content' };
    const message = { name: 'message', classNames: ['new', 'success'], parent: section };
    const options = { adapter: tagAdapter };
    expect(matches(message, 'section#content message.success', options)).to.equal(true);
    expect(matches(message, '#other .success, MESSAGE, [k]', options)).to.equal(false);
    expect(matches(section, '[*|id=content]:not([n|id])', { ...options, namespaces: { n: 'urn:n' } })).to.equal(true);
    expect(closest(message, ':root', options)).to.equal(section);
    expect(() => selectAll('message', section, options)).to.throw(TaliusMatchError, 'firstChild');
  });

  describe('refuses to compile', () =>
    each(
      [
        [':nope', TaliusSyntaxError, 'unknown'],
        [':is(p, :nope)', TaliusSyntaxError, 'unknown'],
        ['n|p', TaliusSyntaxError, 'prefix'],
        [':not(::after)', TaliusSyntaxError, 'pseudo-element'],
        ['p || q', TaliusMatchError, '||'],
        [':valid', TaliusMatchError, 'matchers', { adapter: domhandlerAdapter }],
        [structuredClone(parse('p')), TypeError, 'copy'],
        ['p '.repeat(2000) + 'p', TaliusMatchError, 'too many'],
        ['p + q', TaliusMatchError, 'previousSibling', { adapter: tagAdapter }],
        [':first-child', TaliusMatchError, 'previousSibling', { adapter: tagAdapter }],
        [':has(p)', TaliusMatchError, 'firstChild', { adapter: tagAdapter }],
        ['p', TypeError, 'adapter', { adapter: {} }],
        ['q', TypeError, 'hover', { matchers: { hover: () => true } }],
        ['r', TypeError, 'adaptor', { adaptor: tagAdapter }],
        ['s', TypeError, 'options', null],
        [7, TypeError, 'selector'],
      ],
      (selector, type, message, options) => expect(() => compile(selector, options)).to.throw(type, message),
    ));

  it('names no option in a hint that would only lead to another error', () => {
    const hintOf = (selector) => {
      try {
        compile(selector);
      } catch (error) {
        return error.hint ?? '';
      }
      return expect.fail(`${selector} was compiled`);
    };
    for (const selector of ['a:-moz-focusring', '::ng-deep p', '&-a'])
      expect(hintOf(selector)).not.to.include('option');
    expect(hintOf('a:unheard')).to.include('`matchers`');
    expect(hintOf('a::unheard')).to.include('`pseudos`');
  });

  it('forgives unknown names as a browser does when told to be strict', () => {
    expect(ids(selectAll(':is(li, :nope)', page(), { strict: true }))).to.equal('a b');
  });

  describe('says what to pass in place of', () => {
    const domhandler = { adapter: domhandlerAdapter };
    each(
      [
        ['a tree of htmlparser2', () => parseDocument('<p>'), undefined, 'adapter: domhandlerAdapter'],
        ['a DOM', page, domhandler, 'leave the `adapter` option out'],
        ['a cheerio object', () => cheerio.load('<p>')('p'), domhandler, '`[0]`'],
        ["cheerio's $", () => cheerio.load('<p>'), domhandler, '$.root()[0]'],
        ['a JSDOM', () => new JSDOM(), undefined, '`document`'],
        ['a plain object', () => ({ name: 'p' }), undefined, 'adapter: tagAdapter'],
        ['a node of another kind of tree', () => ({ name: 'p', children: [], next: null }), undefined, 'your own'],
        ['text', () => JSDOM.fragment('a').firstChild, undefined, 'an element or a document'],
        ['null', () => null, undefined, 'it is null'],
      ],
      (_, make, options, advice) => {
        expect(() => selectAll('p', make(), options)).to.throw(TypeError, advice);
      },
    );
  });

  it('reads undefined from an adapter as null', () => {
    const adapter = { name: (node) => node.kind, attribute: (node, name) => node[name], parent: (node) => node.up };
    expect(['[k]', '[j]', 'q p', ':root'].map((text) => matches({ kind: 'p', k: '' }, text, { adapter }))).to.eql([
      true,
      false,
      false,
      true,
    ]);
  });

  it('finds what follows the root for + and ~', () => {
    const first = page().getElementById('a');
    expect(ids(selectAll('+ li', first, { relative: true }))).to.equal('b');
    expect(selectAll('~ *, b, li', first, { relative: true }).map(({ localName }) => localName)).to.eql(['b', 'li']);
  });

  it('lets no text or comment match', () => {
    const markup = '<p>a<b></b><!-- c --></p>';
    const [{ children }] = parseDocument(markup).children;
    expect(children.filter(compile('*', { adapter: domhandlerAdapter }))).to.eql([children[1]]);
    const nodes = [...JSDOM.fragment(markup).firstChild.childNodes];
    expect(nodes.filter(compile('*'))).to.have.ordered.members([nodes[1]]);
    expect(closest(nodes[0], 'p').localName).to.equal('p');
  });

  it('takes a fragment or a template for the scope', () => {
    const names = (selector, root) =>
      selectAll(selector, root, { adapter: domhandlerAdapter, relative: true }).map(({ name }) => name);
    const inside = '<p><b></b></p><q></q>';
    const templates = [
      parseDocument(`<template>${inside}</template>`).firstChild,
      cheerio.load(`<template>${inside}</template>`)('template')[0],
    ];
    for (const root of [cheerio.load(inside, null, false).root()[0], ...templates]) {
      expect([':scope > *', '> q', ':scope b', 'template p'].map((text) => names(text, root))).to.eql([
        ['p', 'q'],
        ['q'],
        ['b'],
        [],
      ]);
    }
    expect(selectAll('> *', JSDOM.fragment(inside), { relative: true })).to.have.length(2);
    expect(names(':scope.a > *, .a > *', templates[1])).to.eql([]);
  });

  it('asks a DOM for the states that it knows, after the matchers, and refuses the rest', () => {
    const { document } = new JSDOM('<input id="a" required><input id="b" placeholder="x">').window;
    document.getElementById('a').focus();
    document.getElementById('b').value = 'typed';
    expect(
      ['input:not(:focus)', ':invalid', ':placeholder-shown'].map((text) => ids(selectAll(text, document))),
    ).to.eql(['b', 'a', '']);
    expect(ids(selectAll(':focus', document, { matchers: { ':focus': ({ id }) => id === 'b' } }))).to.equal('b');
    expect(() => selectAll(':paused', document)).to.throw(TaliusMatchError, 'does not know');
  });

  it('counts only as far as it must for one element', () => {
    const rows = parseDocument('<tr></tr>'.repeat(1000)).children;
    let steps = 0;
    const adapter = { ...domhandlerAdapter, previousSibling: (row) => (steps++, row.prev) };
    expect(rows.filter(compile('tr:first-of-type', { adapter }))).to.have.length(1);
    expect(steps).to.be.below(2001);
  });

  it("finds the namespaces of htmlparser2's elements in linear time", () => {
    let reads = 0;
    const tree = parseDocument('<div><div></div>'.repeat(2000));
    for (const element of selectAll('*', tree, { adapter: domhandlerAdapter })) {
      const { parent } = element;
      Object.defineProperty(element, 'parent', { get: () => (reads++, parent) });
    }
    const options = { adapter: domhandlerAdapter, namespaces: { x: 'urn:x' } };
    expect(selectAll('x|div, div:first-of-type', tree, options)).to.have.length(2001);
    expect(reads / 4000).to.be.within(1, 10);
  });

  describe('takes a bounded number of steps for each element', () => {
    const deep = [parseDocument(`${'<div>'.repeat(20_000)}<p></p>`), 20_001];
    const wide = [parseDocument(`<ul>${'<li></li>'.repeat(100_000)}</ul>`), 100_001];
    each(
      [
        ['main div div div div p', deep, 0],
        ['div div div div p', deep, 1],
        ['div:has(a)', deep, 0],
        ['div:has(div div p)', deep, 19_998],
        [':is(main div) div:lang(de)', deep, 0],
        ['a ~ li ~ li ~ li', wide, 0],
        ['li:nth-child(2n)', wide, 50_000],
        ['li:nth-last-of-type(2)', wide, 1],
        ['li:nth-child(3 of :nth-last-child(odd of li))', wide, 1],
        ['li:has(~ a)', wide, 0],
        ['li:nth-child(-n+50000)', wide, 50_000],
        ['div:first-of-type, :dir(rtl), :read-write', deep, 20_000],
        [':has(> a) > li', wide, 0],
      ],
      (selector, [tree, size], found) => {
        let steps = 0;
        const adapter = { ...domhandlerAdapter };
        for (const move of ['parent', 'firstChild', 'nextSibling', 'previousSibling']) {
          adapter[move] = (element) => (steps++, domhandlerAdapter[move](element));
        }
        expect(selectAll(selector, tree, { adapter }).length).to.equal(found);
        expect(steps / size).to.be.within(1, 25);
      },
    );
  });

  it('matches the deepest selector that parses by default', () => {
    expect(matches({ name: 'p' }, `${':not('.repeat(256)}p${')'.repeat(256)}`, { adapter: tagAdapter })).to.equal(true);
  });
});
