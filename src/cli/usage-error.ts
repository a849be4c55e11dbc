/** Bad usage or an unreadable file. */
export class UsageError extends Error {}

/** Turns an error of the file system into a plain message. Any other error is returned as it is. */
export function cannotRead(path: string, error: unknown): unknown {
  const { errno, message } = error as NodeJS.ErrnoException;
  if (!errno) return error;
  // Node, Bun and Deno all write "ENOENT: no such file or directory, open 'a.css'".
  const [, reason = message] = /^\w+: ([^,]+)/.exec(message) ?? [];
  return new UsageError(`cannot read ${path}: ${reason}`);
}
