// Checks the result of an editing function. Two names may have merged, or an edited grammar may read the text in an
// unforeseen way. So each result is parsed, and compared with the intended tree.
import type { Argument, List, Node } from '../model/nodes.js';
import { isPlainStar, itemsOf } from '../model/queries.js';
import type { Talius } from '../parse.js';
import { TaliusEditError } from './edit-error.js';

type Fields = Record<string, unknown>;

/** A node's fields, without differences that are only spelling: `*.a` is `.a`, and `odd` is `2n+1`. */
function meaningOf(node: Node | Argument): object {
  switch (node.type) {
    case 'list':
      return { items: itemsOf(node) };
    case 'raw':
      return { ...node, text: null };
    case 'compound':
      return { ...node, parts: node.parts.filter((part) => !isPlainStar(part)) };
    case 'pclass':
    case 'pelement':
      return { ...node, text: null };
    case 'nth':
      return { ...node, a: null, b: null };
    case 'values':
      return { ...node, items: node.items.filter(({ kind }) => kind !== 'wildcard') };
    case 'att':
      // The caller may have assigned `null` to the value.
      return node.value === null
        ? { ...node, operator: null, modifier: null }
        : { ...node, operator: node.operator ?? '=', valueKind: node.valueKind };
    case 'nesting':
      // An edit of the grammar may have read more after `&` without keeping it.
      return { ...node, isLonger: node.suffix === null && node.end - node.start > 1 };
    default:
      return node;
  }
}

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;
const isNode = (value: object): value is Node => 'type' in value && 'start' in value;
const isIgnored = (value: object): boolean => 'text' in value && 'start' in value && !('type' in value);

/** The fields of a node, an array or any other object. */
const fieldsOf = (value: object): Fields => (isNode(value) ? meaningOf(value) : value) as Fields;

/**
 * Returns the innermost node of `meant` that is missing or different in `found`, ignoring spans. `found` must be fresh
 * from the parser: only its fields are compared, since a caller may have added others to `meant`. `expected` converts
 * each string in `meant` to the string that `found` should have.
 */
export function changedNode(meant: Node, found: Node, expected = (text: string) => text): Node | undefined {
  // A stack is used because recursion would overflow on the deepest trees. `node` is the node that contains `ours`.
  const pending = [{ ours: meant as object, theirs: found as object, node: meant }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    // An ignored item has no structure, so only its position is compared. It may be a rule that strict mode has
    // ignored.
    if (isIgnored(next.ours)) continue;
    const node = isNode(next.ours) ? next.ours : next.node;
    if (isIgnored(next.theirs)) return node;
    const [ours, theirs] = [fieldsOf(next.ours), fieldsOf(next.theirs)];
    if (Array.isArray(ours) && ours.length !== theirs.length) return node;
    for (const [name, other] of Object.entries(theirs)) {
      if (name === 'start' || name === 'end' || typeof other === 'function') continue;
      const field = ours[name];
      if (isObject(field) && isObject(other)) pending.push({ ours: field, theirs: other, node });
      else if (!Object.is(typeof field === 'string' ? expected(field) : field, other)) return node;
    }
  }
  return undefined;
}

/** Throws a `TaliusEditError` unless a result has the tree that was meant. */
export function requireTree(meant: List, found: Talius, caller: string): void {
  const node = changedNode(meant, found);
  if (node)
    throw new TaliusEditError({ node, text: found.raw }, `${caller} would drop or change syntax that it does not know`);
}
