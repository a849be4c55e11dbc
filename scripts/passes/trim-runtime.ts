import { expected, match, namesIn, statements, visit, type CodePass, type Statement } from './emitted-code.js';
import { become } from './grammar-tree.js';

/** The name that a statement declares, if the statement can be removed when the name is unused. */
function optionalName(node: Statement): string | undefined {
  if (node.type === 'FunctionDeclaration') return node.id.name;
  const id = node.type === 'VariableDeclaration' && node.declarations.length === 1 && node.declarations[0].id;
  return id && id.type === 'Identifier' && id.name.startsWith('peg$') ? id.name : undefined;
}

/**
 * Drops Peggy's error class, its messages, and every helper and constant that is left unused. The start rules recover
 * from any input, so they fail only if an edit has broken the grammar.
 */
export const trimRuntime: CodePass = ({ module, parse }) => {
  const setsUpError = (node: Statement): boolean =>
    node.type === 'ExpressionStatement'
      ? namesIn(node).has('peg$SyntaxError')
      : optionalName(node) === 'peg$SyntaxError';
  module.body = module.body.filter((node) => !setsUpError(node));
  become(expected(module.body.at(-1), 'its exports'), statements('return { parse: peg$parse };')[0]);
  // The build rejects actions that call these two functions.
  parse.body.body = parse.body.body.filter((node) => !['error', 'expected'].includes(optionalName(node) ?? ''));
  // Only the package calls the parser, so the name of the start rule needs no check.
  const choice = parse.body.body.find(
    (node) => node.type === 'IfStatement' && match(node.test, '"startRule" in options'),
  );
  become(
    expected(choice, 'its choice of a start rule'),
    statements('peg$startRuleFunction = peg$startRuleFunctions[options.startRule] ?? peg$startRuleFunction;')[0],
  );
  const ending = parse.body.body.at(-1);
  [expected(ending?.type === 'IfStatement' && ending, 'its last check').alternate] = statements(
    '{ throw new Error("the start rule must match any input"); }',
  );

  // Names are counted without regard to scope, which at worst keeps too much. A declaration counts as one mention.
  for (let dropped = true; dropped;) {
    const mentions = new Map<string, number>();
    visit(module, (node) => {
      if (node.type === 'Identifier') mentions.set(node.name, (mentions.get(node.name) ?? 0) + 1);
    });
    dropped = false;
    for (const block of [module, parse.body]) {
      const kept = block.body.filter((node) => mentions.get(optionalName(node) ?? '') !== 1);
      dropped ||= kept.length < block.body.length;
      block.body = kept;
    }
  }
};
