// The wording of mistakes in a pseudo's argument.
import { printAnPlusB } from '../model/arguments.js';
import { escapeString } from '../model/escape.js';
import { pseudoName } from '../model/pseudo.js';
import type { Span } from '../model/span.js';
import type { Context } from './context.js';
import { KINDS } from '../language/kinds.js';
import type { Definition } from '../language/pseudos.js';
import { at, meant, mistake, quote, reading, type Mistake } from '../errors/mistake.js';

type Owner = Pick<Definition, 'type' | 'name'> | null;

/** `:not()` */
export const called = (owner: Owner): string => (owner ? quote(pseudoName(owner) + '()') : 'this');

const takes = ({ owner, kind }: Context): string => `${called(owner)} takes ${KINDS[kind]}`;

export function missing(definition: Definition, source: string, span: Span): Mistake {
  const name = pseudoName(definition);
  const found = mistake(
    'missing-argument',
    span,
    `${quote(name)} needs an argument in parentheses: ${KINDS[definition.takes]}`,
  );
  return meant(
    found,
    true,
    source.startsWith(' (', span.end) && { ...reading(at(span.end), ''), says: 'remove the space before `(`' },
  );
}

export function empty(context: Context, offset: number): Mistake {
  const isOf = context.takes('an+b-of') && context.source.slice(context.opener, offset).toLowerCase().includes('of');
  if (isOf) return mistake('empty-argument', at(offset), 'expected a selector after `of`');
  return mistake('empty-argument', at(context.opener, offset + 1), `the argument is empty, but ${takes(context)}`);
}

/** What stands between the parentheses was meant for something, so only empty ones may go. */
export function unexpected({ owner, opener }: Context, { start, end }: Span): Mistake {
  const reason = `${quote(pseudoName(owner as Definition))} takes no argument`;
  return meant(mistake('unexpected-argument', at(opener, end + 1), reason), true, start === end && '');
}

export function invalid(context: Context, text: string, span: Span): Mistake {
  const found = mistake('bad-argument', span, takes(context));
  return context.takes('string-list') && /^\*[-\w*]*$/.test(text) ? meant(found, true, escapeString(text)) : found;
}

export function quoted(context: Context, string: string, span: Span): Mistake {
  const code = context.kind.startsWith('an+b') ? 'bad-an-plus-b' : 'bad-argument';
  return meant(mistake(code, span, takes(context) + ', without quotes'), true, string || false);
}

export const tooMany = (context: Context): Mistake =>
  mistake('bad-argument', at(context.comma), takes(context) + ', not a list', 'put the list inside `:is()`');

/** Points at the symbol in the gap between two compounds, or at the gap. */
export function trimmed(source: string, { start, end }: Span): Span {
  const gap = source.slice(start, end);
  return gap.trim() ? at(end - gap.trimStart().length, start + gap.trimEnd().length) : at(start, end);
}

export const combinator = (owner: Owner, source: string, gap: Span): Mistake =>
  mistake(
    'compound-only',
    trimmed(source, gap),
    `${called(owner)} takes compound selectors only, with no combinator or space`,
  );

export function nth(span: Span, a?: number, b = 0): Mistake {
  const found = mistake('bad-an-plus-b', span, `expected ${KINDS['an+b']}`);
  return a === undefined ? found : meant(found, true, printAnPlusB(a, b));
}

export const fraction = (span: Span): Mistake => mistake('not-an-integer', span, 'An+B takes integers only');

export const unexpectedOf = ({ owner }: Context, span: Span): Mistake =>
  mistake('unexpected-of', span, `${called(owner)} takes no \`of\``, 'only `:nth-child()` and `:nth-last-child()` do');
