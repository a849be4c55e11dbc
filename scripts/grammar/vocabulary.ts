// Extracts the facts about the grammar that the model's types and the error messages need.
import { NON_ASCII, foresight } from '../passes/foresee.js';
import {
  isOfOtherDialect,
  childrenOf,
  findRule,
  guardedBy,
  isLookahead,
  isPicked,
  nodesOf,
  rangesOf,
  reachable,
  type Expression,
  type Grammar,
  type Pass,
} from '../passes/grammar-tree.js';
import { isStandIn } from './removed-rules.js';

/** The types keep these even if an edit removes them, since the rest of the source names them. */
const CSS_COMBINATORS = ['>', '+', '~', '||'];
const CSS_OPERATORS = ['=', '~=', '|=', '^=', '$=', '*='];

/** Picks the expressions to skip. */
type Filter = (node: Expression) => boolean;

const nothing: Filter = () => false;

/** The alternatives of an expression, including those inside groups and the rules that it calls. */
function alternativesOf(grammar: Grammar, node: Expression | undefined, isLeftOut: Filter): Expression[] {
  if (!node || isLeftOut(node) || isStandIn(node)) return [];
  if (guardedBy(node)) return alternativesOf(grammar, guardedBy(node), isLeftOut);
  if (node.type === 'rule_ref') return alternativesOf(grammar, findRule(grammar, node.name)?.expression, isLeftOut);
  if (node.type !== 'choice' && node.type !== 'group') return [node];
  return childrenOf(node).flatMap((child) => alternativesOf(grammar, child, isLeftOut));
}

const alternativesOfRule = (grammar: Grammar, name: string, isLeftOut: Filter): Expression[] =>
  alternativesOf(grammar, findRule(grammar, name)?.expression, isLeftOut);

const combinatorsOf = (grammar: Grammar, isLeftOut = nothing): Expression[] =>
  alternativesOfRule(grammar, 'CombinatorSymbol', isLeftOut);

/** The expressions that have a certain label in an alternative of `AttrTest`. */
const labelled = (grammar: Grammar, test: Expression, label: 'operator' | 'value', isLeftOut = nothing): Expression[] =>
  nodesOf(test).flatMap((node) =>
    node.type === 'labeled' && node.label === label ? alternativesOf(grammar, node.expression, isLeftOut) : [],
  );

const operatorsOf = (grammar: Grammar): Expression[] =>
  alternativesOfRule(grammar, 'AttrTest', nothing).flatMap((test) => labelled(grammar, test, 'operator'));

/** The text of `">"`, or of a keyword with a lookahead, as in `@"near" &Whitespace`. */
function literalOf(node: Expression): string | undefined {
  if (node.type === 'literal') return node.ignoreCase ? undefined : node.value;
  const read = node.type === 'sequence' ? node.elements.filter((element) => !isLookahead(element)) : [];
  return read.length === 1 && isPicked(read[0]) ? literalOf(childrenOf(read[0])[0]) : undefined;
}

const textsOf = (symbols: readonly Expression[]): (string | undefined)[] => [...new Set(symbols.map(literalOf))];

export const reportBadVocabulary: Pass = (grammar, _options, session) => {
  const types = { CombinatorSymbol: combinatorsOf(grammar), Operator: operatorsOf(grammar) };
  for (const [name, symbols] of Object.entries(types)) {
    const other = symbols.find((symbol) => literalOf(symbol) === undefined);
    const advice = 'a choice of plain literals, such as ">" or @"near" &Whitespace';
    if (other) session.error(`The type ${name} is made from the grammar, which must give it ${advice}`, other.location);
  }
  for (const test of alternativesOfRule(grammar, 'AttrTest', nothing)) {
    if (labelled(grammar, test, 'operator').length === 0)
      session.error('The type Operator is made from the label `operator`, which this alternative lacks', test.location);
  }
};

/** The printable ASCII characters with which any of some expressions may begin. */
function startsOf(grammar: Grammar, nodes: readonly Expression[], isLeftOut: Filter): string {
  const outcomes = nodes.map(foresight(grammar, isLeftOut));
  return Array.from({ length: NON_ASCII }, (_, code) => String.fromCharCode(code))
    .filter((character, code) => /[!-~]/.test(character) && outcomes.some((outcome) => outcome[code] !== 'fails'))
    .join('');
}

