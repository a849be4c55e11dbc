import { allNodes, become, findRule, type Pass } from './grammar-tree.js';

/** Puts a character class in place of each reference to a rule that is only that, so that later passes see it. */
export const inlineClasses: Pass = (grammar) => {
  for (const node of allNodes(grammar)) {
    const target = node.type === 'rule_ref' ? findRule(grammar, node.name)?.expression : undefined;
    if (target?.type === 'class') become(node, target);
  }
};
