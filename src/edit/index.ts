export type { Visitor } from './rewrite/rewrite.js';
export { TaliusEditError } from './edit-error.js';
export { minify } from './minify/minify.js';
export { resolveNesting } from './nesting/resolve-nesting.js';
export { rewrite } from './rewrite/rewrite.js';
export { sel } from './sel/sel.js';
export { tokenize } from '../parser/tokenize.js';
