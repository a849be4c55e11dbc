import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { realSelectors } from '../../test/samples/stylesheets.js';
import { bundle } from '../grammar/bundle.js';
import { compileGrammar } from '../grammar/compile.js';
import { readSources } from '../grammar/sources.js';
import { TUNED } from '../passes/tuning.js';
import { bundleOf, gzippedSize } from './size.js';

const root = fileURLToPath(new URL('../..', import.meta.url));

/** The best of 60 rounds. Each build gets a process of its own: in one, identical builds differ by 5%. */
const TIMER = `
  import fs from 'node:fs';
  const { parse } = await import(process.argv[1]);
  const selectors = JSON.parse(fs.readFileSync(0, 'utf8'));
  let best = Infinity;
  for (let round = 0; round < 60; round++) {
    const start = performance.now();
    for (const source of selectors) globalThis.sink = parse(source);
    best = Math.min(best, performance.now() - start);
  }
  console.log(best);`;

/** A process on a shared machine is often much slower for its whole life, so a build's time is its best of this many. */
const PROCESSES = 15;

/** Builds the package without each pass in turn. `nothing again` is the same build as `nothing`, and shows the noise. */
export async function benchPasses(): Promise<void> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'talius-'));
  const input = JSON.stringify(realSelectors());
  const sizes: Record<string, number> = {};
  const timers: Record<string, () => number> = {};
  fs.writeFileSync(path.join(folder, 'package.json'), '{ "type": "module", "sideEffects": false }');
  const variants = ['nothing', 'nothing again', ...TUNED];
  for (const name of variants) {
    const { files } = compileGrammar(readSources(root), new Set([...TUNED].filter((other) => other !== name)));
    for (const [file, text] of Object.entries(await bundle(root, files))) {
      fs.mkdirSync(path.dirname(path.join(folder, name, file)), { recursive: true });
      fs.writeFileSync(path.join(folder, name, file), text);
    }
    const entry = path.join(folder, name, 'dist/index.js');
    sizes[name] = gzippedSize(bundleOf('parse', path.join(folder, name, 'dist/modules/src/index.js')));
    const args = ['--input-type=module', '-e', TIMER, pathToFileURL(entry).href];
    timers[name] = () => Number(execFileSync(process.execPath, args, { input }));
  }
  const times = Object.fromEntries(variants.map((name) => [name, Infinity]));
  for (let round = 0; round < PROCESSES; round++)
    for (const name of variants) times[name] = Math.min(times[name], timers[name]());
  fs.rmSync(folder, { recursive: true });

  console.log(`\n${'Leaving out a pass'.padEnd(30)}  time  size`);
  for (const name of variants.slice(1)) {
    const ratios = [times, sizes].map((figures) => (figures[name] / figures.nothing).toFixed(2));
    console.log(`  ${name.padEnd(28)}  ${ratios.join('  ')}`);
  }
}
