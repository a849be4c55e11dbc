import { parse, resolveNesting, walk } from 'talius';
import { NO_STAND_IN } from './differences.js';
import { Tally } from './tally.js';

/** Whether `&` stands where only compounds may, for a parent that is more than that. */
const hasNoStandIn = (parent: string, child: string): boolean =>
  /:(host|slotted)\(/.test(child) &&
  [...walk(parse(parent))].some((node) =>
    node.type === 'compound' ? node.combinator : 'name' in node && node.name === 'has',
  );

/**
 * A nested rule and its resolved form must style the same elements, and each must beat the other by coming later. The
 * rules are those of a shadow tree, so that they can reach its host and what is slotted too.
 */
export function compareNesting(html: string, pairs: [parent: string, child: string][]): Tally {
  const tally = new Tally();
  document.body.innerHTML = '<div class="a" title><p class="a"><i class="b"></i></p><span class="b"></span></div>';
  const shadow = (document.body.firstElementChild as Element).attachShadow({ mode: 'open' });
  shadow.innerHTML = html + '<slot></slot>';
  const sheet = new CSSStyleSheet();
  shadow.adoptedStyleSheets = [sheet];
  const [inside, outside] = [shadow, document.body].map((root) => [...root.querySelectorAll('*')]);

  for (const [parent, child] of pairs) {
    const resolved = resolveNesting(child, parent).toString();
    sheet.replaceSync(
      `${resolved} { order: 1 } ${parent} { ${child} { order: 2; z-index: 2 } } ${resolved} { z-index: 1 }`,
    );
    const [own, others] = [inside, outside].map((elements) =>
      elements.map((element) => getComputedStyle(element)).map(({ order, zIndex }) => `${order} ${zIndex}`),
    );
    const isOdd = (style: string): boolean => style !== '0 auto' && style !== '2 1';
    const odd = [...own, ...others].find(isOdd);
    if (!odd) tally.count([...own, ...others].includes('2 1') ? 'styled the same' : 'styled none alike');
    else if (!own.some(isOdd) && hasNoStandIn(parent, child)) tally.count(`differ on purpose: ${NO_STAND_IN}`);
    else tally.fail({ parent, child, resolved, odd });
  }
  return tally;
}
