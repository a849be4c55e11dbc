// Lets an editor remove a kind of part from selector.pegjs, although the dialects and mistakes.pegjs refer to it.
import peggy, { type ast } from 'peggy';
import { findRule, type Expression, type Grammar } from '../passes/grammar-tree.js';
import { SYNTAX_FILE } from './sources.js';

/** The rules that may be left unused, or be deleted, with no change to another file. */
// prettier-ignore
export const REMOVABLE = [
  'CombinatorSymbol', 'TypeSelector', 'NsPrefix', 'ClassSelector', 'IdSelector', 'NestingSelector',
  'AttributeSelector', 'AttrTest', 'AttrMatcher', 'AttrModifier',
  'PseudoSelector', 'PseudoName', 'OpenArgument', 'Argument', 'RelativeArgument', 'ValueArgument',
  'StringValue', 'IntegerValue', 'AnPlusB', 'A', 'B', 'N', 'Of',
];

/** Rules that match nothing, to stand in for those that are deleted. `[]` is a class of no characters. */
export function standInsFor(grammar: Grammar): ast.Rule[] {
  return REMOVABLE.filter((name) => !findRule(grammar, name)).flatMap(
    (name) =>
      peggy.parser.parse(`${name} = [] { return undefined as never; }`, {
        grammarSource: SYNTAX_FILE,
        reservedWords: [],
      }).rules,
  );
}

export const isStandIn = (node: Expression): boolean =>
  node.type === 'action' && node.expression.type === 'class' && node.expression.parts.length === 0;
