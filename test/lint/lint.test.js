import { expect } from 'chai';
import fc from 'fast-check';
import { JSDOM } from 'jsdom';
import { parse, validate } from 'talius';
import { selectAll } from 'talius/match';
import { selectorsFrom, oneOf, words } from '../samples/selectors.ts';
import { applied, each, forAll, marked } from '../support/helpers.js';

const lint = (source, options) => validate(source, { lint: true, allowVendor: true, ...options });

function expectWarning(code, text, options) {
  const { source, offset, endOffset } = marked(text);
  expect(lint(source, options).map((found) => [found.severity, found.code, found.offset, found.endOffset])).to.eql([
    ['warning', code, offset, endOffset],
  ]);
  expect(lint(source, { ...options, lint: false })).to.eql([]);
}

const expectNone = (source, options) => expect(lint(source, options)).to.eql([]);

describe('never-matches', () => {
  describe('warns of', () =>
    each(
      [
        'li«:nth-child(0)»',
        'li«:nth-last-of-type(-n)» p',
        ':host«:focus» p',
        '«p»:host',
        ':host«:not(.open)»::before',
        ':host-context(.dark)«[open]»',
        'main > «:host(.a)»',
        '[dir=rtl] «:root»',
        'a > «:root»',
        '.code «HTML»[dir=rtl] p',
        'input[type=submit] «.icon»',
        'input «::placeholder»',
        ':is(input, textarea) > «*»',
        ':placeholder-shown «.a»',
        'img«:has(> a, b)»',
        ':host(.a) + «p.b»',
        ':host ~ «p»',
        'p + «:host»',
        'p.a«:not(b, .a)»',
        '.a[b]«:not([b].a)»',
        '#a.b«#c»',
        '«[a*=""]»',
        '«[a~="b c"]»',
        'p:has(> #a«#b»)',
        ':is(«:nth-child(0)», #a#b)',
        'p, «[a$=""]», q',
        'p«:is()»',
        'A.b«:disabled» p',
        'u«:checked»',
        ':any-link.a«:required»',
        ':is(a, nav span)«:checked»',
        'div«:where(:checked, :open)»',
        'form:has(label«:invalid»)',
        '::slotted(.a«:host»)',
        '*.a «html»',
        ':host:has(a) + «p»',
      ],
      (text) => expectWarning('never-matches', text),
    ));

  describe('passes', () =>
    each(
      [
        ['li:nth-child(-n+1), li:nth-child(n-1), li:not(:nth-child(0))'],
        [':host:has(p), :host:is(:host), :host:not(:host(.a)), :host::part(a):hover, :host > p'],
        [':root :root-like, p + :root', { pseudos: { ':root-like': 'none' } }],
        ['#a#A, .a:not(.a.b), .a:not(p .a), *:not(*), :is(.a, #b#c)'],
        ['a:hover::part(b):not(:hover)'],
        ['* html .a, *:first-child + html .a, a *|html, html body, :host > p + q'],
        ['input + .a, link title, source url, :is(input, select) .a, .input .a, input:has(+ a, b), input::part(a) '],
        ['input :global(p)', { dialect: 'vue' }],
        [':host + p', { dialect: 'angular' }],
        ['[a=""], [a|=""], [a*=" "]'],
        ['my-box:disabled, mi:link, *|a:checked, a:not(:disabled), :is(a, button):disabled, :is(a, .b):checked'],
        ['div::part(a):checked, div::-webkit-scrollbar-button:disabled, a :checked, :valid:disabled'],
        ['a:checked', { pseudos: { ':checked': 'none' } }],
        [':is(#{$a} a):checked', { dialect: 'sass' }],
        [':host:hover, .a :host', { dialect: 'angular' }],
        [':global :root, #a:global#b', { dialect: 'css-modules' }],
        ['#{$a} :root, & :root, #a#{$b}#c', { dialect: 'sass' }],
      ],
      expectNone,
    ));

  describe('suggests what was meant beside a host:', () =>
    each(
      [
        [':host:hover p', ':host(:hover) p'],
        ['p:host(.a).b::after', ':host(p.a.b)::after'],
        [':host-context(.a).b', ':host(.b):host-context(.a)'],
        [':host:not(p a)'],
        [':host.a:not(p a)'],
      ],
      (source, ...meant) => {
        const [{ fix, suggestions }] = lint(source);
        expect([fix, suggestions.map((edit) => applied(source, edit))]).to.eql([undefined, meant]);
      },
    ));

  describe('blames a space only where one stands before a pseudo:', () =>
    each(
      [
        ['input ::placeholder', true],
        ['input > ::placeholder', false],
        ['input .icon', false],
      ],
      (source, blames) => expect(/\bspace\b/.test(lint(source)[0].hint ?? '')).to.equal(blames),
    ));

  it('is never said of a selector that the matcher finds something for', () => {
    const item = '<p id=a class="a b" k="x y"><i id=b class=a k=""></i><p class=b k=x></p></p>';
    const { document } = new JSDOM(`<html id=a class=a><div id=a class=b>${item}</div>${item}`).window;
    const shadow = document.querySelector('div').attachShadow({ mode: 'open' });
    shadow.innerHTML = item;
    const selector = selectorsFrom(
      {
        tag: words('p i * html'),
        simple: oneOf(
          ...'#a #A #b .a .b :root :host :host(.b) :not(.a) :not(#a) :not(p) :first-child [k]'.split(' '),
          ...':nth-child(0) :nth-child(-n+1) :nth-child(-n) [k^=""] [k=""] [k|=""] [k~=x]'.split(' '),
          '[k~="x y"]',
        ),
        combinator: oneOf(' ', ' > ', ' + '),
        compoundTakers: words(':host'),
        ending: fc.constant(''),
      },
      1,
    );
    const counts = { warned: 0, matched: 0 };
    forAll(
      selector,
      (source) => {
        const found = lint(source);
        // The matcher refuses `:has()` on a host.
        if (found.some(({ severity }) => severity === 'error') || /:host.*:has|:has.*:host/s.test(source)) return;
        for (const rule of parse(source).rules) {
          const isWarned = found.some(
            ({ code, offset }) => code === 'never-matches' && rule.start <= offset && offset < rule.end,
          );
          const matches = [document, shadow].some((root) => selectAll(String(rule), root).length > 0);
          expect(isWarned && matches, String(rule)).to.equal(false);
          counts.warned += isWarned;
          counts.matched += matches;
        }
      },
      2000,
    );
    expect(Math.min(counts.warned, counts.matched)).to.be.above(200);
  });
});

