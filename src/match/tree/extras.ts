// Each built-in adapter has a second, private interface, since `Adapter` is public and must stay small. The extra
// methods cover text, fragments, shadow hosts and live state. A caller's adapter lacks them, so matching either does
// without them or throws an error that names the selector.
import type { Adapter, NamespacedAttribute } from './adapter.js';
import type { AnyElement, Query } from './query.js';

/** The key under which an adapter has that interface. A copy made with `...` keeps it. */
export const EXTRAS = Symbol('extras');

export interface Extras {
  /** The adapter that these extras belong to. */
  readonly of?: Partial<Adapter<AnyElement, AnyElement, null>>;
  /** Whether an object is a node of this kind of tree, including text and comments. */
  isNode(node: object): boolean;
  /** The parent of any node, if that is an element. */
  parentOf(node: object): AnyElement | null;
  /** The text and the elements directly inside an element, in order. */
  content(element: AnyElement): Iterable<string | AnyElement>;
  /** Whether a root holds its elements without being a document or their parent, as a fragment does. */
  isFragment(root: AnyElement): boolean;
  /** The first element of a fragment, for the trees where `firstChild()` would not return it. */
  firstInFragment?(root: AnyElement): AnyElement | null;
  /** Whether `:scope` stands for a fragment. A leading combinator always starts from the fragment. */
  readonly scopesFragments?: boolean;
  /** Whether the parser has lowercased this element's attribute names, whatever their case should be. */
  foldsAttributes?(element: AnyElement): boolean;
  /** Like the adapter's `namespace()`, but in constant time on average within a query. */
  namespaceIn?(element: AnyElement, query: Query): string | null;
  /**
   * Like the adapter's `attributes()`, but in constant time on average. It may leave out the attributes that have
   * another name.
   */
  attributesIn?(element: AnyElement, query: Query, name: string): NamespacedAttribute[];
  /**
   * An element's position among the siblings of its type. Above `most`, it need not be exact. This is faster than
   * asking the adapter about each sibling.
   */
  readonly positionOfType?: (element: AnyElement, fromEnd: boolean, most: number) => number;

  /** The element's own answer for a pseudo-class, or `undefined` if the DOM does not know that pseudo-class. */
  ask?(element: AnyElement, pseudo: string): boolean | undefined;
  /** Whether the element belongs to a browser, and so is right about every state. */
  isNative?(element: AnyElement): boolean;
  /** Reads a property with live state, such as `value`. Returns `undefined` if the tree has no live state. */
  live?(element: AnyElement, property: string): unknown;
  /**
   * Whether the parser leaves every radio button marked `checked` checked, although only the last of a group should be.
   */
  checksAllRadios?(element: AnyElement): boolean;
  /** The host, if the element is at the top of a shadow tree. */
  hostOf?(element: AnyElement): AnyElement | null;
}

/** Attaches the extras to a built-in adapter, without changing its type. */
export function withExtras<Methods extends object>(extras: Extras, adapter: Methods): Methods {
  return Object.assign(adapter, { [EXTRAS]: { ...extras, of: adapter } });
}
