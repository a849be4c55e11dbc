// jQuery's positions, such as `:first` and `:gt(0)`. Each picks from the elements that its rule has found so far, so
// such a rule is searched in stages: `tr:gt(0) td:last` finds `tr`, picks, finds `td` below those, and picks again.
import { isOfJquery, logicOf } from '../../language/pseudos.js';
import { copyOf } from '../../model/copies.js';
import type { Compound, Part, PseudoClass, Rule } from '../../model/nodes.js';
import { rulesOf } from '../../model/queries.js';
import type { AnyElement, Query, Test } from '../tree/query.js';
import { firstBelow, firstOfTree } from '../tree/roots.js';
import { anyAlong, collect, descent } from '../tree/traverse.js';
import type { Tree } from '../tree/tree.js';
import { leavesScope, turnsBack, wayOf } from './combinators.js';

/** For each position, whether it keeps the element at an index. `n` is the argument, already counted from the start. */
const KEEPS = new Map<string, (index: number, n: number, count: number) => boolean>([
  ['first', (index) => index === 0],
  ['last', (index, _n, count) => index === count - 1],
  ['even', (index) => index % 2 === 0],
  ['odd', (index) => index % 2 === 1],
  ['eq', (index, n) => index === n],
  ['nth', (index, n) => index === n],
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

/** Keeps some of the elements that were found so far. */
type Filter = (found: AnyElement[], query: Query) => AnyElement[];

/** A position, or a `:not()` that has positions in its items. */
interface Picker {
  /** The first position, for error messages. */
  readonly position: PseudoClass;
  readonly filter: Filter;
  /** How many elements the pick needs. The search for `li:eq(2)` can stop at the third. */
  readonly needs: number;
}

function pickOf(part: Part, compiler: Compiler): Picker | undefined {
  if (part.type !== 'pclass') return undefined;
  if (isPosition(part, compiler)) return pickByPosition(part);
  return logicOf(part) === 'none' && !compiler.matchers.has('not') ? pickByNegation(part, compiler) : undefined;
}

function pickByPosition(position: PseudoClass): Picker {
  const { name, argument } = position;
  const [keeps, n] = [KEEPS.get(name), argument?.type === 'values' ? Number(argument.values[0]) : 0];
  const isFromStart = ['first', 'eq', 'nth', 'lt'].includes(name) && n >= 0;
  return {
    position,
    filter: (found) => found.filter((_, index) => keeps?.(index, n < 0 ? n + found.length : n, found.length)),
    needs: isFromStart ? n + 1 : Infinity,
  };
}

/** In `li:not(.a:first, :last)`, each item picks from all the `li`, and the elements that no item picks are left. */
function pickByNegation(not: PseudoClass, compiler: Compiler): Picker | undefined {
  // An item with a combinator is not split, so the compiler refuses a position in it.
  const items = rulesOf(not).map((rule): Stage[] =>
    rule.compounds.length === 1 ? stagesOf(rule, compiler) : [{ compounds: [...rule.compounds] }],
  );
  const position = items.find(([first]) => first.pick)?.[0].pick?.position;
  if (!position) return undefined;
  const filters = items.map((stages) => filterOf(stages, compiler));
  const filter: Filter = (found, query) => {
    const excluded = new Set(filters.flatMap((ofItem) => ofItem(found, query)));
    return found.filter((element) => !excluded.has(element));
  };
  return { position, filter, needs: Infinity };
}

/** Applies the tests and the picks of some stages in turn. */
function filterOf(stages: readonly Stage[], compiler: Compiler): Filter {
  const filters = stages.flatMap(({ compounds, pick }): Filter[] => {
    const test = compiler.chain(compounds);
    const passing: Filter = (found, query) => found.filter((element) => test(element, query));
    return pick ? [passing, pick.filter] : [passing];
  });
  return (found, query) => filters.reduce((left, filter) => filter(left, query), found);
}

/** A piece of a rule, up to a position. Each later stage begins with the rest of that position's compound. */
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
  /** The rule's first position, for error messages. */
  readonly position: PseudoClass;
  /** Returns the rule's matches below the root of a query, in document order. */
  readonly find: (query: Query) => AnyElement[];
}

/** Returns `undefined` for a rule without positions. `ofFirst` is one more test for the rule's first compound. */
export function stagedSearch(rule: Rule, compiler: Compiler, ofFirst: Test | undefined): StagedSearch | undefined {
  const { tree } = compiler;
  const stages = stagesOf(rule, compiler);
  if (!stages[0].pick) return undefined;
  const below = descent(tree, 'a position');
  const leaves = leavesScope(rule);

  const steps = stages.map((stage, index) => {
    const { compounds, pick } = stage;
    const wasPicked: Test = (element, query) => query.memo(stage).has(element);
    const isInPicked = anyAlong(tree.parent, wasPicked);
    const test = compiler.chain(compounds, index > 0 ? wasPicked : ofFirst);
    const most = pick?.needs ?? Infinity;
    const next = compounds[1]?.combinator;
    const staysBelow = next && wayOf(next).to === 'child' && !turnsBack(stage);

    /** Searches only the places that can be reached from the elements picked before. */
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
    return (before: AnyElement[], query: Query) =>
      pick ? pick.filter(search(before, query), query) : search(before, query);
  });
  return {
    position: stages[0].pick.position,
    find: (query) => steps.reduce<AnyElement[]>((found, step) => step(found, query), []),
  };
}
