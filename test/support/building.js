import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { bundle } from '../../scripts/grammar/bundle.ts';
import { compileGrammar } from '../../scripts/grammar/compile.ts';
import { root, run, scratch } from './helpers.js';

/** A copy of what the build and the tests need, which shares the checkout's node_modules. */
export function copyOfProject() {
  const folder = scratch();
  for (const name of [
    'selector.pegjs',
    'package.json',
    'tsconfig.json',
    '.mocharc.cjs',
    'src',
    'scripts',
    'generated',
    'test',
  ]) {
    fs.cpSync(path.join(root, name), path.join(folder, name), { recursive: true });
  }
  fs.symlinkSync(path.join(root, 'node_modules'), path.join(folder, 'node_modules'), 'junction');
  return folder;
}

export const BUILD = ['--import', 'tsx', 'scripts/build-grammar.ts'];

export const build = (cwd) => run(process.execPath, BUILD, { cwd });

/** The package around some generated files. */
export async function loadGenerated(files) {
  const folder = scratch({ ...(await bundle(root, files)), 'package.json': '{"type":"module"}' });
  const entries = ['index', 'match'].map((name) => import(pathToFileURL(`${folder}/dist/${name}.js`)));
  return Object.assign({}, ...(await Promise.all(entries)));
}

/** The package as other grammar files would make it, without the check of types. */
export const load = (sources, tuning) => loadGenerated(compileGrammar(sources, tuning).files);
