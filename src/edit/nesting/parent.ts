// The parent that `&` stands for in CSS nesting.
import type { Settings } from '../../language/settings.js';
import { definitionOf } from '../../language/pseudos.js';
import { CompoundNode } from '../../model/compound.js';
import type { Compound, List, Node, Part, Rule } from '../../model/nodes.js';
import { printExactly } from '../../model/print.js';
import { PseudoNode } from '../../model/pseudo.js';
import { itemsOf } from '../../model/queries.js';
import { walk } from '../../model/walk.js';
import { parseWith, reread } from '../../parse.js';
import { hasStrictError } from '../../read.js';
import { rewrite } from '../rewrite/rewrite.js';

export interface Parent {
  /** `:is(parent)`: as a part, as a compound and as text. */
  readonly wrapped: Part;
  readonly asCompound: Compound;
  readonly text: string;
  /** The least amount by which the result grows each time that the parent is inserted. */
  readonly leastLength: number;
  /** The parent to use inside `:has()`, if this parent has a `:has()` too. */
  readonly inHas?: Parent;
  /**
   * If the parent is one rule, its pieces, such as `.a >`, `p` and `.b`. They replace `:is(parent)` where the meaning
   * is the same.
   */
  readonly inline?: {
    readonly rule: Rule;
    readonly ancestors: readonly Compound[];
    readonly tag: Part | undefined;
    readonly rest: readonly Part[];
    /** The parent has no combinator and no `:has()` at any depth, so it is valid where only compounds are allowed. */
    readonly isSimple: boolean;
  };
}

const NOWHERE = { start: 0, end: 0 };

/**
 * Whether a rule has a pseudo-element. A dialect's, such as `::ng-deep`, does not count, since compiling removes it.
 */
export const hasPseudoElement = (rule: Rule, { dialect }: Settings): boolean =>
  rule.compounds.some(({ parts }) =>
    parts.some((part) => part.type === 'pelement' && !dialect?.pseudos[1].has(part.name)),
  );

const isHas = (node: Node): boolean => node.type === 'pclass' && node.name === 'has';

/** A parent that is always inserted whole, inside a pseudo-class. */
export function wrappedIn(name: 'is' | 'where', list: List): Parent {
  const wrapped = new PseudoNode(definitionOf(false, name, null), 0, list, null, NOWHERE) as Part;
  const text = `:${name}(${printExactly(list)})`;
  return {
    wrapped,
    asCompound: new CompoundNode([wrapped], NOWHERE),
    text,
    leastLength: text.length - 1,
  };
}

function inlineOf(list: List, isSimple: boolean, settings: Settings): Parent['inline'] {
  const [rule] = list.rules;
  if (itemsOf(list).length > 1 || !rule || hasPseudoElement(rule, settings)) return undefined;
  const { parts } = rule.subject;
  const tag = parts[0]?.type === 'tag' ? parts[0] : undefined;
  return { rule, ancestors: rule.compounds.slice(0, -1), tag, rest: parts.slice(tag ? 1 : 0), isSimple };
}

/** Builds a selector that matches nothing, but has the specificity that a browser gives a part. */
function ballast(part: Node, settings: Settings): string {
  const read = (strict: boolean): Rule | undefined =>
    parseWith(part.toString(), { ...settings, strict, allowVendor: true, forgiving: true }).rules[0];
  const [ids, classes, types] = (read(true) ?? read(false))?.specificity ?? [0, 0, 0];
  return ':not(*)' + '#_'.repeat(ids) + '._'.repeat(classes) + ':is(_)'.repeat(types);
}

/**
 * A `:has()` that gets inside another `:has()` by way of `&` is valid, and matches nothing. A parent that nests
 * `:has()` by itself is invalid, and must stay invalid.
 */
function insideHas(list: List, settings: Settings): Parent | undefined {
  const text = printExactly(list);
  if (hasStrictError(text, settings, 'nested-has')) return undefined;
  const withoutHas = rewrite(reread(text, settings), (node) => (isHas(node) ? ballast(node, settings) : undefined));
  return parentOf(reread(withoutHas, settings), settings);
}

export function parentOf(list: List, settings: Settings): Parent {
  let [hasHas, hasCombinator] = [false, false];
  for (const node of walk(list)) {
    hasHas ||= isHas(node);
    hasCombinator ||= node.type === 'compound' && node.combinator !== null;
  }
  let inHas: Parent | undefined;
  const whole = wrappedIn('is', list);
  const inline = inlineOf(list, !hasHas && !hasCombinator, settings);
  return {
    ...whole,
    inline,
    leastLength: whole.leastLength - (inline ? ':is()'.length : 0),
    // Few children have a `:has()`, so this is computed only when one asks.
    get inHas() {
      return hasHas ? (inHas ??= insideHas(list, settings)) : undefined;
    },
  };
}
