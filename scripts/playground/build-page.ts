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
  /** Tells this build from others. */
  readonly build: string;
  /** Gives the warnings of a build, and throws if the types of the grammar's code are wrong. */
  readonly check: () => Promise<string[]>;
}

const hashOf = (text: string): string => createHash('sha256').update(text).digest('base64');

/** One file with all in it. Its policy lets nothing else run or load, whatever gets into the page. */
async function assemble(
  root: string,
  entries: string[],
  generated: Files,
  diagrams: string,
): Promise<Omit<Page, 'check'>> {
  const folder = path.join(root, 'scripts/playground/page');
  const { outputFiles } = await build({
    stdin: {
      contents: entries.map((name) => `import { start as ${name} } from './${name}.js'; ${name}();`).join(''),
      resolveDir: folder,
    },
    bundle: true,
    write: false,
    logLevel: 'silent',
    plugins: [fromMemory(root, generated)],
  });
  // In a script, `<!--` can keep the HTML parser from seeing the end tag.
  const script = outputFiles[0].text.replaceAll('<!--', '\\x3C!--');
  const [template, style] = ['index.html', 'style.css'].map((name) =>
    fs.readFileSync(path.join(folder, name), 'utf8').replaceAll('\r', ''),
  );
  const id = entries.includes('main') ? hashOf(script + diagrams) : 'none';
  const policy = `default-src 'none'; script-src 'sha256-${hashOf(script)}'; style-src 'sha256-${hashOf(style)}'; img-src data:; base-uri 'none'; form-action 'none'${entries.includes('reload') ? "; connect-src 'self'" : ''}`;
  const parts: Record<string, string> = {
    head: `<meta http-equiv="Content-Security-Policy" content="${policy}"><meta name="build" content="${id}"><style>${style}</style>`,
    diagrams,
    script: `<script>${script}</script>`,
  };
  return { html: template.replace(/<!-- (\w+) -->/g, (_, name: string) => parts[name]), build: id };
}

export async function buildPage(root: string, isServed: boolean): Promise<Page> {
  const sources = readSources(root);
  const { files, warnings } = compileGrammar(sources);
  const page = await assemble(
    root,
    isServed ? ['reload', 'main'] : ['main'],
    files,
    drawRailroads(sources[SYNTAX_FILE]),
  );
  const check = async (): Promise<string[]> => {
    checkTypes(root, sources, files);
    return [...warnings, ...(await tryGrammar(root, sources, files))];
  };
  return { ...page, check };
}

/** The page before any build has succeeded. It has no parser, and only waits for one. */
export const pageWithout = async (root: string): Promise<string> => (await assemble(root, ['reload'], {}, '')).html;
