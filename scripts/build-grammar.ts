// Compiles selector.pegjs into generated/, and the package into dist/. With --watch, again on each save.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { bundle } from './grammar/bundle.js';
import { checkTypes } from './grammar/check-types.js';
import { compileGrammar } from './grammar/compile.js';
import { BuildError, readSources } from './grammar/sources.js';
import { watchSources } from './grammar/watch.js';

const root = fileURLToPath(new URL('..', import.meta.url));

/** Writes nothing until all has succeeded. It reports on standard error, to keep the output of `npm pack` clean. */
async function build(): Promise<boolean> {
  const started = performance.now();
  try {
    const sources = readSources(root);
    const { files, warnings } = compileGrammar(sources);
    for (const warning of warnings) console.error(warning + '\n');
    const outputs = { ...files, ...checkTypes(root, sources, files), ...(await bundle(root, files)) };

    fs.rmSync(path.join(root, 'dist'), { recursive: true, force: true });
    for (const [name, text] of Object.entries(outputs)) {
      fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
      fs.writeFileSync(path.join(root, name), text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
    }
    console.error(`Built generated/ and dist/ in ${((performance.now() - started) / 1000).toFixed(1)} s`);
    return true;
  } catch (error) {
    console.error(error instanceof BuildError ? error.message : error);
    console.error('\nThe build failed; generated/ and dist/ are as they were.');
    return false;
  }
}

if (parseArgs({ options: { watch: { type: 'boolean' } } }).values.watch) watchSources(root, build);
else if (!(await build())) process.exitCode = 1;
