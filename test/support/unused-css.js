import { runExamples } from './examples.js';
import { read, root } from './helpers.js';

/** Runs the manual's plugin on each of some sites, `{ pages, scripts, css }`. Gives the lean CSS, or the error's message. */
export function leanCssOf(sites) {
  const more = `
    const run = ({ pages, scripts, css }) => postcss([dropUnused(pages, scripts)]).process(css, { from: '/a.css' });
    const results = ${JSON.stringify(sites)}.map((site) => run(site).then(String, (error) => error.message));
    console.log(JSON.stringify(await Promise.all(results)));`;
  return JSON.parse(runExamples(read('docs/recipes.md'), root, more));
}
