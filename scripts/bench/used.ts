// Times the search for the rules of a stylesheet that a page uses.
import { parseDocument } from 'htmlparser2';
import { parse, rewrite } from 'talius';
import { domhandlerAdapter as adapter, indexTree, selectAll } from 'talius/match';
import { cssSelect } from '../../extras/peers.js';
import { PAGE_STYLESHEET, readPage } from '../../test/samples/pages.js';
import { selectorsOf } from '../../test/samples/stylesheets.js';
import { race, report } from './measure.js';

/** css-select throws for pseudo-elements and most states, so its users remove those first. That step is not timed. */
const withoutStates = (selector: string): string =>
  rewrite(selector, (node) =>
    node.type === 'pelement' ||
    (node.type === 'pclass' && !/^(not|is|where|has|empty|root)$|child|of-type/.test(node.name))
      ? ''
      : undefined,
  );

function benchPage(title: string, html: string): void {
  const selectors = selectorsOf(PAGE_STYLESHEET).flatMap((list) => parse(list).rules.map(String));
  const plain = selectors.map(withoutStates);
  const tree = parseDocument(html);
  const heading = `${title}: ${selectAll('*', tree, { adapter }).length} elements, ${selectors.length} selectors`;

  // Each contestant builds its own index.
  const onTree = {
    'talius mayMatch': () => selectors.filter(indexTree(tree, { adapter }).mayMatch),
    'talius selectOne': () => plain.filter(indexTree(tree, { adapter }).selectOne),
    'css-select selectOne': () => plain.filter((selector) => cssSelect.selectOne(selector, tree)),
  };
  if (onTree['talius selectOne']().join() !== onTree['css-select selectOne']().join())
    throw new Error(`the two disagree on ${title}`);
  report(`${heading}, on a parsed tree`, race(onTree, 5, 2), 'ms');
}

/** Shows how the time grows, on a page of cards that each have their own class and a few rules. */
function benchGrowth(): void {
  const work = (size: number) => {
    const cards = Array.from({ length: size }, (_, index) => `.c${index}`);
    const tree = parseDocument(cards.map((card) => `<div class="${card.slice(1)}"><p><a></a></p></div>`).join(''));
    const selectors = cards.flatMap((card) => [`${card} a:hover`, `${card} > a`, `${card} + div`, `${card}-gone`]);
    return () => selectors.filter(indexTree(tree, { adapter }).mayMatch);
  };
  const { small, large } = race({ small: work(2000), large: work(8000) }, 9, 2);
  console.log(`\nFour times the page and four times the stylesheet take ${(large / small).toFixed(1)} times as long`);
}

export function benchUsed(): void {
  benchPage('A small page', readPage('breadcrumb.html'));
  benchPage('A large page', readPage('navbar.html'));
  benchGrowth();
}
