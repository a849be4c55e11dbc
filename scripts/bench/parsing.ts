import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { parse, validate, type Options, type Talius } from 'talius';
import * as core from 'talius/core';
import { cssSelectorParser, cssTree, cssWhat, parsel, postcssSelectorParser } from '../../extras/peers.js';
import { realSelectors } from '../../test/samples/stylesheets.js';
import { race, report, rotate, type Contestants } from './measure.js';

interface Parser<Tree> {
  parse(source: string): Tree;
  print(tree: Tree): string;
  /** Code that parses `a > .b`, given the module as `m`. */
  readonly firstParse: string;
}

const parser = <Tree>(definition: Parser<Tree>): Parser<unknown> => definition;
const processor = postcssSelectorParser();

const PARSERS: Record<string, Parser<unknown>> = {
  talius: parser({ parse: (source) => parse(source), print: (tree) => tree.toString(), firstParse: 'm.parse(s)' }),
  'talius/core': parser({
    parse: (source) => core.parse(source),
    print: (tree) => tree.toString(),
    firstParse: 'm.parse(s)',
  }),
  'css-what': parser({ parse: cssWhat.parse, print: cssWhat.stringify, firstParse: 'm.parse(s)' }),
  'css-selector-parser': parser({
    parse: cssSelectorParser.createParser({ syntax: 'progressive' }),
    print: cssSelectorParser.render,
    firstParse: 'm.createParser()(s)',
  }),
  'css-tree': parser({
    parse: (source) => cssTree.parse(source, { context: 'selectorList' }),
    print: (tree) => cssTree.generate(tree),
    firstParse: 'm.parse(s, { context: "selectorList" })',
  }),
  'postcss-selector-parser': parser({
    parse: (source) => processor.astSync(source),
    print: (tree) => tree.toString(),
    firstParse: 'm.default().astSync(s)',
  }),
  'parsel-js': parser({
    parse: (source) => parsel.parse(source) as parsel.AST,
    print: parsel.stringify,
    firstParse: 'm.parse(s)',
  }),
};

const eachParser = <Result>(make: (parser: Parser<unknown>, name: string) => Result): Record<string, Result> =>
  Object.fromEntries(Object.entries(PARSERS).map(([name, definition]) => [name, make(definition, name)]));

function accepts(read: (source: string) => unknown, source: string): boolean {
  try {
    read(source);
    return true;
  } catch {
    return false;
  }
}

/** Results are stored here, so that the engine cannot skip computing them. */
const sink: unknown[] = [];

const over =
  <Item>(items: readonly Item[], work: (item: Item) => unknown) =>
  (): void => {
    for (const item of items) sink[0] = work(item);
  };

function readHashes({ rules }: Talius): void {
  for (const rule of rules) {
    sink[1] = rule.tags;
    sink[1] = rule.ids;
    sink[1] = rule.classes;
    sink[1] = rule.atts;
    sink[1] = rule.pclasses;
    sink[1] = rule.pelements;
  }
}

/** The hash that one of css-what's tokens belongs in, with its key and value. */
function entryOf(token: cssWhat.Selector): [hash: number, key: string, value: unknown] | undefined {
  const { SelectorType } = cssWhat;
  if (token.type === SelectorType.Tag) return [0, token.name, token];
  if (token.type === SelectorType.Universal) return [0, '*', token];
  if (token.type === SelectorType.Pseudo) return [4, token.name, token.data];
  if (token.type === SelectorType.PseudoElement) return [5, token.name, token.data];
  if (token.type !== SelectorType.Attribute) return undefined;
  // css-what returns `#a` and `.a` as attributes whose case depends on quirks mode.
  if (token.ignoreCase !== 'quirks') return [3, token.name, token];
  return [token.name === 'id' ? 1 : 2, token.value, true];
}

