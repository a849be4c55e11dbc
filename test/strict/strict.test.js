import { expect } from 'chai';
import { parse, validate } from 'talius';
import { standardPseudos, withArgument } from '../samples/pseudos.ts';
import { DIFFERENCES, FOREIGN_CASE, NO_STAND_IN } from '../browser/differences.ts';
import { STANDARD } from '../../src/language/pseudos.ts';
import { each, errorOf, marked, read } from '../support/helpers.js';

const strict = { strict: true };

describe('strict mode', () => {
  describe('accepts', () =>
    each(
      [
        '::part(x):hover::before::marker',
        '::slotted(p)::placeholder',
        '::details-content:open',
        '::file-selector-button:not(:focus)',
        '::view-transition-old(x):only-child',
        '::-webkit-anything:hover',
        '::-webkit-scrollbar-thumb:vertical',
        ':host(:nth-child(1 of p q))',
        '::scroll-button(UP):disabled',
        '*|p[|k]',
      ],
      (source) => expect(validate(source)).to.eql([]),
    ));

  describe('rejects, where the default accepts', () =>
    each(
      [
        ['p«:nope»(x)', 'unknown-pseudo'],
        ['«::-webkit-x»(y)', 'vendor-pseudo'],
        ['«:-moz-focusring»', 'vendor-pseudo'],
        ['«:left»', 'unknown-pseudo'],
        ['«:marker»', 'wrong-colons'],
        ['p «n»|q', 'undeclared-namespace'],
        ['[«constructor»|k]', 'undeclared-namespace'],
        ['::marker«[k]»', 'after-pseudo-element'],
        ['::after«:hover»', 'after-pseudo-element'],
        ['::after«&»', 'after-pseudo-element'],
        ['::part(x)«:first-child»', 'after-pseudo-element'],
        ['::part(x)«::part»(y)', 'after-pseudo-element'],
        ['::part(x):not(«p»)', 'after-pseudo-element'],
        ['::slotted(p)«:is»(q)', 'after-pseudo-element'],
        ['::slotted(p)«::first-line»', 'after-pseudo-element'],
        ['::cue(p)«:hover»', 'after-pseudo-element'],
        ['::after «+» p', 'combinator-after-pseudo-element'],
        [':has(p«:after»)', 'nested-pseudo-element'],
        [':nth-child(1 of «::after»)', 'nested-pseudo-element'],
        [':has(:not(«:has»(p)))', 'nested-has'],
        ['::slotted(«:has»(p))', 'has-in-compound'],
        [':host(:not(p «~» q))', 'compound-only'],
        ['::picker(«p»)', 'bad-argument'],
        ['::view-transition-new(«x.INITIAL»)', 'bad-argument'],
      ],
      (text, code) => {
        const { source, ...span } = marked(text);
        expect(parse(source).rules).to.have.length(1);
        expect(errorOf(source, strict)).to.include({ code, ...span });
      },
    ));

  describe('suggests', () =>
    each(
      [
        [':focsu', ':focus'],
        [':nth-chld(2)', ':nth-child()'],
        ['::befor', '::before'],
        ['::checked', ':checked'],
        [':backdrop', '::backdrop'],
        [':visibel', ':visible'],
      ],
      (source, meant) =>
        expect(errorOf(source, { ...strict, pseudos: { ':visible': 'none' } }).hint).to.equal(
          `did you mean \`${meant}\`?`,
        ),
    ));

  it('takes declared prefixes, and vendors on request', () => {
    expect(validate('n|p[n|k]', { namespaces: { n: 'urn:n' } })).to.eql([]);
    expect(validate('p:-moz-any(q)::-moz-range-thumb:hover', { allowVendor: true })).to.eql([]);
    expect(validate(':-nope', { allowVendor: true })[0].code).to.equal('unknown-pseudo');
  });

  describe('levels', () =>
    each(
      [
        ['p q.x#i:link:first-line', 1],
        ['*', 2],
        ['p > q', 2],
        ['[k|=v]', 2],
        [':before', 2],
        [':lang(de)', 2],
        ['::before', 3],
        ['p ~ q', 3],
        ['[k^=v]', 3],
        ['*|p', 3],
        [':not(.x)', 3],
        [':nth-child(2)', 3],
        [':not(p.x)', 4],
        [':not(:not(p))', 4],
        [':nth-child(2 of p)', 4],
        [':lang("de")', 4],
        ['[k=v i]', 4],
        ['p || q', 4],
        [':has(p)', 4],
        ['&', 4],
        [':heading', 5],
        ['.x', 1],
      ],
      (source, needed) => {
        for (const level of [1, 2, 3, 4]) {
          expect(
            validate(source, { level }).map(({ code }) => code),
            `level ${level}`,
          ).to.eql(level < needed ? ['too-new'] : []);
        }
        expect(validate(source, { level: 'latest' })).to.eql([]);
      },
    ));

  describe('the table of pseudos', () => {
    it('accepts every standard pseudo, in each of its forms', () => {
      expect(standardPseudos()).to.have.length.above(100);
      expect(standardPseudos().filter((name) => validate(withArgument(name)).length > 0)).to.eql([]);
    });

    it("has no others, but for WebKit's and those of its scrollbars", () => {
      const standard = new Set(standardPseudos().map((name) => name.replace('()', '')));
      const ours = STANDARD.flatMap((side, index) => [...side.keys()].map((name) => ':'.repeat(index + 1) + name));
      const scrollbar = STANDARD[1].get('-webkit-scrollbar').then.split(' ');
      expect(
        ours.filter((name) => !standard.has(name) && !name.includes('-webkit-') && !scrollbar.includes(name)),
      ).to.eql([]);
    });
  });

  it('documents each deliberate difference from Chromium once', () => {
    for (const name of [...Object.keys(DIFFERENCES), FOREIGN_CASE, NO_STAND_IN])
      expect(read('docs/strict.md').split(`| ${name} `), name).to.have.length(2);
  });
});

