// Tells the project from a fork of it that has its own syntax.
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');

/** The hash of the files below, as the project ships them. */
const SHIPPED = '429ad13e77b37b600b93cd1b8f2a20a4b33dfa4105568815a600b9dc57586f87';

const root = path.join(__dirname, '../..');
const dialects = fs
  .readdirSync(path.join(root, 'src/language/dialects'))
  .filter((name) => /^[^.].*\.pegjs$/.test(name));
const files = [
  'selector.pegjs',
  'src/diagnose/mistakes.pegjs',
  ...dialects.sort().map((name) => 'src/language/dialects/' + name),
  'test/own-selectors.js',
];
const text = files.map((file) => fs.readFileSync(path.join(root, file), 'utf8').replaceAll('\r\n', '\n')).join('');
const hash = createHash('sha256').update(text).digest('hex');

/** With `TALIUS_UNEXTENDED=1`, an edited grammar is held to all the tests, as the project's own is. */
module.exports = { SHIPPED, hash, isFork: hash !== SHIPPED && !process.env.TALIUS_UNEXTENDED };
