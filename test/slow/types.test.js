// What a user of the built package meets in an editor.
import path from 'node:path';
import { expect } from 'chai';
import { load } from '../../extras/load.js';
import { checkExamples } from '../support/examples.js';
import { root } from '../support/helpers.js';

const { default: ts } = await load('typescript');

const compiles = (code) => checkExamples(['```ts\n' + code + '\n```'], root);

describe('in an editor', () => {
  const entries = ['index', 'match/index'].map((name) => path.join(root, `dist/types/src/${name}.d.ts`));
  let checker, exported;
  before(() => {
    const program = ts.createProgram(entries, { strict: true, module: ts.ModuleKind.NodeNext, types: [] });
    checker = program.getTypeChecker();
    exported = entries
      .flatMap((file) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))))
      .map((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol));
  });

  /** The members of an exported class or interface that a caller can use, less those of the language's own types. */
  const membersOf = (symbol) =>
    (symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)
      ? checker.getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol))
      : []
    ).filter(
      ({ name, declarations: [declaration] }) =>
        !name.startsWith('#') && !declaration.getSourceFile().fileName.includes('node_modules/typescript'),
    );

  it('every export and every public field has hover text', () => {
    const isBare = (symbol) => symbol.getDocumentationComment(checker).length === 0;
    const bare = exported.flatMap((symbol) => [
      ...(isBare(symbol) ? [symbol.name] : []),
      ...membersOf(symbol)
        .filter(isBare)
        .map(({ name }) => `${symbol.name}.${name}`),
    ]);
    expect(exported).to.have.length.above(50);
    expect(bare).to.eql([]);
  });

  it('Talius shows what the manual names, and no more', () => {
    const talius = exported.find(({ name }) => name === 'Talius');
    const statics = checker.getPropertiesOfType(checker.getTypeOfSymbol(talius));
    expect([...membersOf(talius), ...statics].map(({ name }) => name)).to.have.members([
      ...['type', 'raw', 'rules', 'invalid', 'start', 'end', 'toString', 'toJSON'],
      'prototype',
    ]);
  });

  it('options take undefined under exactOptionalPropertyTypes', () =>
    compiles(`
      import { parse, validate, type FormatOptions, type Options, type Origin } from 'talius';
      import { compile, type MatchOptions } from 'talius/match';
      type Unset<Fields> = Record<keyof Fields, undefined>;
      parse('a', {} as Unset<Options>);
      validate('a', { origin: {} as Unset<Origin> })[0].format({} as Unset<FormatOptions>);
      compile('a', {} as Unset<MatchOptions<Element>>);`));

  it('the type of what is found does not depend on the selector, unless the caller names it', () =>
    compiles(`
      import { indexTree, selectAll, selectOne } from 'talius/match';
      let target = selectOne('input', document);
      target = document.body;
      selectAll('a', document).push(document.body);
      const link = selectOne('a', document) as SVGAElement;
      const value: string | undefined = selectOne<HTMLInputElement>('input', document)?.value;
      const found: Element[] = indexTree(document).selectAll('a');`));

  it('a hand-written index need not take compiled selectors', () =>
    compiles(`
      import type { List, Rule } from 'talius';
      import { compile, type TreeIndex } from 'talius/match';
      const index: TreeIndex = {
        selectAll: (selector: string | List | Rule) => [],
        selectOne: (selector) => null,
        mayMatch: (selector: string | List | Rule) => selector !== '',
      };
      ['a', compile('b')].filter(index.mayMatch);`));

  it("domhandlerAdapter gives the caller's own Element type", () =>
    compiles(`
      import type { AnyNode, Element } from 'domhandler';
      import { parseDocument } from 'htmlparser2';
      import { closest, compile, domhandlerAdapter as adapter, indexTree, selectAll, selectOne } from 'talius/match';
      const root = parseDocument('<p>');
      const [first] = selectAll('p', root, { adapter });
      const compiled = compile('p', { adapter });
      const found: (Element | null)[] = [
        first,
        selectOne('p', root, { adapter }),
        closest(first, 'p', { adapter }),
        ...compiled.selectAll(root),
        ...selectAll(compiled, first),
        indexTree(root, { adapter }).selectOne('p'),
        ...selectAll<Element, AnyNode>('p:own', root, { adapter, matchers: { ':own': ({ tagName }) => !tagName } }),
      ];
      // @ts-expect-error: the type is not any
      first.nothing;
      const onPage: globalThis.Element[] = selectAll('p', document);
      const narrowed: [HTMLElement[], HTMLElement | null] = [selectAll('p', document), selectOne('p', document)];
      const generic = <Item, Root>(query: ReturnType<typeof compile<Item, Root>>, top: Root): Item[] => selectAll(query, top);`));
});
