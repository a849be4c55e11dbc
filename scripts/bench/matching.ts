import * as cssSelect from 'css-select';
import { parseDocument } from 'htmlparser2';
import { domhandlerAdapter, selectAll } from 'talius/match';
import { race, report } from './measure.js';

const ORDINARY = [
  'p',
  '.card',
  '#card-7',
  'a[href^="https:"]',
  'section .title',
  'main section ul li a',
  'ul > li.on > a',
  'h2 + p',
  'h2 ~ ul',
  'li:first-child',
  'li:nth-child(2n+1)',
  'p:last-of-type',
  '.card:not(.wide) span',
  'section:has(> ul .on)',
  'h2, p, input[type=text]',
];

/** A page of cards, each of 25 elements. */
function page(elements: number): string {
  const item = (index: number): string =>
    `<li class="item${index % 7 ? '' : ' on'}"><a href="${index % 3 ? '/' : 'https://example.com/'}${index}"><span>link</span></a></li>`;
  const card = (index: number): string =>
    `<section id="card-${index}" class="card${index % 4 ? '' : ' wide'}"><h2 class="title">Title</h2><p>Text <em>here</em></p>` +
    `<ul>${[0, 1, 2, 3, 4, 5].map((offset) => item(index + offset)).join('')}</ul><p><input type="text"></p></section>`;
  return `<html><body><main>${Array.from({ length: elements / 25 }, (_, index) => card(index)).join('')}</main></body></html>`;
}

const deep = (size: number): string => `${'<div>'.repeat(size)}<p></p>${'</div>'.repeat(size)}`;
const wide = (size: number): string => `<ul>${'<li></li>'.repeat(size)}</ul>`;

/** Each is run at two sizes: four times the tree should take four times as long. */
const WORST: [query: string, tree: (size: number) => string][] = [
  ['main div div div p', deep],
  ['div:has(a)', deep],
  ['a ~ li ~ li', wide],
  ['li:nth-child(2n+1)', wide],
  ['li:has(~ a)', wide],
];

function contestants(html: string, queries: readonly string[]): Record<'talius' | 'css-select', () => unknown[][]> {
  const tree = parseDocument(html);
  const both: ReturnType<typeof contestants> = {
    talius: () => queries.map((query) => selectAll(query, tree, { adapter: domhandlerAdapter })),
    'css-select': () => queries.map((query) => cssSelect.selectAll(query, tree)),
  };
  const [ours, theirs] = [both.talius().flat(), both['css-select']().flat()];
  if (ours.length !== theirs.length || ours.some((element, index) => element !== theirs[index])) {
    throw new Error(`the two disagree on ${queries.join(' ; ')}`);
  }
  return both;
}

export function benchMatching(): void {
  for (const size of [10_000, 100_000]) {
    report(
      `Matching ${ORDINARY.length} ordinary queries on ${size} elements`,
      race(contestants(page(size), ORDINARY), 15, 3),
      'ms',
    );
  }
  for (const [query, tree] of WORST) {
    for (const size of [50, 200])
      report(`Matching ${query} on ${size} elements`, race(contestants(tree(size), [query]), 5, 1), 'µs', 1000);
    const [small, large] = [20_000, 80_000].map((size) => parseDocument(tree(size)));
    const times = race(
      {
        small: () => selectAll(query, small, { adapter: domhandlerAdapter }),
        large: () => selectAll(query, large, { adapter: domhandlerAdapter }),
      },
      9,
      2,
    );
    console.log(
      `  talius alone: ${times.small.toFixed(1)} ms on 20000 elements, ${(times.large / times.small).toFixed(1)} times that on 80000`,
    );
  }
}
