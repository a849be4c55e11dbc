// Checks of the grammar, beyond Peggy's own.
import { ancestor } from 'acorn-walk';
import type { Session } from 'peggy';
import { distance } from '../../src/diagnose/spelling.js';
import { POSITION_HELPERS, isClosure, programOf } from '../passes/emitted-code.js';
import { allNodes, codeBlocksOf, findRule, reachable, type Pass } from '../passes/grammar-tree.js';
import { MISTAKES_FILE } from './sources.js';

/**
 * Makes a check stop at its first error. Otherwise Peggy follows a left recursion that it has found until the stack
 * overflows.
 */
export const stopAtFirstError =
  (check: Pass): Pass =>
  (grammar, options, session) => {
    const error: Session['error'] = (...problem) => {
      session.error(...problem);
      (session as Session & { checkErrors(): void }).checkErrors();
    };
    const warning: Session['warning'] = (...problem) => session.warning(...problem);
    check(grammar, options, { ...session, error, warning });
  };

/**
 * Suggests the closest name for a rule that is not defined. If no name is close, Peggy's own check reports the rule.
 */
export const reportMisspeltRules: Pass = (grammar, _options, session) => {
  for (const node of allNodes(grammar)) {
    if (node.type !== 'rule_ref' || findRule(grammar, node.name)) continue;
    const most = Math.min(Math.floor(node.name.length / 3), 3);
    const [nearest] = grammar.rules
      .map(({ name }) => ({ name, edits: distance(node.name.toLowerCase(), name.toLowerCase(), most) }))
      .filter(({ edits }) => edits <= most)
      .sort((a, b) => a.edits - b.edits);
    if (nearest) session.error(`Rule "${node.name}" is not defined: did you mean "${nearest.name}"?`, node.location);
  }
};

export const reportUnusedRules =
  (starts: readonly string[]): Pass =>
  (grammar, _options, session) => {
    const used = reachable(grammar, starts);
    for (const { name, nameLocation } of grammar.rules) {
      // A dialect's rule is in the grammar twice, under two names.
      if (!used.has(name) && !grammar.rules.some((other) => other.nameLocation === nameLocation && other.name < name))
        session.warning(`Rule "${name}" is never used`, nameLocation);
    }
  };

/** A choice takes the first alternative that matches, so `">" / ">>>"` never reaches the second. */
export const reportHiddenLiterals: Pass = (grammar, _options, session) => {
  for (const node of allNodes(grammar)) {
    const literals = node.type === 'choice' ? node.alternatives.filter((option) => option.type === 'literal') : [];
    literals.forEach(({ value, location, ignoreCase }, index) => {
      const earlier = literals.slice(0, index).find((other) => value.startsWith(other.value));
      if (earlier && !ignoreCase)
        session.error(`"${value}" can never match: put it before "${earlier.value}"`, location);
    });
  }
};

/** Reports calls that Peggy allows, but that cannot do what their author wants. */
export const reportBadCalls: Pass = (grammar, _options, session) => {
  for (const block of codeBlocksOf(grammar)) {
    const report = (message: string): void => session.error(message, block.codeLocation);
    // The functions in the `{ }` block are meant for actions to call.
    const allowedDepth = block === grammar.initializer ? 1 : 0;
    ancestor(programOf(block.code), {
      CallExpression({ callee }, _state, around) {
        const name = callee.type === 'Identifier' ? callee.name : '';
        if (name === 'error' || name === 'expected')
          report(`${name}() would abandon a forgiving list: add a rule to ${MISTAKES_FILE}`);
        const depth = around.filter((node) => isClosure(node) && !node.type.startsWith('Class')).length;
        if (POSITION_HELPERS.includes(name) && depth > allowedDepth)
          report(`${name}() in a function may run when the parser has moved on: call it outside, and keep its value`);
      },
    });
  }
};
