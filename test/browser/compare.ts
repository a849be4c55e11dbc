// Compares the built package with Chromium, inside Chromium. `--seed` picks other samples.
import { parseArgs } from 'node:util';
import fc from 'fast-check';
import { htmlDocument, nestedSelector, parentSelector, query } from '../samples/documents.js';
import { standardPseudos, withArgument } from '../samples/pseudos.js';
import { browserSelector, mistyped, noise } from '../samples/selectors.js';
import { realSelectors } from '../samples/stylesheets.js';
import type * as InPage from './in-page.js';
import { withPage } from './open-page.js';
import type { Tally } from './tally.js';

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

await withPage(async (page, version) => {
  console.log(`Chromium ${version}, seed ${seed}`);
  const totals = { passed: 0, failed: 0 };

  async function compare<Name extends keyof typeof InPage>(
    name: Name,
    ...args: Parameters<(typeof InPage)[Name]>
  ): Promise<void> {
    // As JSON text, the arguments keep their lone surrogates and travel much faster.
    const { counts, failures } = await page.evaluate<Tally>(
      `import('/in-page.js').then((module) => module.${name}(...${JSON.stringify(args)}))`,
    );
    console.log(`\n${name}`);
    for (const [outcome, count] of Object.entries(counts).sort())
      console.log(`${String(count).padStart(8)} ${outcome}`);
    console.log(`${String(failures.length).padStart(8)} differ with no explanation`);
    const lines = failures.map((failure) => JSON.stringify(failure)).sort((a, b) => a.length - b.length);
    for (const line of lines.slice(0, 20)) console.log('         ' + line);
    totals.passed += Object.values(counts).reduce((sum, count) => sum + count, 0);
    totals.failed += failures.length;
  }

  await compare('compareSyntax', sources, standard);
  await compare('compareEscaping');
  await compare('compareMinifying', [...sample(browserSelector, 10_000), ...realSelectors()]);
  await compare(
    'compareMatching',
    documents.map((html) => [html, sample(query, 150)]),
  );
  await page.evaluate("import('/in-page.js').then((module) => module.prepareLive())");
  await page.hover('input');
  await compare('compareLive');
  await compare('compareNesting', documents[0], sample(fc.tuple(parentSelector, nestedSelector), 3_000));
  console.log(`\n${totals.passed} passed, ${totals.failed} failed`);
  if (totals.failed > 0) process.exitCode = 1;
});
