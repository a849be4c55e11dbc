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
  /** Each has one rule, without `&`. Where its start is not known, it is the rest. */
  readonly lists: readonly List[];
  /** No parent is missing from them. Only then is a rule dead that matches nothing with each. */
  readonly isComplete: boolean;
}

export const UNKNOWN: Parents = { lists: [], isComplete: false };

/** These bound the work for one selector, however many are around it. Past them, a mistake may be missed. */
const MOST_PARENTS = 16;
/** In characters, of a selector or of a parent. */
const LONGEST = 300;

/** Takes the selectors of one list, and finds their mistakes and the parents that they make for the rules inside. */
export class NestedList {
  readonly mistakes: Mistake[] = [];
  /** The texts of the parents for the rules inside. */
  private readonly texts = new Set<string>();
  /** False once a parent is missing from them, or has been reported so that the rules inside need not be. */
  private isComplete = true;

  constructor(
    private readonly source: string,
    private readonly parents: Parents,
    private readonly around: Surroundings,
  ) {}

  /** The parents of the rules inside. If there are too many, one of each kind of ending stands for the others. */
  get inner(): Parents {
    // In `@scope`, Sass makes `> a` of `> &`, and what that starts from is not known.
    const lists = [...this.texts]
      .map((text) => reread(text, this.around.settings))
      .filter(({ rules }) => rules[0]?.compounds[0].combinator === null);
    if (lists.length === 0) return UNKNOWN;
    if (lists.length <= MOST_PARENTS) return { lists, isComplete: this.isComplete && lists.length === this.texts.size };
    const byEnding = new Map(lists.map((list) => [endingOf(list.rules[0]), list]));
    return { lists: [...byEnding.values()].slice(0, MOST_PARENTS), isComplete: false };
  }

  /** Takes a list of one rule, and the mistakes that it has alone. The rules inside it do not repeat those. */
  add(item: List, own: readonly Mistake[]): void {
    const [rule] = item.rules;
    const isReported = own.some(isFatal);
    if (isReported || !rule) this.isComplete = false;
    if (!rule || own.some(isError)) return;
    if (this.parents.lists.length === 0 || isOpaque(rule)) return this.keep(tailOf(rule, this.source));

    const results = this.parents.lists.map((parent) => join(item, parent, this.around));
    const areAllCases = this.parents.isComplete && takesOneParentAtATime(rule, this.parents.lists);
    // One invalid selector has a browser drop the whole list, but one that matches nothing leaves the others at work.
    const isDead = areAllCases && !isReported && results.every(({ mistake }) => mistake);
    const culprit = results.find(isInvalid) ?? (isDead ? results[0] : undefined);
    if (culprit) this.report(culprit, rule);
    if (culprit || !areAllCases) this.isComplete = false;

    for (const { text } of results.filter((result) => !isInvalid(result)))
      this.keep(text && text.length > LONGEST ? tailOf(rule, this.source) : text);
  }

  /** Keeps a parent for the rules inside, if it is known and not too long. */
  private keep(text: string | undefined): void {
    if (text && text.length <= LONGEST) this.texts.add(text);
    else this.isComplete = false;
  }

  private report({ text = '', mistake: found }: Joined, rule: Rule): void {
    const { code, reason, hint, hintIfNested = hint, isWarning } = found as Mistake;
    const hasAmpersand = [...walk(rule, 'nesting')].length > 0;
    const full = `${reason}; with its parent, this is ${quote(text, LONGEST)}`;
    this.mistakes.push({ ...mistake(code, rule, full, hasAmpersand ? hint : hintIfNested), isWarning });
  }
}

const isInvalid = ({ mistake }: Joined): boolean => !!mistake && isError(mistake);

/** An interpolation may hold a `&`, so it is not known where the parent goes. Less's `&(@{a})` has one in its suffix. */
function isOpaque(rule: Rule): boolean {
  const isInterpolated = (node: Node): boolean =>
    node.type === 'interpolation' || (node.type === 'nesting' && !!node.suffix?.includes('@'));
  return rule.end - rule.start > LONGEST || [...walk(rule)].some(isInterpolated);
}

/** What a parent brings to the rules inside it, as far as that can make one invalid. */
function endingOf({ subject: { parts } }: Rule): string {
  const kept = parts.filter((part, index) => part.type === 'pelement' || index === parts.length - 1);
  return kept.map((part) => (isPseudo(part) ? pseudoName(part) : part.type)).join();
}

/** Whether a rule matches only what it does with some one parent. `& + &` may join two, and `:not(&)` needs them all. */
function takesOneParentAtATime(rule: Rule, parents: readonly List[]): boolean {
  const countIn = (node: Node): number => [...walk(node, 'nesting')].length;
  const negations = [...walk(rule, 'pclass')].filter((pseudo) => logicOf(pseudo) === 'none');
  return (parents.length === 1 || countIn(rule) < 2) && negations.every((pseudo) => countIn(pseudo) === 0);
}

/** What follows a rule's last `&`, and so holds whatever its parent is. */
function tailOf(rule: Rule, source: string): string | undefined {
  const parts = rule.compounds.flatMap((compound): readonly Part[] => compound.parts);
  const first = parts[parts.findLastIndex(holdsAmpersand) + 1];
  return first && source.slice(first.start, rule.end);
}
