// Small functions that the grammar's actions call.

export const REPLACEMENT = '\uFFFD';

export function join(chunks: readonly string[]): string {
  if (chunks.length === 1) return chunks[0];
  // For the few chunks of a name such as `md\:w-1\/2`, concatenation is faster than `join`.
  return chunks.length < 8 ? chunks.reduce((text, chunk) => text + chunk, '') : chunks.join('');
}

export function prepend<Head, Item>(head: Head, tail: readonly Item[]): (Head | Item)[] {
  if (tail.length < 2) return tail.length === 0 ? [head] : [head, tail[0]];
  return tail.length === 2 ? [head, tail[0], tail[1]] : ([head] as (Head | Item)[]).concat(tail);
}

/** The character that a hex escape stands for. */
export function codePoint(digits: string): string {
  const code = parseInt(digits, 16);
  return code === 0 || code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff) ? REPLACEMENT : String.fromCodePoint(code);
}
