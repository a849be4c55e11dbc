// Classifies the text before a `{`, which is not always a selector.
import type { Settings } from '../../language/settings.js';
import { componentsOf, splitAtCommas, type Component } from './components.js';

/** The block of a `mixin` holds rules for use elsewhere. The block of an `other` prelude holds no rules. */
export type Prelude = { readonly kind: 'selector'; readonly selector: string } | { readonly kind: 'mixin' | 'other' };

/** `50%`, `entry 10%`, `#{$i}.5%` or `from`. No selector ends in `%`. */
function isStep(item: readonly Component[]): boolean {
  const [first] = item;
  if (item.length === 1 && (first.isWord('from') || first.isWord('to'))) return true;
  return item.at(-1)?.text === '%';
}

/** `--theme: {` */
export const isCustomProperty = ([name, colon]: readonly Component[]): boolean =>
  colon?.text === ':' && name.type === 'ident' && name.value.startsWith('--');

/** `font: {` or `margin: 0 {`, but not `font:hover {` */
function isNestedProperty(components: readonly Component[]): boolean {
  const index = components.findIndex(({ text }) => text === ':');
  if (index < 1) return false;
  const [colon, value] = components.slice(index, index + 2);
  const isOfName = ({ type, text }: Component): boolean => type === 'ident' || type === 'interpolation' || text === '-';
  const name = components.slice(0, index);
  if (!name.every(isOfName) || name.slice(0, -1).some((piece) => piece.isBeforeSpace)) return false;
  return !value || colon.isBeforeSpace || !(isOfName(value) || value.text === ':');
}

/** `.bordered(@width: 2px)` or `#theme()` */
function isMixinDefinition([first, second, third]: readonly Component[]): boolean {
  return first?.text === '.' ? third?.type === '(' : first?.type === 'hash' && second?.type === '(';
}

/** The `when` of `.a when (@dark)` or `& when not (@dark)` */
const guardOf = (components: readonly Component[]): Component | undefined =>
  components.find((component, index) => {
    const [previous, next] = [components[index - 1], components[index + 1]];
    if (!previous || !next || !component.isWord('when')) return false;
    return !['.', ':'].includes(previous.text) && (next.type === '(' || next.isWord('not'));
  });

/** postcss-less mistakes the `{` of `// a {` for the start of a block. */
const endsInComment = (text: string, settings: Settings): boolean =>
  (componentsOf(text + '{', settings).at(-1)?.end ?? Infinity) <= text.length;

function readLess(text: string, components: readonly Component[], settings: Settings): Prelude {
  if (isMixinDefinition(components)) return { kind: 'mixin' };
  const isKey = components.at(-1)?.text === ':' && isNestedProperty(components);
  if (isKey || endsInComment(text, settings)) return { kind: 'other' };
  return { kind: 'selector', selector: text.slice(0, guardOf(components)?.start) };
}

/**
 * Classifies a rule's prelude. A mixin may hold the steps of an animation, since it may be included in `@keyframes`.
 */
export function readPrelude(text: string, settings: Settings, mayBeMixin: boolean): Prelude {
  const components = componentsOf(text, settings);
  const uses = (grammar: 'sass' | 'less'): boolean => settings.dialect?.grammars.has(grammar) ?? false;
  const items = splitAtCommas(components);
  const isSteps = mayBeMixin && items.some(isStep) && items.every((item) => isStep(item) || mayBeStep(item));
  if (isSteps || isCustomProperty(components) || (uses('sass') && isNestedProperty(components)))
    return { kind: 'other' };
  return uses('less') ? readLess(text, components, settings) : { kind: 'selector', selector: text };
}

/** `#{$start}`, or the empty item after a trailing comma */
const mayBeStep = (item: readonly Component[]): boolean => item.length === 0 || item.at(-1)?.type === 'interpolation';
