/** Codes never change. docs/errors.md has an example of each. */
export const ERROR_CODES = [
  // Lists and combinators
  'empty-selector',
  'extra-comma',
  'trailing-comma',
  'leading-combinator',
  'dangling-combinator',
  'double-combinator',
  'shadow-combinator',
  // Names
  'missing-name',
  'space-before-name',
  'extra-sigil',
  'digit-start',
  'unescaped-character',
  'type-not-first',
  'missing-colon',
  'stray-parenthesis',
  'bad-namespace',
  'confusable-character',
  // Tokens and brackets
  'unclosed-bracket',
  'unclosed-string',
  'unclosed-comment',
  'unmatched-bracket',
  'newline-in-string',
  'bad-escape',
  'unexpected-string',
  'unexpected-character',
  // Attributes
  'missing-attribute-name',
  'missing-operator',
  'bad-operator',
  'not-equal-operator',
  'missing-value',
  'unquoted-value',
  'curly-quotes',
  'bad-modifier',
  'text-after-value',
  // Arguments
  'missing-argument',
  'empty-argument',
  'unexpected-argument',
  'bad-argument',
  'bad-an-plus-b',
  'not-an-integer',
  'unexpected-of',
  'compound-only',
  // Other languages
  'stylesheet-syntax',
  'at-rule',
  'xpath',
  'html-tag',
  'sass-suffix',
  'interpolation',
  'line-comment',
  'not-a-selector',
  // Strict mode
  'unknown-pseudo',
  'wrong-colons',
  'vendor-pseudo',
  'undeclared-namespace',
  'after-pseudo-element',
  'combinator-after-pseudo-element',
  'nested-pseudo-element',
  'nested-has',
  'has-in-compound',
  'too-new',
  // Limits
  'too-long',
  'too-deep',
  'too-many',
  // Lint
  'never-matches',
  'mixed-vendors',
  'unsupported',
] as const;

/** The cause of an error or a warning. */
export type ErrorCode = (typeof ERROR_CODES)[number];

/** The codes that end a parse, so that no tree results. */
export const LIMITS: ReadonlySet<ErrorCode> = new Set(['too-long', 'too-deep', 'too-many']);

/** The codes for a name that strict mode does not know, but that an option could declare. */
export const UNKNOWN_NAMES: ReadonlySet<ErrorCode> = new Set([
  'unknown-pseudo',
  'wrong-colons',
  'vendor-pseudo',
  'undeclared-namespace',
]);

/** The codes for a part that is valid by itself, but that strict mode does not allow in its position. */
export const MISPLACED: ReadonlySet<ErrorCode> = new Set([
  'after-pseudo-element',
  'combinator-after-pseudo-element',
  'nested-pseudo-element',
  'nested-has',
  'has-in-compound',
]);
