import type { List } from '../model/nodes.js';
import { walk } from '../model/walk.js';
import { TaliusEditError } from './edit-error.js';
import { Substitution } from './substitute.js';

/** Refuses a list that its parts do not add up to: an extension of the grammar has kept something elsewhere. */
export function requireRebuildable(list: List, caller: 'resolveNesting' | 'minify'): void {
  const text = new Substitution({ wrapped: '&' }, Infinity).list(list);
  // `toString()` leaves out an idle `*`.
  const isWhole = text.replaceAll('*', '') === list.toString().replaceAll('*', '');
  const longNesting = [...walk(list, 'nesting')].find(({ start, end }) => end - start > 1);
  const node = longNesting ?? (isWhole ? undefined : list);
  if (node) throw new TaliusEditError({ node, text }, `${caller} would drop syntax that it does not know`);
}
