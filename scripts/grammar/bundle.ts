import fs from 'node:fs';
import path from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { relativeTo, type Files } from './files.js';

/** The tools, the root of the CommonJS build, and the hidden files of editors. */
const NOT_OF_LIBRARY = /^src\/(cli|stylelint|stylesheet|project|purge|commonjs)\b|\/\./;

/** Reads the generated files from a build that is not on disk yet. */
export const fromMemory = (root: string, generated: Files): Plugin => ({
  name: 'generated',
  setup(plugin) {
    plugin.onResolve({ filter: /\/generated\/\w+\.[jt]s$/ }, (args) => ({
      path: path.resolve(args.resolveDir, args.path.replace(/js$/, 'ts')),
    }));
    plugin.onLoad({ filter: /[\\/]generated[\\/]\w+\.ts$/ }, (args) => ({
      contents: generated[relativeTo(root)(args.path)],
      loader: 'ts',
      // generated/ may not exist yet. From src/, an import of `../src` resolves to the same files.
      resolveDir: path.join(root, 'src'),
    }));
  },
});

/** Leaves the entry point `talius` out of a tool's bundle, which then imports dist/index.js. */
const onTopOfLibrary: Plugin = {
  name: 'library',
  setup(plugin) {
    plugin.onResolve({ filter: /^\.\.\/index\.js$/ }, () => ({ path: './index.js', external: true }));
  },
};

/** The source files of the entry points that run in a browser: all but those of the tools. */
function libraryFiles(root: string, generated: Files): string[] {
  const inSource = fs.readdirSync(path.join(root, 'src'), { recursive: true, encoding: 'utf8' });
  const names = inSource.map((name) => relativeTo(root)(path.join(root, 'src', name)));
  const isOfLibrary = (name: string): boolean => name.endsWith('.ts') && !NOT_OF_LIBRARY.test(name);
  return [...names.filter(isOfLibrary), ...Object.keys(generated)].map((name) => './' + name);
}

/**
 * Builds dist/ in three forms. Node gets a few bundles, which load faster than many files. A user's bundler gets one module
 * for each source file, so that it can leave out whole files. Loaders that need CommonJS get one more bundle.
 */
export async function bundle(root: string, generated: Files): Promise<Files> {
  const relative = relativeTo(root);
  const common = {
    absWorkingDir: root,
    bundle: true,
    platform: 'neutral',
    target: 'es2022',
    external: ['node:*', 'stylelint'],
    // The package ships src/ and generated/, so the maps need not repeat them.
    sourcemap: true,
    sourcesContent: false,
    write: false,
    logLevel: 'silent',
    plugins: [fromMemory(root, generated)],
  } satisfies BuildOptions;

  const results = await Promise.all([
    build({
      ...common,
      entryPoints: { index: 'src/index.ts', core: 'src/core.ts', match: 'src/match/index.ts' },
      outdir: 'dist',
      chunkNames: 'shared-[hash]',
      splitting: true,
      format: 'esm',
    }),
    build({
      ...common,
      entryPoints: libraryFiles(root, generated),
      outdir: 'dist/modules',
      bundle: false,
      external: undefined,
      format: 'esm',
    }),
    // These two tools get their own copies of the library, since sharing code with them would split it into more files.
    build({
      ...common,
      entryPoints: { cli: 'src/cli/bin.ts', stylelint: 'src/stylelint/index.ts' },
      outdir: 'dist',
      format: 'esm',
    }),
    build({
      ...common,
      entryPoints: { purge: 'src/purge/index.ts' },
      outdir: 'dist',
      format: 'esm',
      plugins: [onTopOfLibrary],
    }),
    build({
      ...common,
      entryPoints: ['src/commonjs.ts'],
      outfile: 'dist/cjs/talius.js',
      format: 'cjs',
    }),
  ]);
  const entry = (name: string): string =>
    `Object.defineProperty(exports, '__esModule', { value: true });\nObject.assign(exports, require('./talius.js').${name});\n`;
  return {
    ...Object.fromEntries(
      results.flatMap(({ outputFiles }) => outputFiles.map((file) => [relative(file.path), file.text])),
    ),
    'dist/cjs/index.js': entry('index'),
    'dist/cjs/core.js': entry('core'),
    'dist/cjs/match.js': entry('match'),
    'dist/cjs/package.json': '{ "type": "commonjs" }\n',
  };
}
