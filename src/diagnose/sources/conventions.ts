// The conventions by which people put punctuation into names. A character that a convention explains is cheap to
// escape.
import { COSTS, type Cost } from '../ranking.js';

/** A pattern for a name without its `.` or `#`, and the cost of escaping the characters that the pattern matches. */
type Convention = [pattern: RegExp, cost: Cost];

const anyOf = (...sources: string[]): string => `(?:${sources.join('|')})`;

/** Square brackets, with at most one more pair inside. */
const BRACKETS = String.raw`\[(?:[^[\]]|\[[^[\]]*\])*\]`;

const BREAKPOINT = anyOf('\\d?x+[sl]', 'sm', 'md', 'lg', '(?:mobile|tablet|desktop)(?:-lg)?', 'widescreen');

/** The name of a screen size, after the `@` of a responsive suffix. */
const SCREEN = `(?:(?:from|until|min|max)-)?${anyOf(BREAKPOINT, 'phone|palm|lap|desk|small|medium|large|wide|print')}(?:-up|-down|-only)?`;

/** Prefixes of utility classes that are also common class names: `.active:flex` may be a class and a pseudo. */
const STATE = anyOf(
  'hover|focus|focus-within|focus-visible|active|visited|target|open|empty|first|last|only|odd|even',
  'disabled|enabled|checked|indeterminate|required|invalid|valid|placeholder-shown|portrait|landscape',
  'autofill|first-letter|first-line|before|after|placeholder|selection|marker|file|backdrop',
  '(?:aria|data)-[a-z]+',
);

/** Prefixes that are seldom a class by themselves. */
const VARIANT = anyOf(
  `@?(?:max-|min-)?${BREAKPOINT}(?:/\\w+)?`,
  `(?:group|peer|not|has|in)-${STATE}(?:/[\\w-]+)?`,
  'dark|print|rtl|ltr|motion-safe|motion-reduce|\\*\\*?',
  // `data-[open]`, `[&>*]`
  `(?:[a-z-]+-)?${BRACKETS}(?:/\\w+)?`,
);

const pattern = (source: string): RegExp => new RegExp(source, 'g');

