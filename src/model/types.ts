// The types of the tree, which `talius` and `talius/core` both export.
export type * from './added.js';
export type * from './nodes.js';
export type { Att, AttJSON, Operator, Tag, TagJSON } from './qualified.js';
export type * from './simple.js';
export type { Span } from './span.js';
export type { Value } from './value.js';
