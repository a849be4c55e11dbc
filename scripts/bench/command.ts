import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { STYLESHEETS, readStylesheet } from '../../test/samples/stylesheets.js';
import { race, report } from './measure.js';

const cwd = fileURLToPath(new URL('../../extras', import.meta.url));

const PEER = `
  const parser = require('postcss-selector-parser')();
  require('postcss').parse(require('fs').readFileSync(process.argv[1], 'utf8')).walkRules((rule) => {
    if (!/keyframes$/.test(rule.parent.name)) parser.astSync(rule.selector);
  });`;

/** Times whole processes, each with a heap of 512 MB, on real stylesheets joined into 10 MB. */
export function benchCommand(): void {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'talius-'));
  const file = path.join(folder, 'large.css');
  const once = [...Object.values(STYLESHEETS), 'tailwindcss/dist/tailwind.css'].map(readStylesheet).join('\n');
  fs.writeFileSync(file, once.repeat(Math.ceil(10e6 / once.length)));
  const run =
    (...args: string[]) =>
    () =>
      execFileSync(process.execPath, ['--max-old-space-size=512', ...args, file], { cwd, stdio: 'ignore' });
  const times = race(
    {
      'talius --check': run('../dist/cli.js', '--check'),
      'talius, JSON': run('../dist/cli.js'),
      'PostCSS and its parser': run('-e', PEER),
    },
    3,
    0,
  );
  report(`A stylesheet of ${(fs.statSync(file).size / 1e6).toFixed(1)} MB`, times, 'ms');
  fs.rmSync(folder, { recursive: true });
}
