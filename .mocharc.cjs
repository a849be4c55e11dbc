module.exports = {
  'node-option': ['import=tsx'],
  timeout: 180_000,
  reporter: 'dot',
  recursive: true,
  extension: ['.test.js'],
};
