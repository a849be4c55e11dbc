import { readFileSync } from 'node:fs';
import { printable } from '../errors/printable.js';
import { usesColor, type Console } from './console.js';
import { HELP, readRequest, type Request } from './flags.js';
import { readFile, type Item } from './input.js';
import { Output } from './output.js';
import { Report } from './report.js';
import { UsageError } from './usage-error.js';

function version(): string {
  // This runs as dist/cli.js.
  return (JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')) as { version: string }).version;
}

/** One run of the command. */
class Command {
  private readonly output: Output;
  private readonly errorOutput: Output;
  /** The command could not do everything that it was asked to. */
  private hasFailed = false;
  /** The command has been given a selector, a file, or text on standard input. */
  private hasInput = false;

  constructor(private readonly console: Console) {
    this.output = new Output(console.stdout);
    this.errorOutput = new Output(console.stderr);
  }

  async exitStatus(args: string[]): Promise<number> {
    const { output, errorOutput } = this;
    let errors = 0;
    try {
      const request = readRequest(args, this.console);
      if (request.action === 'help') output.add(HELP);
      else if (request.action === 'version') output.add(version() + '\n');
      else errors = await this.run(request);
    } catch (error) {
      this.fail(error instanceof UsageError ? error.message : `internal error: ${String(error)}`);
    }
    await this.flush();
    if (output.failure && output.failure.code !== 'EPIPE')
      this.fail(`cannot write the output: ${output.failure.message}`);
    await this.flush();
    if (errorOutput.failure && errorOutput.failure.code !== 'EPIPE') this.hasFailed = true;
    return this.hasFailed ? 2 : errors > 0 ? 1 : 0;
  }

  /** Returns the number of errors. */
  private async run(request: Request): Promise<number> {
    const { output, errorOutput } = this;
    const { action, files, notes, refusals } = request;
    const report = new Report(action, errorOutput, usesColor(this.console));
    const mainOutput = action === 'check' ? errorOutput : output;
    for (const note of notes) this.say(note);
    for (const refusal of refusals) this.fail(refusal);

    for await (const batch of this.batchesOf(request)) {
      for (const item of batch) {
        for (const text of report.take(item)) {
          output.add(text);
          if (output.isFull || errorOutput.isFull) await this.flush();
          if (!mainOutput.failure) continue;
          // The input that has not been checked may have errors.
          this.hasFailed ||= action.startsWith('check') && report.errors === 0;
          return report.errors;
        }
      }
      await this.flush();
    }
    output.add(report.end(this.hasFailed));
    await this.flush();
    if (action.startsWith('check')) {
      if (!this.hasInput && !this.hasFailed)
        this.say('there was no input, so nothing was checked; name a directory, a stylesheet or a selector');
      else if (this.console.stderr.isTTY) errorOutput.add(report.summary(files.length));
    }
    return report.errors;
  }

  /** The selectors of the arguments, then those of the files. A file that cannot be read does not stop the others. */
  private async *batchesOf(request: Request): AsyncGenerator<Iterable<Item>> {
    const { selectors, files, settings } = request;
    this.hasInput = selectors.length > 0;
    yield selectors.map((source) => ({ source, origin: {}, settings }));
    for (const file of files) {
      try {
        const hasText = yield* readFile(file, request, this.console);
        this.hasInput ||= hasText || file.path !== '-';
      } catch (error) {
        if (!(error instanceof UsageError)) throw error;
        this.fail(error.message);
      }
    }
  }

  private say(message: string): void {
    this.errorOutput.add(`talius: ${printable(message)}\n`);
  }

  private fail(message: string): void {
    this.say(message);
    this.hasFailed = true;
  }

  private async flush(): Promise<void> {
    await this.errorOutput.flush();
    await this.output.flush();
  }
}

/** Runs the command, and returns its exit status. */
export const main = (args: string[], console: Console): Promise<number> => new Command(console).exitStatus(args);
