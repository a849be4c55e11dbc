// The walk of rewrite(): it asks the visitor about each node, and puts the drafts together from the inside out.
import type { Options } from '../language/options.js';
import { itemsOf } from '../model/list.js';
import type { Node } from '../model/nodes.js';
import { listOf } from '../model/pseudo.js';
import type { Span } from '../model/span.js';
import { childrenOf } from '../model/walk.js';
import { tokenize } from '../parser/tokenize.js';
import { validate } from '../validate.js';
import { Path } from './ancestors.js';
import { Draft, parseOrBlame } from './draft.js';
import { TaliusEditError } from './edit-error.js';

/**
 * Returns new text for a node, `''` to remove it, `undefined` to go on into it, or a function that gets the node's text
 * once its inside is edited and returns the new. Ancestors come outermost first.
 */
export type Visitor = (
  node: Node,
  ancestors: readonly Node[],
) => string | ((inner: string) => string) | undefined | void;

/** Where a node's first part starts, if it has one. */
function firstStart(node: Span): number | undefined {
  if (!('type' in node)) return undefined;
  const { type } = node as Node;
  return type === 'list' || type === 'rule'
    ? firstStart(childrenOf(node as Node)[0] ?? { start: 0, end: 0 })
    : node.start;
}

const commentsIn = (gap: string): string =>
  tokenize(gap).reduce((text, { type, value }) => (type === 'comment' ? text + value : text), '');

export class Editor {
  constructor(
    private readonly source: string,
    private readonly visit: Visitor,
    private readonly options: Options | undefined,
  ) {}

  /** The node's new text, or nothing if it stays as it is. With no text, the node is to go. */
  edit(node: Node, outer?: Path): Draft | undefined {
    const answer: unknown = this.visit(node, outer?.array ?? Object.freeze([]));
    if (typeof answer === 'string') return this.placed(this.replacement(node, answer), node, outer);
    if (answer !== undefined && typeof answer !== 'function')
      throw new TypeError('visit must return a string, a function or undefined');

    const children = childrenOf(node);
    const path = children.length > 0 ? new Path(node, outer) : undefined;
    let drafts: Map<Span, Draft> | undefined;
    for (let index = 0; index < children.length; index++) {
      const draft = this.edit(children[index], path);
      if (draft) (drafts ??= new Map()).set(children[index], draft);
    }
    const inner = drafts && this.join(node, drafts);
    return answer ? this.finish(node, outer, inner, answer as (inner: string) => unknown) : inner;
  }

  /** The options with which a node's text reads by itself, and can leave nothing open. */
  private alone(node: Node): Options {
    const forgiving = node.type === 'list' && (node.invalid.length > 0 || node.rules.length === 0);
    return { ...this.options, relative: true, strict: false, autoClose: false, forgiving };
  }

  private replacement(node: Node, text: string): Draft {
    const draft = new Draft(node);
    if (draft.append(text) === text.length) return draft;
    const { rules } = parseOrBlame(draft, this.alone(node));
    draft.isList = rules.length > 1;
    draft.isRelative = !!rules[0]?.compounds[0].combinator;
    for (const { compounds } of rules)
      for (const { parts } of compounds) for (const { start } of parts) draft.mark(start);
    return draft;
  }

  /** Calls the visitor's function. What it leaves whole of its text is not read again, or each level would read all below. */
  private finish(
    node: Node,
    outer: Path | undefined,
    inner: Draft | undefined,
    make: (inner: string) => unknown,
  ): Draft | undefined {
    const before = inner?.text ?? this.source.slice(node.start, node.end);
    const text = make(before);
    if (typeof text !== 'string') throw new TypeError('the function that visit returns must return a string');
    if (text === before) return inner;
    if (!inner?.text) return this.placed(this.replacement(node, text), node, outer);

    const alone = this.alone(node);
    const draft = new Draft(node);
    draft.append(text);
    const mayBeOpen = this.options?.autoClose && node.end === this.source.length;
    const list = node.type !== 'list' && node.type !== 'rule' && node.type !== 'compound' && listOf(node);
    // Unwrapped: `:global(a)` to `a`
    const [start, argument] = inner.inner[0];
    if (list && !mayBeOpen && list.invalid.length === 0 && text === before.slice(start, start + argument.length)) {
      draft.include(argument, 0);
      return this.placed(
        Object.assign(draft, { isList: argument.isList, isRelative: argument.isRelative }),
        node,
        outer,
      );
    }

    // Wrapped: a class stands in for the text while what is around it is read.
    const offset = mayBeOpen ? -1 : text.indexOf(before);
    const outline = offset >= 0 && text.slice(0, offset) + '._' + text.slice(offset + before.length);
    if (outline && validate(outline, alone).length === 0) {
      const { rules } = parseOrBlame(draft, alone, outline);
      const isBare = rules.some(({ compounds }) =>
        compounds.some(({ parts }) => parts.some(({ start }) => start === offset)),
      );
      draft.isList = rules.length > 1 || (isBare && inner.isList);
      draft.isRelative = offset === 0 ? inner.isRelative : !!rules[0].compounds[0].combinator;
      if (!inner.isRelative || offset > 0) draft.mark(rules[0].compounds[0].start);
      inner.alone = alone;
      draft.include(inner, offset);
      return this.placed(draft, node, outer);
    }
    inner.verify(alone);
    return this.placed(this.replacement(node, text), node, outer);
  }

