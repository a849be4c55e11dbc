// Checks the element or root that the caller passes, and says what to pass instead if it is wrong.
import { EXTRAS } from './extras.js';
import type { AnyElement } from './query.js';
import { descent } from './traverse.js';
import type { Tree } from './tree.js';

function adviceFor(node: unknown): string {
  if (typeof node === 'function' && 'root' in node) return "for cheerio's `$`, pass `$.root()[0]`";
  if (typeof node !== 'object' || node === null) return `it is ${node === null ? 'null' : typeof node}`;
  if ('cheerio' in node) return 'for a cheerio object, pass its `[0]`, with `adapter: domhandlerAdapter`';
  if ('window' in node) return 'for a window, pass its `document`';
  if ('prev' in node && 'next' in node) return "for htmlparser2's or cheerio's tree, pass `adapter: domhandlerAdapter`";
  if ('ownerDocument' in node) return 'for a DOM, leave the `adapter` option out';
  if ('length' in node) return 'for a list of nodes, pass one of them, such as its `[0]`';
  if ('name' in node && !('children' in node)) return 'for plain objects, pass `adapter: tagAdapter`';
  return 'no built-in adapter reads this kind of tree; pass your own as the `adapter` option';
}

/** Classifies a node. `other` is a node of the tree, such as text, that is not an element and contains none. */
export function kindOf(tree: Tree, node: unknown, name: string): 'element' | 'container' | 'other' {
  const wanted = name === 'root' ? 'an element or a document' : 'an element';
  if (typeof node === 'object' && node !== null) {
    const kind = tree.kind ? tree.kind(node) : 'element';
    if (kind) return kind;
    if (tree[EXTRAS]?.isNode(node)) {
      if (name === 'element') return 'other';
      throw new TypeError(`${name} must be ${wanted}, not text, a comment or a doctype: pass its parent`);
    }
  }
  throw new TypeError(`${name} must be ${wanted} that the adapter can read: ${adviceFor(node)}`);
}

/** The first element of the tree that an element is in, as far as the adapter can go. */
export function firstOfTree(tree: Tree, element: AnyElement): AnyElement {
  for (;;) {
    const before = tree.parent(element) ?? tree.previousSibling?.(element);
    if (!before) return element;
    element = before;
  }
}

/** The first element below a root. */
export function firstBelow(tree: Tree, root: AnyElement): AnyElement | null {
  const extras = tree[EXTRAS];
  return extras?.firstInFragment && extras.isFragment(root)
    ? extras.firstInFragment(root)
    : descent(tree, 'below a root').first(root);
}

/** Wraps a caller's adapter, so that its methods return `null` in place of `undefined`. */
export function withNulls(adapter: Tree): Tree {
  const tree: Record<string | symbol, unknown> = {};
  const methods = adapter as unknown as Record<string, ((...args: unknown[]) => unknown) | undefined>;
  for (const name of METHODS) {
    const method = methods[name];
    if (method) tree[name] = (one: AnyElement, other?: unknown): unknown => method.call(adapter, one, other) ?? null;
  }
  if (adapter.attributes) {
    tree.attributes = (element: AnyElement): unknown =>
      Array.from(adapter.attributes?.(element) ?? [], ({ namespace = null, name, value }) => ({
        namespace,
        name,
        value,
      }));
  }
  // A copy of a built-in adapter keeps the extras, except for the shortcuts around methods that the copy may have
  // replaced.
  const extras = adapter[EXTRAS];
  tree[EXTRAS] = extras && {
    ...extras,
    positionOfType: undefined,
    ...(adapter.namespace !== extras.of?.namespace && { namespaceIn: undefined }),
    ...(adapter.attributes !== extras.of?.attributes && { attributesIn: undefined }),
  };
  return tree as unknown as Tree;
}

const METHODS = [
  'name',
  'attribute',
  'parent',
  'firstChild',
  'nextSibling',
  'previousSibling',
  'hasText',
  'textContent',
  'namespace',
  'kind',
  'isHtml',
  'isRoot',
  'isQuirks',
  'isChecked',
];
