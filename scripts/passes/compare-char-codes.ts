import type { ast } from 'peggy';
import { NEXT } from './copy-input.js';
import { declare, declareOnce, expected, expression, print, visit, type Code, type CodePass } from './emitted-code.js';
import { become, rangesOf } from './grammar-tree.js';

/** Code that tests `c`, a code unit or -1, against a class. */
export function classTest(parts: ast.CharacterClass['parts'], inverted: boolean): string {
  const tests = rangesOf(parts).map(([from, to]) => (from === to ? `c === ${from}` : `c >= ${from} && c <= ${to}`));
  return `${inverted ? 'c >= 0 && !' : ''}(${tests.join(' || ') || 'false'})`;
}

/** Tests classes and literals by char code, where Peggy cuts out a string and runs a regex on it or compares it. */
export const compareCharCodes: CodePass = (emitted) => {
  const { classes = [], literals = [] } = emitted.grammar;
  // Peggy's types have `parts` here; its compiler writes `value`.
  const emittedClasses = classes as unknown as (ast.CharacterClass & { value: ast.CharacterClass['parts'] })[];

  const faster = (code: string): string | undefined => {
    if (code === 'input.length > peg$currPos') return `${NEXT} >= 0`;
    if (code === 'input.charCodeAt(peg$currPos)') return NEXT;
    if (code.startsWith('input.substring(')) return code.replace('input.substring(', 'peg$substring.call(input, ');
    const [, literal] = /^input\.substr\(peg\$currPos, \d+\) === peg\$c(\d+)$/.exec(code) ?? [];
    if (literal)
      return `${NEXT} === ${literals[+literal].charCodeAt(0)} && input.startsWith(peg$c${literal}, peg$currPos)`;
    const [, index] = /^peg\$r(\d+)\.test\(input\.charAt\(peg\$currPos\)\)$/.exec(code) ?? [];
    return index && !expected(emittedClasses[+index], 'a class').ignoreCase ? `peg$is${index}(${NEXT})` : undefined;
  };

  for (const rule of emitted.rules.values()) {
    visit(rule, (node) => {
      const code = (node.type === 'CallExpression' || node.type === 'BinaryExpression') && faster(print(node));
      if (code) become<Code>(node, expression(code));
    });
  }
  emittedClasses.forEach(({ value, inverted }, index) =>
    declareOnce(emitted, `function peg$is${index}(c) { return ${classTest(value, inverted)}; }`),
  );
  declareOnce(emitted, 'const peg$substring = String.prototype.substring;');
  declare(
    emitted,
    'function peg$skip(text) { return input.startsWith(text, peg$currPos) && (peg$currPos += text.length); }',
  );
};
