import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

/** What a program that imports only these names adds to its bundle, minified. */
export function bundleOf(names: string, entry = 'talius'): string {
  const stdin = {
    contents: `export { ${names} } from ${JSON.stringify(entry)}`,
    resolveDir: fileURLToPath(new URL('../..', import.meta.url)),
  };
  return buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false }).outputFiles[0].text;
}

export const gzippedSize = (code: string): number => gzipSync(code, { level: 9 }).length;

export function benchSize(): void {
  console.log('\nBundled by esbuild, minified and gzipped');
  for (const [names, entry] of [
    ['parse'],
    ['parse, validate, walk, rewrite, resolveNesting, sel, tokenize'],
    ['selectAll', 'talius/match'],
  ]) {
    console.log(`  ${(gzippedSize(bundleOf(names, entry)) / 1000).toFixed(1).padStart(5)} kB  ${names}`);
  }
}
