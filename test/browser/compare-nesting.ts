import { resolveNesting } from 'talius';
import { Tally } from './tally.js';

/** A nested rule and its resolved form must style the same elements, and each must beat the other by coming later. */
export function compareNesting(html: string, pairs: [parent: string, child: string][]): Tally {
  const tally = new Tally();
  document.body.innerHTML = html;
  const sheet = new CSSStyleSheet();
  document.adoptedStyleSheets = [sheet];
  const elements = [...document.querySelectorAll('*')];

  for (const [parent, child] of pairs) {
    const resolved = resolveNesting(child, parent).toString();
    sheet.replaceSync(
      `${resolved} { order: 1 } ${parent} { ${child} { order: 2; z-index: 2 } } ${resolved} { z-index: 1 }`,
    );
    const styles = elements
      .map((element) => getComputedStyle(element))
      .map(({ order, zIndex }) => `${order} ${zIndex}`);
    const odd = styles.find((style) => style !== '0 auto' && style !== '2 1');
    if (odd) tally.fail({ parent, child, resolved, odd });
    else tally.count(styles.includes('2 1') ? 'styled the same' : 'styled none alike');
  }
  document.adoptedStyleSheets = [];
  return tally;
}