/** The interface `Syntax` of the generated file, for the grammar with one of the dialects' files. */
function syntaxUnder(grammar: Grammar, dialect: string): object {
  const isOff: Filter = (node) => isOfOtherDialect(node, dialect);
  const isOffOrCss: Filter = (node) =>
    isOff(node) || (node.type === 'rule_ref' && ['String', 'Ident'].includes(node.name));
  const operators: Record<string, string> = {};
  for (const test of alternativesOfRule(grammar, 'AttrTest', isOff)) {
    const starts = startsOf(grammar, labelled(grammar, test, 'value', isOffOrCss), isOffOrCss);
    for (const operator of textsOf(labelled(grammar, test, 'operator', isOff)).map(String))
      operators[operator] = (operators[operator] ?? '') + starts;
  }
  const compounds = alternativesOfRule(grammar, 'CompoundSelector', isOff);
  return { operators, partStarts: startsOf(grammar, compounds, isOff).replace(/\w/g, '') };
}

const SYNTAX_TYPE = `export interface Syntax {
  /** Each attribute operator, with the characters that may begin a value that is neither a string nor a name. */
  readonly operators: Partial<Record<Operator, string>>;
  /** The punctuation with which a part may begin. */
  readonly partStarts: string;
}
`;

/** The rules that accept any text at all, and so say nothing about a selector's punctuation. */
const ANY_TEXT = ['ComponentValue', 'Comment'];

/** The punctuation in a literal, or in a short class such as `["']`. */
function spelledBy(node: Expression): string[] {
  if (node.type === 'literal') return [...node.value];
  const isShort = node.type === 'class' && !node.inverted && node.parts.every((part) => typeof part === 'string');
  return isShort ? (node.parts as string[]) : [];
}

/** The ASCII punctuation of valid selectors, and the space. The search for what was meant tries adding each. */
function punctuationOf(grammar: Grammar): string[] {
  const syntax = { ...grammar, rules: grammar.rules.filter(({ name }) => !ANY_TEXT.includes(name)) };
  const consumes = (node: Expression): boolean => !isLookahead(node);
  const used = reachable(syntax, ['Selector'], consumes);
  const characters = syntax.rules
    .filter(({ name }) => used.has(name))
    .flatMap(({ expression }) => nodesOf(expression, consumes).flatMap(spelledBy));
  // The grammar has no literal for the closing parenthesis, which `Close` reads as any character.
  return [...new Set([...characters, ')'])].filter((character) => /[ -/:-@[-^`{-~]/.test(character)).sort();
}

/** The characters that a name may have without an escape, as the inside of a regex's class. */
function nameCharactersOf(grammar: Grammar): string {
  const escape = (code: number): string => '\\u' + code.toString(16).padStart(4, '0');
  return grammar.rules
    .filter(({ name }) => name === 'IdentCodePoint' || name === 'Special')
    .flatMap(({ expression }) => nodesOf(expression))
    .flatMap((node) => rangesOf(node.type === 'class' && !node.inverted ? node.parts : spelledBy(node)))
    .map((range) => range.map(escape).join('-'))
    .join('');
}

/** The text of generated/vocabulary.ts. */
export function vocabularyOf(grammar: Grammar, dialects: readonly string[]): string {
  const union = (values: readonly unknown[]): string =>
    [...new Set(values)].map((value) => JSON.stringify(value)).join(' | ') || 'never';
  const ownCombinators = textsOf(combinatorsOf(grammar, (node) => guardedBy(node) !== undefined));
  const rows = ['', ...dialects].map(
    (name) => `  ${JSON.stringify(name)}: ${JSON.stringify(syntaxUnder(grammar, name))},\n`,
  );
  return [
    // The types have the symbols of the dialects too.
    `export const CombinatorSymbol = ${JSON.stringify(ownCombinators)} as const;`,
    `export type CombinatorSymbol = ${union([...textsOf(combinatorsOf(grammar)), ...CSS_COMBINATORS])};\n`,
    `export type Operator = ${union([...textsOf(operatorsOf(grammar)), ...CSS_OPERATORS])};\n`,
    SYNTAX_TYPE,
    `/** Under no dialect, and under each of their files. */`,
    `export const SYNTAX: Record<"" | DialectGrammar, Syntax> = {\n${rows.join('')}};\n`,
    `export const PUNCTUATION: readonly string[] = ${JSON.stringify(punctuationOf(grammar))};\n`,
    `export const NAME_CHARACTERS: string = ${JSON.stringify(nameCharactersOf(grammar))};\n`,
    `export type DialectGrammar = ${union(dialects)};\n`,
  ].join('\n');
}
