#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { printable } from '../errors/printable.js';
import { HELP, UsageError, readRequest, type Request } from './flags.js';
import { readFile, type Item } from './input.js';
import { Output } from './output.js';
import { Report } from './report.js';

const { stderr, env } = process;
const [output, errorOutput] = [new Output(process.stdout), new Output(stderr)];
let hasFailed = false;

const say = (message: string): void => errorOutput.add(`talius: ${printable(message)}\n`);

function fail(message: string): void {
  say(message);
  hasFailed = true;
}

async function flush(): Promise<void> {
  await errorOutput.flush();
  await output.flush();
}

/** The selectors of the arguments, then those of the files. A file that cannot be read does not stop the others. */
async function* batchesOf({ selectors, files, options }: Request): AsyncGenerator<Iterable<Item>> {
  yield selectors.map((source) => ({ source, options }));
  for (const file of files) {
    try {
      yield* readFile(file, options);
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      fail(error.message);
    }
  }
}

/** Returns whether there was no error. */
async function run(request: Request): Promise<boolean> {
  const { action, files, missing } = request;
  const report = new Report(action, errorOutput, stderr.isTTY === true && !env.NO_COLOR && env.TERM !== 'dumb');
  const main = action === 'check' ? errorOutput : output;
  for (const name of missing) say(`there is no file ${name}, so it is read as a selector`);

  for await (const batch of batchesOf(request)) {
    for (const item of batch) {
      for (const text of report.take(item)) {
        output.add(text);
        if (output.isFull || errorOutput.isFull) await flush();
        if (main.failure) return report.errors === 0;
      }
    }
    await flush();
  }
  output.add(report.end(hasFailed));
  await flush();
  if (action.startsWith('check') && stderr.isTTY) errorOutput.add(report.summary(files.length));
  return report.errors === 0;
}

function version(): string {
  // This runs as dist/cli.js.
  return (JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')) as { version: string }).version;
}

let isSound = true;
try {
  const request = readRequest(process.argv.slice(2));
  if (request.action === 'help') output.add(HELP);
  else if (request.action === 'version') output.add(version() + '\n');
  else isSound = await run(request);
} catch (error) {
  fail(error instanceof UsageError ? error.message : `internal error: ${String(error)}`);
}
await flush();
if (output.failure && output.failure.code !== 'EPIPE') fail(`cannot write the output: ${output.failure.message}`);
await flush();
if (errorOutput.failure && errorOutput.failure.code !== 'EPIPE') hasFailed = true;
process.exitCode = hasFailed ? 2 : isSound ? 0 : 1;
