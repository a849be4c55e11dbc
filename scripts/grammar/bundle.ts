import fs from 'node:fs';
import path from 'node:path';
import { build, transformSync, type BuildOptions, type Plugin } from 'esbuild';
import { relativeTo, type Files } from './files.js';

/** Properties of the reader and of mistakes, which no caller sees. */
const INTERNAL = `allowsCombinator wantsCompound isBlank soFar knows follows explains accepts mistakesIn lookUp cutToken
  cutString closers closes separate troubledItem textOf forgave forgive forgiven hasForgiven findings mistake mistakes
  survey isThorough readings says isSure isSame covers culprit compoundOnly insideHas opener takes reader settings owner
  keywords weight edits known frame outer inside comma report`;

/** The properties that get short names: Peggy's and the internal ones, unless an extension has given one to a node. */
function mangled(root: string): RegExp {
  const folder = path.join(root, 'src/model');
  const files = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.ts'));
  const code = files.map((name) => fs.readFileSync(path.join(folder, name), 'utf8')).join('');
  const words = new Set(code.replace(/\/\*[^]*?\*\/|\/\/.*/g, '').split(/\W+/));
  const names = INTERNAL.split(/\s+/).filter((name) => !words.has(name));
  return new RegExp(`^(peg\\$.*|${names.join('|')})$`);
}

/** Takes the generated files from a build that is not on disk yet. */
export const fromMemory = (root: string, generated: Files): Plugin => ({
  name: 'generated',
  setup(plugin) {
    plugin.onResolve({ filter: /\/generated\/\w+\.js$/ }, (args) => ({
      path: path.resolve(args.resolveDir, args.path.replace(/js$/, 'ts')),
    }));
    plugin.onLoad({ filter: /[\\/]generated[\\/]\w+\.ts$/ }, (args) => ({
      // The parser's long names are a quarter of all that Node has to read at the start.
      contents: transformSync(generated[relativeTo(root)(args.path)], {
        loader: 'ts',
        format: 'esm',
        minifyIdentifiers: true,
      }).code,
      // generated/ may not exist yet; `../src` leads to the same place from its neighbour.
      resolveDir: path.join(root, 'src'),
    }));
  },
});

/** Bundles the package into a few files, which load faster than many: as ES modules, and as CommonJS. */
export async function bundle(root: string, generated: Files): Promise<Files> {
  const relative = relativeTo(root);
  const common = {
    absWorkingDir: root,
    bundle: true,
    platform: 'neutral',
    target: 'es2022',
    external: ['node:*'],
    mangleProps: mangled(root),
    // Names stay, for stack traces and `console.log`.
    minifySyntax: true,
    minifyWhitespace: true,
    lineLimit: 120,
    write: false,
    logLevel: 'silent',
    plugins: [fromMemory(root, generated)],
  } satisfies BuildOptions;

  const results = await Promise.all([
    build({
      ...common,
      entryPoints: { index: 'src/index.ts', match: 'src/match/index.ts' },
      outdir: 'dist',
      chunkNames: 'shared-[hash]',
      splitting: true,
      format: 'esm',
    }),
    // With a copy of its own, the command does not split what the library loads into more files.
    build({ ...common, entryPoints: ['src/cli/main.ts'], outfile: 'dist/cli.js', format: 'esm' }),
    // esbuild splits ES modules only. One file gives both entry points the same classes.
    build({
      ...common,
      stdin: {
        contents: "export * as index from './index.js'; export * as match from './match/index.js';",
        resolveDir: path.join(root, 'src'),
      },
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
    'dist/cjs/match.js': entry('match'),
    'dist/cjs/package.json': '{ "type": "commonjs" }\n',
  };
}
