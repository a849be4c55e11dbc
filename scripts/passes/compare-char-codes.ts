import type { ast } from 'peggy';
import { declare, expected, expression, print, visit, type Code, type CodePass } from './emitted-code.js';
import { become, rangesOf } from './grammar-tree.js';

/** Code that tests the code unit `c` against a class. */
export function classTest(parts: ast.CharacterClass['parts'], inverted: boolean): string {
  const tests = rangesOf(parts).map(([from, to]) => (from === to ? `c === ${from}` : `c >= ${from} && c <= ${to}`));
  return `${inverted ? '!' : ''}(${tests.join(' || ') || 'false'})`;
}

/**
 * Tests classes and literals by char code, where Peggy cuts out a string and runs a regex on it or compares it. No test
 * reads past the end, which would push the engine onto its slow path for good.
 */
export const compareCharCodes: CodePass = (emitted) => {
  const { classes = [], literals = [] } = emitted.grammar;
  // Peggy's types have `parts` here; its compiler writes `value`.
  const emittedClasses = classes as unknown as (ast.CharacterClass & { value: ast.CharacterClass['parts'] })[];

  const faster = (test: string): string | undefined => {
    const [, single] = /^input\.charCodeAt\(peg\$currPos\) === (\d+)$/.exec(test) ?? [];
    if (single) return `peg$peek() === ${single}`;
    const [, literal] = /^input\.substr\(peg\$currPos, \d+\) === peg\$c(\d+)$/.exec(test) ?? [];
    if (literal)
      return `peg$peek() === ${literals[+literal].charCodeAt(0)} && input.startsWith(peg$c${literal}, peg$currPos)`;
    const [, index] = /^peg\$r(\d+)\.test\(input\.charAt\(peg\$currPos\)\)$/.exec(test) ?? [];
    return index && !expected(emittedClasses[+index], 'a class').ignoreCase ? `peg$is${index}(peg$peek())` : undefined;
  };

  for (const rule of emitted.rules.values()) {
    visit(rule, (node) => {
      const test = node.type === 'IfStatement' && faster(print(node.test));
      if (test) become<Code>(node.test, expression(test));
    });
  }
  declare(emitted, 'function peg$peek() { return peg$currPos < input.length ? input.charCodeAt(peg$currPos) : -1; }');
  emittedClasses.forEach(({ value, inverted }, index) => {
    declare(
      emitted,
      `function peg$is${index}(c) { return ${inverted ? 'c >= 0 && ' : ''}${classTest(value, inverted)}; }`,
    );
  });
};
