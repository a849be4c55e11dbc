// Chooses the part of a corrected rule that a hint shows. The excerpt never ends inside a bracket or a string that it
// has opened.
import { at, overlaps, shifted, touches } from '../../errors/mistake.js';
import type { Span } from '../../model/span.js';
import type { Parser } from '../parser.js';

/** An edit is shown with about this many characters on each side. */
const AROUND = 24;

/** If brackets hold more characters than this, only the text near the edit inside them is shown. */
const LONGEST = 100;

/** Widens a span to the whole names, strings and brackets that are in it or near it. */
function wholeAround(span: Span, within: Span, text: string, parser: Parser): Span {
  const spans = parser.read<Span[]>('Components', text.slice(within.start, within.end)) ?? [];
  const components = spans.map((component) => shifted(component, within.start));
  const holder = components.find(({ start, end }) => start < span.start && span.end < end);
  if (holder && holder.end - holder.start > LONGEST && text[holder.start] === '(')
    return wholeAround(span, at(holder.start + 1, holder.end - 1), text, parser);

  const isNear = ({ start, end }: Span): boolean => start >= span.start - AROUND && end <= span.end + AROUND;
  const isEdited = span.start === span.end ? touches : overlaps;
  const shown = components.filter((component) => isNear(component) || isEdited(component, span));
  return at(Math.min(span.start, shown[0]?.start ?? Infinity), Math.max(span.end, shown.at(-1)?.end ?? 0));
}

/** Returns the text of a span with its surroundings, on one line. */
export function excerptOf(text: string, span: Span, parser: Parser): string {
  const { start, end } = wholeAround(span, at(0, text.length), text, parser);
  const [before, after] = [text.slice(0, start), text.slice(end)].map((rest) => (rest.trim() ? '…' : ''));
  return before + text.slice(start, end).replace(/[\n\r\f]\s*/g, ' ') + after;
}
