import { quote } from '../../errors/mistake.js';
import type { Dialects } from '../../language/dialects.js';
import type { List, Node } from '../../model/nodes.js';
import { originOf } from '../../model/pseudo.js';
import { walk } from '../../model/walk.js';
import { TaliusMatchError } from '../tree/query.js';

/**
 * Whether a node is syntax of a dialect. Its pseudo-classes do not count: like all non-standard ones, they need a
 * function in `matchers`.
 */
function isOfDialect(node: Node, { grammars, pseudos: [, elements] }: Dialects): boolean {
  switch (node.type) {
    case 'placeholder':
    case 'interpolation':
      return true;
    case 'nesting':
      return node.suffix !== null;
    case 'rule':
      // In Sass, `ul >` waits for a nested rule. In jQuery it is complete.
      return grammars.has('preprocessors') && node.compounds.some(({ parts }) => parts.length === 0);
    case 'pelement':
    case 'pclass':
      if (node.type === 'pelement' && elements.has(node.name)) return true;
      return node.argument?.type === 'raw' && originOf(node) === 'table';
    default:
      return false;
  }
}

/** Throws for the syntax of a stylesheet's dialect, which has a meaning only after it is compiled to CSS. */
export function refuseDialects(list: List, dialects: Dialects): void {
  for (const node of walk(list))
    if (isOfDialect(node, dialects))
      throw new TaliusMatchError(quote(node.toString()), 'it is not CSS yet; compile it first');
}
