import { expect } from 'chai';
import fc from 'fast-check';
import { TaliusEditError, escapeIdent, parse, rewrite, walk } from 'talius';
import { anySelector } from '../samples/selectors.ts';
import { STYLESHEETS, selectorsOf } from '../samples/stylesheets.ts';
import { each, forAll, marked } from '../support/helpers.js';

/** Edits the marked node of a type; `part` is any part. */
function edit(text, type, replacement) {
  const { source, offset, endOffset } = marked(text);
  const isOfType = (node) =>
    node.type === type || (type === 'part' && !['list', 'rule', 'compound'].includes(node.type));
  return rewrite(source, (node) =>
    isOfType(node) && node.start === offset && node.end === endOffset ? replacement : undefined,
  );
}

const renameClasses = (source, rename) =>
  rewrite(source, (node) => (node.type === 'class' ? '.' + escapeIdent(rename(node.name)) : undefined));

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
        ['p «.x»', 'part', '> q'],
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

  it('passes the ancestors, and does not go into what is replaced', () => {
    const seen = [];
    rewrite(':not(p):is(q)', (node, ancestors) => {
      if (node.type === 'tag') seen.push([node.name, ancestors.map(({ type }) => type).join(' ')]);
      return node.name === 'not' ? '.x' : undefined;
    });
    expect(seen).to.eql([['q', 'list rule compound pclass list rule compound']]);
  });

  it('refuses a visitor that returns something else', () => {
    expect(() => rewrite('p', () => false)).to.throw(TypeError, 'visit');
  });

  it('renames every class in Bootstrap and back, byte for byte', () => {
    const selectors = selectorsOf(STYLESHEETS.Bootstrap);
    const renamed = selectors.map((source) => renameClasses(source, (name) => `1:${name}`));
    expect(renamed.filter((text, index) => text !== selectors[index])).to.have.length.above(2000);
    expect(renamed.map((text) => renameClasses(text, (name) => name.slice(2)))).to.eql(selectors);
  });

  it('changes nothing but the names that it is asked to', () =>
    forAll(
      fc.tuple(anySelector, fc.string({ minLength: 1 })),
      ([source, name]) => {
        const outline = (text, rename) =>
          [...walk(parse(text))].map((node) => [
            node.type,
            node.combinator,
            node.type === 'class' ? rename(node.name) : node.name,
          ]);
        expect(
          outline(
            renameClasses(source, () => name),
            (same) => same,
          ),
        ).to.eql(outline(source, () => name));
      },
      500,
    ));

  it('removes nothing but the parts that it is asked to', () =>
    forAll(
      anySelector,
      (source) => {
        const outline = (text) =>
          [...walk(parse(text))]
            .filter((node) => node.type !== 'class' && !node.universal)
            .map((node) => [node.type, node.combinator, node.name]);
        expect(outline(rewrite(source, (node) => (node.type === 'class' ? '' : undefined)))).to.eql(outline(source));
      },
      500,
    ));

  it('takes very many edits', () => {
    expect(renameClasses('.x, '.repeat(50_000) + 'p', () => 'y')).to.equal('.y, '.repeat(50_000) + 'p');
  });
});
