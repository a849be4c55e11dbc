import { createRequire } from 'node:module';

/** These select pages, or belong to printed layout. */
const PAGE_ONLY = /^:(first|left|right|nth\(\)|.*-of-page(\(\))?)$/;

/** The names of the standard pseudos of element selectors, from the W3C's @webref/css: `:hover`, `::part()`. */
export function standardPseudos(): string[] {
  const { selectors } = createRequire(import.meta.url)('@webref/css/css.json') as { selectors: { name: string }[] };
  return selectors.map(({ name }) => name).filter((name) => name.startsWith(':') && !PAGE_ONLY.test(name));
}

const ARGUMENTS: [RegExp, string][] = [
  [/nth|heading/, '1'],
  [/picker/, 'select'],
  [/scroll-button/, 'up'],
  [/^:(is|where|not|matches)\(/, ':hover'],
];

/** A pseudo with a valid argument between its parentheses. */
export const withArgument = (name: string): string =>
  name.replace('()', `(${ARGUMENTS.find(([pattern]) => pattern.test(name))?.[1] ?? 'a'})`);
