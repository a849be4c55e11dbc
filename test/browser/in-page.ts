// What runs inside the browser.
export { compareEscaping } from './compare-escaping.js';
export { compareMatching } from './compare-matching.js';
export { compareNesting } from './compare-nesting.js';
export { compareSyntax } from './compare-syntax.js';
export { compareMinifying } from './compare-minifying.js';
export { compareLive, prepareLive } from './compare-live.js';
export { compareStates } from './compare-states.js';
export { compareJquery } from './compare-jquery.js';
