import type * as acorn from 'acorn';
import {
  POSITION_HELPERS,
  editBlocks,
  expression,
  holds,
  isClosure,
  match,
  namesIn,
  print,
  statements,
  visit,
  type Code,
  type CodePass,
  type Statement,
} from './emitted-code.js';
import { become } from './grammar-tree.js';

/** The names that mean something else in a rule's function. */
const LOCAL = /^([st]\d+|c|arguments|eval)$/;

/** Whether code would mean something else outside its own function. */
const isBound = (node: Code): boolean =>
  isClosure(node) ||
  ['ThisExpression', 'MetaProperty', 'AssignmentExpression', 'UpdateExpression'].includes(node.type) ||
  (node.type === 'Identifier' && LOCAL.test(node.name));

/** Puts each action and predicate that is one `return` in place of its call. */
export const inlineActions: CodePass = ({ grammar, parse, rules }) => {
  const actions = new Map<string, [params: string[], result: Code]>();
  for (const node of parse.body.body) {
    const [{ id, init } = { id: node, init: null }] = node.type === 'VariableDeclaration' ? node.declarations : [];
    const result = init?.type === 'FunctionExpression' && match(init.body, '{ return $result; }')?.result;
    if (result && print(id).startsWith('peg$f') && !holds(result, isBound))
      actions.set(print(id), [init.params.map(print), result]);
  }
  const readsStart = (node: Code): boolean => POSITION_HELPERS.some((name) => namesIn(node).has(name));
  const helpersReadStart = statements(grammar.initializer?.code ?? '').some(readsStart);

  /** Returns the code that now stands in the statement, if it called an action that could be moved. */
  const inline = (node: Statement): Code | undefined => {
    const call = match(node, '$slot = $call;')?.call as acorn.CallExpression | undefined;
    const [params, result] = (call?.type === 'CallExpression' && actions.get(print(call.callee))) || [];
    if (!call || !params || !result) return undefined;
    const copy = expression(`(${print(result)})`);
    const slots = new Map(params.map((label, index) => [label, print(call.arguments[index])]));
    visit(copy, (inner) => {
      if (inner.type === 'Property') inner.shorthand = false;
      if (inner.type === 'Identifier') inner.name = slots.get(inner.name) ?? inner.name;
    });
    become<Code>(call, copy);
    return copy;
  };

  const edit = (body: Statement[]): Statement[] => {
    const dropped = new Set<Statement>();
    body.forEach((node, index) => {
      const code = inline(node);
      if (!code) return;
      const [before, after] = [body[index - 1], body[index + 1]];
      if (match(before, 'peg$savedPos = $start;') && !helpersReadStart && !readsStart(code)) dropped.add(before);

      // A predicate's verdict is turned into a result by an `if` of its own.
      const verdict = match(after, 'if ($slot) { $slot = $yes; } else { $slot = $no; }');
      if (!verdict) return;
      const [slot, sign] = [print(verdict.slot), print(verdict.yes) === 'undefined' ? '' : '!'];
      become(node, statements(`${slot} = ${sign}(${print(code)}) ? undefined : peg$FAILED;`)[0]);
      dropped.add(after);
    });
    return body.filter((node) => !dropped.has(node));
  };
  for (const rule of rules.values()) editBlocks(rule, edit);
};
