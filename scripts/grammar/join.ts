import peggy, { type ast } from 'peggy';
import { allNodes, findRule, guardOf, type Grammar } from '../passes/grammar-tree.js';
import type { Files } from './files.js';
import { standInsFor } from './removed-rules.js';
import { BuildError, MISTAKES_FILE, SYNTAX_FILE, dialectFilesOf, frame } from './sources.js';

/** A grammar, and the `{{ }}` blocks of its files, which become the top of the generated module. */
export interface WholeGrammar {
  readonly grammar: Grammar;
  readonly headers: readonly ast.TopLevelInitializer[];
}

function parseFile(sources: Files, file: string): Grammar {
  try {
    return peggy.parser.parse(sources[file], { grammarSource: file, reservedWords: peggy.RESERVED_WORDS });
  } catch (error) {
    if (!(error instanceof peggy.parser.SyntaxError)) throw error;
    throw new BuildError(frame(sources, 'error', error.message, error.location));
  }
}

/** `&{ return reader.uses("sass"); } @Comment_sass` */
function callUnder(dialect: string, { name, location, nameLocation }: ast.Rule): ast.Sequence {
  const guard = { type: 'semantic_and', code: guardOf(dialect), codeLocation: nameLocation, location };
  const call = { type: 'rule_ref', name, location: nameLocation };
  const picked = { type: 'labeled', label: null, pick: true, labelLocation: nameLocation, expression: call, location };
  return { type: 'sequence', elements: [guard, picked] as ast.Sequence['elements'], location };
}

/**
 * Adds a dialect's rule. If the grammar already has a rule of that name, the dialect's alternatives go first. They stay
 * in a separate rule, so that they cost plain CSS only one test.
 */
function addRule(grammar: Grammar, dialect: string, rule: ast.Rule): void {
  const apart = { ...rule, name: `${rule.name}_${dialect.replace(/\W/g, '_')}` };
  const added = callUnder(dialect, apart);
  grammar.rules.push(apart);
  const existing = findRule(grammar, rule.name);
  if (!existing) return void grammar.rules.push({ ...rule, expression: added });
  const holder = existing.expression.type === 'named' ? existing.expression : existing;
  const own = holder.expression.type === 'choice' ? holder.expression.alternatives : [holder.expression];
  holder.expression = {
    type: 'choice',
    alternatives: [added, ...own] as ast.Choice['alternatives'],
    location: holder.location,
  };
}

/** Reads selector.pegjs alone. */
export function readSyntax(sources: Files): WholeGrammar {
  const { topLevelInitializer, ...grammar } = parseFile(sources, SYNTAX_FILE);
  return { grammar, headers: topLevelInitializer ? [topLevelInitializer] : [] };
}

/** Reads selector.pegjs, and adds mistakes.pegjs and the dialects. Every node keeps its position in its own file. */
export function joinGrammars(sources: Files): WholeGrammar {
  const grammar = parseFile(sources, SYNTAX_FILE);
  const mistakes = parseFile(sources, MISTAKES_FILE);
  const dialects = dialectFilesOf(sources).map(([file, name]) => ({ name, grammar: parseFile(sources, file) }));
  const others = [mistakes, ...dialects.map((dialect) => dialect.grammar)];
  const refuse = (message: string, { location }: { location: peggy.LocationRange }): never => {
    throw new BuildError(frame(sources, 'error', message, location));
  };

  for (const other of others) {
    if (other.initializer) refuse(`Only ${SYNTAX_FILE} may have a { } block`, other.initializer);
    for (const node of allNodes(grammar)) {
      if (node.type === 'rule_ref' && !findRule(grammar, node.name) && findRule(other, node.name))
        refuse(
          `Rule "${node.name}" is in ${other.location.source}, but ${SYNTAX_FILE} must be complete without it`,
          node,
        );
    }
  }
  const standIns = standInsFor(grammar);
  for (const node of allNodes(grammar)) {
    if (node.type === 'rule_ref' && standIns.some(({ name }) => name === node.name))
      refuse(`Rule "${node.name}" is not defined`, node);
  }
  grammar.rules.push(...standIns);
  const definers = (name: string): Grammar[] => [grammar, ...others].filter((one) => findRule(one, name));
  for (const { name, grammar: dialect } of dialects) {
    for (const rule of dialect.rules) {
      // A helper that no other file defines is reached only through the dialect's alternatives.
      if (definers(rule.name).length === 1) grammar.rules.push(rule);
      else addRule(grammar, name, rule);
    }
  }
  grammar.rules.push(...mistakes.rules);
  const headers = [grammar, ...others].flatMap(({ topLevelInitializer }) => topLevelInitializer ?? []);
  grammar.topLevelInitializer = undefined;
  return { grammar, headers };
}
