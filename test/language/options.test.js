import { expect } from 'chai';
import { minify, parse, resolveNesting, rewrite, validate, walk } from 'talius';
import { compile, tagAdapter } from 'talius/match';
import { each, errorOf } from '../support/helpers.js';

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
        [{ pseudos: { ':x': ['ident', 'ident'] } }, ':x'],
        [{ pseudos: { ':x': ['none', 'ident', 'idents'] } }, ':x'],
        [{ dialect: ['sass', 'scss'] }, 'dialect'],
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

  describe('forgiving', () => {
    const forgiving = { forgiving: true };
    const textsOf = ({ rules, invalid }) => [rules.map(String), invalid.map(({ text }) => text)];

    it('moves bad rules to invalid, and prints them in place', () => {
      const list = parse('&__x,p>q , .a-#{$b, $c},%d', forgiving);
      expect(textsOf(list)).to.eql([['p > q'], ['&__x', '.a-#{$b, $c}', '%d']]);
      expect(String(list)).to.equal('&__x, p > q, .a-#{$b, $c}, %d');
    });

    it('throws nothing but a limit, and drops nothing', () => {
      expect(textsOf(parse(' ', forgiving))).to.eql([[], []]);
      expect(textsOf(parse('p, q /* r', forgiving))).to.eql([['p'], ['q /* r']]);
      expect(textsOf(parse('p, //*[q], r', forgiving))).to.eql([['p'], ['//*[q], r']]);
      expect(textsOf(parse('p, :is(q', forgiving))).to.eql([['p'], [':is(q']]);
      expect(textsOf(parse('p, :nope', { ...forgiving, strict: true }))).to.eql([['p'], [':nope']]);
      expect(errorOf(':is(p)', { ...forgiving, maxDepth: 0 }).code).to.equal('too-deep');
    });

    it('makes warnings of them', () =>
      expect(validate('p, &__x', forgiving)[0]).to.include({ severity: 'warning', code: 'sass-suffix' }));
  });

  it('are read afresh when the object changes', () => {
    const options = { pseudos: { ':own': ['none', 'ident'] } };
    const kind = () => parse(':own(x)', options).rules[0].subject.parts[0].argument.type;
    expect(kind()).to.equal('values');
    options.pseudos[':own'][1] = 'selector-list';
    expect(kind()).to.equal('list');
    delete options.pseudos[':own'];
    expect(kind()).to.equal('raw');
    options.pseudos[':own'] = 'nope';
    expect(kind).to.throw(TypeError, ':own');
  });

  it('tell an argument that may be left out from one that may not', () => {
    const codes = (kind) => validate(':own', { pseudos: { ':own': kind } }).map(({ code }) => code);
    expect(['ident', ['none', 'ident'], 'ident'].map(codes)).to.eql([['missing-argument'], [], ['missing-argument']]);
  });

  it('stay with a list as they were when it was parsed', () => {
    const options = { relative: true, pseudos: { ':own': 'selector-list' }, namespaces: { n: 'urn:n' }, strict: true };
    const [list, parent] = [parse('> :own(n|p.x)', options), parse(':own(.x)', options)];
    Object.assign(options, { relative: false });
    delete options.pseudos[':own'];
    delete options.namespaces.n;
    expect(rewrite(list, (node) => (node.type === 'class' ? '.y' : undefined))).to.equal('> :own(n|p.y)');
    expect(minify(list)).to.equal('>:own(n|p.x)');
    expect([...walk(resolveNesting(':own(&)', parent), 'class')]).to.have.length(1);
    const own = (element, { argument }) => argument.type === 'list';
    expect(compile(parent.rules[0], { adapter: tagAdapter, matchers: { ':own': own } })({ name: 'p' })).to.equal(true);
  });

  it("are read from a class's getters", () => {
    class Own {
      get relative() {
        return true;
      }
      get adapter() {
        return tagAdapter;
      }
    }
    expect(String(parse('> p', new Own()))).to.equal('> p');
    expect(String(resolveNesting('> p', 'q', new Own()))).to.equal('q > p');
    expect(compile('> p', new Own())({ name: 'p' })).to.equal(false);
  });

  it('survive a getter that parses with others', () => {
    const pseudos = {
      ':a': 'ident',
      get ':b'() {
        parse('p', { pseudos: { ':c': 'none' } });
        return 'an+b';
      },
    };
    const kinds = () =>
      parse(':a(x):b(1):c(x)', { pseudos }).rules[0].subject.parts.map(({ argument }) => argument.type);
    expect([kinds(), kinds()]).to.eql(Array(2).fill(['values', 'nth', 'raw']));
  });

  describe('pseudos', () => {
    it('count as one, whatever they are called', () => {
      const pseudos = { ':slotted': 'selector-list', ':where': 'selector-list', '::every': 'an+b-of' };
      expect(parse(':slotted(#a):where(#b)::every(1 of #c)', { pseudos }).rules[0].specificity).to.eql([0, 2, 1]);
      expect(parse('::view-transition-own(*)').rules[0].specificity).to.eql([0, 0, 1]);
    });

    it('keep their case if custom', () => {
      expect(String(parse(':--myBtn::--myPart'))).to.equal(':--myBtn::--myPart');
      expect(validate(':--myBtn, :--mybtn', { pseudos: { ':--myBtn': 'none' } }).map(({ offset }) => offset)).to.eql([
        10,
      ]);
    });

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
