// Helpers for the passes that work on the JavaScript that Peggy emits.
import * as acorn from 'acorn';
import { full } from 'acorn-walk';
import { generate } from 'astring';
import type { ParserBuildOptions } from 'peggy';
import type { Grammar, Pass } from './grammar-tree.js';

export type Statement = acorn.Statement;
export type Code = acorn.AnyNode;

/** The parts of an emitted parser. Edits to them show in the output. */
export interface Emitted {
  readonly grammar: Grammar;
  readonly options: ParserBuildOptions;
  /** The function around all the rest. */
  readonly module: acorn.BlockStatement;
  /** `peg$parse`, which declares the state, the actions and a function for each rule. */
  readonly parse: acorn.FunctionDeclaration;
  /** Each rule's function, by the rule's name. */
  readonly rules: ReadonlyMap<string, acorn.FunctionDeclaration>;
}

export type CodePass = (emitted: Emitted) => void;

export const statements = (code: string): Statement[] =>
  acorn.parse(code, { ecmaVersion: 'latest', allowReturnOutsideFunction: true }).body as Statement[];

export const expression = (code: string): acorn.Expression =>
  acorn.parseExpressionAt(code, 0, { ecmaVersion: 'latest' });

export const print = (node: Code): string => generate(node);

/** Visits every node, children first. */
export const visit = (root: Code, visitor: (node: Code) => void): void => full(root, visitor);

/** Rewrites every list of statements, inner ones first. */
export function editBlocks(root: Code, edit: (body: Statement[]) => Statement[]): void {
  visit(root, (node) => {
    if (node.type === 'BlockStatement') node.body = edit(node.body);
  });
}

/** Fails the build when Peggy's output is not what a pass was written for. */
export function expected<Found>(found: Found | undefined | null | false, what: string): Found {
  if (!found) throw new Error(`Peggy's output lacks ${what}; the passes are written for Peggy 3.0.2`);
  return found;
}

/** Wraps code passes as one Peggy pass, to run between Peggy's generator and ts-pegjs. */
export function editCode(passes: readonly CodePass[]): Pass {
  return (grammar, options) => {
    const code = expected(grammar.code, 'code');
    const text = code.toString();
    const [call] = statements(text);
    const wrapper =
      call.type === 'ExpressionStatement' && call.expression.type === 'CallExpression' && call.expression.callee;
    const module = expected(wrapper && wrapper.type === 'FunctionExpression' && wrapper.body, 'its wrapper');
    const parse = functionIn(module, 'peg$parse');
    const rules = new Map(grammar.rules.map(({ name }) => [name, functionIn(parse.body, 'peg$parse' + name)]));
    for (const pass of passes) pass({ grammar, options, module, parse, rules });

    // ts-pegjs takes each child for a line.
    const banner = text.slice(0, call.start);
    code.children.length = 0;
    code.add((banner + print(call) + '\n').split(/(?<=\n)/));
  };
}

function functionIn(block: acorn.BlockStatement, name: string): acorn.FunctionDeclaration {
  const found = block.body.find((node) => node.type === 'FunctionDeclaration' && node.id.name === name);
  return expected(found, name) as acorn.FunctionDeclaration;
}

/** Adds declarations to `peg$parse`, after its first statement, which settles `options`. */
export function declare({ parse }: Emitted, code: string): void {
  parse.body.body.splice(1, 0, ...statements(code));
}

/** Adds declarations outside `peg$parse`, after the directive that opens the module. */
export function declareOnce({ module }: Emitted, code: string): void {
  module.body.splice(1, 0, ...statements(code));
}

/** The expectation that a statement notes, if it is `if (peg$silentFails === 0) { peg$fail(peg$e7); }`. */
export function expectationOf(node: Statement): number | undefined {
  if (node.type !== 'IfStatement' || print(node.test) !== 'peg$silentFails === 0') return undefined;
  return Number(expected(/peg\$fail\(peg\$e(\d+)\)/.exec(print(node.consequent)), 'a call of peg$fail')[1]);
}
