// The messages for mistakes in a pseudo's argument, with their readings.
import { unclosedString } from '../../errors/bad-tokens.js';
import { at, mistake, quote, type Mistake } from '../../errors/mistake.js';
import { called } from '../../errors/phrases.js';
import { ALL_KINDS } from '../../language/kinds.js';
import type { Definition } from '../../language/pseudos.js';
import { escapeString } from '../../model/escape.js';
import { printAnPlusB, pseudoName } from '../../model/print.js';
import type { Span } from '../../model/span.js';
import { takes } from '../../parser/bad-arguments.js';
import { leftOut, meant, write } from '../reading.js';
import type { Site } from './site.js';
import { costOfMisspelling } from '../spelling.js';

export function empty(site: Site): Mistake {
  const opener = site.fromStop(site.stop.opener);
  // The only list inside An+B follows `of`, so an empty item must be there.
  if (site.kind === 'an+b-of' && site.stop.skipped === 'item')
    return mistake('empty-argument', at(0), 'expected a selector after `of`');
  const reason = `the argument is empty, but ${takes(site.owner)}`;
  return mistake('empty-argument', at(opener, 1), reason, 'check for an empty variable between the parentheses');
}

/** Text between the parentheses was meant for something, so removing them is sure only if they are empty. */
export function unexpected(site: Site): Mistake {
  const span = at(site.fromStop(site.stop.opener), site.text.length + 1);
  const reason = `${quote(pseudoName(site.owner as Definition))} takes no argument`;
  return meant(mistake('unexpected-argument', span, reason), write(span, '', site.text === '' ? 'habit' : 'guess'));
}

export function invalid({ owner, kind }: Site, text: string, span: Span): Mistake {
  const isLanguageRange = kind === 'string-list' && /^\*[-\w*]*$/.test(text);
  return meant(
    mistake('bad-argument', span, takes(owner)),
    isLanguageRange && write(span, escapeString(text), 'habit'),
  );
}

export function quoted({ owner, kind }: Site, string: string, span: Span): Mistake {
  const code = kind.startsWith('an+b') ? 'bad-an-plus-b' : 'bad-argument';
  return meant(mistake(code, span, takes(owner) + ', without quotes'), string !== '' && write(span, string, 'habit'));
}

/** `:contains("a)` and `:contains('Men's')` */
export function misquoted(text: string, span: Span): Mistake {
  const inside = text.trimEnd().slice(1).replace(/["']$/, '');
  const isOneText = !inside.includes(text[0]) || /\w'\w/.test(inside);
  const found = text.includes(text[0], 1)
    ? mistake('bad-argument', span, 'text that begins with a quote must be one string')
    : unclosedString(span.start);
  return meant(found, write(span, escapeString(inside), isOneText && !inside.includes('\\') ? 'slip' : 'guess'));
}

const NTH_HINT = '`-n+3` is the first three, and `:is(:nth-child(1), :nth-child(4))` is the first and the fourth';

const notAnPlusB = (span: Span): Mistake => mistake('bad-an-plus-b', span, `expected ${ALL_KINDS['an+b']}`, NTH_HINT);

/** An+B in a form of arithmetic that CSS lacks: `1+2n`, `2*n`, `2nd`. */
export const arithmetic = (a: number, b: number, span: Span): Mistake =>
  meant(notAnPlusB(span), write(span, printAnPlusB(a, b), 'habit'));

/** Any other bad An+B. It may be a misspelt `odd` or `even`, or have a wrong letter for its `n`: `2m+1`. */
export function nth({ text }: Site, span: Span): Mistake {
  const readings = ['odd', 'even', text.replace(/(?<=\d)[a-z]|[a-z](?= ?[+-])/i, 'n')].map((known) => {
    const cost = costOfMisspelling(text.toLowerCase(), known);
    return !!cost && write(at(0, text.length), known, cost);
  });
  return /[+-]$/.test(text)
    ? meant({ ...notAnPlusB(span), hint: undefined }, leftOut('add a number after the sign'))
    : meant(notAnPlusB(span), ...readings);
}

export const fraction = (span: Span): Mistake =>
  mistake('not-an-integer', span, 'a position takes integers only', 'use whole numbers, as in `3` or `2n+1`');

export function unexpectedOf(site: Site, span: Span): Mistake {
  const hint = site.accepts(':nth-child(1 of a)')
    ? 'use `:nth-child()` or `:nth-last-child()`, which take one'
    : undefined;
  return mistake('unexpected-of', span, `${called(site.owner)} takes no \`of\``, hint);
}
