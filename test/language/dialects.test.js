import { expect } from 'chai';
import { parseDocument } from 'htmlparser2';
import { minify, parse, rewrite, validate, walk } from 'talius';
import { TaliusMatchError, compile, domhandlerAdapter } from 'talius/match';
import { anySelector } from '../samples/selectors.ts';
import { applyFix, each, errorOf, forAll, plain } from '../support/helpers.js';

const partsOf = (list) => list.rules.flatMap((rule) => rule.compounds).flatMap((compound) => compound.parts);

// The source, its dialect, the types of its parts, and its minified text.
const VALID = [
  ['&__1 > %a.b', 'sass', 'nesting placeholder class', '&__1>%a.b'],
  ['.a-#{$b}.c', 'sass', 'interpolation class'],
  ['#{$a} #{map.get($m, "}#{1}")}', 'sass', 'interpolation interpolation'],
  ['a[b="#{f("]")}"][data-#{$c}=d]', 'sass', 'tag interpolation interpolation'],
  ['%a-#{$b}::#{$c}', 'sass', 'interpolation interpolation'],
  ['li:nth-child(2n + #{$i})', 'sass', 'tag pclass'],
  [':not(.a#{$b}, .c)', 'sass', 'pclass', ':not(.a#{$b},.c)'],
  ['#{$a}|b, *|#{$c}', 'sass', 'interpolation interpolation', '#{$a}|b,*|#{$c}'],
  ['a >, b +', 'sass', 'tag tag', 'a>,b+'],
  ['&-b.@{a}-@{b-@{c}}', 'less', 'nesting interpolation'],
  ['a:extend(.b all)', 'less', 'tag pclass'],
  [':global .a :local(.b, .c)', 'css-modules', 'pclass class pclass', ':global .a :local(.b,.c)'],
  [':export', 'css-modules', 'pclass'],
  [':import("./a.css")', 'css-modules', 'pclass'],
  ['.a :deep(> .b) :global(p)', 'vue', 'class pclass pclass', '.a :deep(>.b) :global(p)'],
  ['::v-deep .a, ::v-slotted(p)', 'vue', 'pelement class pelement', '::v-deep .a,::v-slotted(p)'],
  ['.a :deep()', 'vue', 'class pclass'],
  ['.a >>> .b', 'vue', 'class class', '.a>>>.b'],
  [':host ::ng-deep p', 'angular', 'pclass pelement tag'],
  [':host /deep/ > p', 'angular', 'pclass tag', ':host/deep/>p'],
  ['/deep/ p', 'angular', 'tag', '/deep/p'],
];

const TITLES = { sass: 'Sass', less: 'Less', 'css-modules': 'CSS Modules', vue: 'Vue', angular: 'Angular' };

