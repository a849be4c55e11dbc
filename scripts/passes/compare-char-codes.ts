import type { ast } from 'peggy';
import { declare, declareOnce, expected, expression, print, visit, type Code, type CodePass } from './emitted-code.js';
import { become, rangesOf } from './grammar-tree.js';

/** The code unit at the current position, or -1 at the end. */
export const NEXT = 'peg$codes[peg$currPos]';

/** Inputs shorter than this share one array of codes. */
const SHARED_LENGTH = 4096;

/** Code that tests `c`, a code unit or -1, against a class. */
export function classTest(parts: ast.CharacterClass['parts'], inverted: boolean): string {
  const tests = rangesOf(parts).map(([from, to]) => (from === to ? `c === ${from}` : `c >= ${from} && c <= ${to}`));
  return `${inverted ? 'c >= 0 && !' : ''}(${tests.join(' || ') || 'false'})`;
}

/**
 * Tests classes and literals by char code, where Peggy cuts out a string and runs a regex on it or compares it.
 *
 * The codes are copied to a typed array first. An engine has half a dozen forms of string, and code that meets them
 * all pays to tell them apart on each read and each method call.
 */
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
  declareOnce(
    emitted,
    `const peg$buffer = new Int32Array(${SHARED_LENGTH});
     const peg$charCodeAt = String.prototype.charCodeAt;
     const peg$substring = String.prototype.substring;
     function peg$copy(text, inUse) {
       var length = text.length;
       var codes = length < ${SHARED_LENGTH} && !inUse ? peg$buffer : new Int32Array(length + 1);
       for (var index = 0; index < length; index++) codes[index] = peg$charCodeAt.call(text, index);
       codes[length] = -1;
       return codes;
     }`,
  );
  // Once `hoistFunctions` has shared the variable, it is empty unless this call is made from within another.
  declare(
    emitted,
    `var peg$codes = peg$copy(input, peg$codes === undefined || peg$codes.length > 0);
     function peg$skip(text) { return input.startsWith(text, peg$currPos) && (peg$currPos += text.length); }`,
  );
};
