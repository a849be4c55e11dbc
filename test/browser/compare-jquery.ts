import { parseDocument } from 'htmlparser2';
import { parse } from 'talius';
import { domhandlerAdapter, indexTree, selectAll } from 'talius/match';
import { framed } from './frame.js';
import { Tally } from './tally.js';

interface Found {
  find(selector: string): Found;
  filter(selector: string): Found;
  add(other: Found): Found;
  toArray(): Element[];
}

declare const jQuery: (root: Node) => Found;

/** Has jQuery follow one combinator or test one part at a time. It puts what it has found in order after each step. */
function stepByStep(source: string, page: Document): Found {
  const ofRules = parse(source, { dialect: 'jquery' }).rules.map(({ compounds }) => {
    let found = jQuery(page);
    for (const { combinator, parts } of compounds) {
      found = found.find(`${combinator ?? ''} *`);
      for (const { start, end } of parts) found = found.filter(source.slice(start, end));
    }
    return found;
  });
  return ofRules.reduce((all, found) => all.add(found));
}

/** Runs each query in jQuery, and in Talius on the browser's tree, on htmlparser2's, and through the index. */
export function compareJquery(cases: [html: string, queries: string[]][]): Tally {
  const tally = new Tally();
  const dialect = 'jquery';
  for (const [html, queries] of cases) {
    const { frame, page } = framed(html);
    const tree = parseDocument(html);
    const index = indexTree(page, { dialect });
    for (const source of queries) {
      const idsOf = (elements: Element[]): string => elements.map(({ id }) => id).join();
      const theirs = idsOf(jQuery(page).find(source).toArray());
      const onTree = selectAll(source, tree, { dialect, adapter: domhandlerAdapter });
      const ours = [
        idsOf(selectAll(source, page, { dialect })),
        idsOf(index.selectAll(source)),
        onTree.map(({ attribs }) => attribs.id).join(),
      ];
      if (ours.every((ids) => ids === theirs)) tally.count(theirs ? 'found the same' : 'found none alike');
      else if (ours.every((ids) => ids === idsOf(stepByStep(source, page).toArray())))
        tally.count('differ on purpose: after a position, jQuery repeats elements or loses their order');
      else tally.fail({ source, theirs: theirs.slice(0, 80), ours: ours.map((ids) => ids.slice(0, 80)) });
    }
    frame.remove();
  }
  return tally;
}
