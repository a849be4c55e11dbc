// The HTML sample. DOMParser's documents run and load nothing, and no node of one enters the page.
import { TaliusSyntaxError, type Options } from '../../../src/index.js';
import { TaliusMatchError, selectAll } from '../../../src/match/index.js';
import { make } from './dom.js';

/** The sample's own names can hide any property of a form or of the document. */
const own = <Key extends keyof Element>(node: Node, key: Key): Element[Key] =>
  Reflect.get(Object.getPrototypeOf(node) as object, key, node);

const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

function* linesOf(node: Node, depth: number, found: ReadonlySet<Node>): Generator<HTMLElement, void, void> {
  const line = (...pieces: (HTMLElement | string)[]): HTMLElement =>
    make('span', 'line', '  '.repeat(depth), ...pieces);
  const textOf = (text: Node): string => (text instanceof Text ? text.data.trim().replace(/\s+/g, ' ') : '');
  if (!(node instanceof Element)) return yield* textOf(node) ? [line(textOf(node))] : [];

  const name = own(node, 'localName');
  const attributes = [...own(node, 'attributes')]
    .map(({ name, value }) => ` ${name}${value && `="${value}"`}`)
    .join('');
  const start = make(found.has(node) ? 'mark' : 'span', 'markup', '<', make('span', 'is-tag', name), attributes + '>');
  const end = VOID.test(name) ? '' : make('span', 'markup', '</', make('span', 'is-tag', name), '>');
  const children = [...own(node, 'childNodes')];
  if (!children.some((child) => child instanceof Element)) return yield line(start, children.map(textOf).join(''), end);
  yield line(start);
  for (const child of children) yield* linesOf(child, depth + 1, found);
  yield line(end);
}

/** The sample's elements as text with the matches marked, and a few words on them. With no selector, none match. */
export function matchesOf(
  html: string,
  selector: string | undefined,
  options: Options,
): [lines: DocumentFragment, summary: string, isRefused: boolean] {
  const sample = new DOMParser().parseFromString('<!doctype html>' + html, 'text/html');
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
