// Turns the grammar's rules into text. Predicates and lookaheads are not run, so some of the text will not parse.
import type { ast } from 'peggy';
import {
  childrenOf,
  findRule,
  isLookahead,
  rangesOf,
  reachable,
  type Expression,
  type Grammar,
} from '../passes/grammar-tree.js';

/** Some text, and the expression that produced it. */
export interface Piece {
  readonly text: string;
  readonly node: Expression;
}

/** Returns a whole number below a count. Dice that always return 0 produce the shortest text. */
export type Dice = (count: number) => number;

/** A character class is written as the first of these characters that it contains. */
const CHARACTERS =
  'a2-!"#$%&\'*+,./:;<=>?@^_`|~ ()[]{}013456789bcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ\t\né';

/** Deeper than this many expressions, the dice are ignored, so that every expansion ends. */
const DEEPEST = 24;

/** The characters of `CHARACTERS` that a class has. */
export function charactersIn({ parts, inverted }: ast.CharacterClass): string[] {
  const has = (code: number): boolean => rangesOf(parts).some(([low, high]) => low <= code && code <= high);
  return [...CHARACTERS].filter((character) => has(character.charCodeAt(0)) !== inverted);
}

export const isCallOf = (node: Expression | undefined, rule: string): boolean =>
  node?.type === 'rule_ref' && node.name === rule;

/** The least and the most times that an expression repeats. A computed count is treated as any number. */
function countsOf(node: Expression): [least: number, most: number] | undefined {
  if (node.type === 'optional') return [0, 1];
  if (node.type === 'zero_or_more') return [0, Infinity];
  if (node.type === 'one_or_more') return [1, Infinity];
  if (node.type !== 'repeated') return undefined;
  const [least, most] = [node.min ?? node.max, node.max].map(({ value }) => (typeof value === 'number' ? value : null));
  return [least ?? 0, most ?? Infinity];
}

