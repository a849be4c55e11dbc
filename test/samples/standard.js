// A sample of each piece of CSS's syntax, and of what is no CSS.
import { parseDocument } from 'htmlparser2';
import { walk } from 'talius';
import { attempt } from './invariants.ts';

export const page = parseDocument(`<ul id="u" lang="de">
  <li id="a" class="x" k="one two"><b id="b" k="1"></b></li><li id="c" class="x y" k="en-GB"></li><li id="d" k="true"></li>
</ul>`);

/** The source, the ids that it matches or `null` if that is refused, and how it prints if not as it is written. */
export const VALID = [
  ['li', 'a c d'],
  ['*', 'u a b c d'],
  ['.x', 'a c'],
  ['#c', 'c'],
  ['li.x.y', 'c'],
  ['.\\78', 'a c', '.x'],
  ['.y/**/.x', 'c', '.y.x'],
  ['b, ul', 'u b'],
  ['ul b', 'b'],
  ['li>b', 'b', 'li > b'],
  ['.y+li', 'd', '.y + li'],
  ['li~li', 'c d', 'li ~ li'],
  ['a||b', null, 'a || b'],
  ['*|b', 'b'],
  ['|b', ''],
  ['svg|b', ''],
  ['[lang]', 'u'],
  ['[*|lang]', 'u'],
  ['[k=en-GB]', 'c', '[k="en-GB"]'],
  ['[k=true]', 'd', '[k="true"]'],
  ['[k="true"]', 'd'],
  ["[k='1']", 'b', '[k="1"]'],
  ['[k="/a/"]', ''],
  ['[k~="two"]', 'a'],
  ['[k|="en"]', 'c'],
  ['[k^="o"]', 'a'],
  ['[k$="B"]', 'c'],
  ['[k*="ru"]', 'd'],
  ['[k="TRUE" i]', 'd'],
  ['[k="TRUE" s]', ''],
  ['li:first-child', 'a'],
  ['li:nth-child(odd)', 'a d', 'li:nth-child(2n+1)'],
  ['li:nth-last-of-type(-n + 2)', 'c d', 'li:nth-last-of-type(-n+2)'],
  [':nth-child(2 of .x)', 'c'],
  ['li:not(.x)', 'd'],
  [':is(b, .y)', 'b c'],
  [':where(b)', 'b'],
  [':has(> b)', 'a'],
  ['b:lang(de, "fr")', 'b'],
  ['li::before', ''],
  ['li:after', '', 'li::after'],
  ['::part(a b)', ''],
  ['::slotted(b)', ''],
  ['& li', 'a c d'],
];

// prettier-ignore
const INVALID = [
  '', 'a,', '> a', 'a >', 'a > > b', 'a >> b', 'a < b', '(a)', '"a"', '1', '.1', '#1', '!a', 'a!', '@a', '%a', '$a', 'a?', '/a/',
  'a{2}', 'a // b', '&-a', '[1]', '[a.b]', '[a=1]', '[a=/b/]', '[a=b c]', '[a!=b]', '[a>=1]', '[a==b]', ':contains(a)',
  ':first', ':not()', ':not(> a)', ':nth-child(1.5)', ':has(:has(a))', '::before > a',
];

export const options = { strict: true, namespaces: { svg: 'http://www.w3.org/2000/svg' } };

/** How a selector prints, or `null` if it is an error or has an item that `:is()` ignores. */
function readingOf(source) {
  const result = attempt(source, options);
  if (result instanceof Error) return null;
  return [...walk(result, 'list')].some(({ invalid }) => invalid.length > 0) ? null : String(result);
}

export const rows = [
  ...VALID.map(([source, , printed = source]) => [source, printed]),
  ...INVALID.map((source) => [source, null]),
];
/** The samples that this grammar reads in another way than CSS does. */
export const changed = rows.filter(([source, printed]) => readingOf(source) !== printed).map(([source]) => source);

export function describeChange(source) {
  const reading = readingOf(source);
  if (reading === null) return `${source} is now an error`;
  return INVALID.includes(source) ? `${source || '(no text)'} is now valid` : `${source} now reads as ${reading}`;
}
