// Compiles selector.pegjs into generated/, and the package into dist/. With --watch, again on each save.
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { inputsOf, isUpToDate, recordBuild } from './grammar/fingerprint.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const { watch } = parseArgs({ options: { watch: { type: 'boolean' } } }).values;
const inputs = inputsOf(root);

if (!watch && isUpToDate(root, inputs)) console.error('generated/ and dist/ are up to date');
else {
  // The compilers are loaded only here, since loading them takes longer than the rest of a skipped build.
  const { build } = await import('./grammar/build.js');
  const { watchSources } = await import('./grammar/watch.js');
  if (watch) watchSources(root, () => build(root));
  else {
    const outcome = await build(root);
    // A build that has warned leaves no record, so that the next one warns again.
    if (outcome === 'clean') recordBuild(root, inputs);
    if (outcome === 'failed') process.exitCode = 1;
  }
}
