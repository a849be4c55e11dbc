const isControl = (code: number): boolean => code < 0x20 || code === 0x7f;
const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39;
const isLetter = (code: number): boolean => (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a;

/** The hex escape of a code point. CSS cannot hold NUL, which reads as U+FFFD however it is written. */
export const hexEscape = (code: number): string => (code === 0 ? '\uFFFD' : `\\${code.toString(16)} `);

export function requireString(value: unknown, name: string): asserts value is string {
  if (typeof value !== 'string') {
    throw new TypeError(`${name} must be a string, not ${value === null ? 'null' : typeof value}`);
  }
}

/**
 * Writes text as a CSS identifier, as `CSS.escape` does.
 *
 * @example
 * escapeIdent('md:w-1/2'); // md\:w-1\/2
 */
export function escapeIdent(name: string): string {
  requireString(name, 'name');
  if (name === '-') return '\\-';
  let escaped = '';
  let copied = 0;
  for (let index = 0; index < name.length; index++) {
    const code = name.charCodeAt(index);
    if (isLetter(code) || code === 0x2d || code === 0x5f || code > 0x7f) continue;
    if (isDigit(code) && index > (name[0] === '-' ? 1 : 0)) continue;
    escaped += name.slice(copied, index) + (isDigit(code) || isControl(code) ? hexEscape(code) : '\\' + name[index]);
    copied = index + 1;
  }
  return escaped + name.slice(copied);
}

/**
 * Writes text as a CSS string, double quotes included.
 *
 * @example
 * escapeString('say "hi"'); // "say \"hi\""
 */
export function escapeString(value: string): string {
  requireString(value, 'value');
  let escaped = '"';
  let copied = 0;
  for (let index = 0; index < value.length; index++) {
    const code = value.charCodeAt(index);
    if (!isControl(code) && code !== 0x22 && code !== 0x5c) continue;
    escaped += value.slice(copied, index) + (isControl(code) ? hexEscape(code) : '\\' + value[index]);
    copied = index + 1;
  }
  return escaped + value.slice(copied) + '"';
}
