import type { Part, Pseudo, Rule, Specificity } from './nodes.js';
import { PARTS } from './parts.js';
import { PseudoNode, originOf, type PseudoRow } from './pseudo.js';
import { isPseudo, rulesOf } from './queries.js';

/**
 * Orders specificities from the lowest up, for `Array.prototype.sort`.
 *
 * @example
 * compareSpecificity([0, 1, 0], [0, 0, 9]); // 1
 */
export function compareSpecificity(a: Readonly<Specificity>, b: Readonly<Specificity>): number {
  return Math.sign(a[0] - b[0] || a[1] - b[1] || a[2] - b[2]);
}

/** Selectors 4, "Calculating a selector's specificity", with CSS Scoping and View Transitions. */
export function specificityOf(rule: Rule): Specificity {
  const total: Specificity = [0, 0, 0];
  for (const compound of rule.compounds) {
    for (const part of compound.parts) {
      const counts = countsOf(part);
      const column = counts === 'itself' || counts === 'both' ? columnOf(part) : null;
      if (column !== null) total[column]++;
      if (counts === 'argument' || counts === 'both')
        highest(rulesOf(part)).forEach((count, index) => (total[index] += count));
    }
  }
  return total;
}

const countsOf = (part: Part): PseudoRow['counts'] => (isPseudo(part) && PseudoNode.rowOf(part)?.counts) || 'itself';

/** `::highlight(*)` and `::view-transition-old(*)` count as `*` does. */
const takesAnyName = ({ name, argument }: Pseudo): boolean =>
  (name === 'highlight' || name.startsWith('view-transition-')) && String(argument) === '*';

/** The column to which a part adds one, not counting its argument. */
function columnOf(part: Part): 0 | 1 | 2 | null {
  if (part.type === 'tag' && part.universal) return null;
  if (part.type === 'pelement' && originOf(part) === 'table' && takesAnyName(part)) return null;
  return PARTS[part.type].column;
}

function highest(rules: readonly Rule[]): Specificity {
  let best: Specificity = [0, 0, 0];
  for (const rule of rules) {
    const specificity = specificityOf(rule);
    if (compareSpecificity(specificity, best) > 0) best = specificity;
  }
  return best;
}
