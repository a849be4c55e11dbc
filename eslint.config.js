import { load } from './extras/load.js';

const { default: js } = await load('@eslint/js');
const { defineConfig } = await load('eslint/config');
const { default: globals } = await load('globals');
const { default: typescript } = await load('typescript-eslint');

/** The floors of `src/`, from the top down. A file imports from its own folder and from the floors below, types included. */
const FLOORS = [
  ['cli/', 'stylelint/', 'purge/'],
  ['project/'],
  ['stylesheet/'],
  ['edit/', 'match/'],
  ['parse', 'validate', 'read', 'full-parser'],
  ['diagnose/', 'lint/', 'strict/'],
  ['core'],
  ['parser/'],
  ['language/'],
  ['errors/'],
  ['model/'],
];

/** The order of the parts of a folder, from the top down. Parts in one array do not import each other. */
const PARTS = {
  'stylesheet/': [['nesting/'], ['context/'], ['reading/']],
  'edit/': [['nesting/', 'minify/', 'sel/'], ['rewrite/']],
  'match/': [['indexed/'], ['compiler/', 'adapters/'], ['states/'], ['tree/']],
  'diagnose/': [['search/'], ['sources/'], ['trial/', 'wording/']],
};

/** The generated parser that a file or folder runs. */
const PARSERS = { 'full-parser': 'selector', core: 'core', 'parser/': 'tokens' };

/** The modules from outside the package that a folder may import. */
const OUTSIDE = {
  'cli/': ['node:'],
  'stylelint/': ['stylelint$', 'postcss$'],
  'purge/': ['node:', 'postcss$'],
  'project/': ['node:'],
};

/** The rules for some files, which may not import by some patterns. */
const restricted = (files, patterns) => ({
  files: [files],
  rules: {
    'no-restricted-imports': ['error', { patterns: patterns.filter(Boolean) }],
    'no-restricted-syntax': ['error', { selector: 'TSImportType, ImportExpression', message: 'Use a plain import.' }],
  },
});

/** A part has the limits of its folder too, since a later rule replaces an earlier one. */
const partsOf = (folder, patterns) =>
  (PARTS[folder] ?? []).flatMap((row, index, rows) =>
    row.map((part) => {
      const closed = rows
        .slice(0, index + 1)
        .flat()
        .filter((other) => other !== part);
      const order = closed.length > 0 && {
        regex: `^\\.\\./(${closed.join('|')})`,
        message: 'Import only from the parts below.',
      };
      return restricted(`src/${folder}${part}**`, [...patterns, order]);
    }),
  );

const floors = FLOORS.flatMap((floor, index) =>
  floor.flatMap((name) => {
    const isFolder = name.endsWith('/');
    const above = FLOORS.slice(0, isFolder ? index + 1 : index).flat();
    // purge/ is built on the public API. Every other folder imports what it needs directly.
    const closed = [...(name === 'purge/' ? [] : ['index']), ...above].filter((other) => other !== name);
    const paths = closed.map((other) => (other.endsWith('/') ? other : other + '\\.js')).join('|');
    const patterns = [
      { regex: `^${isFolder ? '(\\.\\./)+(src/)?' : '\\./'}(${paths})`, message: 'Import only from the floors below.' },
      {
        regex: `^(?!${['\\.', ...(OUTSIDE[name] ?? [])].join('|')})`,
        message: "The package has no dependencies, and only its tools use Node's modules.",
      },
      { regex: `/generated/(?!vocabulary|${PARSERS[name] ?? '$'})`, message: 'Another file runs that parser.' },
      name === 'stylesheet/' && { regex: '/edit/(?!(nesting/)?index)', message: 'Use the entry points of edit/.' },
      index < FLOORS.findIndex((row) => row.includes('read')) && {
        regex: '/diagnose/',
        message: 'Use read.ts, which runs the diagnosis.',
      },
    ];
    return [restricted(isFolder ? `src/${name}**` : `src/${name}.ts`, patterns), ...partsOf(name, patterns)];
  }),
);

export default defineConfig(
  { ignores: ['generated', 'dist'] },
  js.configs.recommended,
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  { files: ['**/*.js', '**/*.cjs'], languageOptions: { globals: globals.node } },
  { files: ['test/**'], languageOptions: { globals: globals.mocha } },

  floors,
  { files: ['src/**'], ignores: ['src/cli/**'], rules: { 'no-restricted-globals': ['error', 'process', 'Buffer'] } },
);
