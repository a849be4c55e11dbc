import peggy, { type LocationRange, type Plugin } from 'peggy';
import tspegjs from 'ts-pegjs';
import { editCode } from '../passes/emitted-code.js';
import { passesOf } from '../passes/plugin.js';
import { TUNED, type Tuning } from '../passes/tuning.js';
import { dropUnreachableRules } from './drop-unreachable-rules.js';
import {
  reportBadCalls,
  reportHiddenLiterals,
  reportMisspeltRules,
  reportUnusedRules,
  stopAtFirstError,
} from './checks.js';
import { exposeExpectations } from './expose-expectations.js';
import type { Files } from './files.js';
import { joinGrammars, readSyntax } from './join.js';
import { lazy, withoutErrorClass } from './patch-output.js';
import { REMOVABLE } from './removed-rules.js';
import { BuildError, SYNTAX_FILE, dialectFilesOf, frame, textsOf } from './sources.js';
import { stripTypes } from './strip-types.js';
import { unclosedAction } from './unclosed-action.js';
import { undoOnBacktracking } from './undo-on-backtracking.js';
import { reportBadVocabulary, vocabularyOf } from './vocabulary.js';

interface Target {
  readonly path: string;
  readonly starts: string[];
  /** Whether the dialects and the mistakes are joined to selector.pegjs. */
  readonly isWhole?: boolean;
  /** Whether the parser is set up on its first call, and not when it loads. */
  readonly isLazy?: boolean;
}

/** The parsers to generate. They are separate so that a bundle has only the one that it uses. */
const PARSERS: Target[] = [
  {
    path: 'generated/selector.ts',
    // prettier-ignore
    starts: [
      'Selector', 'Closers', 'LoneValue', 'GapComments', 'Components',
      'SkippedItem', 'SkippedArgument', 'LastResort', 'LooseCompounds', 'NextPart', 'Lookalikes',
    ],
    isWhole: true,
  },
  { path: 'generated/core.ts', starts: ['Selector', 'LoneValue', 'Explained'] },
  { path: 'generated/tokens.ts', starts: ['Tokens'], isLazy: true },
];

const BANNER = `// Generated from ${SYNTAX_FILE} by \`npm run build-grammar\`. Do not edit.\n`;

/** The build's additions to Peggy, for any grammar: the checks of code, `expectations()`, and the passes. */
export const plugin = (tuning: Tuning): Plugin => ({
  use({ passes }) {
    passes.check = [...[reportMisspeltRules, ...passes.check].map(stopAtFirstError), stripTypes];
    passes.transform.unshift(reportBadCalls, dropUnreachableRules);
    passes.transform.push(undoOnBacktracking);
    passes.generate.push(editCode([exposeExpectations, ...passesOf(tuning)], tuning));
  },
});

interface Compiled {
  readonly files: Files;
  readonly warnings: string[];
}

function generate(sources: Files, tuning: Tuning): Compiled {
  const files: Files = {};
  const warnings = new Set<string>();
  const allStarts = PARSERS.flatMap(({ starts }) => starts);
  const checks = [reportUnusedRules([...allStarts, ...REMOVABLE]), reportHiddenLiterals, reportBadVocabulary];
  for (const { path, starts, isWhole, isLazy } of PARSERS) {
    const { grammar, headers } = isWhole ? joinGrammars(sources) : readSyntax(sources);
    const joined: Plugin = {
      use(config) {
        config.parser = { ...config.parser, parse: () => grammar };
        // The whole grammar is built first and contains the others, so they need no checks of their own.
        config.passes.check = isWhole ? [...config.passes.check, ...checks] : [stripTypes];
      },
    };
    const header = headers.map(({ code }) => code.trim()).join('\n');
    const options = {
      output: 'source' as const,
      allowedStartRules: starts,
      plugins: [plugin(tuning), joined, tspegjs],
      tspegjs: {
        customHeader: `${BANNER}// @ts-nocheck: the build checks the grammar's code where it is written.\n${header}`,
        skipTypeComputation: true,
      },
      warning: (_stage: string, message: string, location?: LocationRange) =>
        warnings.add(frame(sources, 'warning', message, location)),
    };
    try {
      const code = withoutErrorClass(peggy.generate('', options)) + '\n';
      files[path] = isLazy ? lazy(code) : code;
    } catch (error) {
      throw error instanceof peggy.GrammarError ? new BuildError(error.format(textsOf(sources))) : error;
    }
  }
  files['generated/vocabulary.ts'] =
    BANNER +
    '\n' +
    vocabularyOf(
      joinGrammars(sources).grammar,
      dialectFilesOf(sources).map(([, name]) => name),
    );
  return { files, warnings: [...warnings] };
}

/** Runs Peggy, the passes and ts-pegjs. It writes nothing. */
export function compileGrammar(sources: Files, tuning: Tuning = TUNED): Compiled {
  try {
    return generate(sources, tuning);
  } catch (error) {
    throw unclosedAction(sources) ?? error;
  }
}
