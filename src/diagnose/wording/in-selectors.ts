// The messages for mistakes between and within compounds, with their readings. mistakes.pegjs finds the mistakes.
import { at, either, mistake, quote, type Mistake, type Reading } from '../../errors/mistake.js';
import { shown } from '../../errors/phrases.js';
import { dialectsWith, placeOf } from '../../language/dialects.js';
import { escapeIdent } from '../../model/escape.js';
import type { Compound } from '../../model/nodes.js';
import type { Span } from '../../model/span.js';
import { isInName } from '../characters.js';
import * as badArgument from './in-arguments.js';
import * as badToken from '../../errors/bad-tokens.js';
import { COSTS } from '../ranking.js';
import { leftOut, meant, recognized, write } from '../reading.js';
import type { Site } from './site.js';

/** A sigil is the punctuation that begins a part. */
const NAMES_AFTER_SIGILS: Record<string, string> = {
  '': 'an element name',
  '.': 'a class name',
  '#': 'an id',
  ':': 'a pseudo-class name',
  '::': 'a pseudo-element name',
};

export const nameAfter = (sigil: string): string => NAMES_AFTER_SIGILS[sigil];

/** Whether a span directly follows the valid part of its item. */
const isAttached = ({ isBlank }: Site, { start }: Span): boolean => !isBlank && start === 0;

export function empty(site: Site): Mistake {
  if (site.slice(0, 1) === ',')
    return meant(mistake('extra-comma', at(0), 'expected a selector before this comma'), write(at(0), '', 'habit'));
  if (site.stop.comma >= 0) {
    const comma = at(site.fromStop(site.stop.comma));
    return meant(mistake('trailing-comma', comma, 'expected a selector after this comma'), write(comma, '', 'habit'));
  }
  if (site.owner) return badArgument.empty(site);
  return mistake('empty-selector', at(site.fromStop(0), 0), 'the selector is empty', 'check for an empty variable');
}

export const leadingCombinator = ({ owner }: Site, symbol: string, span: Span): Mistake =>
  meant(
    mistake('leading-combinator', span, `expected a selector before the combinator ${quote(symbol)}`),
    !owner && write(span, ':scope ' + symbol, 'guess', 'to start from the element that you search in'),
  );

export const danglingCombinator = (symbol: string, span: Span): Mistake =>
  meant(
    mistake('dangling-combinator', span, `expected a selector after the combinator ${quote(symbol)}`),
    leftOut(`add a selector after ${quote(symbol)}`),
    write(span, '', 'guess'),
  );

export function doubleCombinator(first: string, next: string, text: string, span: Span): Mistake {
  if (text === '>>>') return shadowCombinator(text, span);
  const without = (removed: string, kept: string): Reading => ({
    ...write(span, kept, 'guess'),
    says: `remove ${first === next ? 'one' : 'the'} ${quote(removed)}`,
  });
  return meant(
    mistake(
      'double-combinator',
      span,
      `expected a selector between the combinators ${quote(first)} and ${quote(next)}`,
    ),
    // If there is no space between the combinators, no selector is missing there.
    /\s/.test(text) && leftOut('add the missing selector, which may be an empty variable'),
    without(next, first),
    without(first, next),
    text === '>>' && { ...write(span, ' ', 'likely'), says: "write a space for Playwright's `>>`" },
  );
}

export function shadowCombinator(text: string, span: Span): Mistake {
  const hint = 'reach into a shadow tree with `::part()`';
  return recognized(mistake('shadow-combinator', span, `CSS no longer has the combinator ${quote(text)}`, hint));
}

/** `#-` */
function loneDash(found: Mistake, sigil: string): Mistake {
  const reason = `${nameAfter(sigil)} cannot be a lone \`-\` unless it is escaped`;
  const when = 'if that is the whole name, or check for empty variables around the `-`';
  return meant({ ...found, reason }, write(at(found.start, found.end + 1), sigil + '\\-', 'likely', when));
}

export function missingName(site: Site, sigil: string, span: Span): Mistake {
  const found = mistake('missing-name', span, `expected ${nameAfter(sigil)} after ${quote(sigil)}`);
  const next = site.text.slice(span.end, span.end + 1);
  if (next === '-' && sigil[0] !== ':') return loneDash(found, sigil);
  let says = sigil[0] === ':' ? 'add the name' : 'check for an empty variable where the name should be';
  if (site.isBlank && site.text === '#') says += ', or for a link with `href="#"`, which leads to no element';
  // Dropping the `:` of `.width:6` would make a name that nobody typed.
  return meant(
    found,
    (next.trim() === '' || next === '>') && leftOut(says),
    isAttached(site, span) && !isInName(next) && write(span, '', 'guess'),
  );
}

