// Reads the properties of a DOM node, even if its markup has shadowed them.

/**
 * Markup can shadow any property of a form or a document: with `<input name=parentElement>`, the form's `parentElement`
 * is that input. So only their prototypes can be trusted. Each is recognised by a method, which is defined even if it
 * is shadowed.
 */
export const isExposed = (node: object): boolean =>
  (node as { reset?: unknown }).reset !== undefined ||
  (node as { createElement?: unknown }).createElement !== undefined;

function inherited(node: object, key: string): unknown {
  const prototype = Object.getPrototypeOf(node) as object | null;
  return prototype && key in prototype ? Reflect.get(prototype, key, node) : Reflect.get(node, key);
}

/** Reads any property of any node. dom.ts reads the most frequent ones directly, which is faster. */
export const read = <Value>(node: object, key: string): Value =>
  (isExposed(node) ? inherited(node, key) : Reflect.get(node, key)) as Value;

export const typeOf = (node: object): number => read(node, 'nodeType');
export const documentOf = (node: object): object => read<object | null>(node, 'ownerDocument') ?? node;
