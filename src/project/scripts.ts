// Finds out how the scripts in a stylesheet's folder use it. The scripts are searched as text, and never run.
import { readFileSync, readdirSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { cachedRead } from './cached-read.js';

/** The absolute paths of the stylesheets that a script uses in each way. */
interface Uses {
  readonly importedByName: readonly string[];
  readonly styleUrls: readonly string[];
}

/** A comment that follows whitespace. The `//` of a URL and the `/*` of a glob do not. */
const COMMENT = /(?<!\S)(?:\/\/.*|\/\*[^]*?(?:\*\/|$))/g;

/** `import styles from './a.css'`. With `with { type: 'css' }`, the browser gets the stylesheet as it is. */
const IMPORT = /\bfrom\s*['"]([^'"\n]+)['"](?!\s*(?:with|assert)\s*\{)/g;
/** `styles = require('./a.css')` */
const REQUIRE = /=\s*require\(\s*['"]([^'"\n]+)['"]/g;

/** `styleUrl: './a.css'` and `styleUrls: ['./a.css', './b.css']` */
const STYLE_URLS = /\bstyleUrls?\s*:\s*(\[[^\]]*|['"`][^'"`]*['"`])/g;
const STRING = /['"`]([^'"`]*)['"`]/g;

const SCRIPT = /\.[cm]?[jt]sx?$/i;
const STYLESHEET = /\.(p?css|s[ac]ss|less)$/i;

const capturesOf = (pattern: RegExp, text: string): string[] => [...text.matchAll(pattern)].map((match) => match[1]);

const usesOf = cachedRead((script): Uses => {
  const code = readFileSync(script, 'utf8').replace(COMMENT, '');
  const toPaths = (names: string[]): string[] =>
    names.filter((name) => STYLESHEET.test(name)).map((name) => resolve(dirname(script), name));
  return {
    importedByName: toPaths([...capturesOf(IMPORT, code), ...capturesOf(REQUIRE, code)]),
    styleUrls: toPaths(capturesOf(STYLE_URLS, code).flatMap((value) => capturesOf(STRING, value))),
  };
});

const stemOf = (name: string): string => name.split('.')[0];

/** The names of a folder's scripts, grouped by the part before the first dot. */
const scriptsIn = cachedRead((folder) => {
  const byStem = new Map<string, string[]>();
  for (const name of readdirSync(folder).filter((one) => SCRIPT.test(one)))
    byStem.set(stemOf(name), [...(byStem.get(stemOf(name)) ?? []), name]);
  return byStem;
});

/** Whether a script in a stylesheet's folder uses the stylesheet in some way. */
export function isUsedByScript(stylesheet: string, way: keyof Uses): boolean {
  const folder = dirname(stylesheet);
  const scripts = scriptsIn(folder);
  if (!scripts) return false;
  const usesIt = (name: string): boolean => usesOf(join(folder, name))?.[way].includes(stylesheet) ?? false;
  // `Menu.js` is the likeliest user of `Menu.css`, and trying it first keeps a large folder fast.
  return scripts.get(stemOf(basename(stylesheet)))?.some(usesIt) || [...scripts.values()].flat().some(usesIt);
}
