import { expect } from 'chai';
import fc from 'fast-check';
import { escapeIdent, escapeString, parse, sel, walk } from 'talius';
import { noise } from '../../samples/selectors.ts';
import { each, forAll } from '../../support/helpers.js';

/** What CSS can hold of a text. */
const representable = (text) => text.toWellFormed().replaceAll('\0', '\uFFFD');

// The browser comparison holds escapeIdent against CSS.escape itself.
describe('escapeIdent', () => {
  each(
    [
      ['', ''],
      ['-', '\\-'],
      ['--', '--'],
      ['1a2', '\\31 a2'],
      ['-1', '-\\31 '],
      ['--1', '--1'],
      ['\0\x1f\x7f\x80', '\uFFFD\\1f \\7f \x80'],
      ['@ `[_]{', '\\@\\ \\`\\[_\\]\\{'],
    ],
    (name, escaped) => expect(escapeIdent(name)).to.equal(escaped),
  );
  it('takes strings only', () => expect(() => escapeIdent(1)).to.throw(TypeError));
});

describe('escapeString', () => {
  it('cannot end a style element, though toString() prints as CSSOM does', () => {
    expect([escapeString('</style>'), sel`[k=${'</b'}]`]).to.eql(['"<\\/style>"', '[k="<\\/b"]']);
    expect(String(parse(`[k=${escapeString('</b')}]`))).to.equal('[k="</b"]');
  });
  it('quotes and escapes', () => expect(escapeString('\'"\\\n\0')).to.equal('"\'\\"\\\\\\a \uFFFD"'));
});

describe('sel', () => {
  it('escapes each value for its place', () => {
    expect(sel`${'*'}.col-${1}#${1}`).to.equal('\\*.col-1#\\31 ');
    expect(sel`[data-${'a b'}=${2} i][k='x ${"'"}']`).to.equal('[data-a\\ b="2" i][k="x \'"]');
    expect(sel`:nth-child(${2}n-${1} of .${3})`).to.equal(':nth-child(2n-1 of .\\33 )');
    expect(sel`.md\:${'$&'} .\31${'a'}`).to.equal('.md\\:\\$\\& .\\31 a');
    expect(sel`.${'--'}>p`).to.equal('.-\\->p');
    expect(sel`a[href=#${'1 a'}]`).to.equal('a[href="#1 a"]');
    expect(sel`a:${'hover'}::${'before'}`).to.equal('a:hover::before');
    expect(sel`[k = ${'v'} ${'i'}][k="v" ${'s'}] ${'p'}`).to.equal('[k = "v" i][k="v" s] p');
    expect(sel`:nth-child(2) .${3}:own(${1}-${'a'})`).to.equal(':nth-child(2) .\\33 :own(\\31 -a)');
  });

  it('gives valid text or none', () => {
    expect(sel`:nth-child(${2}n+${-1}):nth-child(n - ${-3})`).to.equal(':nth-child(2n-1):nth-child(n + 3)');
    expect(sel`::nth-fragment(${2})`).to.equal('::nth-fragment(2)');
    expect(() => sel`[k=v ${'x'}]`).to.throw(TypeError, 'invalid');
    expect(() => sel`:is(p:${'not'})`).to.throw(TypeError, 'invalid');
    expect(sel`${'a'} >`).to.equal('a >');
  });

  it("writes a number as a number in an unknown pseudo's argument, but not in a name there", () => {
    expect(sel`li:eq(${2}):upward( ${-3}, (${1.5}) ):near(-${5}px)`).to.equal(
      'li:eq(2):upward( -3, (1.5) ):near(-5px)',
    );
    expect(sel`:own(${'2'} .${2} #${2} col-${2} [a=${2}] :not(${2}))`).to.equal(
      String.raw`:own(\32  .\32  #\32  col-2 [a="2"] :not(\32 ))`,
    );
    expect(sel`:state(${2})`).to.equal(String.raw`:state(\32 )`);
  });

  it('takes very many numbers', () => {
    const pieces = [':nth-child(n+', ...Array(60_000).fill('):nth-child(n+'), ')'];
    expect(sel(pieces, ...Array(60_001).fill(-1))).to.equal(':nth-child(n-1)'.repeat(60_001));
  });

  it('refuses a value that cannot stand in its place', () => {
    expect(() => sel`p ${''} q`).to.throw(TypeError, 'value 1 of sel leaves a name empty');
    expect(() => sel`.${'x'} /* ${'*/'} */`).to.throw(TypeError, 'value 2 of sel cannot stand in a comment');
    expect(() => sel`:${'not'}(p)`).to.throw(TypeError, 'function');
    expect(() => sel`:nth-child(${'1 of p'})`).to.throw(TypeError, 'integer');
    expect(() => sel`@${'a'}`).to.throw(TypeError, 'at-keyword');
    expect(() => sel`:x(/it's/)[a=${'x y'}]`).to.throw(TypeError, 'string that is never closed');
    expect(() => sel`.${undefined}`).to.throw(TypeError, 'string');
    expect(() => sel('p')).to.throw(TypeError, 'template');
  });

  it('lets no value change the structure', () => {
    const build = (v) => sel`${v}>.${v} #${v}:not(.x-${v}, [${v}=${v} i])[k="${v}"][k='<${v}>']:lang(${v})`;
    const types = (source) => [...walk(parse(source))].map(({ type, combinator }) => [type, combinator]);
    const values = fc
      .oneof(noise, fc.string({ unit: 'binary' }), fc.constantFrom('-', '--', '*', '“x”'))
      .filter(Boolean);
    forAll(values, (value) => {
      const text = representable(value);
      expect(types(build(value))).to.eql(types(build('x')));
      const parts = [...walk(parse(build(value)))].filter((node) => node.name && node.name !== 'not');
      expect(parts.map((part) => part.value ?? part.text ?? part.name)).to.eql([
        text,
        text,
        text,
        `x-${text}`,
        text,
        text,
        `<${text}>`,
        text,
      ]);
    });
  });
});