  /** Refuses a comma or a first combinator where it would change the rule around the node. */
  private placed(draft: Draft, node: Node, outer: Path | undefined): Draft {
    const compound = outer?.node.type === 'compound' ? outer.node : node;
    const rule = node.type === 'list' || node.type === 'rule' ? node : (compound === node ? outer : outer?.outer)?.node;
    if (draft.isList && (node.start !== rule?.start || node.end !== rule.end))
      throw new TaliusEditError(draft.blame(0), 'its comma would split the rule');
    if (draft.isRelative && node.start !== compound.start)
      throw new TaliusEditError(draft.blame(0), 'only the start of a compound may bring a combinator');
    return draft;
  }

  /** Puts the drafts of a node's children in their places. */
  private join(node: Node, drafts: Map<Span, Draft>): Draft {
    const { source } = this;
    const items: readonly Span[] = node.type === 'list' ? itemsOf(node) : childrenOf(node);
    const isSeparated = node.type === 'list' || node.type === 'rule';
    const isGone = (item: Span): boolean => isSeparated && drafts.get(item)?.length === 0;
    const firstKept = items.findIndex((item) => !isGone(item));
    const isRelative = node.type === 'rule' && node.compounds[0].combinator !== null;
    const joined = new Draft();
    if (!isSeparated && node.type !== 'compound') joined.mark(0);

    let copied = node.start;
    items.forEach((item, index) => {
      const draft = drafts.get(item);
      const gap = source.slice(copied, item.start);
      const isBetween = index > 0 || isRelative;
      copied = item.end;
      if (firstKept < 0) return;
      // An item takes the comma or combinator before it with it; with nothing left before it, the one after it.
      if (isBetween && (isGone(item) || (index === firstKept && !isRelative))) joined.append(commentsIn(gap));
      // `a + b` with `> c` for `b` is `a > c`.
      else if (isBetween && node.type === 'rule' && draft?.isRelative)
        joined.append((index > firstKept ? gap.slice(0, gap.length - gap.trimStart().length) : '') + commentsIn(gap));
      // `> a + b` without `a` is `+ b`.
      else joined.append(index > 0 && index === firstKept ? gap.trimStart() : gap);

      const first = firstStart(item);
      if (draft) joined.include(draft);
      else if (first === undefined) joined.append(source.slice(item.start, item.end));
      else joined.mark(joined.append(source.slice(item.start, item.end)) + first - item.start);
    });

    if (firstKept < 0) joined.include(drafts.get(items[0]) as Draft);
    else joined.append(source.slice(copied, node.end));
    const kept = items.filter((item) => drafts.get(item)?.length !== 0);
    if (node.type === 'compound' && kept.length === 0) joined.append('*');
    if (node.type === 'compound' || isSeparated) {
      const leader = drafts.get(kept[0]);
      joined.isRelative = !!leader?.isRelative || ((!leader || node.type === 'rule') && leads(node, kept[0] as Node));
      joined.isList = (node.type === 'list' && kept.length > 1) || [...drafts.values()].some(({ isList }) => isList);
    }
    return joined;
  }
}

/** Whether the source has a combinator before the first child of a node that stays. */
function leads(node: Node, child: Node | undefined): boolean {
  if (child?.type === 'rule') return !!child.compounds[0].combinator;
  return (
    node.type === 'rule' && child?.type === 'compound' && !!node.compounds[0].combinator && child.combinator !== ' '
  );
}
