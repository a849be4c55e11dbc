import {
  editBlocks,
  expectationOf,
  expected,
  print,
  statements,
  type CodePass,
  type Statement,
} from './emitted-code.js';
import { become, loudRules } from './grammar-tree.js';

const isText = (node: Statement, text: string): boolean => node.type === 'ExpressionStatement' && print(node) === text;
const mutes = (node: Statement): boolean => isText(node, 'peg$silentFails++;');
const unmutes = (node: Statement): boolean => isText(node, 'peg$silentFails--;');
const withoutBookkeeping = (body: Statement[]): Statement[] =>
  body.filter((node) => !mutes(node) && !unmutes(node) && expectationOf(node) === undefined);

/**
 * Notes expectations only when the caller sets `explains`, for a second run after a failure. Under a display
 * name or a lookahead Peggy never notes them, so there the bookkeeping goes altogether.
 */
export const muteExpectations: CodePass = ({ grammar, options, parse, rules }) => {
  const loud = loudRules(grammar, options.allowedStartRules);
  const callsLoudRule = (node: Statement): boolean =>
    [...print(node).matchAll(/peg\$parse([^\s(]+)\(/g)].some(([, name]) => loud.has(name));

  // From the last `++` backwards, the next `--` is always its own.
  const clearMutedStretches = (body: Statement[]): Statement[] => {
    for (let from = body.length - 1; from >= 0; from--) {
      if (!mutes(body[from])) continue;
      let to = from;
      for (let open = 1; open > 0; open += Number(mutes(body[to])) - Number(unmutes(body[to])))
        expected(body[++to], 'the end of a muted stretch');
      const [stretch] = statements('{}') as [Statement & { body: Statement[] }];
      stretch.body = body.slice(from + 1, to);
      editBlocks(stretch, withoutBookkeeping);
      const kept = stretch.body.some(callsLoudRule) ? [body[from], ...stretch.body, body[to]] : stretch.body;
      body.splice(from, to - from + 1, ...kept);
    }
    return body;
  };
  for (const [name, rule] of rules) editBlocks(rule, loud.has(name) ? clearMutedStretches : withoutBookkeeping);

  const replace = (declaration: string, value: string): void => {
    const found = parse.body.body.find((node) => node.type === 'VariableDeclaration' && print(node) === declaration);
    become(expected(found, declaration), statements(declaration.replace(/=.*/, () => `= ${value};`))[0]);
  };
  replace('var peg$silentFails = 0;', 'options.explains ? 0 : 1');
  replace('var peg$maxFailExpected = [];', 'options.explains ? [] : undefined');
};