/** `a: hover` has a space too many. `.a. b` may have a dot too many instead. */
export function spaceAfter(site: Site, sigil: string, name: string, span: Span): Mistake {
  const isPseudo = sigil[0] === ':' && site.knows(name, sigil === '::');
  const gap = at(span.start + sigil.length, span.end - name.length);
  return meant(
    mistake('space-before-name', gap, `no space may stand between ${quote(sigil)} and ${nameAfter(sigil)}`),
    write(span, sigil + name, isPseudo ? 'habit' : 'common'),
    write(at(span.start, gap.start), '', 'guess'),
  );
}

/** `..a` has one dot too many. In `.#a`, either sigil may be the intended one. */
export function extraSigil(sigil: string, more: string, name: string, span: Span): Mistake {
  const reason = `expected ${nameAfter(sigil)} directly after ${sigil === '::' ? 'two colons' : quote(sigil)}`;
  const isDoubled = more === sigil[0];
  return meant(
    mistake('extra-sigil', at(span.start, span.end - name.length), reason),
    !isDoubled && write(span, more.slice(-1) + name, 'guess'),
    write(span, sigil + name, isDoubled ? 'habit' : 'guess'),
  );
}

export const digitStart = (sigil: string, span: Span): Mistake =>
  mistake('digit-start', span, `${nameAfter(sigil)} cannot start with a digit unless it is escaped`);

/** No element's name starts with a digit. `.col 6` may be `class="col 6"`, and `42` an id. */
export const bareNumber = (site: Site, name: string, span: Span): Mistake =>
  meant(
    digitStart('', span),
    site.follows('class') && site.slice(0, span.start).trim() === ''
      ? write(at(0, span.end), '.' + escapeIdent(name), 'guess', 'if it is a second class')
      : write(span, '#' + escapeIdent(name), 'guess', 'if it is an id'),
  );

export const unescapedIn = (what: string, character: string, offset: number): Mistake =>
  mistake('unescaped-character', at(offset), `${shown(character)} in ${what} must be escaped`);

const needsColon = (name: string, span: Span): Mistake =>
  mistake('missing-colon', span, `the pseudo-class ${quote(name)} needs a colon before it`);

/** The type selector may belong at the start of its compound, or it may be a descendant that lacks its space. */
export function typeNotFirst(site: Site, type: string, span: Span): Mistake {
  const { start, parts } = site.compound as Compound;
  const whole = at(site.fromStop(start), span.end);
  const before = site.slice(whole.start, 0);
  const isWildcard = type === '*';
  const canGoFirst = !isWildcard && parts[0].type !== 'tag';
  return meant(
    mistake(
      'type-not-first',
      span,
      `the type selector ${quote(type)} must come first, before any class, id, attribute or pseudo`,
    ),
    isWildcard &&
      isInName(before.at(-1)) && {
        cost: COSTS.slip,
        says: 'match the start of a name with an attribute selector, as in `[id^="a"]`',
      },
    site.knows(type) && { ...write(span, ':' + type, 'slip'), cause: needsColon(type, span) },
    canGoFirst && write(whole, type + before, 'guess'),
    write(whole, `${before} ${type}`, 'likely', 'for a descendant'),
    write(span, '.' + type, 'guess', 'for a class'),
  );
}

/** The fix for `a.not(.b)` is sure. In `a not(.b)`, the colon may belong after the space or in place of it. */
export function missingColon(site: Site, name: string, span: Span): Mistake {
  const nameEnd = span.end - 1;
  if (!site.knows(name)) {
    const places = dialectsWith(name).map(placeOf);
    if (places.length === 0) return strayParenthesis(site, nameEnd);
    const hint = `${quote(`:${name}()`)} works only in ${either(places)}`;
    return meant({ ...needsColon(name, span), hint }, { cost: COSTS.likely });
  }
  return meant(
    needsColon(name, span),
    write(at(span.start, nameEnd), ':' + name, 'common'),
    !site.isBlank && site.slice(0, span.start).trim() === '' && write(at(0, nameEnd), ':' + name, 'common'),
  );
}

