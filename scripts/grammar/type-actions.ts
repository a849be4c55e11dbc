import type { ast, LocationRange } from 'peggy';
import { childrenOf, codeOfCount, findRule, isPicked, type Expression } from '../passes/grammar-tree.js';
import type { WholeGrammar } from './join.js';

/** The names that ts-pegjs uses in the generated module, and a helper. */
const AMBIENT = `
declare const parse: unknown, peggyParser: unknown, PeggySyntaxError: unknown;
declare function peg$run<const Result>(action: () => Result): Result;
`;

/** The names that Peggy and the build provide to the code of one parse. */
const SCOPE = `
const input: string = null!;
const options: import('../src/diagnose/wording/site.js').SiteReader = null!;
const text: () => string = null!;
const offset: () => number = null!;
const range: () => { start: number; end: number } = null!;
const location: () => Record<'start' | 'end', { offset: number; line: number; column: number }> = null!;
const expectations: () => import('../src/errors/bad-tokens.js').Expectations = null!;
`;

export interface TypedActions {
  readonly text: string;
  /** Where the grammar's own code starts in `text`. */
  readonly start: number;
  /**
   * Maps an offset in `text` to the grammar file and offset that it came from, or to the nearest offset in a block of
   * code.
   */
  toGrammar(offset: number): [file: string, offset: number];
}

/**
 * ts-pegjs hides the actions from the compiler. This function writes them out as a module that the compiler can check,
 * in which each label has the type of its expression. Where rules recurse, the reference that closes the cycle has the
 * type `any`.
 */
export function typeActions({ grammar, headers }: WholeGrammar): TypedActions {
  let text = AMBIENT;
  const origins: { at: number; from: LocationRange }[] = [];
  const typesOfRules = new Map<string, string>();

  const copy = ({ code, codeLocation }: Pick<ast.Action, 'code' | 'codeLocation'>): void => {
    origins.push({ at: text.length, from: codeLocation });
    text += code + '\n';
  };

  const typeOfCode = (node: Pick<ast.Action, 'code' | 'codeLocation'>, labels: Map<string, string>): string => {
    const name = `peg$f${origins.length}`;
    text += `const ${name} = peg$run(() => { ${[...labels].map(([label, type]) => `const ${label} = null! as ${type};`).join(' ')} {`;
    copy(node);
    text += '} });\n';
    return `typeof ${name}`;
  };

  const typeOfRule = (name: string): string => {
    const rule = findRule(grammar, name);
    if (rule && !typesOfRules.has(name)) {
      typesOfRules.set(name, 'any');
      typesOfRules.set(name, typeOf(rule.expression, new Map()));
    }
    return typesOfRules.get(name) ?? 'any';
  };

  /** A label is visible to the rest of its sequence and to that sequence's action, so they share one map. */
  const typeOf = (node: Expression, labels: Map<string, string>): string => {
    const own = node.type === 'labeled' || node.type === 'sequence' ? labels : new Map(labels);
    const inner = childrenOf(node).map((child) =>
      typeOf(child, node.type === 'sequence' || node.type === 'action' ? own : new Map(own)),
    );
    switch (node.type) {
      case 'rule_ref':
        return typeOfRule(node.name);
      case 'action':
        return typeOfCode(node, own);
      case 'semantic_and':
      case 'semantic_not':
        typeOfCode(node, own);
        return 'undefined';
      case 'simple_and':
      case 'simple_not':
        return 'undefined';
      case 'labeled':
        if (node.label) labels.set(node.label, inner[0]);
        return inner[0];
      case 'sequence': {
        const picked = inner.filter((_, index) => isPicked(node.elements[index]));
        return picked.length === 1 ? picked[0] : `[${(picked.length > 0 ? picked : inner).join()}]`;
      }
      case 'choice':
        return `(${[...new Set(inner)].join(' | ')})`;
      case 'optional':
        return `(${inner[0]} | null)`;
      case 'repeated':
        for (const count of [node.min, node.max]) if (count?.type === 'function') typeOfCode(codeOfCount(count), own);
        return `Array<${inner[0]}>`;
      case 'zero_or_more':
      case 'one_or_more':
        return `Array<${inner[0]}>`;
      case 'named':
      case 'group':
        return inner[0];
      case 'literal':
        return node.ignoreCase ? 'string' : JSON.stringify(node.value);
      default:
        return 'string';
    }
  };

  for (const block of headers) copy(block);
  // As in the real parser, the `{{ }}` blocks cannot see the variables of a parse.
  text += `;export function peg$parse() { ${SCOPE}`;
  if (grammar.initializer) copy(grammar.initializer);
  text += ';';
  for (const { name } of grammar.rules) typeOfRule(name);
  return {
    text: text + '}',
    start: AMBIENT.length,
    toGrammar(offset) {
      const { at, from } = origins.findLast((origin) => origin.at <= offset) ?? origins[0];
      return [from.source as string, Math.min(from.start.offset + Math.max(offset - at, 0), from.end.offset)];
    },
  };
}
