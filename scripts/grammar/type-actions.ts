import type { ast } from 'peggy';
import { childrenOf, findRule, isPicked, type Expression, type Grammar } from '../passes/grammar-tree.js';

/** What Peggy and the plugin give to actions. */
const AMBIENT = `
declare const input: string;
declare const options: import('../src/syntax/reader.js').Reader;
declare function text(): string;
declare function offset(): number;
declare function range(): { start: number; end: number };
declare function location(): Record<'start' | 'end', { offset: number; line: number; column: number }>;
declare function expectations(): import('../src/errors/in-selectors.js').Expectations;
declare function peg$run<const Result>(action: () => Result): Result;
`;

export interface TypedActions {
  readonly text: string;
  /** The offset in the grammar that an offset in `text` came from, or the nearest before it. */
  toGrammar(offset: number): number;
}

/**
 * ts-pegjs hides the actions from the compiler. This writes them out as a module that it can check, with each label
 * typed by the expression that it stands for. Where rules recurse, the reference that closes the circle is `any`.
 */
export function typeActions(grammar: Grammar): TypedActions {
  let text = '';
  const origins: { at: number; from: number }[] = [];
  const typesOfRules = new Map<string, string>();

  const copy = ({ code, codeLocation }: Pick<ast.Action, 'code' | 'codeLocation'>): void => {
    origins.push({ at: text.length, from: codeLocation.start.offset });
    text += code + '\n';
  };

  const typeOfCode = (node: ast.Action | ast.SemanticPredicate, labels: Map<string, string>): string => {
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

  /** A label is visible to the rest of its sequence and to the action on that, so those share one map. */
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
      case 'zero_or_more':
      case 'one_or_more':
      case 'repeated':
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

  for (const block of [grammar.topLevelInitializer, grammar.initializer]) if (block) copy(block);
  for (const { name } of grammar.rules) typeOfRule(name);
  return {
    text: text + AMBIENT,
    toGrammar(offset) {
      const { at, from } = origins.findLast((origin) => origin.at <= offset) ?? origins[0];
      return from + offset - at;
    },
  };
}
