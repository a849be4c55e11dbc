// Finds each `*` that can be removed. Most can, as in `*.a`, but a default namespace or a shadow host makes some
// significant.
import { isAboutElement, mayBeHost } from '../../language/pseudos.js';
import type { List, Part } from '../../model/nodes.js';
import { impliesStar, isPlainStar, listsOf } from '../../model/queries.js';

/**
 * The default namespace applies to a compound even without its `*`, except to the last compound inside `:is()` and
 * similar pseudos: https://drafts.csswg.org/selectors-4/#matches. `isHeld` says whether the default namespace already
 * applies to the element that the list selects.
 */
export function idleStarsIn(list: List, isHeld: boolean, found = new Set<Part>()): Set<Part> {
  for (const { compounds, subject } of list.rules) {
    for (const compound of compounds) {
      const { parts } = compound;
      const needsNoStar = isHeld || compound !== subject;
      const hasSpareStar = parts.length > 1 && isPlainStar(parts[0]) && impliesStar(parts[1]);
      if (needsNoStar && hasSpareStar && !parts.some(mayBeHost)) found.add(parts[0]);

      const isCompoundHeld = parts[0]?.type === 'tag' ? parts[0].namespace === null : needsNoStar;
      for (const part of parts) {
        for (const inner of listsOf(part)) idleStarsIn(inner, isCompoundHeld && isAboutElement(part), found);
      }
    }
  }
  return found;
}
