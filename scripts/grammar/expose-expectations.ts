import { declare, editBlocks, expectationOf, expected, type CodePass } from '../passes/emitted-code.js';

const ALWAYS_MATCHES = 1;

/**
 * Gives actions `expectations()`: how far the parser has got, and what it would have taken there. Only literals and
 * display names count, since a character class means nothing to someone who writes CSS.
 */
export const exposeExpectations: CodePass = (emitted) => {
  const isWorded = (index: number): boolean =>
    !['class', 'any'].includes(emitted.grammar.expectations?.[index].type ?? '');
  for (const { name, match, expression } of emitted.grammar.rules) {
    // Peggy notes the display name of a rule that cannot fail as if it had failed.
    const isSpurious = expression.type === 'named' && Number(match) === ALWAYS_MATCHES;
    editBlocks(expected(emitted.rules.get(name), name), (body) =>
      body.filter((node) => {
        const index = expectationOf(node);
        return index === undefined || (isWorded(index) && !isSpurious);
      }),
    );
  }
  declare(
    emitted,
    'function expectations() { return { offset: peg$maxFailPos, expected: peg$maxFailExpected ?? [] }; }',
  );
};
