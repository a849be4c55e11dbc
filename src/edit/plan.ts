// The first half of rewrite(): what the visitor asks for, as changes to stretches of the source.
import { itemsOf } from '../model/list.js';
import type { Compound, List, Node, Rule } from '../model/nodes.js';
import type { Span } from '../model/span.js';
import { tokenize } from '../parser/tokenize.js';
import { childrenOf } from '../model/walk.js';

/** Returns new text for a node, `''` to remove it, or `undefined` to go on into it. Ancestors come outermost first. */
export type Visitor = (node: Node, ancestors: readonly Node[]) => string | undefined | void;

/** What the visitor asked for one node. */
export interface Edit {
  readonly node: Node;
  readonly ancestors: readonly Node[];
  readonly text: string;
}

/** Text for a stretch of the source, and the edit that calls for it. */
export interface Change extends Span {
  readonly text: string;
  readonly edit: Edit;
}

export class Plan {
  readonly changes: Change[] = [];
  /** The starts of the parts that stay. */
  readonly kept: number[] = [];

  constructor(
    private readonly source: string,
    private readonly visit: Visitor,
  ) {}

  /** Visits a node. If the node is to go, returns the edit that says so: its parent knows what must go with it. */
  add(node: Node, ancestors: readonly Node[]): Edit | undefined {
    const text: unknown = this.visit(node, ancestors);
    if (typeof text === 'string') {
      const edit = { node, ancestors, text };
      this.change(node, text, edit);
      return text ? undefined : edit;
    }
    if (text !== undefined) throw new TypeError('visit must return a string or undefined');

    const children = childrenOf(node);
    const path = children.length > 0 ? Object.freeze([...ancestors, node]) : ancestors;
    const removals = new Map<Span, Edit>();
    for (const child of children) {
      const removal = this.add(child, path);
      if (removal) removals.set(child, removal);
    }

    if (node.type !== 'list' && node.type !== 'rule' && node.type !== 'compound') this.kept.push(node.start);
    else if (removals.size === 0) return undefined;
    else if (node.type === 'compound') this.fillCompound(node, removals);
    else return this.closeGaps(node, removals);
    return undefined;
  }

  private change({ start, end }: Span, text: string, edit: Edit): void {
    this.changes.push({ start, end, text, edit });
  }

  private fillCompound({ parts, start }: Compound, removals: Map<Span, Edit>): void {
    if (removals.size === parts.length) this.change({ start, end: start }, '*', removals.get(parts[0]) as Edit);
  }

  /** An item takes the comma or combinator before it; with nothing left before it, the one after it. */
  private closeGaps(node: List | Rule, removals: Map<Span, Edit>): Edit | undefined {
    const items: readonly Span[] = node.type === 'list' ? itemsOf(node) : node.compounds;
    const firstKept = items.findIndex((item) => !removals.has(item));
    const isRelative = node.type === 'rule' && node.compounds[0].combinator !== null;

    items.forEach((item, index) => {
      const edit = removals.get(item);
      if (!edit) return;
      if (index > firstKept && index > 0) this.dropGap(items[index - 1].end, item.start, edit);
      else if (isRelative) this.dropGap(index > 0 ? items[index - 1].end : node.start, item.start, edit);
      else if (index < firstKept) this.dropGap(item.end, items[index + 1].start, edit);

      // `> a + b` without `a` is `+ b`: the combinator stays, and only the space before it goes.
      if (isRelative && index === firstKept - 1) {
        const gap = this.source.slice(item.end, items[firstKept].start);
        this.change({ start: item.end, end: items[firstKept].start }, gap.trimStart(), edit);
      }
    });
    return firstKept < 0 ? removals.get(items[0]) : undefined;
  }

  /** Removes a separator and its whitespace, but not the comments among them. */
  private dropGap(start: number, end: number, edit: Edit): void {
    const comments = tokenize(this.source.slice(start, end)).filter((token) => token.type === 'comment');
    this.change({ start, end }, comments.map((token) => token.value).join(''), edit);
  }
}
