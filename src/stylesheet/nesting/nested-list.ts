// Judges a nested rule's list: each of its selectors, with each of its parents.
import { holdsAmpersand } from '../../edit/nesting/index.js';
import { mistake, quote, type Mistake } from '../../errors/mistake.js';
import { logicOf } from '../../language/pseudos.js';
import type { List, Node, Part, Rule } from '../../model/nodes.js';
import { pseudoName } from '../../model/print.js';
import { isPseudo } from '../../model/queries.js';
import { walk } from '../../model/walk.js';
import { reread } from '../../parse.js';
import { isError, isFatal, join, type Joined, type Surroundings } from './joined.js';

/** What `&` stands for in a block. */
export interface Parents {
  /** Each list has one rule, without `&`. If the start of a parent is unknown, the list has only the rest. */
  readonly lists: readonly List[];
  /** No parent is missing. Only then is a rule dead if it matches nothing with each parent. */
  readonly isComplete: boolean;
}

export const UNKNOWN: Parents = { lists: [], isComplete: false };

/**
 * These two limits bound the work for one selector, however deeply it is nested. Past them, a mistake may be missed.
 */
const MOST_PARENTS = 16;
/** The longest selector or parent, in characters. */
const LONGEST = 300;

/** What is known of one selector of a list. */
type Verdict =
  /** It has an error of its own, which is already reported. */
  | 'invalid-alone'
  /** With at least one parent it makes an invalid selector, so a browser drops the whole list. */
  | 'invalid-with-a-parent'
  /** It is already reported as matching nothing. */
  | 'dead-alone'
  /** It matches nothing with any of its parents. */
  | 'dead-with-every-parent'
  /** It is valid with the parents that were tried, but those are not all the cases. */
  | 'undecided'
  | 'sound';

/** Takes a valid selector. `own` has its warnings, and `results` has the selector joined to each parent. */
function verdictOn(rule: Rule, own: readonly Mistake[], results: readonly Joined[], parents: Parents): Verdict {
  if (results.some(isInvalid)) return 'invalid-with-a-parent';
  if (own.some(isFatal)) return 'dead-alone';
  if (results.length === 0) return 'sound';
  if (!parents.isComplete || !takesOneParentAtATime(rule, parents.lists)) return 'undecided';
  return results.every(({ mistake }) => mistake) ? 'dead-with-every-parent' : 'sound';
}

export interface Judged {
  readonly verdict: Verdict;
  /** The mistake that the selector makes with its parents, if any. */
  readonly mistake?: Mistake;
  /** The parents that it makes for the rules inside. One is `undefined` if it is unknown or too long. */
  readonly texts: readonly (string | undefined)[];
}

/** Judges one selector of the list `source`. `item` is a list of that selector only, and `own` has its own mistakes. */
export function judge(
  item: List,
  own: readonly Mistake[],
  source: string,
  parents: Parents,
  around: Surroundings,
): Judged {
  const [rule] = item.rules;
  if (!rule || own.some(isError)) return { verdict: 'invalid-alone', texts: [] };

  const results =
    parents.lists.length === 0 || isOpaque(rule) ? [] : parents.lists.map((parent) => join(item, parent, around));
  const verdict = verdictOn(rule, own, results, parents);
  const texts = parentTexts(rule, results, source);
  if (verdict !== 'invalid-with-a-parent' && verdict !== 'dead-with-every-parent') return { verdict, texts };
  return { verdict, texts, mistake: withParent(results.find(isInvalid) ?? results[0], rule) };
}

/**
 * The valid selectors that a rule makes with its parents. The rule's tail is used if there is no parent, or if a result
 * is too long.
 */
function parentTexts(rule: Rule, results: readonly Joined[], source: string): (string | undefined)[] {
  function shortTail(): string | undefined {
    const tail = tailOf(rule, source);
    return tail && tail.length <= LONGEST ? tail : undefined;
  }
  if (results.length === 0) return [shortTail()];
  return results
    .filter((one) => !isInvalid(one))
    .map(({ text }) => (text && text.length > LONGEST ? shortTail() : text));
}

/** Moves the mistake of a joined selector to the nested rule, and quotes the joined selector in the reason. */
function withParent({ text = '', mistake: found }: Joined, rule: Rule): Mistake {
  const { code, reason, hint, hintIfNested = hint, isWarning } = found as Mistake;
  const hasAmpersand = [...walk(rule, 'nesting')].length > 0;
  const full = `${reason}; with its parent, this is ${quote(text, LONGEST)}`;
  return { ...mistake(code, rule, full, hasAmpersand ? hint : hintIfNested), isWarning };
}

/** The parents that a list's selectors make for the rules inside. If there are too many, one of each ending is kept. */
export function parentsFrom(selectors: readonly Judged[], { settings }: Surroundings): Parents {
  const texts = [...new Set(selectors.flatMap((one) => one.texts))];
  // In `@scope`, Sass makes `> a` of `> &`, and the element before the combinator is unknown.
  const lists = texts
    .flatMap((text) => (text ? reread(text, settings) : []))
    .filter(({ rules }) => rules[0]?.compounds[0].combinator === null);
  if (lists.length === 0) return UNKNOWN;
  if (lists.length > MOST_PARENTS) {
    const byEnding = new Map(lists.map((list) => [endingOf(list.rules[0]), list]));
    return { lists: [...byEnding.values()].slice(0, MOST_PARENTS), isComplete: false };
  }
  // Under a selector that is already reported as dead, the rules inside are not reported again.
  return { lists, isComplete: lists.length === texts.length && selectors.every(({ verdict }) => verdict === 'sound') };
}

const isInvalid = ({ mistake }: Joined): boolean => !!mistake && isError(mistake);

/**
 * Whether the parent's place in a rule is unknown, because an interpolation may contain a `&`. Less's `&(@{a})` has an
 * interpolation in its suffix. A very long rule counts too.
 */
function isOpaque(rule: Rule): boolean {
  const isInterpolated = (node: Node): boolean =>
    node.type === 'interpolation' || (node.type === 'nesting' && !!node.suffix?.includes('@'));
  return rule.end - rule.start > LONGEST || [...walk(rule)].some(isInterpolated);
}

/** A key for the end of a parent, which is all that can make a nested rule invalid. */
function endingOf({ subject: { parts } }: Rule): string {
  const kept = parts.filter((part, index) => part.type === 'pelement' || index === parts.length - 1);
  return kept.map((part) => (isPseudo(part) ? pseudoName(part) : part.type)).join();
}

/**
 * Whether a rule can be judged with one parent at a time. `& + &` may join two different parents, and `:not(&)` needs
 * them all.
 */
function takesOneParentAtATime(rule: Rule, parents: readonly List[]): boolean {
  const countIn = (node: Node): number => [...walk(node, 'nesting')].length;
  const negations = [...walk(rule, 'pclass')].filter((pseudo) => logicOf(pseudo) === 'none');
  return (parents.length === 1 || countIn(rule) < 2) && negations.every((pseudo) => countIn(pseudo) === 0);
}

/** The text after a rule's last `&`. Every selector that the rule makes ends in this text, whatever the parent is. */
function tailOf(rule: Rule, source: string): string | undefined {
  const parts = rule.compounds.flatMap((compound): readonly Part[] => compound.parts);
  const first = parts[parts.findLastIndex(holdsAmpersand) + 1];
  return first && source.slice(first.start, rule.end);
}
