// Checks a style rule's selector list: alone, then with its parents.
import { withItems } from '../model/copies.js';
import { LIMITS, type ErrorCode } from '../errors/codes.js';
import type { Mistake } from '../errors/mistake.js';
import { itemsOf } from '../model/queries.js';
import { parseWith } from '../parse.js';
import { withPseudos } from './context/declared-names.js';
import { checkList } from './context/supports.js';
import type { Surroundings } from './nesting/joined.js';
import { UNKNOWN, judge, parentsFrom, type Parents } from './nesting/nested-list.js';
import { reworded } from './punctuation.js';
import type { Statement } from './reading/statement.js';
import { stemsOf } from './nesting/stems.js';

/** A compiler may turn these mistakes into valid CSS, as Sass turns `[a]b` into `[a] b`. So they get no fix. */
const COMPILED: readonly ErrorCode[] = ['type-not-first', 'trailing-comma', 'extra-comma'];

/**
 * In Less, another file may call `#960` or `.p-1.5` as a mixin, by the name as it is written. So these mistakes get no
 * fix there.
 */
const CALLABLE: readonly ErrorCode[] = ['digit-start', 'unescaped-character'];

const mayBeMeant = ({ code }: Mistake, { compiler }: Surroundings): boolean =>
  (compiler !== undefined && COMPILED.includes(code)) || (compiler === 'less' && CALLABLE.includes(code));

/** Returns the mistakes of a style rule in source order, and the parents of the rules inside it. */
export function checkStyleRule(
  source: string,
  children: readonly Statement[],
  parents: Parents,
  outer: Surroundings,
): { mistakes: Mistake[]; parents: Parents } {
  const { settings } = outer;
  let own = checkList(source, outer);
  const hasRules = children.some(({ type }) => type !== 'declaration');
  const standsAlone = parents === UNKNOWN && !hasRules;
  if ((standsAlone && own.length === 0) || own.some(({ code }) => LIMITS.has(code)))
    return { mistakes: own, parents: UNKNOWN };

  const list = parseWith(source, { ...settings, strict: false, forgiving: true });
  // In `&:focus { &-within {} }`, the first name is only the stem of the second, and need not be one that CSS knows.
  const stems = stemsOf(list, children, settings);
  const guard = stems?.areOnlyStems ? { ...outer, settings: withPseudos(settings, stems.names) } : outer;
  if (guard !== outer) own = checkList(source, guard);
  own = own.map((found, index) => {
    const mayBeRight = stems !== undefined || mayBeMeant(found, outer);
    return reworded(mayBeRight ? { ...found, isSure: false } : found, index === 0, source, settings);
  });

  let next = 0;
  const selectors = itemsOf(list).map((item) => {
    const first = next;
    while (own[next]?.start <= item.end) next++;
    return judge(withItems(list, [item]), own.slice(first, next), source, parents, guard);
  });
  return {
    mistakes: [...own, ...selectors.flatMap(({ mistake }) => mistake ?? [])].sort((a, b) => a.start - b.start),
    parents: hasRules ? parentsFrom(selectors, guard) : UNKNOWN,
  };
}
