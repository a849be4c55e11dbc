import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const forbid = (files, ignores, regex, message) => ({
  files,
  ignores,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
});

export default defineConfig(
  { ignores: ['generated', 'dist'] },
  js.configs.recommended,
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  { files: ['test/**'], languageOptions: { globals: globals.mocha } },

  // The layers. For a file, the last entry that names it holds.
  forbid(['src/**'], ['src/cli/**'], '^node:', "Only the command uses Node's APIs."),
  forbid(
    ['src/**'],
    ['src/{cli,edit,match}/**', 'src/index.ts'],
    '^node:|/(cli|edit|match)/',
    'The core imports nothing that is built on it.',
  ),
  forbid(['src/model/**'], [], '^(?!\\./|\\.\\./\\.\\./generated/vocabulary)', 'The model imports nothing above it.'),
  { files: ['src/**'], ignores: ['src/cli/**'], rules: { 'no-restricted-globals': ['error', 'process', 'Buffer'] } },
);
