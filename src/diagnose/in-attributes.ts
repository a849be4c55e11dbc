// The wording of mistakes between `[` and `]`.
import { AttrMatcher } from '../../generated/vocabulary.js';
import { escapeIdent, escapeString } from '../model/escape.js';
import type { Span } from '../model/span.js';
import { unescapedIn } from './in-selectors.js';
import { at, corrected, either, mistake, quote, type Mistake } from '../errors/mistake.js';

const operators = (): string => either(AttrMatcher.map(quote));

export const missingName = (string: string | null, span: Span): Mistake => {
  const found = mistake('missing-attribute-name', at(span.start), 'expected an attribute name after `[`');
  return string ? corrected({ ...found, hint: 'without quotes' }, escapeIdent(string), span) : found;
};

export function unescapedName(name: string, span: Span): Mistake {
  const index = Math.max(0, name.search(/[:.]/));
  return corrected(unescapedIn('an attribute name', name[index], span.start + index), escapeIdent(name), span);
}

export const xpathName = (name: string, span: Span): Mistake =>
  corrected(
    mistake(
      'xpath',
      span,
      'only XPath puts `@` before an attribute name',
      'or escape the `@` if it is part of the name',
    ),
    name,
  );

export const index = (digits: string, span: Span): Mistake =>
  corrected(
    mistake('xpath', span, 'an attribute name must follow `[`; only XPath takes a position there'),
    `:nth-of-type(${digits})`,
  );

export const missingOperator = (source: string, offset: number): Mistake =>
  mistake(
    'missing-operator',
    at(offset),
    `expected \`]\` or an operator after the attribute name: ${operators()}`,
    source[offset] === ',' ? EACH : undefined,
  );

const EACH = 'give each attribute its own brackets: `[a][b]`';

export function operator(text: string, span: Span): Mistake {
  const found = mistake('bad-operator', span, `${quote(text)} is not an attribute operator; expected ${operators()}`);
  const meant = AttrMatcher.find((known) => known === text.replace(/[=\s]/g, '') + '=');
  return meant ? corrected(found, meant) : found;
}

export function notEqual(name: string, operator: Span, value: string, span: Span): Mistake {
  const found = mistake('not-equal-operator', operator, "the operator `!=` is jQuery's, not CSS");
  return corrected(found, `:not([${name}=${escapeString(value)}])`, span);
}

export const missingValue = (offset: number): Mistake =>
  corrected(
    mistake('missing-value', at(offset), 'expected a value after the operator', 'for an empty value'),
    '""',
    at(offset, offset),
  );

export function afterValue(text: string, span: Span): Mistake {
  if (/^[a-z]+$/i.test(text))
    return mistake(
      'bad-modifier',
      span,
      `${quote(text)} is not a valid flag here; one \`i\` or \`s\` may follow the value`,
      'if it is part of the value, put the whole value in quotes',
    );
  return mistake(
    'text-after-value',
    span,
    'expected `]` after the value',
    text.includes('=') ? EACH : 'escape any quote inside the value with a backslash',
  );
}

export function unquoted(text: string, span: Span): Mistake {
  if (/^[‘-‟]/.test(text)) {
    const found = mistake('curly-quotes', span, 'CSS takes straight quotes, not curly ones');
    return corrected(found, escapeString(text.replace(/^.|[‘-‟]$/g, '')));
  }
  const culprit = /[^-\w\x80-\uFFFF]/.exec(text)?.[0] ?? '-';
  const cause = /^-?\d/.test(text) ? 'starts with a digit' : 'holds ' + (culprit.trim() ? quote(culprit) : 'a space');
  return corrected(
    mistake('unquoted-value', span, `an attribute value that ${cause} must be quoted`),
    escapeString(text),
  );
}

/** Widens the correction of a value to its whole attribute selector, which reads better in a hint. */
export function inContext(found: Mistake, source: string, span: Span): Mistake {
  const { fix } = found;
  if (!fix) return found;
  const text = source.slice(span.start, fix.start) + fix.text + source.slice(fix.end, span.end);
  return corrected({ ...found, hint: undefined }, text, span);
}
