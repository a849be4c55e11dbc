// Serves the playground and rebuilds it on each save; with --out, writes it as one file. Neither touches generated/.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { BuildError } from '../grammar/sources.js';
import { buildPage } from './build-page.js';
import { serve } from './serve.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const { values } = parseArgs({ options: { out: { type: 'string' }, port: { type: 'string' } } });

if (values.out === undefined) await serve(root, values.port === undefined ? undefined : Number(values.port));
else {
  try {
    const { html, warnings } = await buildPage(root, false);
    for (const warning of warnings) console.error(warning + '\n');
    // npm runs scripts from the project's root, wherever it was called.
    const folder = path.resolve(process.env.INIT_CWD ?? '', values.out);
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(path.join(folder, 'index.html'), html);
    console.log(`Wrote ${path.join(folder, 'index.html')}`);
  } catch (error) {
    console.error(error instanceof BuildError ? error.message : error);
    process.exitCode = 1;
  }
}
