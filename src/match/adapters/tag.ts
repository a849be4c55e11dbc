import type { Adapter } from '../tree/adapter.js';

/** A plain object that knows its ancestors, and nothing of its children or siblings. */
export interface TagObject {
  /** The name that a type selector is compared with. */
  readonly name: string;
  /** The element's id. */
  readonly id?: string | null;
  /** The element's classes. */
  readonly classNames?: readonly string[] | null;
  /** The parent object. */
  readonly parent?: TagObject | null;
}

/** The adapter for plain `{ name, id, classNames, parent }` objects. Case matters, as in XML. */
export const tagAdapter: Adapter<TagObject, never, null> = {
  name: (tag) => tag.name,
  attribute: ({ id, classNames }, name) =>
    (name === 'id' ? id : name === 'class' ? classNames?.join(' ') || null : null) ?? null,
  parent: (tag) => tag.parent ?? null,
  // The elements of other trees may have a `name` too, but keep their id and classes elsewhere.
  kind: (node) =>
    typeof (node as TagObject).name === 'string' &&
    !('attribs' in node && 'prev' in node) &&
    !('getAttributeNS' in node)
      ? 'element'
      : null,
};