/** A literal's text, or the strings in a predicate that does not ask for a kind of argument. */
export function wordsIn(node: Expression): string[] {
  if (node.type === 'literal') return [node.value];
  if (node.type !== 'semantic_and' || /\.(takes|uses)\b/.test(node.code)) return [];
  return [...node.code.matchAll(/(["'])(.+?)\1/g)].map(([, , word]) => word);
}

/**
 * The text that an element's neighbours require of it: `odd` in `name:Ident &{ return is(name, "odd"); }`, or `[` in
 * `&"[" Open`.
 */
function wordFor(element: Expression, { elements }: ast.Sequence): string | undefined {
  const before = elements[elements.findIndex((other) => other === element) - 1] as Expression | undefined;
  if (isCallOf(element, 'Open') && before?.type === 'simple_and') return wordsIn(before.expression)[0];
  const label = element.type === 'labeled' && element.label;
  const asking = elements.filter((other) => label && 'code' in other && other.code.split(/\W+/).includes(label));
  return asking.flatMap(wordsIn).at(-1);
}

export class Expander {
  /** The length of each rule's shortest text. */
  private readonly lengths = new Map<string, number>();
  private readonly rules: ReadonlyMap<string, Expression>;
  /**
   * A call of one of these rules becomes one piece, with its shortest text. So a lost name is blamed on the rule that
   * calls for it.
   */
  private readonly tokens: ReadonlySet<string>;

  /** `isOff` picks the alternatives to leave out. */
  constructor(
    private readonly grammar: Grammar,
    private readonly isOff: (node: Expression) => boolean,
  ) {
    this.rules = new Map(grammar.rules.map(({ name, expression }) => [name, expression]));
    this.tokens = new Set([
      ...reachable(grammar, ['Tokens']),
      'Ident',
      'IdentOrFunction',
      '_',
      'Comments',
      'End',
      'Close',
    ]);
    for (let hasChanged = true; hasChanged;) {
      hasChanged = false;
      for (const [name, expression] of this.rules) {
        const length = this.lengthOf(expression);
        hasChanged ||= length !== (this.lengths.get(name) ?? Infinity);
        this.lengths.set(name, length);
      }
    }
  }

  /** The children of an expression, or the body of the rule that it calls. */
  private below(node: Expression): Expression[] {
    if (node.type === 'rule_ref') return [this.rules.get(node.name) as Expression];
    return isLookahead(node) ? [] : childrenOf(node).filter((child) => !this.isOff(child));
  }

  private lengthOf(node: Expression): number {
    if (this.isOff(node)) return Infinity;
    if (node.type === 'rule_ref') return this.lengths.get(node.name) ?? Infinity;
    if (node.type === 'literal') return node.value.length;
    if (node.type === 'class' || node.type === 'any') return 1;
    // Text without a predicate is more likely to parse.
    if (node.type === 'semantic_and') return 2;
    if (countsOf(node)?.[0] === 0) return 0;
    const lengths = this.below(node).map((child) => this.lengthOf(child));
    return node.type === 'choice' ? Math.min(...lengths) : lengths.reduce((sum, length) => sum + length, 0);
  }

  /**
   * Finds a shortest route from the rule `Selector` to each alternative, character class, and optional or repeated
   * element. The dice close some alternatives, so that a failing predicate on one route does not hide everything behind
   * it.
   */
  routes(dice: Dice): Expression[][] {
    const start = findRule(this.grammar, 'Selector')?.expression as Expression;
    const routes = new Map([[start, [start]]]);
    for (const [node, route] of routes) {
      const open = this.below(node).filter(() => node.type !== 'choice' || dice(8) < 7);
      for (const child of open) if (!routes.has(child)) routes.set(child, route.concat(child));
    }
    const isTarget = ([last, parent]: Expression[]): boolean =>
      last.type === 'class' || countsOf(last) !== undefined || parent?.type === 'choice';
    return [...routes.values()].filter((route) => isTarget(route.toReversed()));
  }

  /**
   * Returns a text that follows a route. If the route ends in a repetition, the text has one more item than the
   * minimum.
   */
  expand(route: readonly Expression[], dice: Dice): Piece[] {
    return this.piecesOf(route[0], route, dice, 0);
  }

  /** `route` is the rest of the route. It begins with `node`, or is empty if `node` is not on the route. */
  private piecesOf(node: Expression, route: readonly Expression[], dice: Dice, depth: number): Piece[] {
    const roll: Dice = depth < DEEPEST ? dice : () => 0;
    const into = (child: Expression, isOnRoute = route[1] === child): Piece[] =>
      this.piecesOf(child, isOnRoute ? route.slice(1) : [], dice, route.length > 0 ? 0 : depth + 1);
    const below = this.below(node);
    const counts = countsOf(node);

    if (counts) {
      const [[least, most], [item, delimiter]] = [counts, below];
      const wantsMore = route.length === 1 || (delimiter && route[1] === delimiter) || roll(4) === 3;
      const count = Math.min(Math.max(least + Number(wantsMore), route.length > 0 ? 1 : 0), most);
      return Array.from({ length: count }, (_, index) =>
        index === 0 ? into(item) : [...(delimiter ? into(delimiter) : []), ...into(item, false)],
      ).flat();
    }
    switch (node.type) {
      case 'literal':
        return [{ text: node.value, node }];
      case 'class':
        return [{ text: charactersIn(node)[0] ?? node.parts[0]?.[0] ?? '', node }];
      case 'any':
        return [{ text: 'a', node }];
      case 'semantic_and':
        return [{ text: '', node }];
      case 'choice': {
        const shortestFirst = below.toSorted((a, b) => this.lengthOf(a) - this.lengthOf(b));
        return into(route[1] ?? shortestFirst[roll(2) * roll(below.length)]);
      }
      case 'sequence':
        return node.elements.flatMap((element, index) => {
          if (route[1] === element) return into(element);
          const word = wordFor(element, node);
          if (word) return [{ text: [word, 'a' + word, word + 'a'][roll(3)], node: element }];
          // In `rule:ComplexSelector? End`, `End` reports a missing item, so the item is not really optional.
          const optional = isCallOf(node.elements[index + 1], 'End') && childrenOf(element)[0];
          return into(optional && optional.type === 'optional' ? optional.expression : element);
        });
      default: {
        if (node.type !== 'rule_ref' || route.length > 1 || !this.tokens.has(node.name))
          return below.flatMap((child) => into(child));
        const pieces = this.piecesOf(below[0], [], dice, DEEPEST);
        return [{ text: pieces.map(({ text }) => text).join(''), node }];
      }
    }
  }
}
