import type { Writable } from 'node:stream';
import { UNPRINTABLE } from '../errors/printable.js';

const FULL = 65_536;

/** Collects text for a stream, and writes it no faster than the other end reads. */
export class Output {
  /** The reason why nothing more can be written. `EPIPE` means that the reader has seen enough, as `head` does. */
  failure: NodeJS.ErrnoException | undefined;
  private pending = '';

  constructor(private readonly stream: Writable) {
    stream.on('error', (error: Error) => (this.failure ??= error));
  }

  get isFull(): boolean {
    return this.pending.length > FULL;
  }

  add(text: string): void {
    this.pending += text;
  }

  async flush(): Promise<void> {
    const text = this.pending;
    this.pending = '';
    if (text && !this.failure)
      this.failure =
        (await new Promise<Error | null | undefined>((done) => this.stream.write(text, done))) ?? undefined;
  }
}

/** JSON escapes the ASCII controls; this escapes the others that a terminal obeys. */
const escape = (character: string): string =>
  character === '\n' ? character : '\\u' + character.charCodeAt(0).toString(16).padStart(4, '0');

/** Writes an array one item at a time, with the same output as `JSON.stringify(items, null, 2)`. */
export class JsonArray {
  count = 0;

  item(value: object): string {
    const text = JSON.stringify([value], null, 2).slice(1, -2);
    return (this.count++ === 0 ? '[' : ',') + (/[^\n -~]/.test(text) ? text.replace(UNPRINTABLE, escape) : text);
  }

  end(): string {
    return this.count === 0 ? '[]\n' : '\n]\n';
  }
}
