import { syntaxOf } from '../../language/options.js';
import { isPreprocessed, type Settings } from '../../language/settings.js';
import { anyArgumentFor, joinDefinitions } from '../../language/pseudos.js';
import { customSelectorOf, namespaceOf } from '../reading/at-rules.js';
import { inOrder, type Statement } from '../reading/statement.js';

const HTML = 'http://www.w3.org/1999/xhtml';

/** Adds pseudos to some settings. Each may take any argument or none, unless an option already declares it. */
export function withPseudos(settings: Settings, names: readonly string[]): Settings {
  if (names.length === 0) return settings;
  const added = anyArgumentFor(names);
  const { dialect, ownPseudos } = settings;
  return { ...settings, ...syntaxOf(dialect, ownPseudos ? joinDefinitions(added, ownPseudos) : added) };
}

/** Adds the namespaces and custom selectors that a stylesheet declares to some settings. */
export function withDeclarations(settings: Settings, statements: Iterable<Statement>): Settings {
  const namespaces = new Map<string, string>();
  const pseudos: string[] = [];
  let followsBlock = false;
  for (const [statement] of inOrder(statements)) {
    // `@namespace` counts only before the first rule with a block. `@custom-selector` counts anywhere.
    const namespace = namespaceOf(statement, settings);
    if (namespace && !followsBlock) namespaces.set(...namespace);
    const custom = customSelectorOf(statement, settings);
    if (custom) pseudos.push(custom.pseudo);
    // In Sass and Less, a block may be a mixin, which leaves nothing in the CSS.
    followsBlock ||= statement.children !== undefined && !isPreprocessed(settings);
  }
  const { '': byDefault = HTML, ...prefixes } = Object.fromEntries(namespaces);
  const declared = { namespaces: { ...settings.namespaces, ...prefixes }, isForHtml: byDefault === HTML };
  return withPseudos({ ...settings, ...declared }, pseudos);
}
