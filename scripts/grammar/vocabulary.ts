import { findRule, type Grammar, type Pass } from '../passes/grammar-tree.js';

/** The rules whose literals the model's types and the error messages are made of. */
const RULES = ['CombinatorSymbol', 'AttrMatcher'];

function literalsOf(grammar: Grammar, name: string): string[] | undefined {
  const node = findRule(grammar, name)?.expression;
  const options = node?.type === 'choice' ? node.alternatives : [];
  const literals = options.flatMap((option) => (option.type === 'literal' && !option.ignoreCase ? option.value : []));
  return options.length > 0 && literals.length === options.length ? literals : undefined;
}

export const reportBadVocabulary: Pass = (grammar, _options, session) => {
  for (const name of RULES.filter((rule) => !literalsOf(grammar, rule))) {
    const location = findRule(grammar, name)?.nameLocation ?? grammar.rules[0].nameLocation;
    session.error(`Rule "${name}" must be a choice of plain literals, since a type is made of them`, location);
  }
};

/** The text of generated/vocabulary.ts. */
export const vocabularyOf = (grammar: Grammar): string =>
  RULES.map(
    (name) =>
      `export const ${name} = ${JSON.stringify(literalsOf(grammar, name))} as const;\nexport type ${name} = (typeof ${name})[number];\n`,
  ).join('\n');
