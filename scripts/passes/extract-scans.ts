import {
  become,
  childrenOf,
  isLookahead,
  isMuting,
  isPicked,
  nodesOf,
  loudRules,
  unusedValues,
  type Expression,
  type Pass,
} from './grammar-tree.js';

/** The start of the names of the rules that this pass adds. Names that start with `peg$` are Peggy's to give. */
export const SCAN = 'peg$scan';

/** A lookahead that must keep the rules it calls from noting expectations. */
export type Muted = Expression & { mutes?: boolean };

export const isLoop = (node: Expression): boolean => node.type === 'zero_or_more' || node.type === 'one_or_more';

/** Whether a node only moves the position: it has no code, label or count, and no literal that errors should name. */
function canScan(node: Expression, isLoud: boolean): boolean {
  if ('code' in node || node.type === 'named' || node.type === 'repeated') return false;
  if (node.type === 'labeled' && node.label) return false;
  if (node.type === 'literal' || node.type === 'class') return !node.ignoreCase && !(isLoud && node.type === 'literal');
  return childrenOf(node).every((child) => canScan(child, isLoud && !isLookahead(node)));
}

/**
 * Peggy builds a value for every expression, even under `$`, in a lookahead, or where nothing reads it. This moves each
 * such expression to a rule of its own, which `emitScans` then writes as a plain test.
 */
export const extractScans: Pass = (grammar, options) => {
  const unused = unusedValues(grammar, options.allowedStartRules);
  const loud = loudRules(grammar, options.allowedStartRules);
  const names = new Map<string, string>();

  const extract = (node: Expression): void => {
    const { location } = node;
    const shape = JSON.stringify(node, (key, value: unknown) => (/location$/i.test(key) ? undefined : value));
    const name = names.get(shape) ?? SCAN + names.size;
    if (!names.has(shape))
      grammar.rules.push({ type: 'rule', name, nameLocation: location, location, expression: { ...node } });
    names.set(shape, name);
    become(node, { type: 'rule_ref', name, location });
  };

  const edit = (node: Muted, isLoud: boolean, parent?: Expression, isInScan = false): void => {
    // An action's sequence must stay one: its elements are the action's scope.
    const isFree =
      unused.has(node) && !(node.type === 'sequence' && parent?.type === 'action') && node.type !== 'labeled';
    const scans = isInScan || (isFree && canScan(node, isLoud));
    if (isLoud && isLookahead(node))
      node.mutes = nodesOf(node).some((inner) => inner.type === 'rule_ref' && loud.has(inner.name));
    for (const child of childrenOf(node)) edit(child, isLoud && !isMuting(node), node, scans);

    if (scans && node.type !== 'rule_ref' && (!isInScan || isLoop(node))) extract(node);
    else if (!scans && isFree && node.type === 'sequence' && !node.elements.some(isPicked)) {
      // With one element picked, Peggy builds no array of them all.
      const [first] = node.elements;
      const { location } = first;
      const labeled =
        first.type === 'labeled'
          ? first
          : { type: 'labeled' as const, label: null, labelLocation: location, location, expression: first };
      node.elements[0] = { ...labeled, pick: true };
    }
  };
  for (const rule of [...grammar.rules]) edit(rule.expression, loud.has(rule.name));
};
