import type { CompoundJSON, Part } from './nodes.js';

interface PartRow {
  /** The hash that shows the part, or else the JSON field that marks it. */
  readonly field: keyof CompoundJSON;
  /** The column of the specificity to which the part adds one: ids, classes, types, or none. */
  readonly column: 0 | 1 | 2 | null;
}

/** A row for each kind of part. */
export const PARTS: Record<Part['type'], PartRow> = {
  tag: { field: 'tags', column: 2 },
  id: { field: 'ids', column: 0 },
  class: { field: 'classes', column: 1 },
  att: { field: 'atts', column: 1 },
  pclass: { field: 'pclasses', column: 1 },
  pelement: { field: 'pelements', column: 2 },
  nesting: { field: 'nesting', column: null },
  placeholder: { field: 'placeholder', column: 1 },
  interpolation: { field: 'interpolation', column: null },
};
