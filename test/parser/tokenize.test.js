import { tokenize as reference } from '@csstools/css-tokenizer';
import { expect } from 'chai';
import fc from 'fast-check';
import { tokenize } from 'talius';
import { anySelector, concat, mistyped, noise, repeated, words } from '../samples/selectors.ts';
import { forAll } from '../support/helpers.js';

const VALUED = [
  'ident',
  'function',
  'at-keyword',
  'hash',
  'string',
  'url',
  'delim',
  'number',
  'percentage',
  'dimension',
];

describe('tokenize', () => {
  it('gives types, decoded values and spans', () => {
    expect(tokenize('#\\31/**/+1.5e1p\\78"\\a"')).to.eql([
      { type: 'hash', value: '1', start: 0, end: 4 },
      { type: 'comment', value: '/**/', start: 4, end: 8 },
      { type: 'dimension', value: 15, unit: 'px', start: 8, end: 18 },
      { type: 'string', value: '\n', start: 18, end: 22 },
    ]);
  });

  it('gives tokens for bad text too', () => {
    expect(tokenize('"x\nurl(a b)\\\n/*').map(({ type }) => type)).to.eql([
      'bad-string',
      'whitespace',
      'bad-url',
      'delim',
      'whitespace',
      'comment',
    ]);
  });

  it('takes any non-ASCII character into a name, as browsers do', () => {
    expect(tokenize('×“\u00a0')).to.have.length(1);
  });

  it('agrees with @csstools/css-tokenizer', () => {
    const numbers = repeated(words('1 .5 + - e E3 % px . \\ U+1 @ # url( URL( ) " \\41'), 6);
    // The reference keeps some non-ASCII characters out of names, as the latest draft does, and misreads
    // those of two UTF-16 units in strings, and NUL in URLs.
    const text = fc
      .oneof(mistyped(anySelector), noise, concat(numbers, noise))
      .map((source) => source.replace(/[\0\u00a0“\u202e😀]/gu, 'é'));
    forAll(
      text,
      (source) => {
        // CSS reads half a surrogate pair as U+FFFD. On Node 26 the reference misreads one at the end of its text.
        const theirs = reference({ css: source.toWellFormed() })
          .slice(0, -1)
          .map(([name, , start, last, data]) => {
            const type = name.replace('-token', '').toLowerCase();
            return [type, start, last + 1, VALUED.includes(type) && data.value, data?.unit];
          });
        expect(
          tokenize(source).map(({ type, start, end, value, unit }) => [
            type,
            start,
            end,
            VALUED.includes(type) && value,
            unit,
          ]),
        ).to.eql(theirs);
      },
      4000,
    );
  });
});
