import { parse as parseUntracked, type Options, type Talius } from '../../src/index.js';

let last: string | undefined;

/** The selector that was parsed last. If an action never ends, the build names this selector. */
export const lastParsed = (): string | undefined => last;

export function parse(text: string, options?: Options): Talius {
  last = text;
  return parseUntracked(text, options);
}
