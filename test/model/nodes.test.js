import { inspect } from 'node:util';
import { expect } from 'chai';
import { Talius, compareSpecificity, parse } from 'talius';
import { each, plain } from '../support/helpers.js';

const first = (source, options) => parse(source, options).rules[0];
const part = (source, options) => first(source, options).subject.parts[0];

describe('the model', () => {
  it('has a rule for each selector, which knows its list', () => {
    const list = new Talius(' p.x > q , r');
    expect(list).to.include({ type: 'list', raw: ' p.x > q , r', start: 0, end: 12 });
    expect(list.rules.map(({ start, end }) => [start, end])).to.eql([
      [1, 8],
      [11, 12],
    ]);
    expect(list.rules[1].selector).to.equal(list);
    expect(Object.keys(list.rules[1])).not.to.include('selector');
    expect(parse('p')).to.be.instanceOf(Talius);
  });

  it('gives an inner rule the inner list', () => {
    const { argument } = part(':not(p)');
    expect(argument.rules[0].selector).to.equal(argument);
  });

  it("takes a rule's hashes from its subject", () => {
    const rule = first('.out q#i.in[k]:focus::marker');
    expect(rule.subject).to.equal(rule.compounds[1]);
    expect(plain([rule.tags, rule.ids, rule.classes, rule.atts, rule.pclasses, rule.pelements])).to.eql([
      { q: { name: 'q' } },
      { i: true },
      { in: true },
      { k: { name: 'k' } },
      { focus: null },
      { marker: null },
    ]);
    expect(plain(rule.compounds[0].classes)).to.eql({ out: true });
  });

  it('gives hashes no prototype', () => {
    const rule = first('#__proto__.toString');
    expect(Object.getPrototypeOf(rule.ids)).to.equal(null);
    expect(Object.keys(rule.ids)).to.eql(['__proto__']);
    expect(JSON.stringify(rule)).to.equal('{"ids":{"__proto__":true},"classes":{"toString":true}}');
  });

  it('shows the last of two parts with one key, and keeps both', () => {
    const rule = first('[k=one][k=two]');
    expect(rule.atts.k.value).to.equal('two');
    expect(rule.subject.parts).to.have.length(2);
  });

  it("lets an attribute's value be assigned", () => {
    const rule = first('[j^=one i][k]');
    [rule.atts.j.value, rule.atts.k.value] = [null, '"]'];
    expect(String(rule)).to.equal('[j][k="\\"]"]');
    expect([rule.atts.j.valueKind, rule.atts.k.valueKind]).to.eql([null, 'string']);
    expect(plain(rule.atts)).to.eql({ j: { name: 'j' }, k: { name: 'k', value: '"]' } });
  });

  it('shows the hashes in console.log', () => {
    expect(inspect(parse('p.x')))
      .to.include("Rule 'p.x' {")
      .and.include('classes: { x: true }')
      .and.not.include('text');
  });

  describe('names', () =>
    each(
      [
        ['Q', { name: 'Q', namespace: null, fullName: 'Q', universal: false }],
        ['|q', { namespace: '', fullName: '|q' }],
        ['*|*', { name: '*', namespace: '*', fullName: '*|*', universal: true, anyNamespace: true }],
        ['\\*|\\*', { name: '*', namespace: '*', fullName: '\\*|\\*', universal: false, anyNamespace: false }],
        ['[n|k|=v S]', { name: 'k', namespace: 'n', fullName: 'n|k', operator: '|=', value: 'v', modifier: 's' }],
        ['[k]', { namespace: null, operator: null, value: null, valueKind: null, modifier: null }],
        ['[k=v]', { valueKind: 'string' }],
        ['[k="3"]', { value: '3', valueKind: 'string' }],
        ['.\\1F98A\r\nx', { name: '🦊x' }],
        ['.\\0000411', { name: 'A1' }],
        ['.\\0 \\dfff \\110000\0\udc00', { name: '\uFFFD'.repeat(5) }],
        ['[k="x\\\r\ny\\"\'"]', { value: 'xy"\'' }],
        [':\u212Aey', { name: '\u212Aey' }],
        [':FIRST-LETTER', { type: 'pelement', name: 'first-letter' }],
        ['.\\10ffff', { name: '\u{10FFFF}' }],
      ],
      (source, fields) => expect(part(source)).to.include(fields),
    ));

  describe("a pseudo's text", () =>
    each(
      [
        [':not( p,q )', 'p,q'],
        [':nth-child( 2N + 1 of .x )', '2N + 1 of .x'],
        [':lang( "de" )', 'de'],
        [':lang("de", fr)', '"de", fr'],
        [':not(\\70)', 'p'],
        [':own(x\\ )', 'x '],
        [':own(:not(p) (q))', ':not(p) (q)'],
        [':own()', ''],
      ],
      (source, text) => expect(Object.values(first(source).pclasses)).to.eql([text]),
    ));

  describe('An+B', () =>
    each(
      [
        ['odd', 2, 1],
        ['EVEN', 2, 0],
        ['-7', 0, -7],
        ['-n', -1, 0],
        ['+/**/n', 1, 0],
        ['4n-3', 4, -3],
        ['4n- 3', 4, -3],
        ['4n -3', 4, -3],
        ['-\\6e \\-2', -1, -2],
        ['-0n-0', 0, 0],
        ['99999999999', 0, 2 ** 31 - 1],
      ],
      (text, a, b) => expect(part(`:nth-child(${text})`).argument).to.include({ type: 'nth', a, b, of: null }),
    ));

  it('structures values and keeps raw text', () => {
    expect(part(':lang(de, "*-AT")').argument.values).to.eql(['de', '*-AT']);
    expect(part('::part(x\\:y z)').argument.values).to.eql(['x:y', 'z']);
    expect(part(':own( [x] ")" )').argument).to.include({ type: 'raw', text: '[x] ")"' });
  });

  describe('JSON', () =>
    each(
      [
        ['[k=v]', { atts: { k: { name: 'k', value: 'v' } } }],
        ['[n|k$=v i]', { atts: { 'n|k': { name: 'k', namespace: 'n', operator: '$=', value: 'v', modifier: 'i' } } }],
        ['&.x', { nesting: true, classes: { x: true } }],
        [
          '.x ~ .y',
          { classes: { y: true }, compounds: [{ classes: { x: true } }, { combinator: '~', classes: { y: true } }] },
        ],
        ['+ .y', { classes: { y: true }, compounds: [{ combinator: '+', classes: { y: true } }] }],
      ],
      (source, json) => expect(parse(source, { relative: true }).toJSON()).to.eql([json]),
    ));

  describe('specificity', () => {
    each(
      [
        ['*|* &', [0, 0, 0]],
        ['p#i.x[k]:hover::before', [1, 3, 2]],
        [':is(p, #i):not(.x, q):has(> r)', [1, 1, 1]],
        [':where(#i)', [0, 0, 0]],
        [':is(#1, p)', [0, 0, 1]],
        [':nth-last-child(2 of p, .x)', [0, 2, 0]],
        [':host(p.x)', [0, 2, 1]],
        [':host-context(#i)', [1, 1, 0]],
        ['::slotted(.x)', [0, 1, 1]],
        ['::highlight(*)', [0, 0, 0]],
        ['::view-transition-new(*)', [0, 0, 0]],
        ['::view-transition-new(.x)', [0, 0, 1]],
        ['::view-transition-new(\\*)', [0, 0, 1]],
      ],
      (source, specificity) => expect(first(source).specificity).to.eql(specificity),
    );

    it('sorts by the first column that differs', () => {
      expect(
        [
          [1, 0, 0],
          [0, 0, 300],
          [0, 1, 0],
        ].sort(compareSpecificity),
      ).to.eql([
        [0, 0, 300],
        [0, 1, 0],
        [1, 0, 0],
      ]);
    });
  });
});
