// The wording of mistakes between and within compounds. mistakes.pegjs finds them.
import { at, meant, mistake, quote, reading, type Mistake } from '../errors/mistake.js';
import { escapeIdent } from '../model/escape.js';
import type { Rule } from '../model/nodes.js';
import type { Span } from '../model/span.js';
import type { Context } from './context.js';
import * as badArgument from './in-arguments.js';

export const nameAfter = (sigil: string): string =>
  ({ '': 'an element name', '.': 'a class name', '#': 'an id', ':': 'a pseudo-class name' })[sigil] ??
  'a pseudo-element name';

/** Whether the valid part of a list item ends right here. */
const isAttached = ({ soFar }: Context, { start }: Span): boolean => soFar?.end === start;

export function empty(context: Context, offset: number): Mistake {
  if (context.source[offset] === ',')
    return meant(mistake('extra-comma', at(offset), 'expected a selector before this comma'), true, '');
  if (context.comma >= 0)
    return meant(mistake('trailing-comma', at(context.comma), 'expected a selector after this comma'), true, '');
  return context.owner
    ? badArgument.empty(context, offset)
    : mistake('empty-selector', at(0, offset), 'the selector is empty');
}

export const leadingCombinator = (symbol: string, span: Span, { owner }: Context): Mistake =>
  meant(
    mistake(
      'leading-combinator',
      span,
      `expected a selector before the combinator ${quote(symbol)}`,
      owner ? undefined : 'for nested CSS, set the `relative` option',
    ),
    false,
    !owner && reading(span, ':scope ' + symbol, 'to start from an element'),
  );

export const danglingCombinator = (symbol: string, span: Span): Mistake =>
  meant(mistake('dangling-combinator', span, `expected a selector after the combinator ${quote(symbol)}`), false, '');

export function doubleCombinator(first: string, next: string, text: string, span: Span): Mistake {
  if (text === '>>>') return shadowCombinator(text, span);
  const found = mistake('double-combinator', span, 'expected a selector between these combinators');
  const hint = text === '>>' ? "`>>` is Playwright's; in CSS a space finds descendants" : undefined;
  return meant(
    { ...found, hint },
    false,
    !!hint && { ...reading(span, ' '), says: 'write a space' },
    ...new Set([first, next]),
  );
}

export const shadowCombinator = (text: string, span: Span): Mistake =>
  mistake(
    'shadow-combinator',
    span,
    `CSS no longer has the combinator ${quote(text)}`,
    'use `::part()` to reach into a shadow tree',
  );

export function missingName(context: Context, sigil: string, span: Span): Mistake {
  const hint = context.source === '#' ? 'a link with `href="#"` leads to no element' : undefined;
  const found = mistake('missing-name', span, `expected ${nameAfter(sigil)} after ${quote(sigil)}`, hint);
  return meant(found, false, isAttached(context, span) && '');
}

/** `a: hover` has a space too many. `.a. b` may have a dot too many instead, and `color: red` is no selector. */
export function spaceAfter(context: Context, sigil: string, name: string, span: Span): Mistake {
  const gap = at(span.start + sigil.length, span.end - name.length);
  const isKnown = sigil[0] === ':' && context.knows(name, sigil === '::');
  return meant(
    mistake('space-before-name', gap, `no space may stand between ${quote(sigil)} and ${nameAfter(sigil)}`),
    isKnown || (sigil[0] !== ':' && context.isBlank()),
    (isKnown || sigil[0] !== ':') && reading(span, sigil + name),
    { ...reading(at(span.start, gap.start), ''), says: 'remove the ' + quote(sigil) },
  );
}

export function extraSigil(sigil: string, more: string, name: string, span: Span): Mistake {
  const reason = `expected ${nameAfter(sigil)} directly after ${sigil === '::' ? 'two colons' : quote(sigil)}`;
  const last = more.slice(-1);
  return meant(
    mistake('extra-sigil', at(span.start, span.end - name.length), reason),
    more === sigil[0],
    last !== sigil[0] && reading(span, last + name),
    reading(span, sigil + name),
  );
}

export const digitStart = (sigil: string, span: Span): Mistake =>
  mistake('digit-start', span, `${nameAfter(sigil)} cannot start with a digit unless it is escaped`);

export const unescapedIn = (what: string, source: string, offset: number): Mistake =>
  mistake('unescaped-character', at(offset), `${quote(source[offset])} in ${what} must be escaped`);

/** After pseudo-classes alone it belongs before them. After more, it may as well be a descendant. */
export function typeNotFirst({ soFar, source }: Context, span: Span): Mistake {
  const { start, end, parts } = (soFar as Rule).subject;
  const [before, type] = [source.slice(start, end), source.slice(span.start, span.end)];
  const whole = at(start, span.end);
  const hint = type === '*' ? 'to match the start of a name, use `[id^="a"]` or `[class^="a"]`' : undefined;
  // `[a=b]c]`
  const [more] = /^[\w-]+\]/.exec(source.slice(end, end + 99)) ?? [''];
  return meant(
    mistake('type-not-first', span, `the type selector ${quote(type)} must come first in its compound`, hint),
    !hint && parts.every((part) => part.type === 'pclass'),
    !!more && reading(at(start, end + more.length), (before + more).replace(/=([^=]*)\]$/, '="$1"]')),
    !hint && !more && parts[0].type !== 'tag' && reading(whole, type + before),
    reading(whole, `${before} ${type}`, 'for a descendant'),
  );
}

export function missingColon(context: Context, name: string, span: Span): Mistake {
  if (!context.knows(name)) return strayParenthesis(span.end - 1);
  return meant(
    mistake('missing-colon', span, `the pseudo-class ${quote(name)} needs a colon before it`),
    isAttached(context, span),
    reading(at(span.start, span.end - 1), ':' + escapeIdent(name)),
  );
}

export const strayParenthesis = (offset: number): Mistake =>
  mistake(
    'stray-parenthesis',
    at(offset),
    "`(` may only come directly after a pseudo's name",
    'to group selectors, use `:is()`',
  );

export const namespaceBar = (offset: number): Mistake =>
  mistake(
    'bad-namespace',
    at(offset),
    '`|` must join a namespace prefix and a name, with no space',
    'for a choice of selectors, use a comma',
  );

/** `:not('.a')` is sure; `"Log in"` may be text to look for. */
export const strayString = (context: Context, string: string, span: Span): Mistake =>
  meant(
    mistake('unexpected-string', at(span.start), 'a selector takes quotes only around a value, as in `[a="b"]`'),
    context.isBlank() && /^[.#[:]/.test(string) && /^\s*(\)|$)/.test(context.source.slice(span.end)),
    !!string && !isAttached(context, span) && reading(span, string, 'without quotes'),
  );

export const stylesheet = (text: string, span: Span): Mistake =>
  mistake(
    'stylesheet-syntax',
    span,
    `${quote(text)} belongs to a CSS rule, not to its selector`,
    'pass only the text before it',
  );

export const atRule = (text: string, span: Span): Mistake =>
  mistake('at-rule', span, `${quote(text)} starts an at-rule, not a selector`);

export const xpath = (span: Span): Mistake =>
  mistake('xpath', span, 'this looks like XPath, not CSS', 'in CSS, `//a/b[@c]` is `a > b[c]`');

export const sassSuffix = (span: Span): Mistake =>
  mistake(
    'sass-suffix',
    at(span.start - 1, span.end),
    'only Sass can add a suffix to `&`, CSS nesting cannot',
    'write the whole class name',
  );

export const lineComment = (span: Span): Mistake =>
  mistake('line-comment', span, 'CSS has no `//` comments', 'use `/* */`');
