import { load } from './extras/load.js';

const { default: js } = await load('@eslint/js');
const { defineConfig } = await load('eslint/config');
const { default: globals } = await load('globals');
const { default: typescript } = await load('typescript-eslint');

/** The floors of `src/`, from the top down. A file imports from its own folder and from the floors below, types included. */
const FLOORS = [
  ['cli/', 'stylelint/'],
  ['stylesheet/'],
  ['edit/', 'match/'],
  ['parse', 'validate'],
  ['parser/'],
  ['lint/'],
  ['strict/'],
  ['diagnose/'],
  ['language/'],
  ['errors/'],
  ['model/'],
];

const floors = FLOORS.flatMap((floor, index) =>
  floor.map((name) => {
    const isFolder = name.endsWith('/');
    const closed = ['index', ...FLOORS.slice(0, isFolder ? index + 1 : index).flat()].filter((other) => other !== name);
    const paths = closed.map((other) => (other.endsWith('/') ? other : other + '\\.js')).join('|');
    const patterns = [
      { regex: `^${isFolder ? '(\\.\\./)+(src/)?' : '\\./'}(${paths})`, message: 'Import only from the floors below.' },
      name !== 'cli/' && {
        regex: name === 'stylelint/' ? '^(?!\\.|stylelint$|postcss$)' : '^[^.]',
        message: "The package has no dependencies, and only the command uses Node's.",
      },
      name !== 'parser/' && { regex: '/generated/(?!vocabulary)', message: 'Only parser/ runs the generated parser.' },
    ];
    return {
      files: [isFolder ? `src/${name}**` : `src/${name}.ts`],
      rules: {
        'no-restricted-imports': ['error', { patterns: patterns.filter(Boolean) }],
        'no-restricted-syntax': [
          'error',
          { selector: 'TSImportType, ImportExpression', message: 'Use a plain import.' },
        ],
      },
    };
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
