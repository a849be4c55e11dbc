import { parseDocument } from 'htmlparser2';
import { TaliusSyntaxError } from 'talius';
import { domhandlerAdapter, selectAll, selectOne } from 'talius/match';
import { FOREIGN_CASE } from './differences.js';
import { framed } from './frame.js';
import { Tally } from './tally.js';

/** The ids that a query finds, or a word for a selector that it rejects. */
function idsOf(find: () => string[]): string {
  try {
    return find().join(' ');
  } catch (error) {
    if (error instanceof TaliusSyntaxError || (error as Error).name === 'SyntaxError') return 'rejected';
    throw error;
  }
}

/** The documents have controls and images whose names hide the properties of forms and of the document. */
const idOf = (element: Element): string => Element.prototype.getAttribute.call(element, 'id') ?? '';
const queryAll = (root: Document | Element, source: string): NodeListOf<Element> =>
  ('defaultView' in root ? Document : Element).prototype.querySelectorAll.call(root, source);

/** Runs each query from the document and from an element, on the browser's tree and on htmlparser2's. */
export function compareMatching(cases: [html: string, queries: string[]][]): Tally {
  const tally = new Tally();
  const options = { adapter: domhandlerAdapter };
  for (const [html, queries] of cases) {
    const { frame, page } = framed(html);
    const tree = parseDocument(html);
    const roots = [[page, tree] as const, [page.forms[0], selectOne('form', tree, options) ?? tree] as const];
    for (const source of queries) {
      for (const [root, treeRoot] of roots) {
        const theirs = idsOf(() => [...queryAll(root, source)].map(idOf));
        const ask = (selector: string): string[] => [
          idsOf(() => selectAll(selector, root).map(idOf)),
          // htmlparser2 does not record quirks mode.
          !html.startsWith('<!doctype')
            ? theirs
            : idsOf(() => selectAll(selector, treeRoot, options).map(({ attribs }) => attribs.id)),
        ];
        const [onDom, onTree] = ask(source);
        if (onDom === theirs && onTree === theirs)
          tally.count(theirs === 'rejected' ? 'rejected alike' : theirs ? 'found the same' : 'found none alike');
        else if (ask(source.replaceAll('TITLE', 'title')).every((ours) => ours === theirs)) {
          tally.count(`differ on purpose: ${FOREIGN_CASE}`);
        } else {
          const odd = (onDom === theirs ? onTree : onDom).split(' ');
          const id = [...odd, ...theirs.split(' ')].find(
            (one) => one && odd.includes(one) !== theirs.split(' ').includes(one),
          );
          tally.fail({
            source,
            tree: onDom === theirs ? 'htmlparser2' : 'DOM',
            browserFinds: !odd.includes(id ?? ''),
            element: page.getElementById(id ?? '')?.outerHTML.slice(0, 200),
          });
        }
      }
    }
    frame.remove();
  }
  return tally;
}
