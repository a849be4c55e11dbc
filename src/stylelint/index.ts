// The entry point `talius/stylelint`: a plugin with one rule.
import stylelint, { type Plugin, type Rule as LintRule } from 'stylelint';
import { configure } from '../project/evidence.js';
import { withDeclarations } from '../stylesheet/context/declared-names.js';
import { walkStylesheet } from '../stylesheet/walk.js';
import { keepCommentOpeners } from './comment-opener.js';
import { statementsFor, stylesheetOf } from './nodes.js';
import { RULE_NAME, readOptions } from './options.js';
import { Reporter } from './reporter.js';

const check: stylelint.RuleBase<unknown, unknown> = (primary, secondary, context) => (root, result) => {
  const options = readOptions(primary, secondary, result);
  if (!options) return;
  keepCommentOpeners(root.nodes, result);
  const statements = statementsFor(root.nodes);
  const { settings, compiler } = configure(stylesheetOf(root, statements), options.settings);
  const visits = walkStylesheet(statements, withDeclarations(settings, statements), compiler, true);
  const reporter = new Reporter(result, options, context);
  for (const { statement, mistakes } of visits) reporter.take(statement, mistakes);
};

const rule: LintRule = Object.assign(check, { ruleName: RULE_NAME, messages: {}, meta: { url: '', fixable: true } });

/**
 * The stylelint plugin with the rule `talius/valid-selector`.
 *
 * @example
 * export default { plugins: ['talius/stylelint'], rules: { 'talius/valid-selector': true } };
 */
const plugin: Plugin = stylelint.createPlugin(RULE_NAME, rule);

export default plugin;
