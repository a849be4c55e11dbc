// The entry point `talius/stylelint`: a plugin with one rule.
import stylelint, { type Plugin, type Rule as LintRule } from 'stylelint';
import { withDeclarations } from '../stylesheet/context/declared-names.js';
import { compilerOf, settingsForFile } from '../stylesheet/context/settings.js';
import { walkStylesheet } from '../stylesheet/walk.js';
import { keepCommentOpeners } from './comment-opener.js';
import { namesOf, statementsFor } from './nodes.js';
import { RULE_NAME, readOptions } from './options.js';
import { Reporter } from './reporter.js';

const check: stylelint.RuleBase<unknown, unknown> = (primary, secondary, context) => (root, result) => {
  const options = readOptions(primary, secondary, result);
  if (!options) return;
  keepCommentOpeners(root.nodes, result);
  const statements = statementsFor(root.nodes);
  const names = namesOf(root);
  const settings = withDeclarations(settingsForFile(options.settings, names), statements);
  const visits = walkStylesheet(statements, settings, compilerOf(settings, names), true);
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
