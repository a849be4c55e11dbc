import { reachable, type Pass } from '../passes/grammar-tree.js';

/** Leaves out the rules that only the start rules of another generated file lead to. */
export const dropUnreachableRules: Pass = (grammar, options) => {
  const needed = reachable(grammar, options.allowedStartRules);
  grammar.rules = grammar.rules.filter((rule) => needed.has(rule.name));
};
