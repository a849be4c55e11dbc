import { expect } from 'chai';
import { minify, parse } from 'talius';
import { shapeOf } from '../../samples/invariants.ts';
import { inAnyDialect } from '../../samples/selectors.ts';
import { each, forAll } from '../../support/helpers.js';

describe('minify', () => {
  each(
    [
      ['*.x  >  p /* c */ q ,  *', '.x>p q,*'],
      ['*:host, *|*.x, p::BEFORE, p::marker', '*:host,*|*.x,p:before,p::marker'],
      [`[k = "v" I][k='1' i][k="“v"][k='"'][k=""]`, `[k=v i][k="1"i][k="“v"][k='"'][k=""]`],
      [String.raw`.\78 .\31  p.\31 a.\31 z>.\31 `, String.raw`.x.\31  p.\31 a.\31z>.\31`],
      [String.raw`[k="\e9  a"].\e9 \ a`, String.raw`[k="\e9  a"].\e9\ a`],
      ['::view-transition-old(*.a), ::view-transition-new(*)', '::view-transition-old(.a),::view-transition-new(*)'],
      ['.-- > p', '.-- >p'],
      [String.raw`[k="\3c /style>"]:lang("\3c /")`, String.raw`[k="<\/style>"]:lang("<\/")`],
      [String.raw`.caf\e9  .café[k="\d7"] .\1f600`, String.raw`.caf\e9  .café[k=\d7] .\1f600`],
      ['[k="a\u00a0b"][k="a\u200b"]', '[k="a\u00a0b"][k="a\u200b"]'],
      ['*|*:is(*.a > *.b), p:is(*.a), :has(*.a)', '*|*:is(.a>*.b),p:is(.a),:has(*.a)'],
      ['*:is(:host), *:not(:host(.a)), *:scope, *:is(.a)', '*:is(:host),*:not(:host(.a)),*:scope,:is(.a)'],
      [':nth-child(2 of *.a):nth-child(2 of *.a b)', ':nth-child(2 of*.a):nth-child(2 of.a b)'],
      [
        ':nth-child(2n - 1 of .x):nth-child(even of p):nth-child(n+1):nth-child(-n+1)',
        ':nth-child(odd of.x):nth-child(2n of p):nth-child(n):nth-child(1)',
      ],
      [':lang( de , "a, b" )::part( x  y )', ':lang(de,"a, b")::part(x y)'],
      [':own( a  /* c */ \\62 ):is( p , 1  x )', ':own(a  /* c */ \\62 ):is(p,1  x)'],
    ],
    (source, short) => expect(minify(source)).to.equal(short),
  );

  describe('keeps the space without which a dialect would read other tokens:', () =>
    each(
      [
        ['a /deep/ *', 'angular', 'a/deep/ *'],
        ['a /deep/ *|b /deep/ c', 'angular', 'a/deep/ *|b/deep/c'],
        [':nth-child(2 of >>> > a)', 'vue', ':nth-child(2 of>>>>a)'],
        ['.-- >>> a', 'vue', '.-- >>>a'],
        ['&-- > a', 'sass', '&-- >a'],
      ],
      (source, dialect, short) => expect(minify(source, { dialect })).to.equal(short),
    ));

  it('takes a list, and options', () => {
    const list = parse('[k=v]');
    list.rules[0].atts.k.value = 'w';
    expect(minify(list)).to.equal('[k=w]');
    expect(() => minify(list, { strikt: true })).to.throw(TypeError, 'strikt');
    expect(minify('> p , &__x', { relative: true, forgiving: true })).to.equal('>p,&__x');
    expect(minify(':own(n+1)', { pseudos: { ':own': 'an+b' } })).to.equal(':own(n+1)');
    expect(() => minify(structuredClone(list))).to.throw(TypeError, 'copy');
  });

  it('keeps the positions of every small An+B', () => {
    const positions = (source) => {
      const { a, b } = parse(source).rules[0].subject.parts[0].argument;
      return Array.from({ length: 60 }, (_, n) => a * n + b)
        .filter((one) => one > 0 && one < 30)
        .sort();
    };
    for (let a = -12; a <= 12; a++) {
      for (let b = -12; b <= 12; b++) {
        const source = `:nth-child(${a}n${b < 0 ? '' : '+'}${b})`;
        expect(new Set(positions(minify(source))), source).to.eql(new Set(positions(source)));
      }
    }
  });

  it('keeps the tree, but for An+B, and is never longer than both its source and toString()', () =>
    forAll(
      inAnyDialect,
      ([source, options]) => {
        const [list, short] = [parse(source, options), minify(source, options)];
        const shape = (tree) => JSON.stringify(shapeOf(tree)).replace(/(nth-[\w-]+"),-?\d+,-?\d+/g, '$1');
        expect(shape(parse(short, options))).to.equal(shape(list));
        expect(short.length).to.be.at.most(Math.max(source.length, String(list).length));
      },
      2000,
    ));
});
