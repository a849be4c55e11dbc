// The root of the CommonJS build. esbuild splits only ES modules into shared files, so here one file holds every entry
// point, and they all get the same classes.
export * as index from './index.js';
export * as core from './core.js';
export * as match from './match/index.js';
