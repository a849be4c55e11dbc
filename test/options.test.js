import { expect } from 'chai';
import { parse, validate } from 'talius';
import { each, errorOf } from './support/helpers.js';

describe('options', () => {
  describe('that are bad throw a TypeError that names them', () =>
    each(
      [
        [{ strikt: true }, 'strikt'],
        [{ strict: 1 }, 'strict'],
        [{ level: 5 }, 'level'],
        [{ maxDepth: -1 }, 'maxDepth'],
        [{ maxLength: '9' }, 'maxLength'],
        [{ namespaces: new Map() }, 'namespaces'],
        [{ namespaces: { svg: true } }, 'namespaces.svg'],
        [{ pseudos: { global: 'none' } }, 'global'],
        [{ pseudos: { ':x': 'toString' } }, ':x'],
        [{ origin: { line: 0 } }, 'origin.line'],
        [{ origin: { col: 3 } }, 'origin.col'],
        [null, 'options'],
      ],
      (options, name) => {
        expect(() => parse('p', options)).to.throw(TypeError, name);
        expect(() => validate('p', options)).to.throw(TypeError, name);
      },
    ));

  it('throws a TypeError for a source that is no string', () => {
    expect(() => parse(7)).to.throw(TypeError, 'source must be a string, not number');
    expect(() => validate(null)).to.throw(TypeError, 'source');
  });

  it('takes undefined for the default', () => {
    expect(String(parse(':own', { strict: undefined, origin: { file: undefined } }))).to.equal(':own');
  });

  it('relative: lets rules at the top begin with a combinator', () => {
    expect(parse('> p, q', { relative: true }).rules.map((rule) => rule.compounds[0].combinator)).to.eql(['>', null]);
    expect(errorOf(':not(> p)', { relative: true }).code).to.equal('leading-combinator');
  });

  describe('pseudos', () => {
    const options = {
      strict: true,
      pseudos: { ':global': ['none', 'selector-list'], ':Every': 'an+b', '::deep': 'none', ':hover': 'ident' },
    };

    it('gives a name its kind of argument', () => {
      const [global, every] = parse(':global(p>q):every(odd)', options).rules[0].subject.parts;
      expect([global.argument.type, every.argument.a]).to.eql(['list', 2]);
      expect(errorOf(':every', options).code).to.equal('missing-argument');
      expect(errorOf('::deep(p)', options).code).to.equal('unexpected-argument');
    });

    each([':global p', ':global(p::before)', 'p::deep .x', ':hover(x)'], (source) =>
      expect(String(parse(source, options))).to.equal(source),
    );
  });
});
