import { expect } from 'chai';
import { Talius, TaliusSyntaxError, parse, resolveNesting } from 'talius';
import { each } from '../../support/helpers.js';

describe('resolveNesting', () => {
  each(
    [
      ['q, + r', 'p > .x', 'p > .x q, p > .x + r'],
      ['q', 'p, .x', ':is(p, .x) q'],
      ['+ q &', '.x', '.x + q .x'],
      ['.y&', 'p > q.x', 'p > q.y.x'],
      ['q&', 'p', 'q:is(p)'],
      ['*&', 'p', 'p'],
      ['q&', '*.x', 'q.x'],
      ['&&', '.x', '.x.x'],
      ['&&', 'p .x', 'p .x:is(p .x)'],
      ['& &', 'p q', 'p q :is(p q)'],
      [':not(&) r', 'p q', ':not(p q) r'],
      [':has(&)', 'p q', ':has(:is(p q))'],
      [':host(&)', 'p q', ':host(:is(p q))'],
      [':nth-child(odd of &)', '.x', ':nth-child(2n+1 of .x)'],
      [':has(&)', 'p:has(.x)', ':has(p:not(*)._)'],
      [':has(&)', 'p:has(:has(q))', ':has(p:has(:has(q)))'],
      [':has(&)', 'p:has(q):unheard', ':has(p:not(*):is(_):unheard)'],
      ['&:hover', 'p q::after', ':is(p q::after):hover'],
      ['div:has(&)', '.x:not(:has(b))', 'div:has(.x:not(:not(*):is(_)))'],
      [':host(&), i', '.x:not(.b .c)', ':host(:is(.x:not(.b .c))), .x:not(.b .c) i'],
      ['::slotted(&)', 'p:has(q)', '::slotted(:is(p:has(q)))'],
      ['::slotted(&)', 'p:not(.x)', '::slotted(p:not(.x))'],
      [':own(&), :is(&%)', '.x', ':own(:is(.x)), :is(:is(.x)%)'],
      [':own("&") /* & */', '.x', '.x :own("&")'],
      ['&:hover', 'p::after', ':is(p::after):hover'],
      ['&::after', 'p', 'p::after'],
      ['q', '& > p', ':where(:scope) > p q'],
      ['*&', 'p.x', 'p.x'],
      ['q', '.\\31', '.\\31  q'],
    ],
    (child, parent, resolved) => expect(String(resolveNesting(child, parent))).to.equal(resolved),
  );

  describe('takes a deep pseudo for no pseudo-element:', () =>
    each(
      [
        [':host ::ng-deep', 'angular', ':host ::ng-deep .b', [0, 2, 1]],
        ['.a::v-deep', 'vue', '.a::v-deep .b', [0, 2, 1]],
        ['::ng-deep #a, .c', 'angular', ':is(::ng-deep #a, .c) .b', [1, 1, 1]],
        ['/deep/ .a', 'angular', '/deep/ .a .b', [0, 2, 0]],
      ],
      (parent, dialect, text, specificity) => {
        const [rule] = resolveNesting('.b', parent, { dialect }).rules;
        expect([String(rule), rule.specificity]).to.eql([text, specificity]);
      },
    ));

  it('keeps a `*` that toString() would drop', () =>
    expect(resolveNesting('& p', '*:is(:host)').raw).to.equal('*:is(:host) p'));

  it('counts nothing for a parent with a pseudo-element', () => {
    expect(resolveNesting('&', '#i::after, .x').rules[0].specificity).to.eql([0, 1, 0]);
  });

  it('takes lists and options, and gives a Talius', () => {
    const options = { pseudos: { ':global': 'selector-list' } };
    const resolved = resolveNesting(parse(':global(&)', options), resolveNesting('&.y', '.x'), options);
    expect(resolved).to.be.instanceOf(Talius).and.include({ raw: ':global(.x.y)' });
  });

  describe('reads two lists under options that allow both, whichever is the parent:', () =>
    each(
      [
        ['.a:unheard', { strict: false }],
        ['.a:-moz-own', { allowVendor: true }],
        ['.a:own(b)', { pseudos: { ':own': 'ident' } }],
      ],
      (text, options) => {
        const [lax, strict] = [parse(text, { strict: true, ...options }), parse('.b', { strict: true })];
        expect([resolveNesting(lax, strict), resolveNesting(strict, lax)].map(String)).to.eql([
          `.b ${text}`,
          `${text} .b`,
        ]);
      },
    ));

  it('keeps an item that only the child was allowed to ignore', () =>
    expect(String(resolveNesting(parse('%a, q', { forgiving: true }), parse('p')))).to.equal('%a, p q'));

  it('refuses a parent that is itself unresolved, and what is no selector', () => {
    expect(() => resolveNesting('q', '> p')).to.throw(TaliusSyntaxError, 'combinator');
    expect(() => resolveNesting('q', '> p', { relative: true }))
      .to.throw(TaliusSyntaxError)
      .that.includes({ code: 'leading-combinator', hint: 'resolve it against its own parent first' });
    expect(() => resolveNesting(structuredClone(parse('q')), 'p')).to.throw(TypeError, 'copy');
    expect(() => resolveNesting('q', parse('p').rules[0])).to.throw(TypeError, 'parent');
  });

  it('leaves what a forgiving list ignores in its place', () => {
    expect(String(resolveNesting('&__x, q', '.a, %b', { forgiving: true }))).to.equal('&__x, :is(.a, %b) q');
  });

  it('refuses growth past maxLength before it happens', () => {
    // Resolved, this would be 10 GB.
    expect(() => resolveNesting('&'.repeat(100_000), '.x'.repeat(50_000)))
      .to.throw(TaliusSyntaxError)
      .that.includes({ code: 'too-long' });
    expect(() => resolveNesting('& &', '.abc', { maxLength: 8 }))
      .to.throw(TaliusSyntaxError)
      .that.includes({ code: 'too-long' });
  });
});
