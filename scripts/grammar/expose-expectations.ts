import { declare, editBlocks, expected, match, print, statements, type CodePass } from '../passes/emitted-code.js';
import { alwaysMatches, become } from '../passes/grammar-tree.js';

/**
 * Lets actions call `expectations()`, which returns how far the parser has got and what it would have accepted there.
 * Only literals and display names count, since a character class means nothing to someone who writes CSS. Expectations
 * are noted only if the parse's options have `explains` set.
 */
export const exposeExpectations: CodePass = (emitted) => {
  const { grammar, parse, rules } = emitted;
  for (const { name, expression } of grammar.rules) {
    // Peggy notes the display name of a rule that cannot fail as if it had failed.
    const isSpurious = expression.type === 'named' && alwaysMatches(expression);
    editBlocks(expected(rules.get(name), name), (body) =>
      body.filter((node) => {
        const noted = match(node, 'if (peg$silentFails === 0) { peg$fail($noted); }')?.noted;
        const type = noted && grammar.expectations?.[Number(print(noted).slice('peg$e'.length))].type;
        return !type || (type !== 'class' && type !== 'any' && !isSpurious);
      }),
    );
  }
  for (const [name, initial, unless] of [
    ['peg$silentFails', '0', '1'],
    ['peg$maxFailExpected', '[]', 'undefined'],
  ]) {
    const found = parse.body.body.find((node) => match(node, `var ${name} = ${initial};`));
    become(expected(found, name), statements(`var ${name} = options.explains ? ${initial} : ${unless};`)[0]);
  }
  // Peggy's `range()` also names the source, which nothing reads.
  const range = parse.body.body.find((node) => node.type === 'FunctionDeclaration' && node.id.name === 'range');
  become(
    expected(range, 'range()'),
    statements('function range() { return { start: peg$savedPos, end: peg$currPos }; }')[0],
  );
  declare(
    emitted,
    'function expectations() { return { offset: peg$maxFailPos, expected: [...(peg$maxFailExpected ?? [])] }; }',
  );
};
