import { expect } from 'chai';
import { minify, nodesAt, parse, resolveNesting, walk } from 'talius';

describe('walk', () => {
  it('goes in source order, into arguments too', () => {
    const types = [...walk(parse('p:nth-child(2 of #i) > &'))].map(({ type }) => type);
    expect(types.join(' ')).to.equal('list rule compound tag pclass list rule compound id compound nesting');
  });

  it('filters by type, from any node', () => {
    const [, rule] = parse('.w, .x:has(.y:is(.z, .1))').rules;
    expect([...walk(rule, 'class')].map(({ name }) => name)).to.eql(['x', 'y', 'z']);
  });

  it('refuses a type that no node has', () =>
    expect(() => walk(parse('[k]'), 'attribute')).to.throw(TypeError, 'att, pclass'));

  it('refuses what is no node at once', () => expect(() => walk('p')).to.throw(TypeError, 'node'));
});

describe('nodesAt', () => {
  const typesAt = (offset) =>
    nodesAt(parse('p > :not(.x)'), offset)
      .map(({ type }) => type)
      .join(' ');

  it('gives the nodes around an offset, outermost first', () => {
    expect(typesAt(9)).to.equal('list rule compound pclass list rule compound class');
    expect([typesAt(11), typesAt(1), typesAt(12)]).to.eql(['list rule compound pclass', 'list rule', '']);
  });
});

describe("a caller's properties on nodes and arguments", () => {
  function annotated(source) {
    const list = parse(source);
    for (const node of [...walk(list)]) {
      for (const target of [node, node.argument ?? node])
        Object.assign(target, { parent: node, root: list, others: [parse('.other')] });
    }
    return list;
  }
  const source = 'li.a:nth-child(2 of .b):lang(de):own(c)';

  it('change no walk', () => expect([...walk(annotated(source), 'class')].map(String)).to.eql(['.a', '.b']));

  it('change no edit', () => {
    expect(minify(annotated(source))).to.equal(minify(source));
    const resolved = resolveNesting(annotated('&:nth-child(2 of &)'), annotated('.p'));
    expect(String(resolved)).to.equal('.p:nth-child(2 of .p)');
  });
});
