// What an at-rule's name and prelude say about selectors.
import { at, mistake, quote, type Mistake } from '../../errors/mistake.js';
import type { Settings } from '../../language/settings.js';
import type { Span } from '../../model/span.js';
import { componentsOf, type Component } from './components.js';
import type { Statement } from './statement.js';

/** Whether an at-rule's block holds descriptors, keyframe steps or margin boxes. */
export const holdsNoStyleRules = ({ name }: Statement): boolean =>
  /keyframes$|^(-\w+-)?(page|font-face|font-feature-values|font-palette-values|counter-style|property|position-try|view-transition|viewport|color-profile|function)$/.test(
    name,
  );

/** Whether an at-rule only groups rules, under a condition or in a layer. */
export const isGrouping = ({ name }: Statement): boolean =>
  /^(media|supports|layer|container|starting-style|(-moz-)?document)$/.test(name);

/**
 * Whether the rules in an at-rule's block have the same parent as the at-rule. Those in a mixin, `@at-root` or `@scope`
 * do not.
 */
export const keepsParent = (rule: Statement): boolean =>
  isGrouping(rule) || /^(if|else|each|for|while)$/.test(rule.name);

const textOf = ({ start, end }: Span, text: string): string => text.slice(start, end);

/** `@namespace svg url(…)`. The default namespace has the prefix `''`. */
export function namespaceOf(
  { name, prelude }: Statement,
  settings: Settings,
): [prefix: string, uri: string] | undefined {
  const components = name === 'namespace' ? componentsOf(prelude, settings) : [];
  const hasPrefix = components[0]?.type === 'ident' && components[1]?.type !== '(';
  const [uri, parentheses] = components.slice(hasPrefix ? 1 : 0);
  if (!uri) return undefined;
  // `url("…")` is a name and a string in parentheses, and `url(…)` one token.
  const [string = uri] = parentheses ? componentsOf(textOf(parentheses.inside, prelude), settings) : [];
  return [hasPrefix ? components[0].value : '', string.value];
}

/** `@custom-selector :--heading h1, h2` */
export function customSelectorOf(
  { name, prelude }: Statement,
  settings: Settings,
): { pseudo: string; list: Span } | undefined {
  const [colon, custom, next] = name === 'custom-selector' ? componentsOf(prelude, settings) : [];
  if (colon?.type !== 'colon' || custom?.type !== 'ident') return undefined;
  return { pseudo: ':' + custom.value, list: at((next?.type === '(' ? next : custom).end, prelude.length) };
}

/** The lists of `@scope (start) to (end)`, or the mistake for which a browser drops the rule. */
export function limitsOfScope(prelude: string, settings: Settings): { start?: Span; end?: Span } | Mistake {
  const rest = componentsOf(prelude, settings);
  const start = rest[0]?.type === '(' ? rest.shift()?.inside : undefined;
  // `to(` is a function.
  const hasEnd = rest[0]?.isWord('to') && rest[1]?.type === '(' && rest[0].end < rest[1].start;
  const end = hasEnd ? rest.splice(0, 2)[1].inside : undefined;
  if (rest.length === 0) return { start, end };
  return mistake('stylesheet-syntax', rest[0], 'expected `@scope (selectors) to (selectors)`, or one half of that');
}

/** Each level of a condition's parentheses is read again, so their depth needs a bound. */
const DEEPEST = 16;

/**
 * The selectors that `@supports selector(…)` guarantees inside its block. One under `not`, or beside an `or`, is not
 * guaranteed.
 */
export function selectorsSupported(condition: string, settings: Settings): string[] {
  const selectors: string[] = [];
  const pending = [{ text: condition, isNegated: false, depth: 0 }];
  for (const { text, isNegated, depth } of pending) {
    const components = componentsOf(text, settings);
    // `not (a and b)` is `(not a) or (not b)`.
    if (components.some((component) => component.isWord(isNegated ? 'and' : 'or'))) continue;
    for (const [index, component] of components.entries()) {
      if (component.type !== '(') continue;
      const follows = (word: string): boolean => components[index - 1]?.isWord(word) ?? false;
      const inner = textOf(component.inside, text);
      if (follows('selector') && isNegated === (components[index - 2]?.isWord('not') ?? false)) selectors.push(inner);
      else if (depth < DEEPEST)
        pending.push({ text: inner, isNegated: isNegated !== follows('not'), depth: depth + 1 });
    }
  }
  return selectors;
}

/** `base.reset`, but not `base .card` */
const isLayerName = (components: readonly Component[]): boolean =>
  components.at(-1)?.text !== '.' &&
  components.every(({ type, text }, index) => (index % 2 === 0 ? type === 'ident' : text === '.')) &&
  !components.slice(0, -1).some((component) => component.isBeforeSpace);

const WITHOUT_BLOCK = ['import', 'charset', 'namespace', 'layer', 'custom-media', 'custom-selector'];

/** `@layer 1a {}` or `@layer a, b {}` */
function badLayerName(components: readonly Component[]): Mistake {
  const span = at(components[0].start, components[components.length - 1].end);
  const reason = 'a `@layer` block takes one name, such as `base` or `base.reset`, so a browser drops this one';
  const hint =
    components[0].type === 'ident' ? 'if this only lists layers, end it with `;`' : 'begin the name with a letter';
  return mistake('stylesheet-syntax', span, reason, hint);
}

/**
 * Finds an at-rule with a block that it cannot have. Usually the at-rule lacks its `;`, and has swallowed the next
 * rule.
 */
export function strayBlock({ name, prelude, children }: Statement, settings: Settings): Mistake | undefined {
  if (!WITHOUT_BLOCK.includes(name)) return undefined;
  const components = componentsOf(prelude, settings);
  const hasStrayBlock = children && !(name === 'layer' && isLayerName(components));
  const next = components.findIndex(({ type }) => type === 'at-keyword');
  if (!hasStrayBlock && next < 0) return undefined;

  // The at-rule most likely ends at the first line end that does not follow a comma.
  const last = components
    .slice(0, -1)
    .find(({ text, endsLine }, index) => index + 1 === next || (text !== ',' && endsLine));
  if (name === 'layer' && !last && next < 0) return badLayerName(components);
  const reason = `this ${quote('@' + name)} has no \`;\`, so a browser drops it with the rule that follows`;
  const span = last ?? components[0] ?? at(0, 0);
  return {
    ...mistake('stylesheet-syntax', span, reason, 'add `;` at its end'),
    suggestions: last && [{ ...at(last.end, last.end), text: ';' }],
  };
}
