const { isFork } = require('./test/support/fork.cjs');

module.exports = {
  'node-option': ['import=tsx'],
  timeout: 180_000,
  reporter: 'dot',
  recursive: true,
  extension: ['.test.js'],
  // All the other tests take CSS's syntax for granted, so an edit of the grammar may fail them for no fault of its own.
  ignore: isFork ? ['test/**/!(own-selectors|standard-selectors).test.js'] : [],
};
