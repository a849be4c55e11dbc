// The pseudo-classes that are about an element's state rather than its place.
import { quote } from '../../errors/mistake.js';
import { isOfJquery } from '../../language/pseudos.js';
import type { PseudoClass } from '../../model/nodes.js';
import { pseudoName } from '../../model/print.js';
import { originOf } from '../../model/pseudo.js';
import { directionTest } from './direction.js';
import { EXTRAS } from '../tree/extras.js';
import { HTML_STATES } from './html.js';
import { JQUERY_STATES } from './jquery.js';
import { markupOf } from './markup.js';
import { TaliusMatchError, never, type Test } from '../tree/query.js';
import type { Tree } from '../tree/tree.js';

/** The states of user interaction. No element is in them if nobody sees the tree. */
const INTERACTION = new Set([
  'hover',
  'active',
  'focus',
  'focus-visible',
  'focus-within',
  'visited',
  'target',
  'user-valid',
  'user-invalid',
  'autofill',
  '-webkit-autofill',
  '-webkit-drag',
  'interest-source',
  'interest-target',
]);

/**
 * A browser's element is asked about every state. Any other DOM is asked only about the states that the markup does not
 * settle, since its own selector engine is less exact about the rest.
 */
export function stateTest(pseudo: PseudoClass, tree: Tree): Test {
  const { name, argument } = pseudo;
  const refuse = (why: string): never => {
    throw new TaliusMatchError(quote(pseudoName(pseudo)), why + 'give it a function in the `matchers` option');
  };
  if (isOfJquery(pseudo)) return JQUERY_STATES.get(name)?.(markupOf(tree), pseudo) ?? refuse('');
  if (originOf(pseudo) !== 'table' && name[0] !== '-') refuse('');

  const fromMarkup =
    name === 'dir' && argument?.type === 'values'
      ? directionTest(argument.values[0], markupOf(tree))
      : HTML_STATES.get(name)?.(markupOf(tree));
  const fallback = fromMarkup ?? (INTERACTION.has(name) ? never : undefined);
  const extras = tree[EXTRAS];
  if (!extras?.ask) return fallback ?? refuse('');

  const text = pseudo.toString();
  return (element, query) =>
    (fromMarkup && !extras.isNative?.(element) ? undefined : extras.ask?.(element, text)) ??
    fallback?.(element, query) ??
    refuse('this DOM does not know it; ');
}
