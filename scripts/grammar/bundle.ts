import path from 'node:path';
import { build } from 'esbuild';
import { relativeTo, type Files } from './files.js';

/**
 * Bundles the package into a few files, which load faster than many. The editing functions are an
 * entry point only so that they get a file of their own, which a bundler can leave out.
 */
export async function bundle(root: string, generated: Files): Promise<Files> {
  const relative = relativeTo(root);
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: {
      index: 'src/index.ts',
      match: 'src/match/index.ts',
      cli: 'src/cli/main.ts',
      edit: 'src/edit/index.ts',
    },
    outdir: 'dist',
    chunkNames: 'shared-[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'neutral',
    target: 'es2022',
    external: ['node:*'],
    mangleProps: /^peg\$/,
    write: false,
    logLevel: 'silent',
    plugins: [
      {
        name: 'generated',
        setup(plugin) {
          plugin.onResolve({ filter: /\/generated\/\w+\.js$/ }, (args) => ({
            path: path.resolve(args.resolveDir, args.path.replace(/js$/, 'ts')),
          }));
          plugin.onLoad({ filter: /[\\/]generated[\\/]\w+\.ts$/ }, (args) => ({
            contents: generated[relative(args.path)],
            loader: 'ts',
            // generated/ may not exist yet; `../src` leads to the same place from its neighbour.
            resolveDir: path.join(root, 'src'),
          }));
        },
      },
    ],
  });
  return Object.fromEntries(outputFiles.map((file) => [relative(file.path), file.text]));
}
