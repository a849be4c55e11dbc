import type * as acorn from 'acorn';
import {
  editBlocks,
  expression,
  print,
  statements,
  visit,
  type Code,
  type CodePass,
  type Statement,
} from './emitted-code.js';
import { become } from './grammar-tree.js';

/** Peggy's functions that read where the action's text starts. */
const READS_START = /\b(text|offset|range|location)\b/;

/** The names of a rule function's own variables. */
const LOCAL = /^([st]\d+|c)$/;

/** Code that would mean something else outside its own function. */
const BOUND = [
  'FunctionExpression',
  'ArrowFunctionExpression',
  'ClassExpression',
  'ThisExpression',
  'AssignmentExpression',
  'UpdateExpression',
];

/** What a function returns, if that is all it does and can stand anywhere. */
function resultOf({ body: { body } }: acorn.FunctionExpression): acorn.Expression | undefined {
  const result = body.length === 1 && body[0].type === 'ReturnStatement' ? body[0].argument : undefined;
  let isFree = true;
  if (result)
    visit(
      result,
      (node) =>
        (isFree &&=
          !BOUND.includes(node.type) &&
          !(node.type === 'Identifier' && (LOCAL.test(node.name) || node.name === 'arguments'))),
    );
  return (isFree && result) || undefined;
}

/** Puts each action and predicate that is one `return` in place of its call. */
export const inlineActions: CodePass = ({ grammar, parse, rules }) => {
  const actions = new Map<string, acorn.FunctionExpression>();
  for (const { id, init } of parse.body.body.flatMap((node) =>
    node.type === 'VariableDeclaration' ? node.declarations : [],
  )) {
    if (/^peg\$f\d+$/.test(print(id)) && init?.type === 'FunctionExpression') actions.set(print(id), init);
  }
  const helpersReadStart = READS_START.test(grammar.initializer?.code ?? '');

  /** Returns the code that now stands in the statement, if it called an action that could be moved. */
  const inline = (node: Statement): string | undefined => {
    const call =
      node.type === 'ExpressionStatement' && node.expression.type === 'AssignmentExpression' && node.expression.right;
    const action = call && call.type === 'CallExpression' && actions.get(print(call.callee));
    const result = action && resultOf(action);
    if (!result) return undefined;
    const copy = expression(`(${print(result)})`);
    const slots = new Map(action.params.map((label, index) => [print(label), print(call.arguments[index])]));
    visit(copy, (inner) => {
      if (inner.type === 'Property') inner.shorthand = false;
      if (inner.type === 'Identifier') inner.name = slots.get(inner.name) ?? inner.name;
    });
    become<Code>(call, copy);
    return print(copy);
  };

  const edit = (body: Statement[]): Statement[] => {
    const dropped = new Set<Statement>();
    body.forEach((node, index) => {
      const code = inline(node);
      if (code === undefined) return;
      const [before, after] = [body[index - 1], body[index + 1]];
      if (before && print(before).startsWith('peg$savedPos = ') && !helpersReadStart && !READS_START.test(code))
        dropped.add(before);

      // A predicate's verdict is turned into a result by an `if` of its own.
      const [, slot, yes, no] =
        (after && /^if \((s\d+)\) \{\s*\1 = ([\w$]+);\s*\} else \{\s*\1 = ([\w$]+);\s*\}$/.exec(print(after))) ?? [];
      if (!slot) return;
      become(
        node,
        statements(
          `${slot} = ${yes === 'undefined' ? '' : '!'}(${code}) ? undefined : ${yes === 'undefined' ? no : yes};`,
        )[0],
      );
      dropped.add(after);
    });
    return body.filter((node) => !dropped.has(node));
  };
  for (const rule of rules.values()) editBlocks(rule, edit);
};
