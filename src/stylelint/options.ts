import stylelint, { type PostcssResult } from 'stylelint';
import { ERROR_CODES } from '../errors/codes.js';
import { settingsOf } from '../language/options.js';
import { DEFAULTS, type Options, type Settings } from '../language/settings.js';

export const RULE_NAME = 'talius/valid-selector';

const BASE: Settings = {
  ...DEFAULTS,
  strict: true,
  lint: true,
  // A hint names only what the rule's user can set.
  nameOf: (option) => (option === 'dialect' || option === 'pseudos' ? `the rule's \`${option}\` option` : undefined),
};

interface Secondary extends Pick<Options, 'dialect' | 'pseudos' | 'level'> {
  readonly ignore?: string | readonly string[];
  readonly severity?: unknown;
}

export interface RuleOptions {
  readonly settings: Settings;
  readonly ignore: ReadonlySet<string>;
  /** The user has chosen a severity, which then applies to warnings too. */
  readonly hasSeverity: boolean;
}

/** Accepts any value. `settingsOf` checks these options, with better messages than stylelint's. */
const anything = (): boolean => true;

/** Reads the rule's options. If they are bad, it reports the reason to stylelint, and returns `undefined`. */
export function readOptions(primary: unknown, secondary: unknown, result: PostcssResult): RuleOptions | undefined {
  const possible = { dialect: [anything], pseudos: [anything], level: [anything], ignore: [...ERROR_CODES] };
  const expectations = [{ actual: primary }, { actual: secondary, possible, optional: true }];
  if (!stylelint.utils.validateOptions(result, RULE_NAME, ...expectations)) return undefined;

  const { dialect, pseudos, level, ignore = [], severity } = (secondary ?? {}) as Secondary;
  try {
    return {
      settings: settingsOf({ dialect, pseudos, level }, BASE),
      ignore: new Set([ignore].flat()),
      hasSeverity: severity !== undefined,
    };
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    result.warn(`Invalid option for rule "${RULE_NAME}": ${error.message}`, { stylelintType: 'invalidOption' });
    result.stylelint.stylelintError = true;
    return undefined;
  }
}
