// `mayMatch` must keep every selector by which Chromium styles something, whatever states the elements are in.
import * as cheerio from 'cheerio';
import { domhandlerAdapter, indexTree } from 'talius/match';
import type { Page } from '../../extras/playwright.js';
import type { Tally } from './tally.js';

/** The states that Chromium's developer tools can force. */
const STATES = [
  'hover',
  'active',
  'focus',
  'focus-visible',
  'focus-within',
  'target',
  'checked',
  'disabled',
  'invalid',
];

/** Each rule sets a custom property with its own index. This gives those that an element or a pseudo-element has. */
function styledIndexes(): number[] {
  const found = new Set<number>();
  // A form or an image may have the name of any property of the document.
  for (const element of Document.prototype.querySelectorAll.call(document, '*'))
    for (const pseudo of [null, '::before', '::after', '::marker', '::placeholder'])
      for (const name of getComputedStyle(element, pseudo))
        if (name.startsWith('--rule')) found.add(Number(name.slice(6)));
  return [...found];
}

/** Looks at a page as it loads, and then with some states forced on for one element in every few, and `open` toggled. */
export async function compareUsed(
  page: Page,
  markup: string,
  selectors: string[],
  rounds: number[],
  tally: Tally,
): Promise<void> {
  await page.setContent(markup, { waitUntil: 'domcontentloaded' });
  // An adopted stylesheet adds no element to the page.
  const css = selectors.map((selector, index) => `${selector} { --rule${index}: 1 }`).join('\n');
  await page.evaluate((text) => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(text);
    document.adoptedStyleSheets = [sheet];
  }, css);
  const atRest = new Set(await page.evaluate(styledIndexes));
  const inSomeState = new Set<number>();

  const tools = await page.context().newCDPSession(page);
  await tools.send('DOM.enable');
  await tools.send('CSS.enable');
  const { root } = await tools.send('DOM.getDocument');
  const { nodeIds } = await tools.send('DOM.querySelectorAll', { nodeId: root.nodeId, selector: '*' });
  for (const every of rounds) {
    const statesAt = (place: number): string[] => STATES.filter((_, index) => (place + index) % every === 0);
    await Promise.all(
      nodeIds.map((nodeId, place) =>
        tools.send('CSS.forcePseudoState', { nodeId, forcedPseudoClasses: statesAt(place) }),
      ),
    );
    await page.locator('details, dialog').evaluateAll((all) => all.forEach((one) => one.toggleAttribute('open')));
    for (const index of await page.evaluate(styledIndexes)) inSomeState.add(index);
  }
  await tools.detach();

  const { mayMatch } = indexTree(cheerio.load(markup).root()[0], { adapter: domhandlerAdapter });
  for (const [index, selector] of selectors.entries()) {
    const isStyled = atRest.has(index) || inSomeState.has(index);
    if (!mayMatch(selector)) {
      if (isStyled) tally.fail({ selector, page: markup.slice(0, 200) });
      else tally.count('dropped, and styled nothing');
    } else if (isStyled)
      tally.count(atRest.has(index) ? 'kept, and styled at rest' : 'kept, and styled only in a forced state');
    else tally.count('kept, and styled nothing in these states');
  }
}
