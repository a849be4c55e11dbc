// Runs scripts/losses/ and scripts/css-changes/ with a parser that is not on disk yet.
import { compileFunction, runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import type { findChanges } from '../css-changes/find.js';
import type { findLosses } from '../losses/find.js';
import type { lastParsed } from '../losses/tracked-parse.js';
import { fromMemory } from './bundle.js';
import type { Files } from './files.js';
import { joinGrammars } from './join.js';
import { BuildError, frame } from './sources.js';

interface Finders {
  readonly findLosses: typeof findLosses;
  readonly findChanges: typeof findChanges;
  readonly lastParsed: typeof lastParsed;
}

const FINDERS = `
  export * from './scripts/losses/find.js';
  export * from './scripts/losses/tracked-parse.js';
  export * from './scripts/css-changes/find.js';`;

/** The checks usually take about a second. */
const MOST_SECONDS = 20;

/** Runs the grammar's code, and stops it if it takes too long. `where` then says what it was doing. */
function withinTime<Result>(work: () => Result, where: () => string): Result {
  try {
    return runInNewContext('work()', { work }, { timeout: MOST_SECONDS * 1000 }) as Result;
  } catch (error) {
    if ((error as NodeJS.ErrnoException | undefined)?.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    const advice = "Look for an endless loop in the grammar's code.";
    throw new BuildError(`error: the parser timed out after ${MOST_SECONDS} seconds, ${where()}.\n${advice}`);
  }
}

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
  function load(): void {
    try {
      Reflect.apply(compileFunction(outputFiles[0].text, ['module']), undefined, [module]);
    } catch (error) {
      throw new BuildError(`error: the parser throws as it loads: ${String(error)}`);
    }
  }
  withinTime(load, () => 'as it loaded');
  return module.exports as Finders;
}

/** Returns the warnings of lost syntax and of changed CSS, each with its code frame. */
export async function tryGrammar(root: string, sources: Files, generated: Files): Promise<string[]> {
  const { findLosses, findChanges, lastParsed } = await loadFinders(root, generated);
  const { grammar } = joinGrammars(sources);
  const warnings = withinTime(
    () => [...findLosses(grammar, sources), ...findChanges(grammar, sources)],
    () => `on the selector \`${lastParsed()}\``,
  );
  return warnings.map(({ message, place }) => frame(sources, 'warning', message, place));
}
