import { classTest } from './compare-char-codes.js';
import { CODES, NEXT } from './copy-input.js';
import { expected, expression, statements, visit, type Code, type CodePass } from './emitted-code.js';
import { SCAN, isLoop, type Muted } from './extract-scans.js';
import { become, childrenOf, findRule, type Expression, type Grammar } from './grammar-tree.js';

/** Writes expressions as tests that move the position if they pass, and leave it alone if they fail. */
class Scanner {
  /** The variables that the tests use. */
  readonly variables = new Set<string>();

  constructor(private readonly grammar: Grammar) {}

  /** The test of the next character alone, if that is all there is to a node. */
  peek(node: Expression, next = NEXT): string | undefined {
    const target = node.type === 'rule_ref' ? this.expressionOf(node.name) : node;
    if (target.type === 'any') return `${next} >= 0`;
    if (target.type === 'literal' && target.value.length === 1 && !target.ignoreCase && target === node)
      return `${next} === ${target.value.charCodeAt(0)}`;
    if (target.type !== 'class' || target.ignoreCase) return undefined;
    return `(${this.variable('c')} = ${next}, ${classTest(target.parts, target.inverted)})`;
  }

  /** A rule that was nothing but a scan still stands for what it was. */
  private expressionOf(name: string): Expression {
    const node = expected(findRule(this.grammar, name), name).expression;
    return node.type === 'rule_ref' ? this.expressionOf(node.name) : node;
  }

  private variable(name: string): string {
    this.variables.add(name);
    return name;
  }

  test(node: Muted, depth = 0): string {
    const peek = this.peek(node);
    if (peek) return `(${peek} && ++peg$currPos)`;
    const inner = (): string[] => childrenOf(node).map((child) => this.test(child, depth + 1));
    const start = (): string => this.variable(`t${depth}`);
    switch (node.type) {
      case 'literal':
        return node.value
          ? `(${NEXT} === ${node.value.charCodeAt(0)} && peg$skip(${JSON.stringify(node.value)}))`
          : 'true';
      case 'rule_ref':
        return `peg$parse${node.name}() !== peg$FAILED`;
      case 'choice':
        return `(${inner().join(' || ')})`;
      case 'sequence':
        return `(${start()} = peg$currPos, ${inner().join(' && ')} || (peg$currPos = ${start()}, false))`;
      case 'optional':
        return `(${inner()[0]}, true)`;
      case 'simple_and':
      case 'simple_not': {
        const sign = node.type === 'simple_not' ? '!' : '';
        const single = this.peek(node.expression);
        if (single) return `${sign}(${single})`;
        const test = `${sign}(${start()} = peg$currPos, ${inner()[0]} && (peg$currPos = ${start()}, true))`;
        return node.mutes ? `(peg$silentFails++, ${this.variable('c')} = ${test}, peg$silentFails--, c)` : test;
      }
      case 'group':
      case 'labeled':
      case 'text':
        return inner()[0];
      default:
        throw new Error(`cannot scan a node of type ${node.type}`);
    }
  }

  /** The body of a function for a rule. Peggy has checked that each turn of a loop consumes something. */
  body(node: Expression): string {
    if (!isLoop(node)) return `return ${this.test(node)} ? undefined : peg$FAILED;`;
    const [item] = childrenOf(node);
    const peek = this.peek(item, 'codes[end]');
    const loop = peek
      ? `var codes = ${CODES}, end = peg$currPos; while (${peek}) end++; peg$currPos = end;`
      : `while (${this.test(item)});`;
    return node.type === 'zero_or_more'
      ? loop
      : `var start = peg$currPos; ${loop} if (peg$currPos === start) return peg$FAILED;`;
  }
}

/** Fills in the rules that `extractScans` added. One that no other rule stood for, and is no loop, goes where it is called. */
export const emitScans: CodePass = ({ grammar, rules }) => {
  const scans = grammar.rules.filter(({ name }) => name.startsWith(SCAN));
  const inlined = new Map(
    scans.filter((rule) => !isLoop(rule.expression)).map((rule) => ['peg$parse' + rule.name, rule.expression]),
  );
  for (const [name, { body }] of rules) {
    const scanner = new Scanner(grammar);
    const own = scans.find((rule) => rule.name === name);
    if (own) body.body = statements(scanner.body(own.expression));
    else {
      visit(body, (node) => {
        const scan =
          node.type === 'AssignmentExpression' &&
          node.right.type === 'CallExpression' &&
          node.right.callee.type === 'Identifier' &&
          inlined.get(node.right.callee.name);
        if (scan) become<Code>(node.right, expression(`${scanner.test(scan)} ? undefined : peg$FAILED`));
      });
    }
    if (scanner.variables.size > 0) body.body.unshift(...statements(`var ${[...scanner.variables].join()};`));
  }
};