describe('a dialect', () => {
  describe('is read, printed and minified in strict mode:', () =>
    each(VALID, (source, dialect, types, minified = source) => {
      const list = parse(source, { dialect, strict: true });
      expect(partsOf(list).map(({ type }) => type)).to.eql(types.split(' '));
      expect([String(list), minify(list)]).to.eql([source, minified]);
    }));

  describe('is named by the error without the option:', () =>
    // In plain CSS, `a >` is likelier to lack its last selector than to be Sass.
    each(
      VALID.filter(([source]) => source !== 'a >, b +'),
      (source, dialect) => expect(validate(source)[0].hint).to.include(TITLES[dialect]).and.include('`dialect`'),
    ));

  describe('is refused by matching:', () =>
    each(VALID, (source, dialect) => expect(() => compile(source, { dialect })).to.throw(TaliusMatchError)));

  describe('does not bring the syntax of another:', () =>
    each(
      [
        ['%a', 'less'],
        ['a,, b', 'less'],
        [':not(a,, b)', 'sass'],
        [':slotted()', 'vue'],
        [':host(.a, .b)', 'vue'],
        ['.a-#{$b}', 'less'],
        ['.@{a}', 'sass'],
        ['&-b', 'vue'],
        ['a >>> b', 'css-modules'],
        ['a // b', 'angular'],
        [':not(a >)', 'sass'],
        ['.mixin(@a)', 'less'],
      ],
      (source, dialect) => void errorOf(source, { dialect }),
    ));

  it('changes no tree of plain CSS', () =>
    forAll(anySelector, (source) => {
      const tree = (options) => [...walk(parse(source, options))].map((node) => [node.type, node.end, String(node)]);
      // In Sass and Less, `&a` is a suffix, and a string may hold an interpolation.
      if (!/&|[#@]\{/.test(source)) expect(tree({ dialect: Object.keys(TITLES) })).to.eql(tree());
    }));

  it('drops line comments and a last comma from the printed text, and keeps them in a rewrite', () => {
    const list = parse('.a // b, c\n .d,', { dialect: 'sass' });
    expect(String(list)).to.equal('.a .d');
    expect(rewrite(list, (node) => (node.name === 'd' ? '.e' : undefined))).to.equal('.a // b, c\n .e,');
  });

  describe('keeps the line end after a line comment, when a rewrite removes what follows:', () =>
    each(
      [
        ['.a, // b\n.x', '.a// b\n'],
        ['.a // b\n> .x .c', '.a// b\n .c'],
        ['.x, // b\n.c', '// b\n.c'],
      ],
      (source, result) => {
        const isMarked = ({ type, parts }) => type === 'compound' && parts[0].name === 'x';
        expect(rewrite(source, (node) => (isMarked(node) ? '' : undefined), { dialect: 'sass' })).to.equal(result);
      },
    ));

  it('is matched as far as it is CSS', () => {
    const test = compile('&.a:not(.b):nth-child(1)::before, &.a', {
      dialect: ['sass', 'angular'],
      adapter: domhandlerAdapter,
    });
    expect(test(parseDocument('<p class="a">').firstChild)).to.equal(true);
  });

  it('takes the commas too many that its compiler does', () => {
    expect(String(parse('.a,, .b, ,', { dialect: 'sass' }))).to.equal('.a, .b');
    expect(String(parse('.a, .b,', { dialect: 'less' }))).to.equal('.a, .b');
    expect(
      rewrite('.a,, .b', (node) => (node.type === 'rule' && node.start ? '' : undefined), { dialect: 'sass' }),
    ).to.equal('.a');
  });

  it("lets Angular's host take a list", () => {
    const { rules } = parse(':host(.a, #b), :host-context(.a > .b) p', { dialect: 'angular', strict: true });
    expect(rules.map(({ specificity }) => specificity.join())).to.eql(['1,1,0', '0,3,1']);
  });

  it('has nodes that are in no hash', () => {
    const [rule] = parse('&-a%b.c.d-#{$e}', { dialect: 'sass' }).rules;
    const [nesting, placeholder, , interpolation] = rule.subject.parts;
    expect([nesting.suffix, placeholder.name, interpolation.text]).to.eql(['-a', 'b', '.d-#{$e}']);
    expect(plain(rule)).to.eql({ nesting: true, placeholder: true, classes: { c: true }, interpolation: true });
    expect(rule.specificity).to.eql([0, 2, 0]);
    expect(parse('&').rules[0].subject.parts[0].suffix).to.equal(null);
  });

  it('may be several, and yields to the pseudos of the caller', () => {
    expect(validate('&-a :deep(.b-@{c})', { dialect: ['vue', 'less'] })).to.eql([]);
    expect(errorOf(':deep(a)', { dialect: 'vue', pseudos: { ':deep': 'none' } }).code).to.equal('unexpected-argument');
    expect(() => parse('a', { dialect: 'scss' })).to.throw(TypeError, 'option dialect must be one of sass');
  });

  it('keeps the limit on depth', () =>
    expect(errorOf('#{'.repeat(5000), { dialect: 'sass' }).code).to.equal('too-deep'));

  describe('has its slips mended:', () =>
    each(
      [
        ['.a-#{$b}:hovr', 'sass', '.a-#{$b}:hover'],
        ['&-a[b=1]', 'less', '&-a[b="1"]'],
        ['.a :deeep(p)', 'vue', '.a :deep(p)'],
        [':hots(.a) p', 'angular', ':host(.a) p'],
        [':host :ng-deep p', 'angular', ':host ::ng-deep p'],
      ],
      (source, dialect, fixed) => expect(applyFix(validate(source, { dialect })[0])).to.equal(fixed),
    ));

  it('reports an interpolation that is left open', () =>
    expect(errorOf('.a-#{$b', { dialect: 'sass' })).to.include({ code: 'unclosed-bracket', offset: 4 }));
});
