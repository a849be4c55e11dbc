// The pseudos of other tools, which people take for CSS.

export interface Dialect {
  /** Whose it is. */
  readonly owner: string;
  /** What CSS has for it. `$` stands for the name. */
  readonly css?: string;
  /** The CSS form selects the very same elements. */
  readonly isSame?: boolean;
  readonly hint?: string;
}

const NO_TEXT = 'CSS cannot select by text; filter the results in code';

// prettier-ignore
const TABLE: [names: string, owner: string, traits: Omit<Dialect, 'owner'>][] = [
  [':checkbox :radio :file :image :password', 'jQuery', { css: '[type=$]', isSame: true }],
  [':submit :reset :text', 'jQuery', { css: '[type=$]' }],
  [':selected', 'jQuery', { css: ':checked', isSame: true }],
  [':input', 'jQuery', { css: ':is(input, select, textarea, button)', isSame: true }],
  [':button', 'jQuery', { css: ':is(button, input[type=button])', isSame: true }],
  [':header', 'jQuery', { css: ':is(h1, h2, h3, h4, h5, h6)', isSame: true }],
  [':parent', 'jQuery', { css: ':not(:empty)' }],
  [':first :last :eq :lt :gt :even :odd', 'jQuery', { hint: 'jQuery counts among all the matches, so index the results; `:first-child` and `:nth-child()` count among siblings' }],
  [':contains', 'jQuery', { hint: NO_TEXT }],
  [':visible :hidden :animated', 'jQuery', { hint: 'CSS cannot select by visibility; filter the results in code' }],
  [':has-text :text() :text-is :text-matches', 'Playwright', { hint: NO_TEXT }],
  [':nth-match :light :above :below :near :left-of :right-of', 'Playwright', {}],
  ['::text ::attr', 'Scrapy', { hint: 'select the element, and read from it in code' }],
  [':deep :slotted ::v-deep', 'Vue', {}],
  ['::ng-deep', 'Angular', {}],
  [':global :local', 'CSS Modules', {}],
  [':extend', 'Less', {}],
];

/** The dialect of a pseudo, given with its colons. */
export function dialectOf(name: string, hasArgument = false): Dialect | undefined {
  const find = (wanted: string) => TABLE.find(([names]) => names.split(' ').includes(wanted));
  const row = (hasArgument && find(name + '()')) || find(name);
  return row && { owner: row[1], ...row[2] };
}
