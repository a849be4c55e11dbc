import { expect } from 'chai';
import fc from 'fast-check';
import peggy from 'peggy';
import * as whole from 'talius';
import { readSources } from '../../scripts/grammar/sources.ts';
import { MODES } from '../samples/invariants.ts';
import { anySelector, mistyped, noise } from '../samples/selectors.ts';
import { load, loadGenerated } from '../support/building.js';
import { applyFix, forAll, read, root } from '../support/helpers.js';

const sources = readSources(root);
const syntax = sources['selector.pegjs'];

describe('selector.pegjs, alone and compiled by stock Peggy,', () => {
  let bare;
  before(async () => {
    // The wrapper asks for these start rules of the mistakes, which here find nothing.
    const ofMistakes = ['SkippedItem', 'SkippedArgument', 'LastResort', 'LooseCompounds', 'NextPart', 'Lookalikes'];
    const allowedStartRules = ['Selector', 'Closers', 'LoneValue', 'GapComments', 'Components', ...ofMistakes];
    const blind = ofMistakes.map((name) => `${name} = .* { return undefined; }`).join('\n');
    const parser = peggy.generate(syntax + blind, { output: 'source', format: 'es', allowedStartRules });
    const others = ['generated/core.ts', 'generated/tokens.ts', 'generated/vocabulary.ts'].map((file) => [
      file,
      read(file),
    ]);
    bare = await loadGenerated({ ...Object.fromEntries(others), 'generated/selector.ts': parser });
  });

  function outcome({ parse, validate, walk, TaliusSyntaxError }, source, options) {
    const errors = validate(source, options).filter(({ severity }) => severity === 'error').length;
    try {
      const nodes = [...walk(parse(source, options))];
      return [errors, nodes.map((node) => [node.type, node.start, node.end, String(node), node.text, node.invalid])];
    } catch (error) {
      if (!(error instanceof TaliusSyntaxError)) throw error;
      return [errors];
    }
  }

  it('has only the last resort to say', () => {
    expect(bare.validate('[k=1], p >').map(({ code }) => code)).to.eql([
      'unexpected-character',
      'unexpected-character',
    ]);
  });

  it('gives the same verdicts and trees', () =>
    forAll(
      fc.oneof(anySelector, mistyped(anySelector), noise),
      (source) => {
        for (const options of MODES) expect(outcome(bare, source, options)).to.eql(outcome(whole, source, options));
      },
      600,
    ));
});

describe('after an extension', () => {
  let extended;
  before(async () => {
    const edited = syntax
      .replace(/^(AttributeSelector\n.*name:)Ident/m, '$1$$( Ident|1.., "."| )')
      .replace(/^(ClassSelector\n.*name:)Ident/m, '$1$$( Ident ( "/" Digit+ )? )')
      .replace(/^(AttrMatcher\n.*)/m, '$1 / "!="')
      .replace(/^(CombinatorSymbol\n {2}=)/m, '$1 "/into/" /')
      .replace(/^(NestingSelector\n {2}= "&")/m, '$1 ( &"-" IdentSequence )?');
    extended = await load({ ...sources, 'selector.pegjs': edited });
  });

  it('no diagnosis blames what is now valid', () => {
    const found = extended.validate('[a.b=1], [a!=1], .w-1/2:hovr, a/into/');
    expect(found.map(({ code, fix }) => [code, fix?.text])).to.eql([
      ['unquoted-value', '[a.b="1"]'],
      ['unquoted-value', '[a!="1"]'],
      ['unknown-pseudo', ':hover'],
      ['dangling-combinator', undefined],
    ]);
  });

  it('a slip in the new syntax is mended', () => {
    const [found] = extended.validate('main /into p');
    expect(applyFix({ ...found, fix: found.suggestions[0] })).to.equal('main /into/ p');
  });

  it('the culprit is the first character that is still invalid', () =>
    expect(extended.validate('[a.b:c]')[0].reason).to.equal('`:` in an attribute name must be escaped'));

  it('resolveNesting and minify keep what was added, or refuse', () => {
    expect(String(extended.resolveNesting('& /into/ [a!=b]', '.block'))).to.equal('.block /into/ [a!="b"]');
    expect(() => extended.resolveNesting('&-suffix', '.block')).to.throw(extended.TaliusEditError, 'would drop');
    expect(() => extended.minify('&-suffix')).to.throw(extended.TaliusEditError, 'would drop');
  });
});
