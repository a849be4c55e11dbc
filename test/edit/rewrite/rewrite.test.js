import { expect } from 'chai';
import fc from 'fast-check';
import { TaliusEditError, nodesAt, parse, rewrite, walk } from 'talius';
import { inAnyDialect } from '../../samples/selectors.ts';
import { each, forAll, marked, renameClasses } from '../../support/helpers.js';

/** Edits the marked node of a type; `part` is any part. */
function edit(text, type, replacement) {
  const { source, offset, endOffset } = marked(text);
  const isOfType = (node) =>
    node.type === type || (type === 'part' && !['list', 'rule', 'compound'].includes(node.type));
  return rewrite(source, (node) =>
    isOfType(node) && node.start === offset && node.end === endOffset ? replacement : undefined,
  );
}

describe('rewrite', () => {
  describe('gives', () =>
    each(
      [
        ["\\70  /* p */>«.x»[k = 'v']", 'part', '#y.z', "\\70  /* p */>#y.z[k = 'v']"],
        ['«.x»:hover', 'part', '.scope .x', '.scope .x:hover'],
        ['«.x»,q', 'part', '.y, .z', '.y, .z,q'],
        ['«.x» q', 'part', '.\\31', '.\\31  q'],
        ['.\\31«.x» q', 'part', '', '.\\31  q'],
        ['.\\\\31«.x» q', 'part', '', '.\\\\31 q'],
        ['p > «.x» q', 'part', '', 'p > * q'],
        ['«p», q', 'rule', '', 'q'],
        ['p, «q», r', 'rule', '', 'p, r'],
        ['p, /* why */ «q»', 'rule', '', 'p/* why */'],
        [':is(%, «q»)', 'rule', '', ':is(%)'],
        [':is(«q»)', 'rule', '', ':is()'],
        [' «p» ', 'rule', '', ''],
        ['«p» > q', 'compound', '', 'q'],
        ['p > «q» + r', 'compound', '', 'p + r'],
        ['p, «q»', 'compound', '', 'p'],
        [':has(> «p» + q)', 'compound', '', ':has(+ q)'],
        [':has(> «p» q)', 'compound', '', ':has(q)'],
        ['p «.x»', 'part', '> q', 'p > q'],
        ['p /* c */ + «.x».y r', 'part', '> q', 'p /* c */> q.y r'],
        ['p~«q»', 'compound', '+ r', 'p+ r'],
        [':has(+ «q»)', 'compound', '> r', ':has(> r)'],
        [':is(«p»/* c */,)', 'rule', '', ':is(/* c */)'],
        ['p«.x».y', 'part', ' .z ', 'p .z .y'],
        [':not(«p»)', 'list', 'q, r', ':not(q, r)'],
      ],
      (text, type, replacement, result) => expect(edit(text, type, replacement)).to.equal(result),
    ));

  describe('throws an error that names the edit for', () =>
    each(
      [
        ['.x«.y»', 'part', 'p'],
        ['[k]«.y»', 'part', 'p'],
        [':is([k]«.y»)', 'part', 'p'],
        ['p«.y»', 'part', '|q'],
        [':nth-child(2 of«.y»)', 'part', 'p'],
        ['«.x»>q', 'part', '--'],
        ['«.x».y', 'part', '.z\\'],
        ['«.x» /* */', 'part', '.z /*'],
        [':not(«.x»)', 'part', '.y):is(.z'],
        ['p«.x»', 'part', '.y, .z'],
        ['p«.x»', 'part', '> q'],
        [':is(«.x»)', 'part', '> q'],
        [':not(«p»)', 'rule', ''],
      ],
      (text, type, replacement) => {
        const { offset } = marked(text);
        expect(() => edit(text, type, replacement))
          .to.throw(TaliusEditError, `at offset ${offset}`)
          .that.includes({ text: replacement });
      },
    ));

  it('edits after a deep combinator', () =>
    expect(renameClasses('/deep/ > .b', () => 'z', { dialect: 'angular' })).to.equal('/deep/ > .z'));

  it('names the one of several edits that does not fit', () => {
    const answers = { a: '.y', c: 'p', d: '.z' };
    for (const source of ['.a, .b.c .d', ':is(.a, [b].c, .d)'])
      expect(() => rewrite(source, (node) => answers[node.name])).to.throw(TaliusEditError, '`.c`');
  });

  it('refuses an edit that strict mode would have a forgiving list ignore, however long the text', () => {
    const visit = (node) => (node.name === 'a' ? '.z' : node.type === 'list' ? (inner) => inner + '.s' : undefined);
    for (const lead of ['', 'p '.repeat(50)])
      expect(() => rewrite(lead + '.a::before', visit, { strict: true, forgiving: true })).to.throw(TaliusEditError);
  });

  it('passes the ancestors, and does not go into what is replaced', () => {
    const seen = [];
    rewrite(':not(p):is(q)', (node, ancestors) => {
      if (node.type === 'tag') seen.push([node.name, ancestors.map(({ type }) => type).join(' ')]);
      return node.name === 'not' ? '.x' : undefined;
    });
    expect(seen).to.eql([['q', 'list rule compound pclass list rule compound']]);
  });

  describe('with a function', () => {
    const pseudos = { ':global': 'relative-selector-list' };
    const unwrap = (source, rename = '.z') =>
      rewrite(
        source,
        (node) => (node.name === 'global' ? (inner) => inner.slice(8, -1) : node.name === 'x' ? rename : undefined),
        { pseudos },
      );
    const onCompounds = (source, make, options) =>
      rewrite(source, (node) => (node.type === 'compound' ? make : undefined), options);

    it('appends, wraps and unwraps, from the inside out', () => {
      expect(onCompounds('p:not(q > i)', (inner) => inner + '.s')).to.equal('p:not(q.s > i.s).s');
      expect(onCompounds('p:not(q)', (inner) => `:own(${inner})`)).to.equal(':own(p:not(:own(q)))');
      expect(onCompounds('p:not(q)', (inner) => 'x-' + inner)).to.equal('x-p:not(x-q)');
      expect(unwrap('a + :global(> .x :global(b)) c')).to.equal('a > .z b c');
      expect(unwrap(':global(.x, b)')).to.equal('.z, b');
    });

    it('refuses what plain text would be refused for', () => {
      expect(() => unwrap('a :global(.x, b)')).to.throw(TaliusEditError, 'comma');
      expect(() => unwrap('.a:global(b.x)')).to.throw(TaliusEditError, 'fuse');
      expect(() => unwrap(':global(.a.x)', 'p')).to.throw(TaliusEditError, 'fuse');
      expect(() => onCompounds('a :not(b)', (inner) => (inner === 'b' ? 'c' : inner + ', d'))).to.throw(
        TaliusEditError,
        'comma',
      );
      expect(() => onCompounds(':not(b', (inner) => inner + '.s', { autoClose: true })).to.throw(TaliusEditError);
      expect(() => onCompounds('p', () => undefined)).to.throw(TypeError, 'string');
    });

    it('reaches every compound once', () =>
      forAll(
        inAnyDialect,
        ([source, options]) => {
          // A compound with no parts, as at the end of `a >`, has no text to add to.
          const count = (text) => [...walk(parse(text, options), 'compound')].map(({ parts }) => parts.length);
          const scoped = onCompounds(source, (inner) => inner && inner + '.s', options);
          expect(count(scoped)).to.eql(count(source).map((parts) => parts && parts + 1));
        },
        600,
      ));
  });

  it('visits the very nodes of a Talius, under its options', () => {
    const list = parse('> p, %x, p', { relative: true, forgiving: true });
    expect(rewrite(list, (node) => (node === list.rules[1].subject ? 'q' : undefined))).to.equal('> p, %x, q');
    expect(() => rewrite(list, () => {}, { strikt: true })).to.throw(TypeError, 'strikt');
    expect(() => rewrite(structuredClone(list), () => {})).to.throw(TypeError, 'source');
  });

  it('leaves the ancestors that a visitor keeps as they were, at any depth', () => {
    const list = parse(`${':is(p, '.repeat(40)}q${')'.repeat(40)}`);
    const seen = [];
    rewrite(list, (node, ancestors) => void (node.type === 'tag' && seen.push([node, ancestors, ancestors.at(-1)])));
    expect(seen).to.have.length(41);
    for (const [node, ancestors, parent] of seen) {
      const expected = nodesAt(list, node.start).slice(0, -1);
      expect([Array.isArray(ancestors), ancestors.length, parent]).to.have.ordered.members([
        true,
        expected.length,
        expected.at(-1),
      ]);
      expect([...ancestors]).to.have.ordered.members(expected);
      expect(ancestors).to.be.frozen;
    }
  });

  it('refuses a visitor that returns something else', () => {
    expect(() => rewrite('p', () => false)).to.throw(TypeError, 'visit');
  });

  it('changes nothing but the names that it is asked to', () =>
    forAll(
      fc.tuple(inAnyDialect, fc.string({ minLength: 1 })),
      ([[source, options], name]) => {
        const outline = (text, rename) =>
          [...walk(parse(text, options))].map((node) => [
            node.type,
            node.combinator,
            node.type === 'class' ? rename(node.name) : node.name,
          ]);
        expect(
          outline(
            renameClasses(source, () => name, options),
            (same) => same,
          ),
        ).to.eql(outline(source, () => name));
      },
      1000,
    ));

  it('removes nothing but the parts that it is asked to', () =>
    forAll(
      inAnyDialect,
      ([source, options]) => {
        const outline = (text) =>
          [...walk(parse(text, options))]
            .filter((node) => node.type !== 'class' && !node.universal)
            .map((node) => [node.type, node.combinator, node.name]);
        expect(outline(rewrite(source, (node) => (node.type === 'class' ? '' : undefined), options))).to.eql(
          outline(source),
        );
      },
      1000,
    ));

  it('takes very many edits', () => {
    expect(renameClasses('.x, '.repeat(50_000) + 'p', () => 'y')).to.equal('.y, '.repeat(50_000) + 'p');
  });
});
