import { isNewline } from './position.js';
import { UNPRINTABLE, printable } from './printable.js';
import type { Problem } from './problem.js';

/** How `format()` writes a problem. */
export interface FormatOptions {
  /** Use ANSI colours. */
  color?: boolean | undefined;
}

/** How much of a line is shown on each side of the error's start, in UTF-16 units. */
const REACH = 60;

/** Emoji, and the East Asian wide and fullwidth blocks. */
const WIDE =
  /\p{Emoji_Presentation}|.\uFE0F|[\u1100-\u115F\u2E80-\u303E\u3041-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFE30-\uFE6F\uFF01-\uFF60\uFFE0-\uFFE6\u{20000}-\u{3FFFD}]/u;

let segmenter: Intl.Segmenter | undefined;

/** The columns that text fills in a terminal. */
function widthOf(text: string): number {
  let width = 0;
  for (const { segment } of (segmenter ??= new Intl.Segmenter()).segment(text)) {
    width += WIDE.test(segment) ? 2 : /^[\p{Mn}\p{Cf}]+$/u.test(segment) ? 0 : 1;
  }
  return width;
}

/** Turns tabs into spaces, and other control characters into their pictures, such as ␛. */
const visible = (text: string): string =>
  text.replace(UNPRINTABLE, (character) => {
    if (character === '\t') return '    ';
    return character < ' ' ? String.fromCharCode(0x2400 + character.charCodeAt(0)) : '\uFFFD';
  });

/** Returns the line that has the error, clipped, with the carets to go under it. */
function excerpt({ source, offset, endOffset }: Problem): [line: string, indent: string, carets: string] {
  const splitsPair = (index: number): boolean => (source.codePointAt(index - 1) ?? 0) > 0xffff;
  const startsLine = (index: number): boolean => index === 0 || isNewline(source[index - 1]);
  const endsLine = (index: number): boolean => index === source.length || isNewline(source[index]);
  let [from, to] = [offset, offset];
  while (!startsLine(from) && (offset - from < REACH || splitsPair(from))) from--;
  while (!endsLine(to) && (to - offset < REACH || splitsPair(to))) to++;

  const before = (startsLine(from) ? '' : '…') + visible(source.slice(from, offset));
  const culprit = visible(source.slice(offset, Math.min(endOffset, to)));
  const line = before + visible(source.slice(offset, to)) + (endsLine(to) ? '' : '…');
  return [line, ' '.repeat(widthOf(before)), '^'.repeat(widthOf(culprit) || 1)];
}

/** Lays a problem out as rustc does. */
export function formatProblem(problem: Problem, severity: 'error' | 'warning', { color }: FormatOptions = {}): string {
  const paint = (style: string, text: string): string => (color ? `\x1b[${style}m${text}\x1b[0m` : text);
  const alarm = severity === 'error' ? '1;31' : '1;33';
  const rail = (text: string): string => paint('1;34', text);
  const { code, reason, hint, file, line, column } = problem;
  const [text, indent, carets] = excerpt(problem);
  const gutter = ' '.repeat(String(line).length);
  return [
    paint(alarm, `${severity}[${code}]`) + paint('1', ': ' + reason),
    `${gutter}${rail('-->')} ${file ? printable(file) + ':' : ''}${line}:${column}`,
    `${gutter} ${rail('|')}`,
    `${rail(line + ' |')} ${text}`,
    `${gutter} ${rail('|')} ${indent}${paint(alarm, carets)}`,
    ...(hint ? [`${gutter} ${rail('=')} hint: ${hint}`] : []),
  ].join('\n');
}
