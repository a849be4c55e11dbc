// A nested rule is judged with its parents.
import { expect } from 'chai';
import { talius } from '../../support/command.js';
import { each, scratch } from '../../support/helpers.js';
import { culprits, run, warningsOf } from '../../support/stylelint.js';

async function culpritsOfCommand(code, file = 'a.css', ...flags) {
  const { stdout } = await talius(['--check', '--json', '--css', ...flags, file], { cwd: scratch({ [file]: code }) });
  return JSON.parse(stdout).map((found) => `${found.code} ${code.slice(found.offset, found.endOffset)}`);
}

/** Both the rule and the command must find just these. */
const expectIn =
  (file, dialect) =>
  async (code, ...expected) => {
    expect(await culprits(file, code, { dialect })).to.eql(expected);
    expect(await culpritsOfCommand(code, file, ...(dialect ? ['--dialect', dialect] : []))).to.eql(expected);
    expect((await run(file, code, { dialect }, true)).code).to.equal(code.replace(':hovr {', ':hover {'));
  };

describe('a nested rule', () => {
  describe('in CSS:', () =>
    each(
      [
        ['a::after { &:focus, .b & {} }', 'never-matches &:focus', 'never-matches .b &'],
        ['a::after { @media print { b { i {} } } }', 'never-matches b'],
        ['a::after, b { &:focus {} } a::after { :not(&), :is(&, b) {} @scope (i) { b {} } }'],
        [':host { &.a {} & > b, &::before {} }', 'never-matches &.a'],
        ['a, span { &:checked {} } a, input { &:checked {} }', 'never-matches &:checked'],
        ['a, input { &:checked + &:link {} &:checked { &:link {} } }', 'never-matches &:link'],
        ['.a { .b:not(&) {} } #a { #b& {} }', 'never-matches #b&'],
        [
          '.a { html[b] {} html[b] & {} } input { ::placeholder {} & + i {} }',
          'never-matches html[b]',
          'never-matches ::placeholder',
        ],
        ['#a#b { .c {} } a:hovr { .d {} }', 'never-matches #b', 'unknown-pseudo :hovr'],
        ['a, span { &:is(&):not(b) { .c {} } :is(&):checked {} }', 'never-matches :is(&):checked'],
        ['input { top: 0; b {} }', 'never-matches b'],
      ],
      expectIn('a.css'),
    ));

  describe('in Sass:', () =>
    each(
      [
        ['a::after { .b { .c {} } .d & {} }', 'combinator-after-pseudo-element .b'],
        ['a, b::after { @if $c { &.d {} } }', 'after-pseudo-element &.d'],
        ['[a] { &-b { &-c {} } } p { .a& {} }', 'sass-suffix &-b', 'sass-suffix .a&'],
        ['.a { &:read { @media print { &-only {} &-never {} } } }', 'unknown-pseudo &-never'],
        [
          '.a:read { top: 0; &-only {} } .b:placeholder { @include c; }',
          'unknown-pseudo :read',
          'wrong-colons :placeholder',
        ],
        ['a::after { @include b { .c {} } @at-root .d { .e {} } #{$f} {} .g-#{$h} { .i {} } }'],
        ['@mixin a { &-b { &-c {} } > .d { &-e {} } &-f::after { .g {} } }', 'combinator-after-pseudo-element .g'],
        ['#{$a} { &-b {} } @supports selector(::after:hover) { a::after { &:hover {} } }'],
        ['a[href="x&y"] { &-b {} } [a="#{&}"] { .b {} }', 'sass-suffix &-b'],
        ['.a { + & { b {} } } @scope (.a) { .b { + & {} } }', 'leading-combinator + &'],
        ['.a { ul > { li {} } %b { &-c {} } :nth-child(#{$i}) { .d {} } }'],
        ['a > { &.b {} }', 'sass-suffix &.b'],
        [
          '.a:read { & -only {} } .b:read { &.c {} } .d:read { .e-f {} }',
          'unknown-pseudo :read',
          'unknown-pseudo :read',
          'unknown-pseudo :read',
        ],
      ],
      expectIn('a.scss'),
    ));

  describe("in Sass, with Vue's pseudos:", () =>
    each(
      [['.a { :deep(&__b) {} :deep(.c) { .d {} } :not(&__e) {} }', 'sass-suffix :deep(&__b)']],
      expectIn('a.scss', 'vue'),
    ));

  describe('for postcss-nested or styled-components:', () =>
    each(
      [
        ['.a { && {} p& {} &-b {} :is(&-c) {} } a > { &.b {} }'],
        ['[a] { &-b {} } p { [c]& {} }', 'sass-suffix &-b', 'type-not-first [c]&'],
      ],
      expectIn('a.css', 'sass'),
    ));

  describe('in Less:', () =>
    each(
      [
        ['a::after { > b {} .c() { .d {} } & when (@e) { top: 0 } }', 'combinator-after-pseudo-element > b'],
        ['.a:not(b) { &-c {} } .d { .e& {} }', 'sass-suffix &-c'],
        ['.a:extend(.b) { &-c {} &:extend(.d all) { &::after:hover {} } }', 'after-pseudo-element :hover'],
        ['.a { + & {} }', 'leading-combinator + &'],
        [':host { &([a]) {} &(.@{b}) {} } li:nth { &-child(2) {} } .b() { &(.c) {} }'],
        [':host { &(a b) {} }', 'compound-only &(a b)'],
        ['#960 { .a() {} } .p-1.5 {}', 'digit-start #960', 'unescaped-character .'],
      ],
      expectIn('a.less'),
    ));

  it('is judged alone if it cannot be joined to its parent', async () => {
    expect(await culpritsOfCommand('@custom-selector :is a; .a .b { i & {} i:hovr {} }')).to.eql([
      'unknown-pseudo :hovr',
    ]);
    expect(await culpritsOfCommand('@scope { a { > & { b { i:hovr {} } } } }', 'a.scss')).to.eql([
      'unknown-pseudo :hovr',
    ]);
  });

  it('is judged with each kind of ending among very many parents', async () => {
    const many = Array.from({ length: 20 }, (_, index) => `.c${index}:hover`).join();
    expect(await culprits('a.scss', `b::part(d):hover, ${many} { i {} }`)).to.eql([
      'combinator-after-pseudo-element i',
    ]);
    expect(await culprits('a.scss', `.a[b], ${many} { &-c {} }`)).to.include('sass-suffix &-c');
  });

  it('is shown with its parent in the message', async () => {
    expect((await warningsOf('a.scss', '.a { &::after { b {} } }'))[0].text).to.include('`.a::after b`');
    expect((await warningsOf('a.scss', '.btn { && {} }'))[0].text).to.include('`.btn.btn`');
    expect((await warningsOf('a.css', '.a::after { &:hover {} }'))[0].text).to.include('`:is(.a::after):hover`');
  });

  for (const file of ['a.css', 'a.scss']) {
    it(`in ${file} is judged among ten billion choices of parents, and at any depth`, async () => {
      const ten = (level) => Array.from({ length: 10 }, (_, index) => `.c${level}-${index}`).join();
      const levels = Array.from({ length: 10 }, (_, level) => ten(level) + '{').join('');
      const wide = `${levels} ${ten(10)}, b::after { i {} } ${'}'.repeat(10)}`;
      expect(await culprits(file, wide)).to.eql(file === 'a.css' ? [] : ['combinator-after-pseudo-element i']);
      const deep = `${'& + & {'.repeat(2000)} b:hovr {} ${'}'.repeat(2000)}`;
      expect(await culpritsOfCommand(`a {${deep}}`, file)).to.eql(['unknown-pseudo :hovr']);
    });
  }
});