const OF_CLASSES: Convention[] = [
  // `md:flex`, `dark:hover:underline`, `md:first:p-0`
  [pattern(`^!?(?:${VARIANT}:)+(?:(?:${VARIANT}|${STATE}):)*(?=.)`), 'common'],
  // `hover:underline`, `focus:md:ring`
  [pattern(`^!?(?:(?:${VARIANT}|${STATE}):)+(?=.)`), 'likely'],
  // Any prefixes, before what is plainly a utility: `tw:p-4`, `hocus:w-[1px]`
  [/^(?:[\w-]+:)+(?=[a-z-]+-[\d[])/g, 'likely'],
  // `w-[1px]`, `md:[top:0]`, `data-[open]:block`
  [pattern(`(?<=[-:/@!])${BRACKETS}:?`), 'habit'],
  // `[&>*]:p-4`, `[top:0]`
  [pattern(`^${BRACKETS}:|^(?=\\[[\\w-]+:)${BRACKETS}`), 'habit'],
  // `bg-(--x)`
  [/(?<=-)\(.*\)/g, 'habit'],
  // `w-1/2`, `bg-black/50`
  [/(?<=-[^/]*[\w\])])\/(?=[\d[(])/g, 'habit'],
  // `p-1.5`, `pad-0.75em`, `v2.9.1`
  [/(?<=\d)\.(?=\d+(?:r?em|px|x|s)?(?![a-z]))/g, 'habit'],
  // `w-50%`
  [/(?<=\d)%/g, 'habit'],
  // `!block`, `md:!block`, `block!`
  [/(?<=^|:)!(?=.)|(?<=-.*)!$/g, 'common'],
  // `group/item`, `@container/main`, `text-sm/relaxed`
  [/(?<=^(?:group|peer|@container))\/(?=\w)|(?<=text-\w+)\/(?=(?:none|tight|snug|normal|relaxed|loose)$)/g, 'likely'],
  // `hidden@phone`, `uk-width-1-2@m`, `@container`
  [pattern(`(?<=\\w)@(?=${SCREEN}$)|(?<=^uk-.*)@(?=[sml]$)|^@(?=container)`), 'likely'],
  // `u-!-margin`
  [/(?<=-)!(?=-)/g, 'likely'],
  // Any other `/`, `@` or `!` between letters may just as well be a stray key: `btn-outl!ine`
  [/(?<=[\w-])[/@!](?=[\w-])|^@(?=\w)/g, 'guess'],
  // `Mt(0)`, as in Atomic CSS
  [/(?<=(?:^|:)[A-Z]\w*)\(.*\)/g, 'common'],
  // `col.6` may be two classes, and `item[0]` a class and XPath.
  [/\.(?=\d+$)|\[\d+\]/g, 'guess'],
];

const OF_IDS: Convention[] = [
  // `:r1:`, as from React's useId
  [/:\w*\d\w*:|:[rR]\w+:/g, 'habit'],
  // `grid:0:cell` and `form:j_id`, as from JSF. Without a digit or an underscore, `form:name` may be a pseudo.
  [/(?::[-\w]*)*:[-\w]*[\d_][-\w]*(?::[-\w]*)*/g, 'habit'],
  [/(?::[-\w]+){2,}/g, 'likely'],
  // `rows[0][id]`, `tags[]`
  [/\[\d*\](?:\[[\w-]*\])*/g, 'habit'],
  // `options[fees]Sheet`, where a word follows the brackets
  [/\[[\w-]+\](?=[\w-])/g, 'guess'],
  // `meta['title']`
  [/\[["'][\w-]+["']\]/g, 'guess'],
  // `ctl00$Main`, `core/theme`, `tab=two`, `me@host`
  [/(?<=[^-_.])[$/=@](?=\w)/g, 'habit'],
  // `1.intro`
  [/(?<=^\d.*)\./g, 'habit'],
  // Every dot up to a version: `v1.2`, `lib.v1.2`
  [/^[-\w.]*\d\.(?=\d)/g, 'habit'],
  // Any dot in an id that has other punctuation before it: `rows[0].name`
  [/(?<=[^-\w.].*)\./g, 'habit'],
  // Likewise a combinator: `lib/util~trim`
  [/(?<=[^-\w.~+>].*)[~+>]/g, 'habit'],
  // `user.name` may as well be an id and a class.
  [/(?<=\w)\.(?=\w)/g, 'likely'],
  // `more...`, `site::bar`
  [/\.{2,}|::/g, 'guess'],
];

const OF_ELEMENTS: Convention[] = [
  // `ui:section`, as in XML
  [/^[\w-]+:(?=[\w-]+$)/g, 'guess'],
];

const BY_SIGIL: Record<string, Convention[]> = { '.': OF_CLASSES, '#': OF_IDS, '': OF_ELEMENTS };

/**
 * Returns the costs of escaping the characters at some offsets of a name. Each character that no convention explains
 * costs one `escape`. The other characters together cost as much as the least likely of their conventions.
 */
export function costsOfEscaping(sigil: string, name: string, offsets: readonly number[]): Cost[] {
  const cheapest = new Map<number, Cost>(offsets.map((offset) => [offset, 'escape']));
  for (const [convention, cost] of BY_SIGIL[sigil]) {
    for (const { index, 0: matched } of name.matchAll(convention)) {
      for (const [offset, known] of cheapest)
        if (index <= offset && offset < index + matched.length && COSTS[cost] < COSTS[known])
          cheapest.set(offset, cost);
    }
  }
  const costs = [...cheapest.values()].sort((a, b) => COSTS[b] - COSTS[a]);
  const escapes = costs.filter((cost) => cost === 'escape');
  return costs.slice(0, escapes.length + 1);
}
