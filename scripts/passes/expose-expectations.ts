import { declare, editBlocks, expectationOf, type CodePass } from './emitted-code.js';

/**
 * Gives actions `expectations()`: how far the parser has got, and what it would have taken there. Only literals and
 * display names count, since a character class means nothing to someone who writes CSS.
 */
export const exposeExpectations: CodePass = (emitted) => {
  const isWorded = (index: number): boolean =>
    !['class', 'any'].includes(emitted.grammar.expectations?.[index].type ?? '');
  for (const rule of emitted.rules.values()) {
    editBlocks(rule, (body) =>
      body.filter((node) => {
        const index = expectationOf(node);
        return index === undefined || isWorded(index);
      }),
    );
  }
  declare(emitted, 'function expectations() { return { offset: peg$maxFailPos, expected: peg$maxFailExpected }; }');
};
