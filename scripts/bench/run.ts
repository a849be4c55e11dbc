// Measures the built package beside its peers. Name some of the suites to run only those.
import os from 'node:os';
import { benchCommand } from './command.js';
import { benchErrors } from './errors.js';
import { benchMatching, benchScraping } from './matching.js';
import { benchParsing } from './parsing.js';
import { benchPasses } from './passes.js';
import { benchProject } from './project.js';
import { benchPurge } from './purge.js';
import { benchSize } from './size.js';
import { benchUsed } from './used.js';

const SUITES: Record<string, () => void | Promise<void>> = {
  parsing: benchParsing,
  errors: benchErrors,
  matching: benchMatching,
  scraping: benchScraping,
  used: benchUsed,
  purge: benchPurge,
  command: benchCommand,
  project: benchProject,
  size: benchSize,
  passes: benchPasses,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES);
const unknown = names.find((name) => !Object.hasOwn(SUITES, name));
if (unknown) throw new Error(`no suite "${unknown}"; there are ${Object.keys(SUITES).join(', ')}`);
if (!globalThis.gc) throw new Error('run this with --expose-gc, as `npm run bench` does');

console.log(`Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}`);
console.log("Medians. After each figure is its ratio to the best peer's.");
for (const name of names) await SUITES[name]();
