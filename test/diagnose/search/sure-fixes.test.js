import { expect } from 'chai';
import { validate } from 'talius';
import { applyFix, each, readingsOf } from '../../support/helpers.js';

describe('a `/`, `@` or `!` in a class is escaped unasked', () => {
  each(['.group/item', '.text-sm/relaxed', '.hidden@phone', '.uk-child-width-1-2@m', '.u-!-margin'], (source) =>
    expect(applyFix(validate(source)[0])).to.equal(source.replace(/[/@!]/, '\\$&')),
  );

  describe('but not in', () =>
    each(['.btn-outl!ine', '.dropdown-me/nu', '.card-ti@tle', '.item@s', '.@card'], (source) =>
      expect(validate(source)[0].fix).to.equal(undefined),
    ));
});

describe('there is no fix, and this code and first suggestion, for', () =>
  each(
    [
      ['a:not(contains("x"))', 'missing-colon', undefined],
      ['a[contains(@href, "x")]', 'xpath', undefined],
      ['[class*="left"]i.mark', 'type-not-first', '[class*="left"] i.mark'],
      ['#options[fees]Sheet', 'unescaped-character', '#options\\[fees\\]Sheet'],
      ['#main[hidden]div', 'type-not-first', '#main[hidden] div'],
      ['.a::after .b', 'combinator-after-pseudo-element', '.a .b::after'],
      ['a::before b::after', 'combinator-after-pseudo-element', 'a::before, b::after'],
      ['.a::after.on:hover', 'after-pseudo-element', '.a.on:hover::after'],
      ['.a::after:not(.b)', 'after-pseudo-element', '.a:not(.b)::after'],
      ['::slotted(a).b.c', 'after-pseudo-element', '::slotted(a.b.c)'],
      ['::mozselection', 'unknown-pseudo', undefined],
      ['a::mozselection', 'unknown-pseudo', 'a::-moz-selection', { allowVendor: true }],
      ['::webkitscrollbar', 'unknown-pseudo', '::-webkit-scrollbar'],
      [':nth-child($pos)', 'interpolation', ':nth-child(#{$pos})', { dialect: 'sass' }],
      [':nth-child($i + 1)', 'interpolation', ':nth-child(#{$i + 1})', { dialect: 'sass' }],
    ],
    (source, code, first, options) => {
      const [found] = validate(source, options);
      expect([found.fix, found.code, readingsOf(found)[0]]).to.eql([undefined, code, first]);
      expect(found.hint).to.be.a('string').that.is.not.empty;
    },
  ));

it("a space before a pseudo-element's own state is removed unasked", () =>
  expect(applyFix(validate('.a::part(b) :focus')[0])).to.equal('.a::part(b):focus'));

it('a descendant of a pseudo-element is not offered a comma', () =>
  expect(readingsOf(validate('.a::after .b')[0])).to.eql(['.a .b::after']));

it("a variable's whole name is marked", () =>
  expect(validate(':nth-child($pos)')[0]).to.include({ offset: 11, endOffset: 15 }));
