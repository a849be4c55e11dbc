// Parses a stylesheet's selectors, and judges them by the names that they need.
import type { AtRule, Container, Result, Root, Rule as StyleRule } from 'postcss';
import { printable } from '../errors/printable.js';
import { TaliusSyntaxError, parse, walk, type List, type Node, type Part, type Rule, type Talius } from '../index.js';

/** The at-rules whose rules apply under some condition. */
export const isConditional = ({ name }: AtRule): boolean =>
  /^(media|supports|container|starting-style|(-moz-)?document)$/i.test(name);

export const isLayer = ({ name }: AtRule): boolean => /^layer$/i.test(name);

/** The selector as the file has it. PostCSS takes the comments out, and an escaped space at the end too. */
const written = ({ selector, raws }: StyleRule): string =>
  (raws.selector?.value === selector ? raws.selector.raw : selector) + (raws.between ?? '');

/**
 * Parses the selector of each style rule that may be dropped. It leaves out the rules in `@keyframes`, `@scope` and
 * unknown at-rules. It also leaves out a rule that does not parse, with the rules inside it, and warns of that rule.
 */
export function readSelectors(root: Root, result: Result): Map<StyleRule, Talius> {
  const selectors = new Map<StyleRule, Talius>();
  function read(block: Container, isNested: boolean): void {
    for (const node of block.nodes ?? []) {
      if (node.type === 'atrule' && (isConditional(node) || isLayer(node))) read(node, isNested);
      if (node.type !== 'rule') continue;
      try {
        selectors.set(node, parse(written(node), { relative: isNested }));
      } catch (error) {
        if (!(error instanceof TaliusSyntaxError)) throw error;
        const text = `this rule is kept, since its selector does not parse: ${printable(error.reason)}`;
        node.warn(result, text, { index: error.offset, endIndex: error.endOffset });
        continue;
      }
      read(node, true);
    }
  }
  read(root, false);
  return selectors;
}

/** The name of a class, an id or a custom element. A script can make HTML's own elements without naming them. */
function nameOf(node: Node): string | undefined {
  if (node.type === 'class' || node.type === 'id') return node.name;
  return node.type === 'tag' && node.name.includes('-') ? node.name : undefined;
}

export function namesIn(lists: Iterable<List>): Set<string> {
  const names = new Set<string>();
  for (const list of lists) {
    for (const node of walk(list)) {
      const name = nameOf(node);
      if (name !== undefined) names.add(name);
    }
  }
  return names;
}

/** The pseudo-classes that need one of their items. */
const NEED_AN_ITEM = ['is', 'where', 'has'];

/** Whether a selector may match, if only some names are in use. `mayParentMatch` is the answer for the rule around it. */
export function mayMatch(rule: Rule, names: ReadonlySet<string>, mayParentMatch: boolean): boolean {
  const mayAllMatch = ({ compounds }: Rule): boolean => compounds.every(({ parts }) => parts.every(mayPartMatch));
  function mayPartMatch(part: Part): boolean {
    if (part.type === 'nesting') return mayParentMatch;
    if (part.type === 'pclass' && NEED_AN_ITEM.includes(part.name) && part.argument?.type === 'list') {
      const { rules, invalid } = part.argument;
      return rules.length === 0 || invalid.length > 0 || rules.some(mayAllMatch);
    }
    const name = nameOf(part);
    return name === undefined || names.has(name);
  }
  // A nested rule without `&` starts from its parent. One with `:not(&)` does not need the parent.
  if (!mayParentMatch && [...walk(rule, 'nesting')].length === 0) return false;
  return mayAllMatch(rule);
}
