import { ListNode, ignoredOf, type Parse } from './list.js';
import type { InvalidItem, Rule } from './nodes.js';
import { isRule } from './queries.js';

/** A whole parsed selector list, as `parse` returns it. */
export class RootList extends ListNode {
  /** The text that was parsed. */
  readonly raw: string;

  constructor(items: readonly (Rule | InvalidItem)[], parse: Parse, isForgiving = false) {
    super(isForgiving ? items.filter(isRule) : (items as Rule[]), { start: 0, end: parse.source.length }, parse);
    if (isForgiving) this.invalid = ignoredOf(items);
    this.raw = parse.source;
  }
}
