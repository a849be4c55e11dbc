// Helpers for the passes that work on Peggy's syntax tree.
import type { ast, ParserBuildOptions, Session } from 'peggy';

export type Grammar = ast.Grammar;
export type Rule = ast.Rule;
export type Expression = ast.Expression | ast.Named;
export type Pass = (grammar: Grammar, options: ParserBuildOptions, session: Session) => void;

export function childrenOf(node: Expression): Expression[] {
  if (node.type === 'choice') return node.alternatives;
  if (node.type === 'sequence') return node.elements;
  if (node.type === 'repeated' && node.delimiter) return [node.expression, node.delimiter];
  return 'expression' in node ? [node.expression] : [];
}

/**
 * A node and its descendants, parents first. It does not follow references to rules, and skips the children of a node
 * for which `enter` is false.
 */
export function nodesOf(node: Expression, enter: (node: Expression) => boolean = () => true): Expression[] {
  const found: Expression[] = [];
  function add(one: Expression): void {
    found.push(one);
    if (enter(one)) for (const child of childrenOf(one)) add(child);
  }
  add(node);
  return found;
}

export const allNodes = (grammar: Grammar): Expression[] => grammar.rules.flatMap((rule) => nodesOf(rule.expression));

/** The `{ }` block, and each action, predicate and computed count. */
export function codeBlocksOf(grammar: Grammar): Pick<ast.Action, 'code' | 'codeLocation'>[] {
  const blocks = allNodes(grammar).flatMap((node) => {
    if (node.type !== 'repeated') return 'code' in node ? [node] : [];
    return [node.min, node.max].flatMap((count) => (count?.type === 'function' ? [codeOfCount(count)] : []));
  });
  return grammar.initializer ? [grammar.initializer, ...blocks] : blocks;
}

/** A count keeps its code in `value`. */
export const codeOfCount = (count: ast.FunctionBoundary): Pick<ast.Action, 'code' | 'codeLocation'> => ({
  get code() {
    return count.value;
  },
  set code(code) {
    count.value = code;
  },
  codeLocation: count.codeLocation,
});

export const findRule = (grammar: Grammar, name: string): Rule | undefined =>
  grammar.rules.find((rule) => rule.name === name);

export const isLookahead = (node: Expression): boolean => node.type === 'simple_and' || node.type === 'simple_not';

/** The names of the rules that some start rule leads to. */
export function reachable(
  grammar: Grammar,
  starts: readonly string[] = [],
  enter?: (node: Expression) => boolean,
): Set<string> {
  const names = new Set(starts);
  for (const name of names) {
    const rule = findRule(grammar, name);
    for (const node of rule ? nodesOf(rule.expression, enter) : []) if (node.type === 'rule_ref') names.add(node.name);
  }
  return names;
}

/** Peggy notes no expectations inside these expressions. */
const isMuting = (node: Expression): boolean => node.type === 'named' || isLookahead(node);

/**
 * The names of the rules that can run while expectations are being noted. That happens only under a start rule that
 * asks for expectations.
 */
export function loudRules(grammar: Grammar, starts: readonly string[] = []): Set<string> {
  const asks = (rules: Rule[]): boolean =>
    codeBlocksOf({ ...grammar, rules }).some(({ code }) => code.includes('expectations'));
  const asking = starts.filter((start) => {
    const names = reachable(grammar, [start]);
    return asks(grammar.rules.filter(({ name }) => names.has(name)));
  });
  return reachable(grammar, asking, (node) => !isMuting(node));
}

/** Replaces a node's fields with those of another node, in place. */
export function become<Node extends object>(node: Node, other: Node): void {
  const copy = { ...other };
  for (const key of Object.keys(node)) Reflect.deleteProperty(node, key);
  Object.assign(node, copy);
}

/** The code units of a class, as ranges. `inverted` and `ignoreCase` are not applied. */
export const rangesOf = (parts: ast.CharacterClass['parts']): [number, number][] =>
  parts.map((part) => [part[0].charCodeAt(0), part[part.length - 1].charCodeAt(0)]);

/** The nodes whose value is never read. If a rule's value is never read, the set includes the rule's expression. */
export function unusedValues(grammar: Grammar, starts: readonly string[] = []): Set<Expression> {
  const used = new Set<Expression>();
  const use = (node: Expression | undefined): void => {
    if (!node || used.has(node)) return;
    used.add(node);
    if (node.type === 'rule_ref') use(findRule(grammar, node.name)?.expression);
    else if (node.type === 'repeated') use(node.expression);
    else if (node.type === 'sequence' && node.elements.some(isPicked)) node.elements.filter(isPicked).forEach(use);
    else if (node.type !== 'action' && node.type !== 'text' && !isLookahead(node)) childrenOf(node).forEach(use);
  };
  const nodes = allNodes(grammar);
  for (const name of starts) use(findRule(grammar, name)?.expression);
  for (const node of nodes) if (node.type === 'labeled' && node.label) use(node);
  return new Set(nodes.filter((node) => !used.has(node)));
}

export const isPicked = (node: Expression): boolean => node.type === 'labeled' && node.pick === true;

/** Whether Peggy has inferred that an expression cannot fail. */
export const alwaysMatches = (node: Expression): boolean => Number(node.match) === 1;

/** The code of a predicate that the build adds. It always fails, and does nothing unless an action has run before it. */
export const UNDO = 'return reader.abandon(offset());';

/** The code of the predicate that the build puts before a dialect's alternatives. It has no side effect. */
export const guardOf = (dialect: string): string => `return reader.uses(${JSON.stringify(dialect)});`;

/** Whether a node calls a rule of some dialect other than the given one. */
export const isOfOtherDialect = (node: Expression, dialect: string): boolean =>
  guardedBy(node) !== undefined && !nodesOf(node).some((one) => 'code' in one && one.code === guardOf(dialect));

/** The call of a dialect's rule, if a node is that call with its guard. */
export function guardedBy(node: Expression): ast.RuleReference | undefined {
  const [guard, picked] = node.type === 'sequence' ? node.elements : [];
  const isGuard = guard?.type === 'semantic_and' && guard.code.startsWith('return reader.uses(');
  return isGuard && picked.type === 'labeled' && picked.expression.type === 'rule_ref' ? picked.expression : undefined;
}
