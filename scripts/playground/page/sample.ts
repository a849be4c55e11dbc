// The HTML sample. DOMParser's documents run and load nothing, and no node of one enters the page.
import { either, quote } from '../../../src/errors/mistake.js';
import { TaliusSyntaxError, type Options } from '../../../src/index.js';
import { TaliusMatchError, selectAll } from '../../../src/match/index.js';
import { make } from './dom.js';

/**
 * Reads a property from the prototype, since the sample's own names can shadow any property of a form or of the
 * document.
 */
const own = <Key extends keyof Element>(node: Node, key: Key): Element[Key] =>
  Reflect.get(Object.getPrototypeOf(node) as object, key, node);

const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

const escaped = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

/** Text and comments as markup, on one line. */
function textOf(nodes: readonly Node[]): string {
  const markupOf = (node: Node): string =>
    node instanceof Comment ? `<!--${node.data}-->` : escaped(node.textContent ?? '');
  return nodes.map(markupOf).join('').trim().replace(/\s+/g, ' ');
}

const documentOf = (html: string): Document => new DOMParser().parseFromString('<!doctype html>' + html, 'text/html');

/** Says which of a sample's tags HTML's parser has dropped, if any. */
export function droppedTagsIn(html: string): string {
  const namesIn = (markup: string): Set<string> => new Set(markup.toLowerCase().match(/<[a-z][^\s/<>]*(?=[\s/>])/g));
  const parsed = own(own(documentOf(html), 'lastElementChild') as Element, 'outerHTML');
  // In an attribute's value or a `<textarea>`, a tag is only text, and comes back escaped.
  const kept = namesIn(parsed.replaceAll('&lt;', '<').replaceAll('&gt;', '>'));
  const dropped = [...namesIn(html)].filter((name) => !kept.has(name)).map((name) => quote(name + '>'));
  if (dropped.length === 0) return '';
  return `HTML allows no ${either(dropped.slice(0, 5))} there, so its tags are dropped. A row or a cell needs a \`<table>\`.`;
}

function* linesOf(node: Node, depth: number, found: ReadonlySet<Node>): Generator<HTMLElement, void, void> {
  const line = (...pieces: (HTMLElement | string)[]): HTMLElement =>
    make('span', 'line', '  '.repeat(depth), ...pieces);
  if (!(node instanceof Element)) return yield* textOf([node]) ? [line(textOf([node]))] : [];

  const name = own(node, 'localName');
  const attributes = [...own(node, 'attributes')]
    .map(({ name, value }) => ` ${name}${value && `="${value.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`}`)
    .join('');
  const start = make(found.has(node) ? 'mark' : 'span', 'markup', '<', make('span', 'is-tag', name), attributes + '>');
  const end = VOID.test(name) ? '' : make('span', 'markup', '</', make('span', 'is-tag', name), '>');
  const children = [...own(node, 'childNodes')];
  if (!children.some((child) => child instanceof Element)) return yield line(start, textOf(children), end);
  yield line(start);
  for (const child of children) yield* linesOf(child, depth + 1, found);
  yield line(end);
}

/**
 * Renders the sample's elements as text with the matches marked, and a summary. Without a selector, no element matches.
 */
export function matchesOf(
  html: string,
  selector: string | undefined,
  options: Options,
): [lines: DocumentFragment, summary: string, isRefused: boolean] {
  const sample = documentOf(html);
  let found: Element[] = [];
  let summary = '';
  let isRefused = false;
  try {
    if (selector !== undefined) {
      found = selectAll(selector, sample, options);
      summary = `${found.length} element${found.length === 1 ? '' : 's'}`;
    }
  } catch (error) {
    if (!(error instanceof TaliusSyntaxError || error instanceof TaliusMatchError)) throw error;
    isRefused = true;
    summary = error instanceof TaliusSyntaxError ? `cannot match: ${error.reason}` : error.message;
  }
  const lines = document.createDocumentFragment();
  for (const line of linesOf(own(sample, 'lastElementChild') as Element, 0, new Set(found))) lines.append(line);
  return [lines, summary, isRefused];
}
