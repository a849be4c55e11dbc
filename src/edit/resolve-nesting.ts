import { ListNode } from '../model/list.js';
import type { List, Rule } from '../model/nodes.js';
import { compareSpecificity } from '../model/specificity.js';
import { settingsOf, type Options } from '../language/options.js';
import { parse, type Talius } from '../parse.js';
import { TaliusEditError } from './rewrite.js';
import { Substitution, type Parent } from './substitute.js';
import { walk } from '../model/walk.js';

/** Outside any rule, `&` is the scoping root, with no specificity. */
const NO_PARENT: Parent = { wrapped: ':where(:scope)' };

const hasPseudoElement = (rule: Rule): boolean =>
  rule.compounds.some(({ parts }) => parts.some(({ type }) => type === 'pelement'));

/**
 * Turns a nested rule's selector into one that stands alone, with the same meaning and specificity.
 *
 * @example
 * String(resolveNesting('&:hover, > p', '.a')); // .a:hover, .a > p
 * String(resolveNesting('& p', '.a, #b')); // :is(.a, #b) p
 */
export function resolveNesting(child: string | List, parent: string | List, options?: Options): Talius {
  const { maxLength } = settingsOf(options);
  const absolute = { ...options, relative: false };
  const childList = listFrom(child, 'child', { ...options, relative: true });
  const outer = new Substitution(NO_PARENT, maxLength).list(listFrom(parent, 'parent', absolute));

  const substitution = new Substitution(parentFrom(parse(outer, absolute)), maxLength);
  const resolved = parse(childList.rules.map((rule) => substitution.nested(rule)).join(', '), absolute);
  // `&` cannot stand for a pseudo-element. Nor can `:is()`, whose item then counts for nothing.
  for (const { name, argument } of walk(resolved, 'pclass')) {
    if (name === 'is' && argument instanceof ListNode)
      argument.ignore(argument.rules.filter(hasPseudoElement), resolved.raw);
  }
  return resolved;
}

function listFrom(selector: string | List, name: string, options: Options): List {
  if (typeof selector !== 'string' && selector?.type !== 'list')
    throw new TypeError(`${name} must be a string or a parsed list`);
  const list = typeof selector === 'string' ? parse(selector, options) : selector;
  requireRebuildable(list, options);
  return list;
}

/** Selectors are rebuilt from their parts, which would lose what an extension of the grammar keeps anywhere else. */
function requireRebuildable(list: List, options: Options): void {
  const printed = (text: string): string => parse(text, { ...options, strict: false, relative: true }).toString();
  const [rebuilt, text] = [new Substitution({ wrapped: '&' }, Infinity).list(list), list.toString()];
  const node =
    [...walk(list, 'nesting')].find(({ start, end }) => end - start > 1) ??
    (rebuilt !== text && printed(rebuilt) !== printed(text) && list);
  if (node)
    throw new TaliusEditError({ node, text: rebuilt }, 'resolveNesting would drop syntax that it does not know');
}

function parentFrom(list: List): Parent {
  const wrapped = `:is(${list.toString()})`;
  const hasHas = [...walk(list, 'pclass')].some(({ name }) => name === 'has');
  const wrappedInHas = hasHas ? `:is(${list.toString()}, ${ballast(list)})` : undefined;
  const [rule] = list.rules;
  if (list.rules.length > 1 || hasPseudoElement(rule)) return { wrapped, wrappedInHas };

  const { parts } = rule.subject;
  const tag = parts[0].type === 'tag' ? parts[0].toString() : '';
  const rest = parts.slice(tag ? 1 : 0).join('');
  const ancestors = rule.toString().slice(0, -rule.subject.toString().length);
  return { wrapped, wrappedInHas, inline: { ancestors, tag, rest } };
}

/**
 * A selector that matches nothing and has a list's specificity. A `:has()` inside another never matches, by way of `&`
 * or of `:is()`. But `&` keeps its specificity, where `:is()` would lose it.
 */
function ballast({ rules }: List): string {
  const specificities = rules.filter((rule) => !hasPseudoElement(rule)).map((rule) => rule.specificity);
  const [ids, classes, types] = specificities.sort(compareSpecificity).at(-1) ?? [0, 0, 0];
  return ':not(*)' + '#_'.repeat(ids) + '._'.repeat(classes) + ':is(_)'.repeat(types);
}
