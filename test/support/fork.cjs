// Tells the project from a fork of it that has its own syntax.
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');

/** The hash of the files below, as the project ships them. */
const SHIPPED = '5b82165646ef7309a30d3eff6535b22bad019f63131879c7e11bab63c2b1bfd7';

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
