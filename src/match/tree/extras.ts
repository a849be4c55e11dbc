// Each built-in adapter has a second, private interface, since `Adapter` is public and must stay small. It tells of text,
// fragments, shadow hosts and live state. A caller's adapter has none, so matching then does without, or refuses by name.
import type { Adapter, NamespacedAttribute } from './adapter.js';
import type { AnyElement, Query } from './query.js';

/** The key under which an adapter has that interface. A copy made with `...` keeps it. */
export const EXTRAS = Symbol('extras');

export interface Extras {
  /** The adapter that they came with. */
  readonly of?: Partial<Adapter<AnyElement, AnyElement, null>>;
  /** Whether something is a node of this kind of tree, if only text or a comment. */
  isNode(node: object): boolean;
  /** The parent of any node, if that is an element. */
  parentOf(node: object): AnyElement | null;
  /** The text and the elements directly inside an element, in order. */
  content(element: AnyElement): Iterable<string | AnyElement>;
  /** Whether a root holds its elements without being a document or their parent, as a fragment does. */
  isFragment(root: AnyElement): boolean;
  /** The first element of such a root, where `firstChild()` would not give it. */
  firstInFragment?(root: AnyElement): AnyElement | null;
  /** Whether `:scope` stands for such a root, as a leading combinator always does. */
  readonly scopesFragments?: boolean;
  /** Whether the parser has lowercased this element's attribute names, whatever their case should be. */
  foldsAttributes?(element: AnyElement): boolean;
  /** As the adapter's `namespace()`, but in constant time over a query. */
  namespaceIn?(element: AnyElement, query: Query): string | null;
  /** As the adapter's `attributes()`, likewise. It may leave out those that do not have the name. */
  attributesIn?(element: AnyElement, query: Query, name: string): NamespacedAttribute[];
  /** An element's position among the siblings of its type, or any past `most`. It is quicker than asking the adapter of each. */
  readonly positionOfType?: (element: AnyElement, fromEnd: boolean, most: number) => number;

  /** The element's own answer to a pseudo-class, or nothing if it does not know that one. */
  ask?(element: AnyElement, pseudo: string): boolean | undefined;
  /** Whether it is a browser's, and so right about every state. */
  isNative?(element: AnyElement): boolean;
  /** A property that holds live state, such as `value`, or nothing if there is none. */
  live?(element: AnyElement, property: string): unknown;
  /** Whether its parser leaves every radio button checked that is marked so, where only the last of a group should be. */
  checksAllRadios?(element: AnyElement): boolean;
  /** The host, if the element is at the top of a shadow tree. */
  hostOf?(element: AnyElement): AnyElement | null;
}

/** A built-in adapter. The extras stay out of its type. */
export function withExtras<Methods extends object>(extras: Extras, adapter: Methods): Methods {
  return Object.assign(adapter, { [EXTRAS]: { ...extras, of: adapter } });
}
