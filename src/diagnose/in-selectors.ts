// The wording of mistakes between and within compounds. mistakes.pegjs finds them.
import { escapeIdent } from '../model/escape.js';
import type { Class, Id } from '../model/simple.js';
import type { Span } from '../model/span.js';
import type { Context } from './context.js';
import * as badArgument from './in-arguments.js';
import { at, corrected, mistake, quote, type Mistake } from '../errors/mistake.js';

const nameAfter = (sigil: string): string =>
  ({ '.': 'a class name', '#': 'an id', ':': 'a pseudo-class name' })[sigil] ?? 'a pseudo-element name';

export function empty(context: Context, offset: number): Mistake {
  if (context.source[offset] === ',') {
    return corrected(mistake('extra-comma', at(offset), 'expected a selector before this comma'), '');
  }
  if (context.comma >= 0) {
    return corrected(mistake('trailing-comma', at(context.comma), 'expected a selector after this comma'), '');
  }
  return context.owner
    ? badArgument.empty(context, offset)
    : mistake('empty-selector', at(0, offset), 'the selector is empty');
}

export const leadingCombinator = (symbol: string, span: Span, context: Context): Mistake =>
  mistake(
    'leading-combinator',
    span,
    `expected a selector before the combinator ${quote(symbol)}`,
    context.owner ? undefined : 'put `:scope` or `&` first, or set the `relative` option for nested CSS',
  );

export const danglingCombinator = (symbol: string, span: Span): Mistake =>
  mistake(
    'dangling-combinator',
    span,
    `expected a selector after the combinator ${quote(symbol)}`,
    'add one, or remove the combinator',
  );

export function doubleCombinator(first: string, text: string, span: Span): Mistake {
  if (text === '>>>') return shadowCombinator(text, span);
  return corrected(mistake('double-combinator', span, 'expected a selector between these combinators'), first);
}

export const shadowCombinator = (text: string, span: Span): Mistake =>
  mistake(
    'shadow-combinator',
    span,
    `CSS no longer has the combinator ${quote(text)}`,
    'use `::part()` to reach into a shadow tree',
  );

export const missingName = (sigil: string, span: Span): Mistake =>
  mistake('missing-name', span, `expected ${nameAfter(sigil)} after ${quote(sigil)}`);

export const spaceAfter = (sigil: string, name: string, span: Span): Mistake =>
  corrected(
    mistake(
      'space-before-name',
      at(span.start + sigil.length, span.end - name.length),
      `no space may stand between ${quote(sigil)} and ${nameAfter(sigil)}`,
    ),
    sigil + name,
    span,
  );

export function extraSigil(sigil: string, name: string, span: Span): Mistake {
  const reason = `expected ${nameAfter(sigil)} directly after ${sigil === '::' ? 'two colons' : quote(sigil)}`;
  return corrected(mistake('extra-sigil', at(span.start, span.end - name.length), reason), sigil + name, span);
}

export const digitStart = (sigil: string, name: string, span: Span): Mistake =>
  corrected(
    mistake('digit-start', span, `${nameAfter(sigil)} cannot start with a digit unless it is escaped`),
    sigil + escapeIdent(name),
  );

export const digitType = (span: Span): Mistake =>
  mistake('digit-start', span, 'an element name cannot start with a digit');

/** The class or id that the text before this point began as, if what follows it reads as more of one name. */
function nameSoFar(context: Context): Class | Id | undefined {
  const part = context.soFar?.subject.parts.findLast((part) => part.type !== 'pclass' || part.argument);
  return part?.type === 'class' || part?.type === 'id' ? part : undefined;
}

/** Whether `[` opens a value in a utility class, as in `w-[10px]`, rather than an attribute selector. */
export const opensArbitraryValue = (source: string, offset: number): boolean => '-.:'.includes(source[offset - 1]);

/** In `.p-1.5` the dot is meant as part of the name; in `.col.5` it starts another. */
export function continuesName(context: Context, offset: number): boolean {
  const pair = context.source.slice(offset - 1, offset + 1);
  return nameSoFar(context) !== undefined && !/^\D\.|.\\/s.test(pair);
}

export function unescaped(context: Context, tail: string, span: Span): Mistake {
  const part = nameSoFar(context) as Class | Id;
  const sigil = part.type === 'id' ? '#' : '.';
  const name = part.name + context.source.slice(part.end, span.start) + tail;
  return corrected(
    unescapedIn(nameAfter(sigil), tail[0], span.start),
    sigil + escapeIdent(name),
    at(part.start, span.end),
  );
}

export const unescapedClass = (name: string, span: Span): Mistake =>
  corrected(unescapedIn(nameAfter('.'), name[0], span.start + 1), '.' + escapeIdent(name), span);

export const unescapedIn = (what: string, character: string, offset: number): Mistake =>
  mistake('unescaped-character', at(offset), `${quote(character)} in ${what} must be escaped`);

export function typeNotFirst({ soFar, source }: Context, span: Span): Mistake {
  const { start, end, parts } = (soFar as NonNullable<typeof soFar>).subject;
  const [before, type] = [source.slice(start, end), source.slice(span.start, span.end)];
  const reason = `the type selector ${quote(type)} must come first in its compound`;
  const whole = at(start, span.end);
  if (parts[0].type === 'tag') return corrected(mistake('type-not-first', span, reason), `${before} ${type}`, whole);
  return corrected(
    mistake('type-not-first', span, reason, 'or put a space before it for a descendant'),
    type + before,
    whole,
  );
}

export function missingColon(context: Context, name: string, span: Span): Mistake {
  if (!context.knows(name)) return strayParenthesis(at(span.end - 1));
  const found = mistake('missing-colon', span, `the pseudo-class ${quote(name)} needs a colon before it`);
  return corrected(found, ':' + escapeIdent(name), at(span.start, span.end - 1));
}

export const strayParenthesis = (span: Span): Mistake =>
  mistake(
    'stray-parenthesis',
    span,
    "`(` may only come directly after a pseudo's name",
    'group selectors with `:is()`; in a name, escape it as `\\(`',
  );

export const namespaceBar = (span: Span): Mistake =>
  mistake(
    'bad-namespace',
    at(span.end - 1),
    '`|` must join a namespace prefix and a name, with no space',
    'for a choice of selectors, use a comma',
  );

export const strayString = (span: Span): Mistake =>
  mistake(
    'unexpected-string',
    at(span.start),
    'a selector takes quotes only around a value, as in `[a="b"]`',
    'remove the quotes',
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

export const html = (name: string | null, span: Span): Mistake =>
  mistake(
    'html-tag',
    span,
    'this looks like an HTML tag, not a selector',
    `select it by its name alone: ${quote(escapeIdent(name ?? 'div'))}`,
  );

export const sassSuffix = (span: Span): Mistake =>
  mistake(
    'sass-suffix',
    at(span.start - 1, span.end),
    'only Sass can add a suffix to `&`, CSS nesting cannot',
    'write the whole class name',
  );

export const interpolation = (span: Span): Mistake =>
  mistake('interpolation', span, 'this looks like a variable of Sass or a template', 'fill it in before parsing');

export const lineComment = (span: Span): Mistake =>
  mistake('line-comment', span, 'CSS has no `//` comments', 'use `/* */`');
