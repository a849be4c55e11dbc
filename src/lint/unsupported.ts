import { trimmed } from '../errors/phrases.js';
import { at, mistake, quote, type Mistake } from '../errors/mistake.js';
import type { Pseudo, Rule } from '../model/nodes.js';
import { pseudoName } from '../model/print.js';
import { nameSpan, originOf } from '../model/pseudo.js';
import { isPseudo, rulesOf } from '../model/queries.js';

/**
 * The pseudos that are in a specification but in no browser. A name with `()` is unsupported only with an argument. A
 * test checks this list against MDN's compatibility data.
 */
// prettier-ignore
const PSEUDOS: ReadonlySet<string> = new Set([
  ':blank', ':local-link', ':link-to', ':current()', ':heading()', ':nth-col', ':nth-last-col', ':animated-image',
  ':unchecked', ':high-value', ':low-value', ':optimal-value',
  ':snapped', ':snapped-x', ':snapped-y', ':snapped-block', ':snapped-inline',
  '::slider-thumb', '::slider-track', '::slider-fill', '::step-control', '::step-up', '::step-down',
  '::color-swatch', '::field-component', '::field-separator', '::clear-icon', '::reveal-icon', '::cue-region', '::nth-fragment',
]);

function unsupportedPseudo(pseudo: Pseudo): Mistake | undefined {
  if (originOf(pseudo) !== 'table') return undefined;
  const name = pseudoName(pseudo);
  const span = nameSpan(pseudo);
  if (name === ':matches') {
    const reason = '`:matches()` is an old name, which only Safari still reads';
    return { ...mistake('unsupported', span, reason, 'write `:is`'), suggestions: [{ ...span, text: ':is' }] };
  }
  const listed = PSEUDOS.has(name) ? name : pseudo.argument && PSEUDOS.has(name + '()') ? name + '()' : undefined;
  return listed ? mistake('unsupported', span, `no browser supports ${quote(listed)}`) : undefined;
}

/** Finds the first pseudo or combinator in a rule, at any depth, that no browser supports. */
export function unsupported(rule: Rule, source: string): Mistake | undefined {
  let gapStart = rule.start;
  for (const { combinator, parts, start, end } of rule.compounds) {
    if (combinator === '||')
      return mistake('unsupported', trimmed(source, at(gapStart, start)), 'no browser supports the combinator `||`');
    for (const part of parts) {
      let found = isPseudo(part) ? unsupportedPseudo(part) : undefined;
      for (const inner of rulesOf(part)) found ??= unsupported(inner, source);
      if (found) return found;
    }
    gapStart = end;
  }
  return undefined;
}
