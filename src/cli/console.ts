import type { Readable, Writable } from 'node:stream';

/** The parts of `process` that the command uses. */
export interface Console {
  readonly stdin: Readable & { readonly isTTY?: boolean; readonly fd?: number };
  readonly stdout: Writable;
  readonly stderr: Writable & { readonly isTTY?: boolean };
  readonly env: NodeJS.ProcessEnv;
}

export function usesColor({ env, stderr }: Console): boolean {
  if (env.FORCE_COLOR) return env.FORCE_COLOR !== '0' && env.FORCE_COLOR !== 'false';
  return stderr.isTTY === true && !env.NO_COLOR && env.TERM !== 'dumb';
}
