import { load } from 'cheerio';
import { parseDocument } from 'htmlparser2';
import { JSDOM } from 'jsdom';
import { compile, domhandlerAdapter, matches, selectAll } from 'talius/match';
import { cssSelect } from '../../extras/peers.js';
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

/** The worst cases. Each runs at two sizes, and four times the tree should take four times as long. */
const WORST: [query: string, tree: (size: number) => string][] = [
  ['main div div div p', deep],
  ['div:has(a)', deep],
  ['a ~ li ~ li', wide],
  ['li:nth-child(2n+1)', wide],
  ['li:has(~ a)', wide],
  ['div:first-of-type', deep],
  ['|div', deep],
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

const adapter = domhandlerAdapter;

/** Tests many elements one at a time, with a compiled selector and with text that is compiled for each element. */
function benchOneAtATime(): void {
  const table = parseDocument(`<table>${'<tr class="a"><td></td></tr>\n'.repeat(4000)}</table>`);
  const rows = selectAll('tr', table, { adapter });
  const positional = [
    'tr:first-of-type',
    'tr:nth-child(2n)',
    'tr:nth-last-of-type(3n+1)',
    'tr:last-child',
    'tr:nth-child(2n of .a)',
  ];
  for (const query of [...positional, 'table:has(.z) > tr']) {
    const [ours, theirs] = [compile(query, { adapter }), cssSelect.compile(query)];
    if (rows.filter(ours).length !== rows.filter(theirs).length) throw new Error(`the two disagree on ${query}`);
    report(
      `rows.filter(compile('${query}')) on 4000 rows`,
      race(
        { talius: () => rows.filter(ours), 'css-select': () => rows.filter(theirs) },
        ...(query.includes(':has') ? [1, 1] : query.includes('nth') ? [7, 1] : [101, 20]),
      ),
      'ms',
    );
  }
  const elements = selectAll('*', parseDocument(page(1000)), { adapter });
  const loop = (test: (element: (typeof elements)[0], query: string) => boolean) => () =>
    ORDINARY.map((query) => elements.filter((element) => test(element, query)));
  const times = race({
    talius: loop((element, query) => matches(element, query, { adapter })),
    'css-select': loop((element, query) => cssSelect.is(element as never, query)),
  });
  report('matches(element, text) in a loop', times, 'ns', 1e6 / elements.length / ORDINARY.length);
}

function benchJsdom(): void {
  const { document } = new JSDOM('<!doctype html>' + page(10_000)).window;
  const times = race(
    {
      talius: () => ORDINARY.map((query) => selectAll(query, document)),
      "jsdom's querySelectorAll": () => ORDINARY.map((query) => document.querySelectorAll(query)),
    },
    5,
    2,
  );
  report(`Matching ${ORDINARY.length} ordinary queries on 10000 elements of jsdom`, times, 'ms');
}

const SCRAPING = [
  'h2:contains(Title)',
  'a:contains("link")',
  'section:contains(here) li.on a',
  'h2:contains(Title) + p',
  'li:last',
  'li:even',
  'li:gt(0) a',
  'li:first',
  'section:eq(2) li a',
  'ul:first > li:last',
];

/** Talius and cheerio both get the selector as text, and search cheerio's own tree. */
function benchJquery(size: number): void {
  const $ = load(page(size));
  const root = $.root()[0];
  const ours = (query: string): unknown[] => selectAll(query, root, { adapter, dialect: 'jquery' });
  const theirs = (query: string): unknown[] => $(query).toArray();
  const racing = (queries: string[]): Record<string, number> =>
    race(
      { talius: () => queries.map(ours), cheerio: () => queries.map(theirs) },
      size > 1000 ? 31 : 501,
      size > 1000 ? 10 : 500,
    );
  for (const query of SCRAPING) {
    const expected = theirs(query);
    if (ours(query).length !== expected.length || ours(query).some((element, index) => element !== expected[index]))
      throw new Error(`the two disagree on ${query}`);
  }
  report(`${SCRAPING.length} scraping queries on ${size} elements`, racing(SCRAPING), 'µs', 1000);
  for (const query of SCRAPING) report(`${query} on ${size} elements`, racing([query]), 'µs', 1000);
}

export function benchScraping(): void {
  benchJquery(250);
  benchJquery(25_000);
}

export function benchMatching(): void {
  for (const size of [10_000, 100_000]) {
    report(
      `Matching ${ORDINARY.length} ordinary queries on ${size} elements`,
      race(contestants(page(size), ORDINARY), 15, 3),
      'ms',
    );
  }
  benchOneAtATime();
  benchJsdom();
  for (const [query, tree] of WORST) {
    // css-select has no namespaces.
    for (const size of query.includes('|') ? [] : [200])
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
