// Takes the unused selectors out of a list.
import { validate, walk, type Node, type Rule, type Talius } from '../index.js';

/** The pseudos that Chrome, Firefox and Safari all support. A test checks them against MDN's compatibility data. */
// prettier-ignore
export const EVERYWHERE: ReadonlySet<string> = new Set([
  'is', 'where', 'not', 'has', 'root', 'scope', 'host', 'empty', 'target', 'defined', 'dir',
  'link', 'visited', 'any-link', 'hover', 'active', 'focus', 'focus-visible', 'focus-within',
  'first-child', 'last-child', 'only-child', 'nth-child', 'nth-last-child',
  'first-of-type', 'last-of-type', 'only-of-type', 'nth-of-type', 'nth-last-of-type',
  'enabled', 'disabled', 'checked', 'indeterminate', 'default', 'required', 'optional', 'valid', 'invalid',
  'in-range', 'out-of-range', 'read-only', 'read-write', 'placeholder-shown',
  'before', 'after', 'first-line', 'first-letter', 'placeholder', 'marker', 'backdrop', 'file-selector-button', 'selection',
]);

function isSupported(node: Node): boolean {
  if (node.type === 'pclass' || node.type === 'pelement') return EVERYWHERE.has(node.name);
  return node.type !== 'att' || node.modifier !== 's';
}

/** A browser that cannot read one selector drops the whole list, so removing that selector would make the list apply. */
const isReadEverywhere = (rule: Rule): boolean =>
  [...walk(rule)].every(isSupported) && validate(String(rule), { relative: true, lint: true }).length === 0;

/** Returns a list's text with only some of its selectors, or `undefined` if the list must stay as it is. */
export function shortened({ raw, rules }: Talius, used: ReadonlySet<Rule>): string | undefined {
  if (used.size === rules.length || !rules.every((rule) => used.has(rule) || isReadEverywhere(rule))) return undefined;
  let text = '';
  rules.forEach((rule, index) => {
    // Each selector but the first brings along the comma and the whitespace before it.
    if (used.has(rule)) text += raw.slice(text === '' ? rule.start : rules[index - 1].end, rule.end);
  });
  return text;
}
