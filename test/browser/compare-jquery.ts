import { parseDocument } from 'htmlparser2';
import { parse, type Part } from 'talius';
import { domhandlerAdapter, indexTree, selectAll } from 'talius/match';
import { framed } from './frame.js';
import { Tally } from './tally.js';

interface Found {
  find(selector: string): Found;
  filter(selector: string): Found;
  add(other: Found): Found;
  not(other: Found): Found;
  toArray(): Element[];
}

declare const jQuery: (root: Node) => Found;

/** Has jQuery test one part at a time. Each item of a `:not()` is tested by itself, and has one compound in the samples. */
function filtered(found: Found, parts: readonly Part[], source: string): Found {
  return parts.reduce((left, part) => {
    const isNegation = part.type === 'pclass' && part.name === 'not' && part.argument?.type === 'list';
    if (!isNegation || source[part.start] === '[') return left.filter(source.slice(part.start, part.end));
    const items = part.argument.rules.map(({ subject }) => filtered(left, subject.parts, source));
    return items.reduce((rest, item) => rest.not(item), left);
  }, found);
}

/** Has jQuery follow one combinator or test one part at a time. It puts what it has found in order after each step. */
function stepByStep(source: string, root: Node): Found {
  const ofRules = parse(source, { dialect: 'jquery' }).rules.map(({ compounds }) => {
    let found = jQuery(root);
    for (const { combinator, parts } of compounds) found = filtered(found.find(`${combinator ?? ''} *`), parts, source);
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
        tally.count(
          'differ on purpose: with several positions, jQuery repeats elements, or loses their order or their count',
        );
      else tally.fail({ source, theirs: theirs.slice(0, 80), ours: ours.map((ids) => ids.slice(0, 80)) });

      const root = page.querySelector('body > :has(* > *)') ?? page.body;
      const inside = idsOf(selectAll(source, root, { dialect, inside: true }));
      if (inside === idsOf(jQuery(root).find(source).toArray())) tally.count('the same from an element');
      else if (inside === idsOf(stepByStep(source, root).toArray())) tally.count('differ on purpose, from an element');
      else tally.fail({ source, from: root.id, ours: inside.slice(0, 80) });
    }
    frame.remove();
  }
  return tally;
}
