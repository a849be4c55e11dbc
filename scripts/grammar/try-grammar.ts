// Runs scripts/losses/ with a parser that is not on disk yet.
import { compileFunction } from 'node:vm';
import { build } from 'esbuild';
import type { LocationRange } from 'peggy';
import type * as Finder from '../losses/find.js';
import { fromMemory } from './bundle.js';
import type { Files } from './files.js';
import { joinGrammars } from './join.js';
import { BuildError, frame } from './sources.js';

/** The comment with which a line of the grammar says that it drops something on purpose. */
const ON_PURPOSE = '// lossy';

async function loadFinder(root: string, generated: Files): Promise<typeof Finder> {
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: ['scripts/losses/find.ts'],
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
  return module.exports as typeof Finder;
}

/** The warnings of syntax that the grammar takes and the model loses, each with its code frame. */
export async function tryGrammar(root: string, sources: Files, generated: Files): Promise<string[]> {
  const { findLosses } = await loadFinder(root, generated);
  const isOnPurpose = ({ source, start }: LocationRange): boolean =>
    sources[source as string].split('\n')[start.line - 1].includes(ON_PURPOSE);
  const otherwise = `See docs/extending.md. If this is on purpose, end the line below with \`${ON_PURPOSE}\`.`;
  return findLosses(joinGrammars(sources).grammar, isOnPurpose).map(({ message, place }) =>
    frame(sources, 'warning', `${message}\n${otherwise}`, place),
  );
}
