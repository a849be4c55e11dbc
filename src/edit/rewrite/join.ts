// Builds a node's draft from those of its children, with the source's text between them.
import type { Settings } from '../../language/settings.js';
import { isShorthand } from '../../model/negated.js';
import type { Compound, InvalidItem, Node, Part } from '../../model/nodes.js';
import { pseudoName } from '../../model/print.js';
import { commentsIn } from '../../read.js';
import { beginsWithCombinator, type Draft } from './draft.js';
import { outlineOf, outlineOfPart, type ItemOutline } from './outline.js';
import { TextBuilder } from '../spacing.js';

type Child = Node | InvalidItem;

/** Takes a node's children one by one, each with its draft if it was edited. */
export class Join {
  private readonly built = new TextBuilder();
  private readonly edits: Draft['edits'][number][] = [];
  /** The outline of the text so far, unless the node is a part. */
  private readonly items: ItemOutline[] = [];
  /** If the node is a part, the outline of each list in it. */
  private readonly lists: (readonly ItemOutline[])[] = [];
  /** The children that have not been removed. */
  private readonly kept: Child[] = [];
  private previous: Child | undefined;

  constructor(
    private readonly node: Node,
    private readonly source: string,
    private readonly settings: Settings,
  ) {}

  take(child: Child, draft?: Draft): void {
    const { node, built, previous } = this;
    const gap = this.source.slice(previous?.end ?? node.start, child.start);
    if (node.type === 'list' && previous) this.addComma(gap, draft);
    else if ('combinator' in child && child.combinator) this.addCombinator(gap, child, draft);
    else built.add(gap);

    const offset = built.add(draft?.text ?? this.source.slice(child.start, child.end));
    for (const edit of draft?.edits ?? []) this.edits.push({ ...edit, offset: offset + edit.offset });
    const items = draft?.items ?? outlineOf(child);
    if (isPart(node)) this.lists.push(items);
    else this.extend(items);
    if (!isRemoved(draft)) this.kept.push(child);
    this.previous = child;
  }

  finish(): Draft {
    const { node, built, items, lists, edits, kept } = this;
    built.add(this.source.slice(this.previous?.end, node.end));
    const { text } = built;
    if (isPart(node)) {
      const written = isShorthand(node) ? `${pseudoName(node)}(${text})` : text;
      return { text: written, items: [[{ ...outlineOfPart(node), lists }]], edits };
    }
    // `:is(a, )` has an empty item, but without `a` it has none.
    if (node.type === 'list' && kept.length === 1 && kept[0].start === kept[0].end) return { text, items: [], edits };
    if (kept.length > 0) return { text, items, edits };
    // `a > .b` without `.b` is `a > *`. An empty rule or list is removed, with its comments.
    if (node.type === 'compound') return { text: text + '*', items: [[{ type: 'tag', name: '*' }]], edits };
    return { text: '', items: [], edits: [{ ...edits[0], offset: 0 }] };
  }

  /** `a, b, c` without `b` is `a, c`, and without `a` it is `b, c`. */
  private addComma(gap: string, next: Draft | undefined): void {
    if (isRemoved(next) || this.kept.length === 0) return this.addComments(gap);
    this.built.add(gap);
    this.items.push([]);
  }

  /** A compound that is removed takes its combinator with it. */
  private addCombinator(gap: string, { combinator }: Compound, next: Draft | undefined): void {
    const { node, built } = this;
    const isFirst = this.kept.length === 0;
    // `a + b` without `a` is `b`, but `> a + b` without `a` is `+ b`.
    const mayLead = node.type === 'rule' && node.compounds[0].combinator !== null;
    if (isRemoved(next) || (isFirst && !mayLead)) return this.addComments(gap);

    if (next && beginsWithCombinator(next)) {
      // `a + b` with `> c` for `b` is `a > c`. The space before the `+` stays.
      if (!isFirst) built.add(gap.slice(0, gap.length - gap.trimStart().length));
      return this.addComments(gap);
    }
    built.add(isFirst ? gap.trimStart() : gap);
    if (combinator && combinator !== ' ') this.extend([[combinator]]);
  }

  /** Adds the comments of a gap whose comma or combinator is removed. A `//` comment keeps a line end. */
  private addComments(gap: string): void {
    for (const comment of commentsIn(gap, this.settings))
      this.built.add(comment.startsWith('/*') || comment.endsWith('\n') ? comment : comment + '\n');
  }

  /** Adds the outline of a piece of text. Its first item continues the last item so far, just as its text does. */
  private extend(items: readonly ItemOutline[]): void {
    for (const [index, item] of items.entries()) {
      const last = this.items.at(-1);
      if (index > 0 || !last) this.items.push(item);
      else if (last.length === 0) this.items[this.items.length - 1] = item;
      else for (const one of item ?? []) last.push(one);
    }
  }
}

const isRemoved = (draft: Draft | undefined): boolean => draft?.text === '';

const isPart = (node: Node): node is Part => node.type !== 'list' && node.type !== 'rule' && node.type !== 'compound';
