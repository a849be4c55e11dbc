/** The kinds of argument, each with the words that errors use for it. The grammar's `Argument` rule reads them. */
export const KINDS = {
  none: 'no argument',
  'selector-list': 'a selector',
  'forgiving-selector-list': 'a selector',
  'relative-selector-list': 'a selector',
  'compound-selector-list': 'a compound selector',
  'compound-selector': 'one compound selector',
  'an+b': 'a position or An+B, such as `3`, `2n+1` or `odd`',
  'an+b-of': 'a position or An+B, such as `3`, `2n+1` or `odd`',
  ident: 'one name',
  idents: 'names with spaces between them',
  'ident-list': 'names with commas between them',
  'string-list': 'names or strings with commas between them',
  'integer-list': 'integers with commas between them',
  'ident-or-wildcard': 'one name or `*`',
  'transition-name': 'one name or `*`, then any classes',
  raw: 'text',
} as const;

/** What a pseudo takes between its parentheses. */
export type ArgumentKind = keyof typeof KINDS;

/** All kinds, including those that only a dialect's grammar reads. The option `pseudos` does not accept the latter. */
export const ALL_KINDS = {
  ...KINDS,
  integer: 'one integer',
  text: 'text, with or without quotes',
} as const;

export type Kind = keyof typeof ALL_KINDS;
