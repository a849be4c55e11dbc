// Runs scripts/losses/ and scripts/css-changes/ with a parser that is not on disk yet.
import { compileFunction } from 'node:vm';
import { build } from 'esbuild';
import type { findChanges } from '../css-changes/find.js';
import type { findLosses } from '../losses/find.js';
import { fromMemory } from './bundle.js';
import type { Files } from './files.js';
import { joinGrammars } from './join.js';
import { BuildError, frame } from './sources.js';

interface Finders {
  readonly findLosses: typeof findLosses;
  readonly findChanges: typeof findChanges;
}

const FINDERS = "export * from './scripts/losses/find.js'; export * from './scripts/css-changes/find.js';";

async function loadFinders(root: string, generated: Files): Promise<Finders> {
  const { outputFiles } = await build({
    absWorkingDir: root,
    stdin: { contents: FINDERS, resolveDir: root },
    bundle: true,
    format: 'cjs',
    write: false,
    logLevel: 'silent',
    plugins: [fromMemory(root, generated)],
  });
  const module = { exports: {} };
  try {
    Reflect.apply(compileFunction(outputFiles[0].text, ['module']), undefined, [module]);
  } catch (error) {
    throw new BuildError(`error: the parser throws as it loads: ${String(error)}`);
  }
  return module.exports as Finders;
}

/** Returns the warnings of lost syntax and of changed CSS, each with its code frame. */
export async function tryGrammar(root: string, sources: Files, generated: Files): Promise<string[]> {
  const { findLosses, findChanges } = await loadFinders(root, generated);
  const { grammar } = joinGrammars(sources);
  const warnings = [...findLosses(grammar, sources), ...findChanges(grammar, sources)];
  return warnings.map(({ message, place }) => frame(sources, 'warning', message, place));
}
