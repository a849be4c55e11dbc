import type { ast } from 'peggy';
import { NEXT } from './copy-input.js';
import {
  declare,
  declareOnce,
  expression,
  indexOf,
  match,
  print,
  visit,
  type Code,
  type CodePass,
} from './emitted-code.js';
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

  const faster = (node: Code): string | undefined => {
    if (match(node, 'input.length > peg$currPos')) return `${NEXT} >= 0`;
    if (match(node, 'input.charCodeAt(peg$currPos)')) return NEXT;
    const start = match(node, 'input.substring($start, peg$currPos)')?.start;
    if (start) return `peg$substring.call(input, ${print(start)}, peg$currPos)`;
    const literal = match(node, 'input.substr(peg$currPos, $length) === $literal')?.literal;
    if (literal)
      return `${NEXT} === ${literals[indexOf(literal)].charCodeAt(0)} && input.startsWith(${print(literal)}, peg$currPos)`;
    const regex = match(node, '$regex.test(input.charAt(peg$currPos))')?.regex;
    return regex && !emittedClasses[indexOf(regex)].ignoreCase ? `peg$is${indexOf(regex)}(${NEXT})` : undefined;
  };

  for (const rule of emitted.rules.values()) {
    visit(rule, (node) => {
      const code = faster(node);
      if (code) become<Code>(node, expression(code));
    });
  }
  emittedClasses.forEach(({ value, inverted }, index) =>
    declareOnce(emitted, `function peg$is${index}(c) { return ${classTest(value, inverted)}; }`),
  );
  declareOnce(emitted, 'const peg$substring = "".substring;');
  declare(
    emitted,
    'function peg$skip(text) { return input.startsWith(text, peg$currPos) && (peg$currPos += text.length); }',
  );
};
