// Your own syntax. `npm run test:syntax` tells what the rest of the package has yet to learn of it.
// A row is a selector, then any options that it needs: ['li:contains(x)', { dialect: 'query' }]

// These must parse, print, minify, be rewritten and nested, and be matched or refused by name.
// prettier-ignore
export default [
];

// These must be errors.
// prettier-ignore
export const rejected = [
];
