import { settingsOf } from '../../language/options.js';
import type { Options, Settings } from '../../language/settings.js';
import { isShorthand } from '../../model/negated.js';
import type { InvalidItem, List, Node } from '../../model/nodes.js';
import { itemsOf } from '../../model/queries.js';
import { RootList } from '../../model/root-list.js';
import { childrenOf, walk } from '../../model/walk.js';
import { parse, reread, settingsOfList, type Talius } from '../../parse.js';
import { beginsWithCombinator, draftOf, refuse, verify, type Draft } from './draft.js';
import { Join } from './join.js';

/**
 * The callback of `rewrite`. It gets a node and its ancestors, outermost first, and returns one of these:
 * - new text for the node, or `''` to remove it;
 * - `undefined`, to visit the node's children;
 * - a function, which gets the node's text after its children are edited, and returns the new text.
 */
export type Visitor = (
  node: Node,
  ancestors: readonly Node[],
) => string | ((inner: string) => string) | undefined | void;

/**
 * Replaces, wraps or removes nodes, and leaves every other character as it is. It throws a `TaliusEditError` if new
 * text would merge with its neighbours. A `Talius` is edited with the options that it was parsed with.
 *
 * @example
 * rewrite('a  >  .old', (node) => (node.type === 'class' ? '.new' : undefined)); // a  >  .new
 * rewrite('a b', (node) => (node.type === 'compound' ? (inner) => inner + '.s' : undefined)); // a.s b.s
 */
export function rewrite(source: string | Talius, visit: Visitor, options?: Options): string {
  if (typeof visit !== 'function') throw new TypeError('visit must be a function');
  if (typeof source !== 'string' && !(source instanceof RootList))
    throw new TypeError('source must be a string, or a Talius as parse() returns it');
  const { draft, settings } = editAll(source, visit, options);
  if (draft) verify(draft, settings);
  return draft?.text ?? (typeof source === 'string' ? source : source.raw);
}

/** This is a separate function, so that the source's tree can be freed before the result is parsed. */
function editAll(source: string | Talius, visit: Visitor, options?: Options): { draft?: Draft; settings: Settings } {
  const list = typeof source === 'string' ? parse(source, options) : source;
  const settings = list === source ? settingsOf(options, settingsOfList(list)) : settingsOfList(list);
  return { draft: new Editor(list.raw, visit, settings).edit(list), settings };
}

/** A node whose children are being edited. */
interface OpenNode {
  readonly node: Node;
  readonly ancestors: readonly Node[];
  /** The function that the visitor returned for the node, if any. */
  readonly wrap: ((inner: string) => unknown) | undefined;
  readonly children: readonly (Node | InvalidItem)[];
  /** The ancestors of those children. */
  readonly path: readonly Node[];
  /** How many of the children are finished. */
  finished: number;
  /** The node's new text so far. It is `undefined` until a child has been edited. */
  join: Join | undefined;
}

const NO_NODES: readonly Node[] = /* @__PURE__ */ Object.freeze([]);

/** Asks the visitor about each node, and puts the answers together from the inside out. */
class Editor {
  /** The settings for parsing a node's text by itself. They do not allow an unclosed bracket. */
  private readonly alone: Settings;
  /** The nodes that are being edited, outermost first. Recursion would overflow the call stack on the deepest trees. */
  private readonly open: OpenNode[] = [];
  private result: Draft | undefined;

  constructor(
    private readonly source: string,
    private readonly visit: Visitor,
    private readonly settings: Settings,
  ) {
    this.alone = { ...settings, relative: true, strict: false, autoClose: false, forgiving: false };
  }

  /** Returns the draft of the whole list, or `undefined` if nothing was edited. */
  edit(list: List): Draft | undefined {
    this.enter(list, NO_NODES);
    for (let parent = this.open.at(-1); parent; parent = this.open.at(-1)) {
      const child = parent.children.at(parent.finished);
      if (!child) this.leave(parent);
      else if ('type' in child) this.enter(child, parent.path);
      else this.handUp(undefined);
    }
    return this.result;
  }

  private enter(node: Node, ancestors: readonly Node[]): void {
    const answer: unknown = this.visit(node, ancestors);
    if (typeof answer === 'string') return this.handUp(this.replace(node, ancestors, answer));
    if (answer !== undefined && typeof answer !== 'function')
      throw new TypeError('visit must return a string, a function or undefined');
    const children = node.type === 'list' ? itemsOf(node) : childrenOf(node);
    const path = children.length === 0 ? NO_NODES : Object.freeze([...ancestors, node]);
    const wrap = answer as OpenNode['wrap'];
    this.open.push({ node, ancestors, wrap, children, path, finished: 0, join: undefined });
  }

  private leave(innermost: OpenNode): void {
    this.open.pop();
    this.handUp(this.draftAfterChildren(innermost));
  }

  private draftAfterChildren({ node, ancestors, wrap, join }: OpenNode): Draft | undefined {
    const inner = join?.finish();
    if (!wrap) return inner;
    const before =
      inner?.text ?? (ancestors.some(isShorthand) ? node.toString() : this.source.slice(node.start, node.end));
    const after = wrap(before);
    if (typeof after !== 'string') throw new TypeError('the function that visit returns must return a string');
    if (after === before) return inner;
    if (inner) verify(inner, this.settingsOf(node));
    return this.replace(node, ancestors, after);
  }

  /** Passes a finished node to its parent, with the node's draft if it was edited. */
  private handUp(draft: Draft | undefined): void {
    const parent = this.open.at(-1);
    if (!parent) {
      this.result = draft;
      return;
    }
    if (draft && !parent.join) {
      parent.join = new Join(parent.node, this.source, this.settings);
      for (const earlier of parent.children.slice(0, parent.finished)) parent.join.take(earlier);
    }
    parent.join?.take(parent.children[parent.finished], draft);
    parent.finished++;
  }

  /**
   * Builds the draft of a replacement. It throws for a comma or a leading combinator that would change the rule around
   * the node.
   */
  private replace(node: Node, ancestors: readonly Node[], text: string): Draft {
    const draft = draftOf(node, text, this.settingsOf(node));
    // The source of a node inside `[a!=b]` is the whole `[a!=b]`, so inserting that source there would negate it twice.
    if (text && ancestors.some(isShorthand) && [...walk(reread(text, this.alone))].some(isShorthand))
      refuse(draft, 0, 'this is already inside the `:not()` that `!=` stands for');
    if (node.type === 'list' || node.type === 'rule') return draft;
    const [rule, compound] = node.type === 'compound' ? [ancestors[ancestors.length - 1], node] : ancestors.slice(-2);
    if (draft.items.length > 1 && (node.start !== rule.start || node.end !== rule.end))
      refuse(draft, 0, 'its comma would split the rule');
    if (beginsWithCombinator(draft) && node.start !== compound.start)
      refuse(draft, 0, 'only the start of a compound may bring a combinator');
    return draft;
  }

  /** The settings for parsing a node's text by itself. Only a list that already had ignored items may have them now. */
  private settingsOf(node: Node): Settings {
    const forgives = node.type === 'list' && (node.invalid.length > 0 || node.rules.length === 0);
    return forgives ? { ...this.alone, forgiving: true } : this.alone;
  }
}
