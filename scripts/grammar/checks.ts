// Checks of the grammar, beyond Peggy's own.
import { parse } from 'acorn';
import { full } from 'acorn-walk';
import type { Session } from 'peggy';
import { allNodes, reachable, type Pass } from '../passes/grammar-tree.js';

/** After it has found left recursion, Peggy follows it until the stack overflows. This ends a check at its first error. */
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

export const reportUnusedRules =
  (starts: readonly string[]): Pass =>
  (grammar, _options, session) => {
    const used = reachable(grammar, starts);
    for (const { name, nameLocation } of grammar.rules) {
      if (!used.has(name)) session.warning(`Rule "${name}" is never used`, nameLocation);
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

/** The passes read actions as JavaScript, and ts-pegjs writes a comment between any two of their lines. */
export const reportBadCode: Pass = (grammar, _options, session) => {
  for (const node of [grammar.initializer, ...allNodes(grammar)]) {
    if (!node || !('code' in node)) continue;
    try {
      full(parse(node.code, { ecmaVersion: 'latest', allowReturnOutsideFunction: true }), (inner) => {
        if (inner.type === 'TemplateElement' && inner.value.raw.includes('\n')) {
          session.error('ts-pegjs corrupts a template literal that spans lines: write \\n', node.codeLocation);
        } else if (
          inner.type === 'CallExpression' &&
          inner.callee.type === 'Identifier' &&
          /^(error|expected)$/.test(inner.callee.name)
        ) {
          session.error(
            `${inner.callee.name}() would abandon a forgiving list: add a rule under "Mistakes"`,
            node.codeLocation,
          );
        }
      });
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      session.error(`This is not plain JavaScript: ${error.message.replace(/ \(\d+:\d+\)$/, '')}`, node.codeLocation);
    }
  }
};