describe('forgiving lists', () => {
  const argumentOf = (source, options) => parse(source, options).rules[0].subject.parts.at(-1).argument;

  it('keep a bad item with its span, in both modes', () => {
    for (const options of [{}, strict]) {
      const { rules, invalid } = argumentOf(':where(p, .1 [x,y] , q)', options);
      expect(rules.map(String)).to.eql(['p', 'q']);
      expect(invalid).to.eql([{ text: '.1 [x,y]', start: 10, end: 18 }]);
    }
  });

  it('ignore what strict mode rejects, which then counts for nothing', () => {
    const source = ':is(#i:nope, %, p, #j::after)';
    expect(argumentOf(source, strict).invalid.map(({ text }) => text)).to.eql(['#i:nope', '%', '#j::after']);
    expect(parse(source, strict).rules[0].specificity).to.eql([0, 0, 1]);
    expect(String(parse(source, strict))).to.equal(source);
  });

  it('forgive a mistake deep inside an item, but none outside the list', () => {
    expect(argumentOf(':is(:not(:has(.)))').invalid).to.have.length(1);
    expect(errorOf(':not(%):is(p)').offset).to.equal(5);
    expect(errorOf(':not(:is(%) %)').offset).to.equal(12);
  });

  it('have no item when empty', () => expect(argumentOf(':is( )')).to.deep.include({ rules: [], invalid: [] }));
});

describe('an error underlines the name as the grammar has read it, in', () =>
  each(
    [
      ['a«:/* (old) */nto»(.b)'],
      [String.raw`«:a\(b»(c)`],
      [String.raw`«a\|b»|c`],
      ['[ /* | */ «a»|b]'],
      ['p«:/**/:before»', { level: 2 }],
    ],
    (text, options) => {
      const { source, ...span } = marked(text);
      expect(validate(source, options)[0]).to.include(span);
    },
  ));
