import { settingsOf, type Options, type Settings } from '../../language/options.js';
import { isShorthand } from '../../model/negated.js';
import type { Node } from '../../model/nodes.js';
import { itemsOf } from '../../model/queries.js';
import { childrenOf, walk } from '../../model/walk.js';
import { Talius, parse, reread, settingsOfList } from '../../parse.js';
import { beginsWithCombinator, draftOf, refuse, verify, type Draft } from './draft.js';
import { Join } from './join.js';

/**
 * Returns new text for a node, `''` to remove it, `undefined` to go on into it, or a function that gets the node's text
 * once its inside is edited and returns the new. Ancestors come outermost first.
 */
export type Visitor = (
  node: Node,
  ancestors: readonly Node[],
) => string | ((inner: string) => string) | undefined | void;

/**
 * Replaces, wraps or removes nodes, and leaves every other character as it is. Throws `TaliusEditError` rather than
 * let an edit fuse with its neighbours. A `Talius` is edited under the options that it was parsed with.
 *
 * @example
 * rewrite('a  >  .old', (node) => (node.type === 'class' ? '.new' : undefined)); // a  >  .new
 * rewrite('a b', (node) => (node.type === 'compound' ? (inner) => inner + '.s' : undefined)); // a.s b.s
 */
export function rewrite(source: string | Talius, visit: Visitor, options?: Options): string {
  if (typeof visit !== 'function') throw new TypeError('visit must be a function');
  if (typeof source !== 'string' && !(source instanceof Talius))
    throw new TypeError('source must be a string, or a Talius as parse() returns it');
  const { draft, settings } = editAll(source, visit, options);
  if (draft) verify(draft, settings);
  return draft?.text ?? (typeof source === 'string' ? source : source.raw);
}

/** A function of its own, so that the source's tree can be freed before the result is parsed. */
function editAll(source: string | Talius, visit: Visitor, options?: Options): { draft?: Draft; settings: Settings } {
  const list = typeof source === 'string' ? parse(source, options) : source;
  const settings = list === source ? settingsOf(options, settingsOfList(list)) : settingsOfList(list);
  return { draft: new Editor(list.raw, visit, settings).edit(list, Object.freeze([])), settings };
}

/** Asks the visitor about each node, and puts the answers together from the inside out. */
class Editor {
  /** Under these, a node's text reads by itself, and can leave nothing open. */
  private readonly alone: Settings;

  constructor(
    private readonly source: string,
    private readonly visit: Visitor,
    private readonly settings: Settings,
  ) {
    this.alone = { ...settings, relative: true, strict: false, autoClose: false, forgiving: false };
  }

  /** The node's draft, or nothing if it stays as it is. */
  edit(node: Node, ancestors: readonly Node[]): Draft | undefined {
    const answer: unknown = this.visit(node, ancestors);
    if (typeof answer === 'string') return this.replace(node, ancestors, answer);
    if (answer !== undefined && typeof answer !== 'function')
      throw new TypeError('visit must return a string, a function or undefined');
    const inner = this.editChildren(node, ancestors);
    if (!answer) return inner;

    const before =
      inner?.text ?? (ancestors.some(isShorthand) ? node.toString() : this.source.slice(node.start, node.end));
    const after = (answer as (inner: string) => unknown)(before);
    if (typeof after !== 'string') throw new TypeError('the function that visit returns must return a string');
    if (after === before) return inner;
    if (inner) verify(inner, this.settingsOf(node));
    return this.replace(node, ancestors, after);
  }

  private editChildren(node: Node, outer: readonly Node[]): Draft | undefined {
    const children = node.type === 'list' ? itemsOf(node) : childrenOf(node);
    if (children.length === 0) return undefined;
    const ancestors = Object.freeze([...outer, node]);
    let join: Join | undefined;
    for (const [index, child] of children.entries()) {
      const draft = 'type' in child ? this.edit(child, ancestors) : undefined;
      if (draft && !join) {
        join = new Join(node, this.source, this.settings);
        for (const earlier of children.slice(0, index)) join.take(earlier);
      }
      join?.take(child, draft);
    }
    return join?.finish();
  }

  /** Refuses a comma or a first combinator where it would change the rule around the node. */
  private replace(node: Node, ancestors: readonly Node[], text: string): Draft {
    const draft = draftOf(node, text, this.settingsOf(node));
    // The source of a node inside `[a!=b]` is all of that text, so to put it back there would negate it twice.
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

  /** The settings that read a node's text by itself. Only a list that forgave before may do so now. */
  private settingsOf(node: Node): Settings {
    const forgives = node.type === 'list' && (node.invalid.length > 0 || node.rules.length === 0);
    return forgives ? { ...this.alone, forgiving: true } : this.alone;
  }
}
