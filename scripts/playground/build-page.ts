import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { fromMemory } from '../grammar/bundle.js';
import { checkTypes } from '../grammar/check-types.js';
import { compileGrammar } from '../grammar/compile.js';
import type { Files } from '../grammar/files.js';
import { SYNTAX_FILE, readSources } from '../grammar/sources.js';
import { tryGrammar } from '../grammar/try-grammar.js';
import { drawRailroads } from './railroads.js';

export interface Page {
  readonly html: string;
  /** An id that distinguishes this build from others. */
  readonly build: string;
  readonly warnings: readonly string[];
}

const FOLDER = 'scripts/playground/page';

const hashOf = (text: string): string => createHash('sha256').update(text).digest('base64');

/** The script that starts one of the page's modules. */
async function scriptOf(root: string, entry: string, generated: Files): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: `import { start } from './${entry}.js'; start();`, resolveDir: path.join(root, FOLDER) },
    bundle: true,
    write: false,
    logLevel: 'silent',
    plugins: [fromMemory(root, generated)],
  });
  // In a script, `<!--` can keep the HTML parser from seeing the end tag.
  return outputFiles[0].text.replaceAll('<!--', '\\x3C!--');
}

/**
 * Builds the page as one self-contained file. Its security policy lets nothing else run or load, whatever gets into the
 * page. Each entry has its own script, so that the page still gets news of builds if the parser throws as it loads.
 */
async function assemble(
  root: string,
  entries: string[],
  generated: Files,
  diagrams: string,
): Promise<Omit<Page, 'warnings'>> {
  const scripts = await Promise.all(entries.map((entry) => scriptOf(root, entry, generated)));
  const [template, style] = ['index.html', 'style.css'].map((name) =>
    fs.readFileSync(path.join(root, FOLDER, name), 'utf8').replaceAll('\r', ''),
  );
  const id = entries.includes('main') ? hashOf(scripts.join() + diagrams) : 'none';
  const allowed = scripts.map((script) => `'sha256-${hashOf(script)}'`).join(' ');
  const policy = `default-src 'none'; script-src ${allowed}; style-src 'sha256-${hashOf(style)}'; img-src data:; base-uri 'none'; form-action 'none'${entries.includes('reload') ? "; connect-src 'self'" : ''}`;
  const parts: Record<string, string> = {
    head: `<meta http-equiv="Content-Security-Policy" content="${policy}"><meta name="build" content="${id}"><style>${style}</style>`,
    diagrams,
    script: scripts.map((script) => `<script>${script}</script>`).join(''),
  };
  return { html: template.replace(/<!-- (\w+) -->/g, (_, name: string) => parts[name]), build: id };
}

/** Makes the same checks as `npm run build-grammar` first, so that a broken parser never reaches the page. */
export async function buildPage(root: string, isServed: boolean): Promise<Page> {
  const sources = readSources(root);
  const { files, warnings } = compileGrammar(sources);
  checkTypes(root, sources, files);
  const losses = await tryGrammar(root, sources, files);
  const page = await assemble(
    root,
    isServed ? ['reload', 'main'] : ['main'],
    files,
    drawRailroads(sources[SYNTAX_FILE]),
  );
  return { ...page, warnings: [...warnings, ...losses] };
}

/** The page before any build has succeeded. It has no parser, and only waits for one. */
export const pageWithout = async (root: string): Promise<string> => (await assemble(root, ['reload'], {}, '')).html;
