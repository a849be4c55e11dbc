// Compares talius/purge with PurgeCSS, from the files of a site to its purged stylesheet.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import postcss from 'postcss';
import purge from 'talius/purge';
import { PurgeCSS } from '../../extras/peers.js';
import { median, report } from './measure.js';

const installed = (name: string): string =>
  fileURLToPath(new URL(`../../extras/node_modules/${name}`, import.meta.url));

const pagesIn = (folder: string): string[] =>
  fs
    .readdirSync(installed(folder))
    .filter((name) => name.endsWith('.html'))
    .map((name) => path.join(installed(folder), name));

const SITES = {
  'SB Admin': {
    stylesheet: 'startbootstrap-sb-admin/dist/css/styles.css',
    pages: 'startbootstrap-sb-admin/dist',
    scripts: ['startbootstrap-sb-admin/dist/js/scripts.js', 'bootstrap/dist/js/bootstrap.bundle.min.js'],
  },
  "UIkit's test pages": {
    stylesheet: 'uikit/dist/css/uikit.css',
    pages: 'uikit/tests',
    scripts: ['uikit/dist/js/uikit.min.js'],
  },
};

const TOOLS: Record<string, (css: string, content: string[]) => Promise<string>> = {
  'talius/purge': async (css, content) => (await postcss([purge({ content })]).process(css, { from: undefined })).css,
  PurgeCSS: async (css, content) => (await new PurgeCSS().purge({ content, css: [{ raw: css }] }))[0].css,
};

const [WARM_UPS, ROUNDS] = [3, 11];

/** The tools take turns. Returns each one's median time in milliseconds, and its output's size in percent of the input's. */
async function compare(css: string, content: string[]): Promise<Record<'times' | 'sizes', Record<string, number>>> {
  const runs = Object.entries(TOOLS).map(([name, tool]) => ({ name, tool, times: [] as number[], size: 0 }));
  for (let round = 0; round < WARM_UPS + ROUNDS; round++) {
    for (const run of runs) {
      const start = performance.now();
      run.size = (100 * (await run.tool(css, content)).length) / css.length;
      run.times.push(performance.now() - start);
    }
  }
  return {
    times: Object.fromEntries(runs.map(({ name, times }) => [name, median(times.slice(WARM_UPS))])),
    sizes: Object.fromEntries(runs.map(({ name, size }) => [name, size])),
  };
}

/** A generated site, in which half of the classes are in use. Returns the plugin's least time on it. */
async function timeForClasses(count: number): Promise<number> {
  const names = Array.from({ length: count }, (_, index) => `card-${index}`);
  const css = names.map((name) => `.${name} a, .${name}-gone { top: 0 } .${name}-lost { top: 0 }`).join('\n');
  const raw = names.map((name) => `<p class="${name}">Some text</p>`.repeat(10)).join('\n');
  let least = Infinity;
  for (let round = 0; round < 5; round++) {
    const start = performance.now();
    await postcss([purge({ content: [{ raw }] })]).process(css, { from: undefined });
    least = Math.min(least, performance.now() - start);
  }
  return least;
}

export async function benchPurge(): Promise<void> {
  for (const [name, { stylesheet, pages, scripts }] of Object.entries(SITES)) {
    const css = fs.readFileSync(installed(stylesheet), 'utf8');
    const content = [...pagesIn(pages), ...scripts.map(installed)];
    const { times, sizes } = await compare(css, content);
    report(`${name}: ${content.length} files, ${css.length} characters of CSS`, times, 'ms');
    report(`${name}: the CSS that is left`, sizes, '%');
  }
  const [small, large] = [await timeForClasses(10_000), await timeForClasses(40_000)];
  console.log(
    `\nFour times the content and four times the stylesheet take ${(large / small).toFixed(1)} times as long`,
  );
}
