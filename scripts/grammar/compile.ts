import peggy, { type LocationRange, type Plugin } from 'peggy';
import tspegjs from 'ts-pegjs';
import { TUNED, tune, type Tuning } from '../passes/plugin.js';
import { reportBadCode, reportHiddenLiterals, reportUnusedRules, stopAtFirstError } from './checks.js';
import type { Files } from './files.js';
import { reportBadVocabulary, vocabularyOf } from './vocabulary.js';

export const GRAMMAR_FILE = 'selector.pegjs';

/** The parsers to generate, with their start rules. They are apart so that a bundle holds only the one it uses. */
const PARSERS = { 'generated/selector.ts': ['Selector', 'Closers'], 'generated/tokens.ts': ['Tokens'] };

const BANNER = `// Generated from ${GRAMMAR_FILE} by \`npm run build-grammar\`. Do not edit.\n`;

const IMPORT = /^import\s[^;]*;/gm;

/** A message with its place in the grammar and a code frame. */
export function frame(
  source: string,
  severity: 'error' | 'warning',
  message: string,
  location?: LocationRange,
): string {
  const error = new peggy.GrammarError(message, location);
  error.problems = [[severity, message, location, []]];
  return error.format([{ source: GRAMMAR_FILE, text: source }]);
}

/** A failure that is fully told by its message. */
export class BuildError extends Error {}

/** Runs Peggy, the passes and ts-pegjs. It writes nothing. */
export function compileGrammar(source: string, tuning: Tuning = TUNED): { files: Files; warnings: string[] } {
  const files: Files = {};
  const warnings = new Set<string>();
  const checks = [
    reportUnusedRules(Object.values(PARSERS).flat()),
    reportHiddenLiterals,
    reportBadCode,
    reportBadVocabulary,
  ];
  try {
    const grammar = peggy.parser.parse(source, { grammarSource: GRAMMAR_FILE, reservedWords: peggy.RESERVED_WORDS });
    // ts-pegjs puts the `{{ }}` block inside a function, where no import can stand.
    const imports = grammar.topLevelInitializer?.code.match(IMPORT) ?? [];
    const project: Plugin = {
      use({ passes }) {
        passes.check = [...passes.check.map(stopAtFirstError), ...checks];
        passes.transform.unshift(
          ({ topLevelInitializer: block }) => block && (block.code = block.code.replace(IMPORT, '')),
        );
      },
    };
    for (const [path, allowedStartRules] of Object.entries(PARSERS)) {
      const options = {
        output: 'source' as const,
        grammarSource: GRAMMAR_FILE,
        allowedStartRules,
        plugins: [project, tune(tuning), tspegjs],
        tspegjs: { customHeader: BANNER + imports.join('\n'), skipTypeComputation: true },
        warning: (_stage: string, message: string, location?: LocationRange) =>
          warnings.add(frame(source, 'warning', message, location)),
      };
      files[path] = peggy.generate(source, options) + '\n';
    }
    files['generated/vocabulary.ts'] = BANNER + '\n' + vocabularyOf(grammar);
  } catch (error) {
    if (error instanceof peggy.GrammarError)
      throw new BuildError(error.format([{ source: GRAMMAR_FILE, text: source }]));
    if (error instanceof peggy.parser.SyntaxError)
      throw new BuildError(frame(source, 'error', error.message, error.location));
    throw error;
  }
  return { files, warnings: [...warnings] };
}
