import fs from 'node:fs';
import path from 'node:path';
import { bundle } from './bundle.js';
import { checkTypes } from './check-types.js';
import { compileGrammar } from './compile.js';
import { BuildError, readSources } from './sources.js';
import { tryGrammar } from './try-grammar.js';

/**
 * Builds generated/ and dist/, and returns the outcome. It writes nothing until every step has succeeded. It reports on
 * standard error, to keep the output of `npm pack` clean.
 */
export async function build(root: string): Promise<'clean' | 'warned' | 'failed'> {
  const started = performance.now();
  try {
    const sources = readSources(root);
    const { files, warnings } = compileGrammar(sources);
    for (const warning of warnings) console.error(warning + '\n');
    const declarations = checkTypes(root, sources, files);
    const [losses, bundles] = await Promise.all([tryGrammar(root, sources, files), bundle(root, files)]);
    const outputs = { ...files, ...declarations, ...bundles };
    for (const warning of losses) console.error(warning + '\n');

    fs.rmSync(path.join(root, 'dist'), { recursive: true, force: true });
    for (const [name, text] of Object.entries(outputs)) {
      fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
      fs.writeFileSync(path.join(root, name), text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
    }
    console.error(`Built generated/ and dist/ in ${((performance.now() - started) / 1000).toFixed(1)} s`);
    return warnings.length + losses.length > 0 ? 'warned' : 'clean';
  } catch (error) {
    console.error(error instanceof BuildError ? error.message : error);
    console.error('\nThe build failed; generated/ and dist/ are as they were.');
    return 'failed';
  }
}
