import { expect } from 'chai';
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import * as full from 'talius';
import { TaliusSyntaxError, parse } from 'talius/core';
import { matches, tagAdapter } from 'talius/match';
import { anySelector, mistyped, noise } from './samples/selectors.ts';
import { each, forAll, marked, root } from './support/helpers.js';

function outcomeOf(read, source, options) {
  try {
    return read(source, options);
  } catch (error) {
    expect(error).to.be.instanceOf(TaliusSyntaxError);
    return error;
  }
}

describe('talius/core', () => {
  it('accepts the same text as talius, with an equal tree', () =>
    forAll(fc.oneof(anySelector, mistyped(anySelector), noise), (source) => {
      for (const options of [undefined, { relative: true, pseudos: { ':own': 'selector-list' }, maxDepth: 2 }]) {
        const [ours, theirs] = [parse, full.parse].map((read) => outcomeOf(read, source, options));
        if (!(theirs instanceof Error)) expect(ours).to.eql(theirs);
        else {
          expect(ours).to.deep.include({ source, fix: undefined, suggestions: [] });
          expect(ours.reason).to.match(/\w+ \w+|expected/);
        }
      }
    }));

  describe('places and words an error:', () =>
    each(
      [
        ['td[colspan=«2»]', 'expected a string or a name, but found `2`'],
        ['a, .«1»st', 'expected a name, but found `1`'],
        ['.« »a', 'expected a name, but found a space'],
        ['a::«»', 'expected a name, but found the end'],
        ['a >«»', 'expected a name, `*`, `.`, `#`, `[`, `:` or `&`, but found the end'],
        [':is(%) «?» [a', 'or the end of the selector, but found `?`'],
        ['p:not(a, b[c=«]»)', 'expected a string or a name, but found `]`'],
        ['a«[»href', 'this `[` is never closed'],
        ['a:not«(»b', 'this `(` is never closed'],
        ['a[b=«"»c]', 'a string that is never closed'],
        [':lang(«"»en)', 'a string that is never closed'],
        ['a «/*» b', 'this comment is never closed'],
        ['a«)»', 'this `)` closes nothing'],
        [':dir(«1»)', '`:dir()` takes one name, but found `1`'],
        ['a«:not»', 'needs an argument'],
      ],
      (text, reason) => {
        const { source, offset, endOffset } = marked(text);
        const error = outcomeOf(parse, source);
        expect(error).to.include({ offset, endOffset });
        expect(error.reason).to.include(reason);
      },
    ));

  it("reports in the terms of the origin's file, and keeps the limits", () => {
    const error = outcomeOf(parse, 'a,\n.1', { origin: { file: 'a.css', line: 4, column: 9 } });
    expect(error.format()).to.include('a.css:5:2');
    expect(outcomeOf(parse, 'abc', { maxLength: 2 }).code).to.equal('too-long');
    expect(outcomeOf(parse, ':is('.repeat(300)).code).to.equal('too-deep');
  });

  it('refuses the other options, and what is no string', () => {
    for (const options of [{ strict: true }, { dialect: 'sass' }, { forgiving: false }, { relative: 1 }, null])
      expect(() => parse('a', options)).to.throw(TypeError);
    expect(() => parse(1)).to.throw(TypeError, 'source');
  });

  it('has the error class of talius, and trees that its functions take', () => {
    const list = parse('> *.a', { relative: true });
    expect(TaliusSyntaxError).to.equal(full.TaliusSyntaxError);
    expect(full.minify(list)).to.equal('>.a');
    expect(full.rewrite(list, (node) => (node.type === 'class' ? '.b' : undefined))).to.equal('> *.b');
    expect(String(full.resolveNesting(list, 'p'))).to.equal('p > .a');
    expect(matches({ name: 'p' }, parse('p'), { adapter: tagAdapter })).to.equal(true);
  });
});

describe("a user's bundle", () => {
  /** The files that one import brings. */
  function filesFor(name, entry) {
    const stdin = { contents: `export { ${name} } from '${entry}'`, resolveDir: root };
    const { outputs } = buildSync({ stdin, bundle: true, format: 'esm', write: false, metafile: true }).metafile;
    return Object.keys(outputs['stdin.js'].inputs).join(' ');
  }

  each(
    [
      ['escapeIdent', 'talius', 'model/escape', /generated|language|print/],
      ['walk', 'talius', 'model/walk', /generated|language/],
      ['compareSpecificity', 'talius', 'model/specificity', /generated|language/],
      ['tokenize', 'talius', 'generated/tokens', /generated\/(selector|core)|language/],
      ['parse', 'talius/core', 'generated/core', /generated\/(selector|tokens)|diagnose|strict|lint|dialects/],
      ['parse', 'talius', 'generated/selector', /generated\/(core|tokens)|edit/],
    ],
    (name, entry, needed, needless) => expect(filesFor(name, entry)).to.include(needed).and.not.to.match(needless),
  );
});
