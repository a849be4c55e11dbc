import { expect } from 'chai';
import { minify, parse, rewrite, sel, validate } from 'talius';
import { applyFix, each } from '../support/helpers.js';

const options = { dialect: 'jquery' };

describe('the dialect jquery', () => {
  describe('reads, and plain CSS does not,', () =>
    each(
      [
        ['> li', '> li'],
        ['#1a.2b[c=3]', '#\\31 a.\\32 b[c="3"]'],
        ['[a != b i]', ':not([a="b" i])'],
        ["p:contains(Men's [1] /* a */)", 'p:contains("Men\'s [1] /* a */")'],
        ['p:contains(/* a */"b")', 'p:contains("/* a */\\"b\\"")'],
        [`li:not(".a, [b='c']"):has(' > d')`, 'li:not(.a, [b="c"]):has(> d)'],
        ['li:nth(1):eq("2"):first() >, a:has(b +)', 'li:nth(1):eq(2):first >, a:has(b +)'],
        ['p:contains(a\\) (b))', 'p:contains("a\\) \\(b\\)")'],
        ['li:eq( -1 ):has(:has(a))', 'li:eq(-1):has(:has(a))'],
      ],
      (source, printed) => {
        expect(validate(source, options)).to.eql([]);
        expect(validate(source)).not.to.be.empty;
        expect(String(parse(source, options))).to.equal(printed);
        expect(String(parse(minify(source, options), options))).to.equal(printed);
      },
    ));

  describe('has an error, and perhaps a fix, for', () =>
    each(
      [
        ['a[href$=.pdf]', 'unquoted-value', 'a[href$=".pdf"]'],
        ['[a!=.b]', 'unquoted-value', '[a!=".b"]'],
        ['p:contians(a)', 'unknown-pseudo', 'p:contains(a)'],
        ['p:contans(a)', 'unknown-pseudo', 'p:contains(a)'],
        ['p:contains("a)', 'unclosed-string', 'p:contains("a")'],
        ["p:contains('Men's')", 'bad-argument', 'p:contains("Men\'s")'],
        ['td:contains(Price + td', 'unclosed-bracket'],
        ['li:eq(1, 2)', 'bad-argument'],
        ['li > > a', 'double-combinator'],
        ['li:not("..a")', 'extra-sigil', 'li:not(".a")'],
        ['li:is(".a"), b', 'unexpected-string', 'li:is(.a), b'],
        ['li:first(1)', 'unexpected-argument'],
        ['a:not(contains("b"))', 'missing-colon', 'a:not(:contains("b"))'],
        ['p:contains a b)', 'missing-argument', 'p:contains(a b)'],
        ['p:icontains(a)', 'unknown-pseudo'],
      ],
      (source, code, fixed) => {
        const [found] = validate(source, options);
        expect([found.code, found.fix && applyFix(found)]).to.eql([code, fixed]);
      },
    ));

  it('skips the text of :contains() whole after an error', () =>
    expect(validate("..a:contains(Men's), b:hovr", options).map(({ code }) => code)).to.eql([
      'extra-sigil',
      'unknown-pseudo',
    ]));

  describe('is named last in the hint, without it, for', () =>
    each(['li:first', '[a!=b]', 'input:radio', "p:contains(Men's)"], (source) =>
      expect(validate(source)[0].hint).to.match(/.; Talius reads it under its dialect `jquery`$/),
    ));

  it('writes `!=` out only if the inside is edited', () => {
    const edited = (type, answer) => rewrite('[a!=b] .c', (node) => (node.type === type ? answer : undefined), options);
    expect(edited('class', '.d')).to.equal('[a!=b] .d');
    expect(edited('att', '[d]')).to.equal(':not([d]) .c');
    expect(edited('att', (inner) => inner + '.d')).to.equal(':not([a="b"].d) .c');
    expect(() => edited('att', '[d!=b]')).to.throw('already inside');
  });

  it('lets no value of sel out by way of bare text', () => {
    expect(sel`a:contains(Men's)[b=${"x'], *[c"}] b:contains(${'y'})`).to.equal(
      `a:contains(Men's)[b="x'], *[c"] b:contains(y)`,
    );
    expect(sel`a:contains(b "${'), c:contains('}")`).to.equal('a:contains(b "\\), c:contains\\(")');
  });

  it('lets no value of sel out by way of a quoted selector', () => {
    expect(sel`:not(".${'a'}")`).to.equal(':not(".a")');
    expect(() => sel`:not(".${'a, b'}")`).to.throw(TypeError, 'change the structure');
  });

  it('takes an index of sel as text too, and leaves the signs of text alone', () =>
    expect(sel`li:eq(${'-2'}):gt(${1}):contains(a - ${-2})`).to.equal('li:eq(-2):gt(1):contains(a - -2)'));

  it('adds no kind of argument to the option pseudos', () =>
    expect(() => parse('a', { pseudos: { ':b': 'text' } })).to.throw(TypeError, 'pseudos'));
});
