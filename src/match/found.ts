/** The type of the elements among a node's children, in a tree of htmlparser2 or cheerio. In other trees it is `never`. */
type ElementBelow<Node> = Node extends { readonly children: readonly (infer Child)[] }
  ? Extract<Child, { readonly attribs: object }>
  : never;

/**
 * The type of the elements that a query from a node finds. `domhandlerAdapter` knows only the fields that it reads, so
 * the caller's own `Element` type is inferred from the node. For any other tree, this is the adapter's element type.
 */
export type Found<Element, Node> = [ElementBelow<Node>] extends [infer Own extends Element]
  ? [Own] extends [never]
    ? Element
    : Own
  : Element;
