import type * as acorn from 'acorn';
import { editBlocks, expression, print, type CodePass, type Statement } from './emitted-code.js';

/** How Peggy gives up on a sequence. */
const GIVE_UP = /^\{\s*peg\$currPos = (s\d+);\s*\1 = peg\$FAILED;\s*\}$/;

const givesUp = (
  node: Statement | undefined,
): node is acorn.IfStatement & { consequent: acorn.BlockStatement; alternate: Statement } =>
  node?.type === 'IfStatement' &&
  node.consequent.type === 'BlockStatement' &&
  !!node.alternate &&
  GIVE_UP.test(print(node.alternate));

/**
 * Peggy nests one `if` for each element of a sequence, each with the same `else`. This joins them in one condition, and
 * drops the variables of the scans among them, which makes the parser smaller.
 */
export const mergeTests: CodePass = ({ rules }) => {
  const merge = (body: Statement[]): Statement[] => {
    for (const [index, node] of body.entries()) {
      if (!givesUp(node)) continue;
      const [, slot] = /^(s\d+) !== peg\$FAILED$/.exec(print(node.test)) ?? [];
      const before = body[index - 1];
      const step =
        before?.type === 'ExpressionStatement' &&
        before.expression.type === 'AssignmentExpression' &&
        print(before.expression.left) === slot &&
        before.expression;
      if (step) {
        // Once the sequence is over, nothing reads an element's variable.
        const isRead = new RegExp(`\\b${slot}\\b`).test(print(node.consequent));
        const { right } = step;
        const isScan =
          right.type === 'ConditionalExpression' &&
          print(right.consequent) === 'undefined' &&
          print(right.alternate) === 'peg$FAILED';
        node.test = isScan && !isRead ? right.test : expression(`(${print(isRead ? step : right)}) !== peg$FAILED`);
        body[index - 1] = { ...before, type: 'EmptyStatement' };
      }
      const inner = node.consequent.body.at(-1);
      const steps = node.consequent.body.slice(0, -1);
      if (
        givesUp(inner) &&
        print(inner.alternate) === print(node.alternate) &&
        steps.every((one) => one.type === 'ExpressionStatement')
      ) {
        const next = [...steps.map((one) => one.expression), inner.test].map((one) => `(${print(one)})`);
        node.test = expression(`(${print(node.test)}) && (${next.join()})`);
        node.consequent = inner.consequent;
      }
    }
    return body.filter((node) => node.type !== 'EmptyStatement');
  };
  for (const rule of rules.values()) editBlocks(rule, merge);
};
