import { expect } from 'chai';
import { run } from './helpers.js';

/** The contents of a page's code blocks in one language. */
export const blocksOf = (page, language) =>
  [...page.matchAll(new RegExp('^```' + language + '\\n([^]*?)^```$', 'gm'))].map(([, code]) => code);

/**
 * Runs a page's `js` blocks as one module. `expression; // => value` asserts that the two are equal as JSON, and
 * `statement; // throws text` that it throws an error with that in its message.
 */
export function runExamples(page, cwd) {
  const code = blocksOf(page, 'js')
    .join('')
    .replace(/^(.*);\s+\/\/ => (.*)$/gm, '$$assert.deepEqual($$plain($1), $2);')
    .replace(
      /^(.*);\s+\/\/ throws (.*)$/gm,
      (_, statement, text) =>
        `$assert.throws(() => ${statement}, (error) => error.message.includes(${JSON.stringify(text)}));`,
    );
  const prelude =
    "import $assert from 'node:assert/strict'; const $plain = (value) => JSON.parse(JSON.stringify(value));";
  const { status, stderr } = run(process.execPath, ['--input-type=module'], { input: prelude + code, cwd });
  expect(status, stderr).to.equal(0);
}
