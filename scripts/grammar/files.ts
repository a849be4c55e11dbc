import path from 'node:path';

/** Files by their path from the project's root. */
export type Files = Record<string, string>;

/** Makes a function that converts a file's path to its key in `Files`. */
export const relativeTo =
  (root: string) =>
  (file: string): string =>
    path.relative(root, file).replaceAll(path.sep, '/');