describe('mixed-vendors', () => {
  describe('warns of', () =>
    each(
      [
        'a::-webkit-slider-thumb, a«::-moz-range-thumb»',
        '«:-ms-input-placeholder», ::-moz-placeholder',
        '«:-webkit-full-screen», :fullscreen',
        'p, :not(«:-moz-focusring»)',
      ],
      (text) => expectWarning('mixed-vendors', text),
    ));

  describe('passes', () =>
    each(
      [
        ['a::-moz-focus-inner, b:-moz-focusring'],
        ['::-webkit-scrollbar, :-webkit-autofill, p'],
        [':where(:-moz-focusring), p'],
        ['_:-ms-lang(x), p'],
        ['x:-moz-any-link, p'],
        [':-moz-focusring, p', { forgiving: true }],
      ],
      expectNone,
    ));
});

describe('unsupported', () => {
  describe('warns of', () =>
    each(['p«:blank»', 'col «||» td', ':not(«:matches»(p))', '«:heading»(1)'], (text) =>
      expectWarning('unsupported', text),
    ));

  it('suggests the new name of :matches()', () =>
    expect(applied(':matches(p)', lint(':matches(p)')[0].suggestions[0])).to.equal(':is(p)'));
});

describe('lint', () => {
  it('says nothing of a rule that has an error, and still checks the others', () =>
    expect(lint('#a#b:hovr, #a#b').map(({ code }) => code)).to.eql(['unknown-pseudo', 'never-matches']));

  it('leaves parse alone', () => expect(parse('#a#b', { lint: true }).rules).to.have.length(1));
});
