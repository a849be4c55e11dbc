// Which `*` can go. Most can, as in `*.a`, but a default namespace or a shadow host gives some a meaning.
import { isAboutElement, mayBeHost } from '../../language/pseudos.js';
import type { List, Part } from '../../model/nodes.js';
import { impliesStar, isPlainStar, listsOf } from '../../model/queries.js';

/**
 * A compound is held to the default namespace even without its `*`, but for the last one inside `:is()` and its kind:
 * https://drafts.csswg.org/selectors-4/#matches. `isHeld` tells whether the element that the list selects is so anyway.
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
