import { expect } from 'chai';
import { TaliusEditError, TaliusSyntaxError, parse, resolveNesting } from 'talius';
import { each } from '../../support/helpers.js';

// test/slow/compilers.test.js holds many more against Sass and Less themselves.
describe('resolveNesting gives what Sass and Less write for', () =>
  each(
    [
      ['.c &-x', '.a .b', '.c .a .b-x'],
      ['.dark &', '.a::before', '.dark .a::before'],
      ['& + &', '.a, .b', '.a + .a, .a + .b, .b + .a, .b + .b'],
      ['.c, .d', '.a, .b', '.a .c, .a .d, .b .c, .b .d', '.a .c, .b .c, .a .d, .b .d'],
      [':not(&)', '.a, .b', ':not(.a, .b)', ':not(.a), :not(.b)'],
      [':is(i &, b)', '.a, .b', ':is(i .a, b, i .b)', ':is(i .a, b)'],
      [':own(&)', '.a', '.a :own(&)', ':own(.a)'],
      [':-moz-any(&)', '.a', ':-moz-any(.a)'],
      ['& .b', '.a >', '.a > .b', '.a .b'],
      ['b', '& .a', '& .a b', '.a b'],
    ],
    (child, parent, inSass, inLess = inSass) =>
      expect(['sass', 'less'].map((dialect) => String(resolveNesting(child, parent, { dialect })))).to.eql([
        inSass,
        inLess,
      ]),
  ));

describe('resolveNesting, under Less,', () =>
  each(
    [
      ['&-c', '.a:extend(.b)', '.a-c'],
      ['.c:extend(.d all)', '.a :extend(.b)', '.a .c'],
      ['&([disabled])', ':host', ':host([disabled])'],
      ['&-child(odd) > i', 'li:nth', 'li:nth-child(2n+1) > i'],
    ],
    (child, parent, resolved) => expect(String(resolveNesting(child, parent, { dialect: 'less' }))).to.equal(resolved),
  ));

describe('resolveNesting, under Sass,', () => {
  const resolve = (child, parent, options) => String(resolveNesting(child, parent, { dialect: 'sass', ...options }));

  it('refuses what the compiler refuses', () => {
    expect(() => resolve('div&', '.a')).to.throw(TaliusEditError, 'start of a compound');
    expect(() => resolve('&.b', '.a >')).to.throw(TaliusEditError, 'ends in a combinator');
    expect(() => resolve('&.b', '.c, .a >')).to.throw(TaliusEditError, 'ends in a combinator');
    expect(() => resolve('&-b', '[a=#{$c}]')).to.throw(TaliusEditError, 'ends in a name');
    expect(() => resolve('> &', '.a')).to.throw(TaliusSyntaxError, 'combinator');
  });

  it('takes a `&` in a string for text, unless an interpolation holds it', () => {
    expect(resolve('[href="#{$a}&b=#{$c}"]', '.a')).to.equal('.a [href="#{$a}&b=#{$c}"]');
    expect(() => resolve('[a="#{&}"]', '.a')).to.throw(TaliusEditError, 'only Sass can tell');
  });

  it('resolves an item that strict mode ignores, and loses none that a forgiving list does', () => {
    expect(resolve(':is(&:nope)', '.a', { strict: true })).to.equal(':is(.a:nope)');
    expect(resolve('b', '.a, ?', { forgiving: true })).to.equal('.a b, ? b');
  });

  it('refuses growth past maxLength before it happens', () => {
    for (const [child, parent] of [
      ['& '.repeat(40), '.a, .b'],
      ['a,'.repeat(50_000), 'b,'.repeat(50_000)],
    ])
      expect(() => resolve(child, parent))
        .to.throw(TaliusSyntaxError)
        .that.includes({ code: 'too-long' });
  });
});

describe('resolveNesting, with a suffix,', () => {
  const resolve = (child, parent) =>
    String(resolveNesting(parse(child, { dialect: 'sass', relative: true }), parse(parent, { dialect: 'sass' })));

  describe('appends it to each parent:', () =>
    each(
      [
        ['&-b', '.a, p #b', '.a-b, p #b-b'],
        ['&__1 > i', 'p', 'p__1 > i'],
        [':not(&-b)', '.a', ':not(.a-b)'],
        ['&-#{$b}', '%a', '%a-#{$b}'],
        ['b', 'a >', 'a > b'],
      ],
      (child, parent, resolved) => expect(resolve(child, parent)).to.equal(resolved),
    ));

  describe('refuses a parent that ends in no name:', () =>
    each(['.a[b]', '*', '.a, :not(b)', 'a >'], (parent) =>
      expect(() => resolve('&-b', parent)).to.throw(TaliusEditError),
    ));

  it('refuses a `&` inside an interpolation', () =>
    expect(() => resolve('#{&}-b', '.a')).to.throw(TaliusEditError, 'only Sass can tell'));
});
