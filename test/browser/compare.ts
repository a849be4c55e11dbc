// Compares the built package with Chromium, inside Chromium. `--seed` picks other samples.
import { createRequire } from 'node:module';
import { parseArgs } from 'node:util';
import fc from 'fast-check';
import { parse } from 'talius';
import {
  htmlDocument,
  jqueryDocument,
  jqueryQuery,
  nestedSelector,
  parentSelector,
  query,
  queryWithStates,
} from '../samples/documents.js';
import { PAGE_STYLESHEET, pageNames, readPage } from '../samples/pages.js';
import { standardPseudos, withArgument } from '../samples/pseudos.js';
import { browserSelector, mistyped, noise } from '../samples/selectors.js';
import { realSelectors, selectorsOf } from '../samples/stylesheets.js';
import { compareUsed } from './compare-used.js';
import type * as InPage from './in-page.js';
import { withBrowser } from './open-page.js';
import { Tally } from './tally.js';

const extras = createRequire(new URL('../../extras/', import.meta.url));
const { html } = extras('@mdn/browser-compat-data') as {
  html: { elements: object };
};

const seed = Number(parseArgs({ options: { seed: { type: 'string', default: '1' } } }).values.seed);
let draws = 0;
const sample = <Value>(arbitrary: fc.Arbitrary<Value>, numRuns: number): Value[] =>
  fc.sample(arbitrary, { seed: seed * 1000 + draws++, numRuns, unbiased: true });

const standard = standardPseudos().map((name): [string, string] => [name, withArgument(name)]);
const examples = standard.map(([, example]) => example);
const sources = [
  ...sample(browserSelector, 15_000),
  ...sample(mistyped(browserSelector), 25_000),
  ...sample(noise, 5_000),
  ...sample(
    noise.map((text) => `:is(${text}, a)`),
    5_000,
  ),
  // Every standard pseudo, alone and after every pseudo-element.
  ...['', ...examples.filter((example) => example.startsWith('::'))].flatMap((first) =>
    examples.map((second) => first + second),
  ),
  ...realSelectors(),
];
const documents = sample(htmlDocument, 40);

await withBrowser(async (open, version) => {
  console.log(`Chromium ${version}, seed ${seed}`);
  const totals = { passed: 0, failed: 0 };
  let page = await open();

  // As JSON text, the arguments keep their lone surrogates and travel much faster.
  const inPage = <Name extends keyof typeof InPage>(
    name: Name,
    ...args: Parameters<(typeof InPage)[Name]>
  ): Promise<Tally> =>
    page.evaluate(`import('/in-page.js').then((module) => module.${name}(...${JSON.stringify(args)}))`);

  function report(name: string, { counts, failures }: Tally): void {
    console.log(`\n${name}`);
    for (const [outcome, count] of Object.entries(counts).sort())
      console.log(`${String(count).padStart(8)} ${outcome}`);
    console.log(`${String(failures.length).padStart(8)} differ with no explanation`);
    const lines = failures.map((failure) => JSON.stringify(failure)).sort((a, b) => a.length - b.length);
    for (const line of lines.slice(0, 20)) console.log('         ' + line);
    totals.passed += Object.values(counts).reduce((sum, count) => sum + count, 0);
    totals.failed += failures.length;
  }

  const compare = async <Name extends keyof typeof InPage>(
    name: Name,
    ...args: Parameters<(typeof InPage)[Name]>
  ): Promise<void> => report(name, await inPage(name, ...args));

  /** Chromium crashes on some nested rules, such as `::before { :is(& &) {} }`. Halving the pairs finds them, in new pages. */
  async function compareNesting(pairs: [string, string][], tally: Tally): Promise<void> {
    try {
      tally.add(await inPage('compareNesting', documents[0], pairs));
    } catch (error) {
      if (!/crashed/.test(String(error))) throw error;
      await page.close();
      page = await open();
      if (pairs.length === 1) return tally.count(`crashed Chromium: ${pairs[0][0]} { ${pairs[0][1]} {} }`);
      await compareNesting(pairs.slice(0, pairs.length >> 1), tally);
      await compareNesting(pairs.slice(pairs.length >> 1), tally);
    }
  }

  await compare('compareSyntax', sources, standard);
  await compare('compareEscaping');
  await compare('compareMinifying', [...sample(browserSelector, 10_000), ...realSelectors()]);
  await compare(
    'compareMatching',
    documents.map((markup) => [markup, sample(query, 150)]),
  );
  const states = examples.filter((example) => !example.startsWith('::') && !example.includes('('));
  await compare('compareStates', Object.keys(html.elements), states);
  await inPage('prepareLive');
  await page.hover('input');
  await compare('compareLive');
  const nesting = new Tally();
  await compareNesting(sample(fc.tuple(parentSelector, nestedSelector), 3_000), nesting);
  report('compareNesting', nesting);

  page = await open();
  await page.addScriptTag({ path: extras.resolve('jquery') });
  await compare(
    'compareJquery',
    sample(jqueryDocument, 20).map((markup) => [markup, sample(jqueryQuery, 300)]),
  );

  const [onReal, onGenerated] = [new Tally(), new Tally()];
  page = await open();
  // The real pages name images and frames on other hosts.
  await page.route('**', (route) => route.abort());
  const ofPages = [...new Set(selectorsOf(PAGE_STYLESHEET).flatMap((list) => parse(list).rules.map(String)))];
  for (const name of sample(fc.shuffledSubarray(pageNames(), { minLength: 12, maxLength: 12 }), 1)[0])
    await compareUsed(page, readPage(name), ofPages, [1, 2], onReal);
  report('compareUsed, on real pages', onReal);
  const withOpen = queryWithStates.map((text) => text.replaceAll('[title]', '[open]'));
  for (const markup of documents.slice(0, 12))
    await compareUsed(page, markup, sample(fc.oneof(queryWithStates, withOpen, query), 300), [1, 2, 3, 5], onGenerated);
  report('compareUsed, on generated pages', onGenerated);
  console.log(`\n${totals.passed} passed, ${totals.failed} failed`);
  if (totals.failed > 0) process.exitCode = 1;
});
