// Helpers for the passes that work on the JavaScript that Peggy emits.
import * as acorn from 'acorn';
import { full } from 'acorn-walk';
import { generate } from 'astring';
import type { ParserBuildOptions, Session } from 'peggy';
import type { Grammar, Pass } from './grammar-tree.js';
import type { Tuning } from './tuning.js';

export type Statement = acorn.Statement;
export type Code = acorn.AnyNode;

/** The parts of an emitted parser. Edits to them show in the output. */
export interface Emitted {
  readonly grammar: Grammar;
  readonly options: ParserBuildOptions;
  readonly session: Session;
  readonly tuning: Tuning;
  /** The function that wraps all the other code. */
  readonly module: acorn.BlockStatement;
  /** `peg$parse`, which declares the state, the actions and a function for each rule. */
  readonly parse: acorn.FunctionDeclaration;
  /** Each rule's function, by the rule's name. */
  readonly rules: ReadonlyMap<string, acorn.FunctionDeclaration>;
}

export type CodePass = (emitted: Emitted) => void;

/** Parses code that may be the body of a function, as an action is. */
export const programOf = (code: string): acorn.Program =>
  acorn.parse(code, { ecmaVersion: 'latest', allowReturnOutsideFunction: true });

export const statements = (code: string): Statement[] => programOf(code).body as Statement[];

export const expression = (code: string): acorn.Expression =>
  acorn.parseExpressionAt(code, 0, { ecmaVersion: 'latest' });

export const print = (node: Code): string => generate(node);

/** Visits every node, children first. */
export const visit = (root: Code, visitor: (node: Code) => void): void => full(root, visitor);

/** Whether a node or any of its descendants passes a test. */
export function holds(root: Code, test: (node: Code) => boolean): boolean {
  let found = false;
  visit(root, (node) => (found ||= test(node)));
  return found;
}

/** The variables that code mentions, without regard to scope. */
export function namesIn(root: Code): Set<string> {
  const names = new Set<string>();
  visit(root, (node) => node.type === 'Identifier' && names.add(node.name));
  return names;
}

/** Whether a node holds code that may run later. */
export const isClosure = ({ type }: Code): boolean => /^(Arrow)?(Function|Class)+(Expression|Declaration)$/.test(type);

/** The functions that tell an action the parser's position. */
export const POSITION_HELPERS = ['text', 'offset', 'range', 'location', 'expectations'];

const patterns = new Map<string, Code>();

/**
 * Compares code with a pattern, node by node, and returns the code that matches each `$name`. A pattern that ends in
 * `;` or `}` is a statement.
 */
export function match(node: Code | undefined, pattern: string): Record<string, Code> | undefined {
  if (!patterns.has(pattern))
    patterns.set(pattern, /[;}]$/.test(pattern) ? statements(pattern)[0] : expression(pattern));
  const found: Record<string, Code> = {};
  const fits = (wanted: unknown, actual: unknown): boolean => {
    if (typeof wanted !== 'object' || !wanted || typeof actual !== 'object' || !actual) return wanted === actual;
    const hole = wanted as Code;
    if (hole.type === 'Identifier' && hole.name[0] === '$')
      return (found[hole.name.slice(1)] ??= actual as Code) === actual || fits(found[hole.name.slice(1)], actual);
    const keys = Object.getOwnPropertyNames(wanted).filter((key) => !['start', 'end', 'raw'].includes(key));
    return keys.every((key) => fits(Reflect.get(wanted, key), Reflect.get(actual, key)));
  };
  return fits(patterns.get(pattern), node) ? found : undefined;
}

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
export function editCode(passes: readonly CodePass[], tuning: Tuning): Pass {
  return (grammar, options, session) => {
    const code = expected(grammar.code, 'code');
    const text = code.toString();
    const [call] = statements(text);
    const wrapper =
      call.type === 'ExpressionStatement' && call.expression.type === 'CallExpression' && call.expression.callee;
    const module = expected(wrapper && wrapper.type === 'FunctionExpression' && wrapper.body, 'its wrapper');
    const parse = functionIn(module, 'peg$parse');
    const rules = new Map(grammar.rules.map(({ name }) => [name, functionIn(parse.body, 'peg$parse' + name)]));
    for (const pass of passes) pass({ grammar, options, session, tuning, module, parse, rules });

    // ts-pegjs writes a comment before each child, which would corrupt a template literal that spans two children.
    const banner = text.slice(0, call.start);
    code.children.length = 0;
    code.add(banner + print(call) + '\n');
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
