export type { Visitor } from './plan.js';
export { resolveNesting } from './resolve-nesting.js';
export { TaliusEditError, rewrite } from './rewrite.js';
export { sel } from './sel.js';
export { tokenize } from '../parser/tokenize.js';
