import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import postcss from 'postcss';
import { minify } from 'talius';
import { minifySelectors } from '../../extras/peers.js';
import { realSelectors } from '../../test/samples/stylesheets.js';

/** The minified bundle of a program that imports only these names. */
export function bundleOf(names: string, entry = 'talius'): string {
  const stdin = {
    contents: `export { ${names} } from ${JSON.stringify(entry)}`,
    resolveDir: fileURLToPath(new URL(entry.startsWith('talius') ? '../..' : '../../extras', import.meta.url)),
  };
  return buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false }).outputFiles[0].text;
}

export const gzippedSize = (code: string): number => gzipSync(code, { level: 9 }).length;

export function benchSize(): void {
  const selectors = realSelectors();
  const peer = postcss([minifySelectors({})]);
  const minifiers: Record<string, (source: string) => string> = {
    'as written': (source) => source,
    talius: (source) => minify(source),
    'postcss-minify-selectors': (source) => peer.process(source + '{}', { from: undefined }).css.slice(0, -2),
  };
  console.log('\nThe selectors of real stylesheets, minified');
  for (const [name, shorten] of Object.entries(minifiers))
    console.log(`  ${String(selectors.map(shorten).join('').length).padStart(8)} characters  ${name}`);

  console.log('\nBundled by esbuild, minified and gzipped');
  for (const [names, entry = 'talius'] of [
    ['escapeIdent'],
    ['walk'],
    ['tokenize'],
    ['parse', 'talius/core'],
    ['parse'],
    ['parse, validate, walk, rewrite, minify, resolveNesting, sel, tokenize'],
    ['selectAll', 'talius/match'],
    ['parse', 'css-what'],
    ['default', 'css-tree/selector-parser'],
    ['default', 'postcss-selector-parser'],
  ]) {
    console.log(`  ${(gzippedSize(bundleOf(names, entry)) / 1000).toFixed(1).padStart(5)} kB  ${entry}: ${names}`);
  }
}
