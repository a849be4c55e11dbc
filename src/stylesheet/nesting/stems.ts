// In Sass and Less, a nested rule may continue its parent's last name, which is then only a stem.
import { isPreprocessed, type Settings } from '../../language/settings.js';
import type { List } from '../../model/nodes.js';
import { pseudoName } from '../../model/print.js';
import { isPseudo } from '../../model/queries.js';
import { keepsParent } from '../reading/at-rules.js';
import { componentsOf, splitAtCommas, type Component } from '../reading/components.js';
import { inOrder, type Statement } from '../reading/statement.js';

/** Whether a selector continues its parent's name, as `&-b`, `&#{$b}` and Less's `&(2)` do. */
const hasSuffix = (item: readonly Component[]): boolean =>
  item.some(({ text, end }, index) => {
    const next = item[index + 1];
    return text === '&' && next?.start === end && (next.text === '-' || NAMES.includes(next.type));
  });

const NAMES = ['ident', 'number', 'dimension', 'interpolation', '('];

/**
 * Returns the names of the pseudos that end a list's rules, if the nested statements may continue those names.
 * `areOnlyStems` says that nothing uses the names whole, so that they never reach the CSS.
 */
export function stemsOf(
  list: List,
  children: readonly Statement[],
  settings: Settings,
): { names: string[]; areOnlyStems: boolean } | undefined {
  const names = list.rules
    .flatMap(({ subject }) => subject.parts.slice(-1).filter(isPseudo))
    .filter(({ argument }) => !argument)
    .map(pseudoName);
  if (names.length === 0 || !isPreprocessed(settings)) return undefined;
  const uses = new Set<'suffix' | 'whole' | 'unknown'>();
  for (const [statement] of inOrder(children, keepsParent)) {
    if (statement.type === 'declaration') uses.add('whole');
    else if (statement.type === 'rule')
      for (const item of splitAtCommas(componentsOf(statement.prelude, settings)))
        uses.add(hasSuffix(item) ? 'suffix' : 'whole');
    // An included mixin may use the name either way.
    else if (!keepsParent(statement)) uses.add('unknown');
  }
  if (uses.has('suffix')) return { names, areOnlyStems: !uses.has('whole') };
  return uses.has('unknown') && !uses.has('whole') ? { names, areOnlyStems: false } : undefined;
}
