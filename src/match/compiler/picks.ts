// jQuery's positions. Each picks from what its rule has found up to there, so such a rule is searched in stages:
// `tr:gt(0) td:last` finds `tr`, picks, finds `td` below those, and picks again.
import { isOfJquery, logicOf } from '../../language/pseudos.js';
import { copyOf } from '../../model/copies.js';
import type { Compound, Part, PseudoClass, Rule } from '../../model/nodes.js';
import { rulesOf } from '../../model/queries.js';
import type { AnyElement, Query, Test } from '../tree/query.js';
import { firstBelow, firstOfTree } from '../tree/roots.js';
import { anyAlong, collect, descent } from '../tree/traverse.js';
import type { Tree } from '../tree/tree.js';
import { leavesScope, turnsBack, wayOf } from './combinators.js';

/** Whether each position keeps the element at an index. `n` is its argument, already counted from the start. */
const KEEPS = new Map<string, (index: number, n: number, count: number) => boolean>([
  ['first', (index) => index === 0],
  ['last', (index, _n, count) => index === count - 1],
  ['even', (index) => index % 2 === 0],
  ['odd', (index) => index % 2 === 1],
  ['eq', (index, n) => index === n],
  ['gt', (index, n) => index > n],
  ['lt', (index, n) => index < n],
]);

interface Compiler {
  readonly tree: Tree;
  readonly matchers: ReadonlyMap<string, unknown>;
  chain(compounds: readonly Compound[], start?: Test): Test;
}

export const isPosition = (pseudo: PseudoClass, { matchers }: Compiler): boolean =>
  isOfJquery(pseudo) && KEEPS.has(pseudo.name) && !matchers.has(pseudo.name);

interface Picker {
  readonly position: PseudoClass;
  /** It is the whole argument of `:not()`. */
  readonly isNegated: boolean;
}

function pickOf(part: Part, compiler: Compiler): Picker | undefined {
  if (part.type !== 'pclass') return undefined;
  if (isPosition(part, compiler)) return { position: part, isNegated: false };
  if (logicOf(part) !== 'none' || compiler.matchers.has('not')) return undefined;
  const [only, other] = rulesOf(part).flatMap(({ compounds }) => compounds.flatMap(({ parts }) => parts));
  return only?.type === 'pclass' && !other && isPosition(only, compiler)
    ? { position: only, isNegated: true }
    : undefined;
}

const numberOf = ({ argument }: PseudoClass): number => (argument?.type === 'values' ? Number(argument.values[0]) : 0);

function picked(found: AnyElement[], { position, isNegated }: Picker): AnyElement[] {
  const [keeps, n] = [KEEPS.get(position.name), numberOf(position)];
  return found.filter((_, index) => keeps?.(index, n < 0 ? n + found.length : n, found.length) !== isNegated);
}

/** How many elements a pick needs. The search for `li:eq(2)` can stop at the third. */
function neededBy({ position, isNegated }: Picker): number {
  const isFromStart = ['first', 'eq', 'lt'].includes(position.name) && numberOf(position) >= 0;
  return isFromStart && !isNegated ? numberOf(position) + 1 : Infinity;
}

/** A piece of a rule, up to a position. After the first, each begins with what is left of that position's compound. */
interface Stage {
  readonly compounds: Compound[];
  pick?: Picker;
}

function stagesOf(rule: Rule, compiler: Compiler): Stage[] {
  const stages: Stage[] = [{ compounds: [] }];
  for (const compound of rule.compounds) {
    let parts: Part[] = [];
    stages[stages.length - 1].compounds.push(copyOf(compound, { parts }));
    for (const part of compound.parts) {
      const pick = pickOf(part, compiler);
      if (pick) {
        stages[stages.length - 1].pick = pick;
        parts = [];
        stages.push({ compounds: [copyOf(compound, { combinator: null, parts })] });
      } else parts.push(part);
    }
  }
  return stages;
}

/** The search for a rule that has positions. */
export interface StagedSearch {
  /** Its first position. */
  readonly position: PseudoClass;
  /** Gives its matches for the root of a query, in document order. */
  readonly find: (query: Query) => AnyElement[];
}

/** There is none for a rule without positions. */
export function stagedSearch(rule: Rule, compiler: Compiler): StagedSearch | undefined {
  const { tree } = compiler;
  const stages = stagesOf(rule, compiler);
  if (!stages[0].pick) return undefined;
  const below = descent(tree, 'a position');
  const leaves = leavesScope(rule);

  const steps = stages.map((stage, index) => {
    const { compounds, pick } = stage;
    const wasPicked: Test = (element, query) => query.memo(stage).has(element);
    const isInPicked = anyAlong(tree.parent, wasPicked);
    const test = compiler.chain(compounds, index > 0 ? wasPicked : undefined);
    const most = pick ? neededBy(pick) : Infinity;
    const next = compounds[1]?.combinator;
    const staysBelow = next && wayOf(next).to === 'child' && !turnsBack(stage);

    /** It looks only where the elements that were picked before can lead. */
    function search(before: AnyElement[], query: Query): AnyElement[] {
      for (const element of before) query.memo(stage).set(element, true);
      if (index > 0 && !next) return before.filter((element) => test(element, query));
      if (index > 0 && staysBelow) {
        const outermost = before.filter((element) => !isInPicked(element, query));
        return outermost.flatMap((element) => collect(below, below.first(element), test, query, most));
      }
      const first = leaves && query.scope === query.root ? firstOfTree(tree, query.root) : firstBelow(tree, query.root);
      return collect(below, first, test, query, most);
    }
    return (before: AnyElement[], query: Query) => (pick ? picked(search(before, query), pick) : search(before, query));
  });
  return {
    position: stages[0].pick.position,
    find: (query) => steps.reduce<AnyElement[]>((found, step) => step(found, query), []),
  };
}
