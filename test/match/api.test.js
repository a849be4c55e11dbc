import { expect } from 'chai';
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
        [':valid', TaliusMatchError, 'matchers'],
        ['p '.repeat(2000) + 'p', TaliusMatchError, 'too many'],
        ['p + q', TaliusMatchError, 'previousSibling', { adapter: tagAdapter }],
        [':first-child', TaliusMatchError, 'previousSibling', { adapter: tagAdapter }],
        [':has(p)', TaliusMatchError, 'firstChild', { adapter: tagAdapter }],
        ['p', TypeError, 'adapter', { adapter: {} }],
        ['q', TypeError, 'hover', { matchers: { hover: () => true } }],
        ['r', TypeError, 'adaptor', { adaptor: tagAdapter }],
        [7, TypeError, 'selector'],
      ],
      (selector, type, message, options) => expect(() => compile(selector, options)).to.throw(type, message),
    ));

  it('forgives unknown names as a browser does when told to be strict', () => {
    expect(ids(selectAll(':is(li, :nope)', page(), { strict: true }))).to.equal('a b');
  });

  it('refuses a tree that the adapter cannot read', () => {
    expect(() => selectAll('p', parseDocument('<p>'))).to.throw(TypeError, 'adapter');
    expect(() => selectAll('p', page(), { adapter: domhandlerAdapter })).to.throw(TypeError, 'adapter');
    expect(() => matches(null, 'p')).to.throw(TypeError, 'element');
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
