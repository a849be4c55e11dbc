/** Lowercases A to Z only, as CSS does: `toLowerCase` would turn the Kelvin sign into `k`. */
export function asciiLowercase(text: string): string {
  if (text.toLowerCase() === text) return text;
  let lower = '';
  for (const character of text) lower += character < '\x80' ? character.toLowerCase() : character;
  return lower;
}

/** Whether a name is a keyword, in any ASCII case. */
export const is = (name: string, keyword: string): boolean =>
  name.length === keyword.length && asciiLowercase(name) === keyword;
