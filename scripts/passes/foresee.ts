import { UNDO, findRule, guardedBy, rangesOf, type Expression, type Grammar } from './grammar-tree.js';

/** Besides the 128 ASCII codes, the next character can be one of these. */
export const NON_ASCII = 128;
export const END = 129;

/**
 * What an expression does, judged only by the next character: it `fails`, matches the `empty` text, or `consumes` text,
 * in each case before any action or predicate has run. Every other case is `unknown`.
 */
export type Outcome = 'fails' | 'empty' | 'consumes' | 'unknown';

/**
 * Makes a function that returns an expression's outcome for each next character. Each expression is computed once. The
 * expressions that `isLeftOut` picks are assumed to fail.
 */
export function foresight(
  grammar: Grammar,
  isLeftOut?: (node: Expression) => boolean,
): (node: Expression) => Outcome[] {
  const known = new Map<Expression, Outcome[]>();
  const outcomesOf = (node: Expression): Outcome[] => {
    if (isLeftOut?.(node)) return Array<Outcome>(END + 1).fill('fails');
    const outcomes =
      known.get(node) ??
      Array.from({ length: END + 1 }, (_, next) => foresee(grammar, node, next, (inner) => outcomesOf(inner)[next]));
    known.set(node, outcomes);
    return outcomes;
  };
  return outcomesOf;
}

/** `of` returns the outcome of another expression for the same character. */
function foresee(grammar: Grammar, node: Expression, next: number, of: (inner: Expression) => Outcome): Outcome {
  const map = (inner: Expression, outcomes: Partial<Record<Outcome, Outcome>>): Outcome =>
    outcomes[of(inner)] ?? 'unknown';
  const guarded = guardedBy(node);
  if (guarded) return map(guarded, { fails: 'fails' });
  switch (node.type) {
    case 'literal':
      if (node.value === '') return 'empty';
      if (node.ignoreCase) return 'unknown';
      if (Math.min(node.value.charCodeAt(0), NON_ASCII) !== next) return 'fails';
      return node.value.length === 1 && next < NON_ASCII ? 'consumes' : 'unknown';
    case 'class': {
      if (next === END) return 'fails';
      if (node.ignoreCase) return 'unknown';
      const ranges = rangesOf(node.parts);
      if (next === NON_ASCII && ranges.some(([, to]) => to >= NON_ASCII)) return 'unknown';
      return ranges.some(([from, to]) => from <= next && next <= to) === node.inverted ? 'fails' : 'consumes';
    }
    case 'any':
      return next === END ? 'fails' : 'consumes';
    case 'rule_ref': {
      // Left recursion has already failed the build, so this recursion ends.
      const rule = findRule(grammar, node.name);
      return rule ? of(rule.expression) : 'unknown';
    }
    case 'choice':
      for (const alternative of node.alternatives) {
        const outcome = of(alternative);
        if (outcome !== 'fails') return outcome;
      }
      return 'fails';
    case 'sequence':
      for (const element of node.elements) {
        const outcome = of(element);
        if (outcome !== 'empty') return outcome === 'fails' ? outcome : 'unknown';
      }
      return 'empty';
    case 'named':
    case 'labeled':
    case 'group':
    case 'text':
      return of(node.expression);
    case 'action':
    case 'one_or_more':
      return map(node.expression, { fails: 'fails' });
    case 'optional':
      return map(node.expression, { fails: 'empty', empty: 'empty', consumes: 'consumes' });
    case 'zero_or_more':
      return map(node.expression, { fails: 'empty' });
    case 'repeated': {
      const min = node.min ?? node.max;
      if (min.type !== 'constant' || node.max.type !== 'constant' || node.max.value === 0) return 'unknown';
      return map(node.expression, { fails: min.value ? 'fails' : min.value === node.max.value ? 'unknown' : 'empty' });
    }
    case 'simple_and':
      return map(node.expression, { fails: 'fails', empty: 'empty', consumes: 'empty' });
    case 'simple_not':
      return map(node.expression, { fails: 'empty', empty: 'fails', consumes: 'fails' });
    case 'semantic_and':
      return node.code === UNDO ? 'fails' : 'unknown';
    default:
      return 'unknown';
  }
}
