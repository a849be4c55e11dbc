import path from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { main } from '../../src/cli/main.ts';
import { root, run } from './helpers.js';

/** Runs the command in this process. It changes the working directory meanwhile, so await one run before the next. */
export async function talius(args, { cwd = root, input = '', env = {}, isTTY = false, isTyped = false } = {}) {
  const stdin = Object.assign(Readable.from([Buffer.from(input)]), { isTTY: isTyped });
  const [stdout, stderr] = [new PassThrough(), Object.assign(new PassThrough(), { isTTY })];
  const written = [text(stdout), text(stderr)];
  const before = process.cwd();
  process.chdir(cwd);
  const status = await main(args, { stdin, stdout, stderr, env }).finally(() => process.chdir(before));
  stdout.end();
  stderr.end();
  return { status, stdout: await written[0], stderr: await written[1] };
}

/** Runs the built command in a process of its own. */
export const spawnTalius = (args, options) => run(process.execPath, [path.join(root, 'dist/cli.js'), ...args], options);
