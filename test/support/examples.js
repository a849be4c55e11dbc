import path from 'node:path';
import { expect } from 'chai';
import { transformSync } from 'esbuild';
import { createFileSystemLayer } from 'typescript/fs';
import { API, formatDiagnostics } from 'typescript/sync';
import { run } from './helpers.js';

/** The contents of a page's code blocks in one language. */
export const blocksOf = (page, language) =>
  [...page.matchAll(new RegExp('^```' + language + '\\n([^]*?)^```$', 'gm'))].map(([, code]) => code);

/**
 * Runs a page's `ts` blocks as one module, with any more code after them, and gives its output. `expression; // => value`
 * asserts that the two are equal as JSON, and `statement; // throws text` that it throws an error with that in its message.
 */
export function runExamples(page, cwd, more = '') {
  const code = blocksOf(page, 'ts')
    .join('')
    .replace(/^(.*);\s+\/\/ => (.*)$/gm, '$$assert.deepEqual($$plain($1), $2);')
    .replace(
      /^(.*);\s+\/\/ throws (.*)$/gm,
      (_, statement, text) =>
        `$assert.throws(() => ${statement}, (error) => error.message.includes(${JSON.stringify(text)}));`,
    );
  const prelude =
    "import $assert from 'node:assert/strict'; const $plain = (value) => JSON.parse(JSON.stringify(value));";
  const input = transformSync(prelude + code + more, { loader: 'ts' }).code;
  const { status, stdout, stderr } = run(process.execPath, ['--input-type=module'], { input, cwd, maxBuffer: 2 ** 26 });
  expect(status, stderr).to.equal(0);
  return stdout;
}

/** Checks each page's `ts` blocks as one module of strict TypeScript, against the built package. */
export function checkExamples(pages, cwd) {
  const files = pages.map((page, index) => [path.join(cwd, `page${index}.mts`), blocksOf(page, 'ts').join('')]);
  const compilerOptions = {
    strict: true,
    exactOptionalPropertyTypes: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'nodenext',
    types: [],
  };
  const config = path.join(cwd, 'tsconfig.examples.json');
  const fileSystem = createFileSystemLayer([
    ...files,
    [config, JSON.stringify({ compilerOptions, files: files.map(([name]) => name) })],
  ]);
  const compiler = new API({ cwd });
  try {
    const [{ program }] = compiler.createSnapshot({ openProjects: [config], fileSystem }).getProjects();
    const problems = [...program.getSyntacticDiagnostics(), ...program.getSemanticDiagnostics()];
    expect(formatDiagnostics(problems, program)).to.equal('');
  } finally {
    compiler.close();
  }
}
