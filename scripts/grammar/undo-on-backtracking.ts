// Backtracking does not undo side effects. Without this pass, an alternative that read a bad `Block` and then failed
// would leave its mistake recorded, even if the next alternative reads the text correctly.
import { ancestor } from 'acorn-walk';
import peggy, { type ast } from 'peggy';
import type { SiteReader } from '../../src/diagnose/wording/site.js';
import { programOf } from '../passes/emitted-code.js';
import {
  UNDO,
  allNodes,
  alwaysMatches,
  become,
  nodesOf,
  reachable,
  type Expression,
  type Grammar,
  type Pass,
} from '../passes/grammar-tree.js';

/**
 * The members of the reader that leave no mistake pending and no bracket open. Any other use of the reader counts as a
 * side effect.
 */
// prettier-ignore
const HARMLESS: ReadonlySet<string> = new Set<keyof SiteReader>([
  'settings', 'site', 'isTokenizing', 'owner', 'opener', 'kind', 'lastPseudo', 'closers',
  'takes', 'uses', 'isBlank', 'closes', 'lookUp', 'explainWith', 'rule', 'item', 'forgive', 'separate', 'close', 'abandon',
]);

/**
 * The names by which an action can reach the reader: `options`, and everything that the grammar's `{ }` block declares.
 */
function namesOfReader({ initializer }: Grammar): Set<string> {
  const declared = programOf(initializer?.code ?? '').body.flatMap((node) => {
    if (node.type === 'FunctionDeclaration') return node.id;
    return node.type === 'VariableDeclaration' ? node.declarations.map(({ id }) => id) : [];
  });
  const names = declared.flatMap((id) => (id.type === 'Identifier' ? id.name : []));
  // A grammar that has no reader has nothing to undo.
  return new Set(names.includes('reader') ? ['options', ...names] : []);
}

function mayHaveEffect(code: string, names: ReadonlySet<string>): boolean {
  let hasEffect = false;
  ancestor(programOf(code), {
    Identifier({ name }, _state, around) {
      const parent = around[around.length - 2];
      const member =
        parent.type === 'MemberExpression' && parent.property.type === 'Identifier' && parent.property.name;
      hasEffect ||= names.has(name) && !(member && HARMLESS.has(member));
    },
  });
  return hasEffect;
}

function sideEffectsIn(grammar: Grammar): (node: Expression) => boolean {
  const ofReader = namesOfReader(grammar);
  const effects = new Set(allNodes(grammar).filter((node) => 'code' in node && mayHaveEffect(node.code, ofReader)));
  const hasOwn = (node: Expression): boolean => nodesOf(node).some((one) => effects.has(one));
  const direct = grammar.rules.filter(({ expression }) => hasOwn(expression)).map(({ name }) => name);
  const rules = grammar.rules.filter(({ name }) =>
    [...reachable(grammar, [name])].some((other) => direct.includes(other)),
  );
  const names = new Set(rules.map(({ name }) => name));
  return (node) => hasOwn(node) || nodesOf(node).some((one) => one.type === 'rule_ref' && names.has(one.name));
}

/** `node / &{ return reader.abandon(offset()); }`, where the predicate always fails. */
function orUndo(node: Expression): ast.Choice {
  const { location } = node;
  const undo = { type: 'semantic_and', code: UNDO, codeLocation: location, location };
  return { type: 'choice', alternatives: [{ ...node }, undo] as ast.Choice['alternatives'], location };
}

export const undoOnBacktracking: Pass = (grammar, options, session) => {
  const hasEffect = sideEffectsIn(grammar);
  const mayFailAfterEffect = (node: Expression): boolean => {
    if (node.type === 'repeated') return hasEffect(node) && (node.min ?? node.max).value !== 1 && !alwaysMatches(node);
    const first = node.type === 'sequence' ? node.elements.findIndex(hasEffect) : -1;
    return first >= 0 && !(node as ast.Sequence).elements.slice(first + 1).every(alwaysMatches);
  };

  const nodes = allNodes(grammar);
  // An action must stay with the sequence whose labels it reads.
  const actions = new Map(
    nodes.flatMap((node) => (node.type === 'action' ? [[node.expression as Expression, node]] : [])),
  );
  const changes = nodes.flatMap((node): (() => void)[] => {
    if (node.type === 'simple_not' && hasEffect(node)) return [() => become<Expression>(node, orUndo(node))];
    // `&a` is `!!a`.
    if (node.type === 'simple_and' && hasEffect(node))
      return [() => Object.assign(node, { type: 'simple_not', expression: orUndo({ ...node, type: 'simple_not' }) })];
    const whole = actions.get(node) ?? node;
    return mayFailAfterEffect(node) ? [() => become<Expression>(whole, orUndo(whole))] : [];
  });
  // Inner nodes first, since a change copies the node that it wraps.
  for (const change of changes.reverse()) change();
  // Peggy has already worked out which expressions can fail, and must do so again.
  for (const node of [...grammar.rules, ...allNodes(grammar)]) Reflect.deleteProperty(node, 'match');
  peggy.compiler.passes.transform.at(-1)?.(grammar, options, session);
};
