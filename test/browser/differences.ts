// Where Talius departs from Chromium on purpose. docs/strict.md gives the reason for each, under the same name.
import { tokenize, validate, walk, type Talius } from 'talius';

/** What Talius made of a selector; `list` is missing if it rejected it. */
interface Reading {
  readonly source: string;
  readonly list?: Talius;
  /** The standard pseudos that this Chromium lacks, as `:name` or `:name()`. */
  readonly lacking: ReadonlySet<string>;
}

const nodes = ({ list }: Reading) => (list ? [...walk(list)] : []);
const pseudos = (reading: Reading) =>
  nodes(reading).filter((node) => node.type === 'pclass' || node.type === 'pelement');
const problems = ({ source }: Reading) => validate(source, { autoClose: true });

const NEWER_ARGUMENTS = ['::highlight(*)', '::scroll-button(prev)', '::scroll-button(next)'];

/** The one difference in matching that the generated documents reach. */
export const FOREIGN_CASE = 'Case in SVG and MathML';

/** The one difference in nesting. */
export const NO_STAND_IN = 'A complex parent in `:host(&)`';

export const DIFFERENCES: Record<string, (reading: Reading) => boolean> = {
  'Column combinator': (reading) => nodes(reading).some((node) => node.type === 'compound' && node.combinator === '||'),
  'The `s` flag': (reading) => nodes(reading).some((node) => node.type === 'att' && node.modifier === 's'),
  'Language lists': (reading) =>
    pseudos(reading).some(
      ({ name, argument }) =>
        name === 'lang' &&
        argument?.type === 'values' &&
        (argument.items.length > 1 || argument.items[0].kind === 'string'),
    ),
  'Newer pseudos': (reading) =>
    pseudos(reading).some((pseudo) => NEWER_ARGUMENTS.includes(pseudo.toString())) ||
    pseudos(reading).some((pseudo) =>
      reading.lacking.has(`${pseudo.type === 'pclass' ? ':' : '::'}${pseudo.name}${pseudo.argument ? '()' : ''}`),
    ),
  'Uppercase `OF`': ({ source, list }) =>
    list !== undefined && tokenize(source).some(({ type, value }) => type === 'ident' && /^(OF|Of|oF)$/.test(value)),
  'Pseudo-element after `of`': (reading) =>
    problems(reading).some(({ code, reason }) => code === 'nested-pseudo-element' && reason.includes(':nth-')),
  'Brace in a forgiving list': (reading) =>
    nodes(reading).some((node) => node.type === 'list' && node.invalid.some(({ text }) => text.includes('{'))),
  'Escaped `\\*` prefix': (reading) =>
    problems(reading).some(({ code, reason }) => code === 'undeclared-namespace' && reason.includes('`*`')),
  'Lone surrogate in a string': ({ source, list }) =>
    list !== undefined &&
    tokenize(source).some(({ type, start, end }) => type === 'string' && /\p{Cs}/u.test(source.slice(start, end))),
  'Curly quotes': (reading) => problems(reading).some(({ code }) => code === 'curly-quotes'),
};
