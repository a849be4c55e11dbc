import { TaliusSyntaxError } from '../errors/error.js';
import { quote } from '../errors/mistake.js';
import { printable } from '../errors/printable.js';
import type { Node } from '../model/nodes.js';
import type { Options } from '../language/options.js';
import { parse, type Talius } from '../parse.js';
import { Plan, type Change, type Edit, type Visitor } from './plan.js';
import { tokenize } from '../parser/tokenize.js';
import { walk } from '../model/walk.js';

/** An edit of `rewrite` that would not give the structure that it asks for. */
export class TaliusEditError extends Error {
  override name = 'TaliusEditError';
  /** The node that was to be edited. */
  readonly node: Node;
  /** What the visitor returned for it. */
  readonly text: string;

  constructor({ node, text }: { node: Node; text: string }, why: string, cause?: unknown) {
    const target = `the ${node.type} ${quote(node.toString())} at offset ${node.start}`;
    const edit = text ? `replace ${target} with ${quote(text)}` : `remove ${target}`;
    super(printable(`cannot ${edit}: ${why}`), cause ? { cause } : undefined);
    this.node = node;
    this.text = text;
  }
}

/**
 * Replaces or removes nodes, and leaves every other character as it is. Throws {@link TaliusEditError} rather than
 * let an edit fuse with its neighbours.
 *
 * @example
 * rewrite('a  >  .old', (node) => (node.type === 'class' ? '.new' : undefined)); // a  >  .new
 */
export function rewrite(source: string, visit: Visitor, options?: Options): string {
  if (typeof visit !== 'function') throw new TypeError('visit must be a function');
  const list = parse(source, options);
  const plan = new Plan(source, visit);
  if (plan.add(list, [])) return '';
  if (plan.changes.length === 0) return source;

  const { text, placed, starts } = splice(source, plan, options);
  const blame = (offset: number): Edit => (placed.findLast((change) => change.start <= offset) ?? placed[0]).edit;
  const found = new Set<number>();
  for (const compound of walk(parseOrBlame(text, options, blame), 'compound')) {
    for (const part of compound.parts) found.add(part.start);
  }
  const lost = starts.find((start) => !found.has(start));
  if (lost !== undefined)
    throw new TaliusEditError(blame(lost), 'it would fuse with its neighbour or be ignored there');
  return text;
}

function parseOrBlame(text: string, options: Options | undefined, blame: (offset: number) => Edit): Talius {
  try {
    return parse(text, options);
  } catch (error) {
    throw error instanceof TaliusSyntaxError ? new TaliusEditError(blame(error.endOffset), error.reason, error) : error;
  }
}

/** Applies the changes. It gives them with their new offsets, and the offsets at which a part must then start. */
function splice(source: string, plan: Plan, options?: Options): { text: string; placed: Change[]; starts: number[] } {
  const changes = plan.changes.sort((a, b) => a.start - b.start || a.end - b.end);
  const kept = plan.kept.sort((a, b) => b - a);
  const placed: Change[] = [];
  const starts: number[] = [];
  let text = '';
  let last = '';
  let copied = 0;

  /** Returns the offset at which the piece went. A hex escape before it gets its own space, or it would eat this one. */
  const append = (piece: string): number => {
    if (piece === '') return text.length;
    if (piece[0] <= ' ' && last && tokenize(last + piece[0]).at(-1)?.type !== 'whitespace') text += ' ';
    text += last = piece;
    return text.length - piece.length;
  };
  const copyUpTo = (end: number): void => {
    const shift = append(source.slice(copied, end)) - copied;
    while (kept.length > 0 && kept[kept.length - 1] < end) starts.push((kept.pop() as number) + shift);
  };

  for (const change of changes) {
    copyUpTo(change.start);
    const start = append(change.text);
    placed.push({ ...change, start });
    if (change.edit.text) for (const offset of partStarts(change.edit, options)) starts.push(start + offset);
    copied = change.end;
  }
  copyUpTo(source.length);
  return { text, placed, starts };
}

/** Reads a replacement on its own, so that it can leave nothing open, and gives the offsets of its parts. */
function partStarts(edit: Edit, options?: Options): number[] {
  const { node, ancestors, text } = edit;
  const { rules } = parseOrBlame(text, { ...options, relative: true, strict: false, autoClose: false }, () => edit);
  const rule = node.type === 'list' || node.type === 'rule' ? node : ancestors.findLast(({ type }) => type === 'rule');
  const [opens, closes] = [node.start === rule?.start, node.end === rule?.end];
  if (rules.length > 1 && !(opens && closes)) throw new TaliusEditError(edit, 'its comma would split the rule');
  if (rules[0].compounds[0].combinator && !opens)
    throw new TaliusEditError(edit, 'only a rule may begin with a combinator');
  return rules.flatMap(({ compounds }) => compounds.flatMap(({ parts }) => parts.map((part) => part.start)));
}
