#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { TaliusSyntaxError } from '../errors/error.js';
import { UNPRINTABLE, printable } from '../errors/printable.js';
import { parse, type Talius } from '../parse.js';
import { validate } from '../validate.js';
import { HELP, UsageError, readRequest, type Request } from './flags.js';
import { readInputs, type Input } from './input.js';
import { drawTree } from './tree.js';

const { stdout, stderr, env } = process;
const color = stderr.isTTY === true && !env.NO_COLOR && env.TERM !== 'dumb';

/** JSON escapes the ASCII controls; this escapes the others that a terminal obeys. */
function writeJSON(value: unknown): void {
  const escape = (character: string): string =>
    character === '\n' ? character : '\\u' + character.charCodeAt(0).toString(16).padStart(4, '0');
  stdout.write(JSON.stringify(value, null, 2).replace(UNPRINTABLE, escape) + '\n');
}

function check(inputs: readonly Input[], { action, options }: Request): boolean {
  const diagnostics = inputs.flatMap(({ source, origin }) => validate(source, { ...options, origin }));
  // Repeating a long selector for each of its problems would take quadratic space.
  if (action === 'check-json') writeJSON(diagnostics.map((diagnostic) => ({ ...diagnostic, source: undefined })));
  else for (const diagnostic of diagnostics) stderr.write(diagnostic.format({ color }) + '\n\n');
  return diagnostics.every(({ severity }) => severity !== 'error');
}

function print(inputs: readonly Input[], { action, options }: Request): boolean {
  const lists: Talius[] = [];
  for (const { source, origin } of inputs) {
    try {
      lists.push(parse(source, { ...options, origin }));
    } catch (error) {
      if (!(error instanceof TaliusSyntaxError)) throw error;
      stderr.write(error.format({ color }) + '\n\n');
    }
  }
  const allParsed = lists.length === inputs.length;
  if (action === 'tree') stdout.write(lists.map(drawTree).join('\n'));
  else if (allParsed || lists.length > 0) {
    const rules = lists.flatMap((list) => list.rules);
    writeJSON(rules.map((rule) => ({ text: rule.toString(), specificity: rule.specificity, ...rule.toJSON() })));
  }
  return allParsed;
}

function version(): string {
  // This runs as dist/cli.js.
  return (JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')) as { version: string }).version;
}

for (const stream of [stdout, stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    // A reader that has seen enough, as `head`, closes the pipe.
    if (error.code === 'EPIPE') return;
    if (stream === stdout) stderr.write(`talius: cannot write the output: ${error.message}\n`);
    process.exitCode = 2;
  });
}

try {
  const request = readRequest(process.argv.slice(2));
  if (request.action === 'help') stdout.write(HELP);
  else if (request.action === 'version') stdout.write(version() + '\n');
  else if (!(request.action.startsWith('check') ? check : print)(await readInputs(request), request))
    process.exitCode ??= 1;
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  stderr.write(`talius: ${printable(error.message)}\n`);
  process.exitCode = 2;
}