export function strayParenthesis(site: Site, offset: number): Mistake {
  const startsCompound = site.slice(0, offset).trim() === '' && !isAttached(site, at(offset));
  return meant(
    mistake('stray-parenthesis', at(offset), "`(` may only come directly after a pseudo's name"),
    startsCompound && { ...write(at(offset), ':is(', 'guess'), says: 'group selectors with `:is(…)`' },
  );
}

export const namespaceBar = (offset: number): Mistake =>
  mistake('bad-namespace', at(offset), '`|` must join a namespace prefix and a name, with no space');

export const bar = (span: Span): Mistake =>
  meant(namespaceBar(span.start), {
    ...write(at(span.start), ',', 'guess'),
    says: 'write a comma for a choice of selectors',
  });

/** The fix for `:not('.a')` is sure, but `"Log in"` may be text to look for. */
export function strayString(site: Site, string: string, span: Span): Mistake {
  const isQuotedSelector = site.isBlank && span.end === site.text.length && /^[.#[:]/.test(string);
  return meant(
    mistake('unexpected-string', at(span.start), 'a selector takes quotes only around a value, as in `[a="b"]`'),
    !!string && !isAttached(site, span) && write(span, string, isQuotedSelector ? 'habit' : 'guess', 'without quotes'),
  );
}

/** `input[name]=plan`: the bracket has closed too early. */
export function testAfterBracket(operator: string, value: string, span: Span): Mistake {
  const reason = `${quote(operator)} and the value belong inside the brackets`;
  return meant(mistake('unexpected-character', at(span.start, span.start + operator.length), reason), {
    ...write(at(-1, span.end), `${operator}${value}]`, 'likely'),
    says: `move the \`]\` after ${quote(value)}`,
  });
}

/** A closing bracket at the very end is one too many. Further in, it may as well be part of a name. */
export function unmatched(site: Site, offset: number): Mistake {
  const { text } = site;
  const partsWords = isInName(site.slice(offset - 1, offset)) && isInName(text[offset + 1]);
  return meant(
    badToken.unmatched(text, offset),
    !partsWords && write(at(offset), '', offset === text.length - 1 ? 'likely' : 'stray'),
  );
}

/** A `;` at either end is left over from a stylesheet. */
export function stylesheet({ text, isBlank }: Site, offset: number): Mistake {
  const isAtEdge = offset === text.length - 1 || (offset === 0 && isBlank);
  return meant(
    mistake('stylesheet-syntax', at(offset), `${quote(text[offset])} belongs to a CSS rule, not to its selector`),
    text[offset] === '{' && { ...write(at(0, text.length), '', 'guess'), says: 'pass only the text before the `{`' },
    text[offset] === ';' && isAtEdge && write(at(offset), '', 'guess'),
  );
}

/** A backtick is left over from Markdown or from a template literal, often with its partner at the end. */
export function backtick({ text }: Site, offset: number): Mistake {
  const isPair = offset < text.length - 1 && text.endsWith('`');
  const removal = isPair
    ? write(at(offset, text.length), text.slice(offset + 1, -1), 'guess')
    : write(at(offset), '', 'guess');
  const says = isPair ? 'remove both backticks' : 'remove the backtick';
  const found = mistake('unexpected-character', at(offset), 'a backtick is no part of a selector', says);
  return meant(found, { ...removal, says });
}

export function commentEnd(slash: number): Mistake {
  const span = at(slash - 1, slash + 1);
  return meant(
    mistake('unexpected-character', span, '`*/` ends a comment, but none is open'),
    write(span, '', 'guess'),
  );
}

export const XPATH_HINT = 'in CSS, `//a/b[@c]` is `a > b[c]`';

export const xpath = (span: Span): Mistake => mistake('xpath', span, 'this looks like XPath, not CSS', XPATH_HINT);

export const sassSuffix = (span: Span): Mistake =>
  recognized(mistake('sass-suffix', at(span.start - 1, span.end), 'CSS nesting cannot add a suffix to `&`'));

export const lineComment = (text: string, span: Span): Mistake =>
  meant(
    mistake('line-comment', at(span.start, span.start + 2), 'CSS has no `//` comments'),
    write(span, `/* ${text.slice(2).trim()} */`, 'guess'),
  );

/** The grammar may have failed on the comma or bracket just after the skipped text, so that character is included. */
export const lastResort = (site: Site, offset: number, furthest: badToken.Expectations): Mistake =>
  badToken.unexpected(site.slice(0, site.text.length + 1), offset, furthest);
