import { statSync } from 'node:fs';

/** Changes whenever a file's text or a folder's entries change. It is `undefined` for anything else, such as a pipe. */
function versionOf(path: string): string | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile() && !stats?.isDirectory()) return undefined;
  return `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
}

/**
 * Wraps a function that reads a file or a folder, so that each path is read again only after it has changed.
 * An editor keeps stylelint running, and stylelint does not tell a rule when a new run begins.
 * The result is `undefined` if the path is missing, or if `read` throws.
 */
export function cachedRead<Result>(read: (path: string) => Result): (path: string) => Result | undefined {
  const cache = new Map<string, { version: string; result: Result | undefined }>();
  return (path) => {
    const version = unlessItThrows(versionOf, path);
    if (version === undefined) return undefined;
    if (cache.get(path)?.version !== version) cache.set(path, { version, result: unlessItThrows(read, path) });
    return cache.get(path)?.result;
  };
}

function unlessItThrows<Result>(read: (path: string) => Result, path: string): Result | undefined {
  try {
    return read(path);
  } catch {
    return undefined;
  }
}