/** The same work with css-what: six objects without a prototype, for the last compound of each rule. */
function buildHashes(rules: cssWhat.Selector[][]): void {
  for (const tokens of rules) {
    const hashes: Record<string, unknown>[] = [];
    while (hashes.length < 6) hashes.push(Object.create(null) as Record<string, unknown>);
    for (let index = tokens.length - 1; index >= 0; index--) {
      const entry = entryOf(tokens[index]);
      if (!entry) break;
      hashes[entry[0]][entry[1]] = entry[2];
    }
    sink[1] = hashes;
  }
}

function retainedBytes(read: (source: string) => unknown, selectors: readonly string[]): number {
  const settled = (): number => (globalThis.gc?.(), process.memoryUsage().heapUsed);
  const before = settled();
  sink[2] = selectors.map((source) => read(source));
  const after = settled();
  sink[2] = null;
  return after - before;
}

function coldStart(name: string, firstParse: string): number {
  const code = `const s = 'a > .b', t = performance.now(), m = await import('${name}'); ${firstParse}; process.stdout.write(String(performance.now() - t))`;
  const cwd = fileURLToPath(new URL(name.startsWith('talius') ? '../..' : '../../extras', import.meta.url));
  return Number(execFileSync(process.execPath, ['--input-type=module', '-e', code], { cwd }));
}

export function benchParsing(): void {
  const all = realSelectors();
  const selectors = all.filter((source) =>
    Object.values(PARSERS).every((one) => accepts((text) => one.parse(text), source)),
  );
  const perSelector = 1e6 / selectors.length;
  console.log(`${selectors.length} of ${all.length} selector lists are accepted by every parser, and are used.`);

  const parsing: Contestants = eachParser((one) => over(selectors, (source) => one.parse(source)));
  report('Parsing', race(parsing), 'ns', perSelector);

  const allowVendor = true;
  const strict = { strict: true, allowVendor };
  const lenient = { allowVendor };
  const plugin: Options = {
    relative: true,
    pseudos: { ':global': 'selector-list', ':local': 'selector-list', ':deep': 'relative-selector-list' },
  };
  const valid = selectors.filter((source) => validate(source, lenient).length === 0);
  const calls = race(
    {
      'talius parse': over(valid, (source) => parse(source)),
      'talius with options': over(valid, (source) => parse(source, plugin)),
      'talius strict': over(valid, (source) => parse(source, strict)),
      'talius validate': over(valid, (source) => validate(source, lenient)),
      'talius and six hashes': over(valid, (source) => readHashes(parse(source))),
      'css-what': over(valid, cssWhat.parse),
      'css-selector-parser': over(valid, (source) => PARSERS['css-selector-parser'].parse(source)),
    },
    61,
  );
  report(
    `As tools call it (${valid.length} lists). Last: the ratio to plain parse`,
    calls,
    'ns',
    1e6 / valid.length,
    'talius parse',
  );

  const hashes = race({
    talius: over(valid, (source) => readHashes(parse(source))),
    'css-what': over(valid, (source) => buildHashes(cssWhat.parse(source))),
  });
  report('Parsing, and building six hashes for each rule', hashes, 'ns', 1e6 / valid.length);

  const printing = eachParser((one) =>
    over(
      selectors.map((source) => one.parse(source)),
      (tree) => one.print(tree),
    ),
  );
  report('Printing', race(printing, 15), 'ns', perSelector);

  const broken = selectors.filter((_, index) => index % 10 === 0).map((source) => source + '[a');
  const failing: Contestants = eachParser((one) =>
    over(broken, (source) => accepts((text) => one.parse(text), source)),
  );
  failing['talius, yes or no'] = over(broken, (source) => parse(source, { forgiving: true }).invalid.length === 0);
  report('Failing (an unclosed bracket at the end)', race(failing, 15), 'ns', 1e6 / broken.length);

  report(
    'Retained memory',
    rotate(
      eachParser((one) => () => retainedBytes((source) => one.parse(source), selectors)),
      3,
    ),
    'B ',
    1 / selectors.length,
  );
  report(
    'Cold import and first parse',
    rotate(
      eachParser(
        ({ firstParse }, name) =>
          () =>
            coldStart(name, firstParse),
      ),
      21,
    ),
    'ms',
  );
}
