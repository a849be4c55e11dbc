// The packages that the benchmark measures Talius against.
export * as cssSelect from 'css-select';
export * as cssSelectorParser from 'css-selector-parser';
export * as cssTree from 'css-tree';
export * as cssWhat from 'css-what';
export * as parsel from 'parsel-js';
export { default as minifySelectors } from 'postcss-minify-selectors';
export { default as postcssSelectorParser } from 'postcss-selector-parser';
export { PurgeCSS } from 'purgecss';
