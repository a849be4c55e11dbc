// The functions that stylesheet/ needs to join one nested selector to one parent.
export { splitAtAmpersands } from './ampersands.js';
export { Refusal, compileNesting, holdsAmpersand, type Preprocessor } from './compile-nesting.js';
export { hasPseudoElement } from './parent.js';
export { resolveAsBrowser } from './resolve-nesting.js';
