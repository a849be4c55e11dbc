// What was meant between `[` and `]`. The valid syntax is asked about the name, the operator and the value in turn.
import { AttrMatcher } from '../../generated/vocabulary.js';
import { at, either, meant, mistake, quote, reading, type Mistake } from '../errors/mistake.js';
import { escapeIdent } from '../model/escape.js';
import type { Span } from '../model/span.js';
import type { Context } from './context.js';
import { namespaceBar, unescapedIn, xpath } from './in-selectors.js';
import * as badToken from './in-tokens.js';
import type { Piece } from './pieces.js';

const operators = (): string => either(AttrMatcher.map(quote));

/** What stands between the attributes of `[a=b, c=d]` or `[a="b" and c="d"]`. */
const BETWEEN = /(?:, ?| (?:and |&& )?|(?<=["']))(?=[\w-]{1,99}[~|^$*]?=)/g;

/** Puts text in quotes, and keeps the escapes that it has. */
const quoted = (text: string): string =>
  `"${text.replace(/\\[^]|["\\]|\r\n|[\n\r\f]/g, (found) => (found < ' ' ? '\\a ' : found[1] ? found : '\\' + found))}"`;

/** A `[` that nothing closes. The span runs on over all that is valid after it. */
export function unclosed(source: string, { start, end }: Span): Mistake {
  const last = source.slice(end - 2, end);
  return meant(
    { ...badToken.unclosed(source, start, ']'), hint: undefined },
    false,
    /\]["']/.test(last) && reading(at(start, end), source.slice(start, end - 2) + last[1] + ']'),
    reading(at(start, end), source.slice(start, end) + ']'),
  );
}

/** Words the first thing that is wrong. Each reading mends the whole attribute selector. Stray quotes and brackets
 * that are no value's are not explained here. */
export function misread(context: Context, name: Piece, operator: Span, rest: Span, span: Span): Mistake | null {
  const { source } = context;
  const textOf = ({ start, end }: Span): string => source.slice(start, end);
  const [written, symbol, whole] = [textOf(name), textOf(operator), textOf(span)];
  const [, text] = /^("[^]*"|'[^]*'|\S*(?= [is]\s*$)|[^]*)/i.exec(textOf(rest).trimEnd()) as string[];
  const hasFlag = /^[is]?$/i.test(textOf(rest).slice(text.length).trim());
  const value = hasFlag ? text : textOf(rest).trimEnd();
  const valueSpan = at(rest.start, rest.start + value.length);

  // `["a=b"]`, `[a"=b"]`
  const [stray] = /["']/.exec(written) ?? [];
  if (stray && !written.includes('(')) {
    if (whole.split(stray).length % 2 === 0) return null;
    const bare = whole.replaceAll(stray, '').replace(/=\s*([^"'].*)\]$/s, (_, inside: string) => `=${quoted(inside)}]`);
    const found =
      written[0] === stray
        ? mistake('missing-attribute-name', at(name.start), 'expected an attribute name after `[`, without quotes')
        : mistake('missing-operator', at(name.start + written.indexOf(stray)), 'this quote belongs after an operator');
    return { ...meant(found, whole.split(stray).length === 3, reading(span, bare)), covers: span };
  }
  if (/^\d+$/.test(whole.slice(1, -1))) {
    const nth = (position: number, when: string) => position > 0 && reading(span, `:nth-of-type(${position})`, when);
    const found = mistake('xpath', span, 'an attribute name must follow `[`; only XPath takes a position there');
    return meant(found, false, nth(+written, 'to count from 1'), nth(+written + 1, 'to count from 0'));
  }

  if (!symbol.includes('=') && /['"()[{}]/.test(value) && !context.accepts(`[a=${value}]`)) return null;
  const isOperator = AttrMatcher.some((known) => known === symbol);
  const isNegation = !isOperator && /^!\s*=/.test(symbol);
  const faults = [
    context.accepts(`[${written}]`) ? null : inName(context, name, written, !!symbol),
    isOperator || isNegation || !(symbol || value)
      ? null
      : inOperator(symbol, operator, value, at(name.end, valueSpan.end)),
    !symbol || context.accepts(`[a${isOperator ? symbol : '='}${value}]`) ? null : inValue(context, value, valueSpan),
  ].filter((fault) => !!fault);
  const negation = mistake('not-equal-operator', operator, "the operator `!=` is jQuery's, not CSS");
  if (isNegation) faults.unshift(meant(negation, true, '='));
  if (faults.length === 0) return null;

  // The fault with most readings gives one for each; the others go with their likeliest.
  const count = (fault: Mistake): number => fault.readings?.length ?? 0;
  const readings = Array.from({ length: faults.every(count) ? Math.max(...faults.map(count)) : 0 }, (_, index) => {
    const edits = faults.flatMap(({ readings = [] }) => readings[index] ?? readings[0]);
    let mended = whole;
    for (const { start, end, text } of edits.sort((a, b) => b.start - a.start))
      mended = mended.slice(0, start - span.start) + text + mended.slice(end - span.start);
    return reading(span, isNegation ? `:not(${mended})` : mended);
  });
  const isSure = faults.every((fault) => fault.isSure);
  return { ...faults[0], readings, isSure, covers: /["'()[{}\n]|\/\*/.test(value) ? span : undefined };
}

function inName(context: Context, name: Piece, written: string, hasOperator: boolean): Mistake {
  if (!written) return mistake('missing-attribute-name', at(name.start), 'expected an attribute name after `[`');
  if (/^[\w-]+\(/.test(written)) return xpath(at(name.start, name.start + written.indexOf('(') + 1));
  if (written.includes('|')) return namespaceBar(name.start + written.indexOf('|'));
  const escaped = escapeIdent(name.value);
  if (/^@[\w-]+$/.test(written)) {
    const reason = 'only XPath puts `@` before an attribute name';
    const found = mistake('xpath', name, reason, 'escape the `@` if it is part of the name');
    return meant(found, false, ...(hasOperator ? [written.slice(1), escaped] : [escaped, written.slice(1)]));
  }
  const isBad = ({ index }: RegExpExecArray): boolean => !context.accepts(`[${written.slice(0, index + 1)}a]`);
  const index = [...written.matchAll(/^-?\d|[^-\w\\\x80-\uFFFF]/g)].slice(0, 9).find(isBad)?.index ?? 0;
  const found = unescapedIn('an attribute name', context.source, name.start + index);
  const [, prefix, local] = /^([\w-]+):(.+)/.exec(written) ?? [];
  // An HTML parser puts these in a namespace on SVG's elements, where the escaped name then matches nothing.
  if (prefix === 'xlink' || prefix === 'xml') {
    const reason = 'CSS joins a namespace prefix to its name with `|`, not `:`';
    return meant({ ...found, reason }, prefix === 'xlink', reading(name, '*|' + local), reading(name, escaped));
  }
  // `[type:text]`, `[.a]`, `[:checked]`
  const mayBeTest = !hasOperator && /^(type|name|id|class|href|value|role|data-.*)$/.test(prefix);
  const isOdd = /^[.#]/.test(written) || (written[0] === ':' && !hasOperator && context.knows(written.slice(1)));
  return meant(
    found,
    !mayBeTest && !isOdd,
    mayBeTest && reading(name, `${prefix}=${quoted(local)}`),
    reading(name, escaped),
  );
}

function inOperator(symbol: string, span: Span, value: string, valueSpan: Span): Mistake {
  if (symbol === '|') return namespaceBar(span.start);
  if (!symbol) {
    const reason = `expected \`]\` or an operator after the attribute name: ${operators()}`;
    const isString = /^["']/.test(value);
    return meant(
      mistake('missing-operator', at(span.start), reason),
      false,
      reading(valueSpan, isString ? '=' + value : '][' + value.replace(/^, ?/, '')),
    );
  }
  const found = mistake('bad-operator', span, `${quote(symbol)} is not an attribute operator; expected ${operators()}`);
  const known = AttrMatcher.find((other) => other === symbol.replace(/[=\s]/g, '') + '=');
  return meant(found, symbol.includes('='), (value && known) || false);
}

function inValue(context: Context, value: string, span: Span): Mistake {
  const [first, last] = [value[0], value.slice(-1)];
  const whole = (text: string) => reading(span, quoted(text));
  const split = value.replace(BETWEEN, '][');
  const apart = split !== value && reading(span, split);
  if (!value) {
    const found = mistake('missing-value', at(span.start), 'expected a value after the operator');
    return meant(found, false, reading(span, '""'));
  }
  if (/[\u2018-\u201F]/.test(first)) {
    const found = mistake('curly-quotes', span, 'CSS takes straight quotes, not curly ones');
    return meant(found, true, whole(value.replace(/^.|["'\u2018-\u201F]$/g, '')));
  }

  // A value that is whole, and then more: `[a="b" x]`, `[a=b x]`
  const [, head, after] = /^((?:"[^"]*"|'[^']*'|[a-z-]+(?= [a-z]$))\s*(?:[is]\s+)?)([^]*)/i.exec(value) ?? [];
  if (after && (!/["']/.test(after) || (apart && /[,\s]/.test(after[0] + head.slice(-1))))) {
    const extra = at(span.start + head.length, span.end);
    const found = /^[a-z]+$/i.test(after)
      ? mistake('bad-modifier', extra, `${quote(after)} is not a valid flag; one \`i\` or \`s\` may follow the value`)
      : mistake('text-after-value', extra, 'expected `]` after the value');
    return meant(found, false, apart || whole(value.replace(/["']/g, '')));
  }

  if (first !== '"' && first !== "'") {
    const culprit = /[^-\w\x80-\uFFFF]/.exec(value)?.[0] ?? '-';
    const cause =
      /^-?\d/.test(value) && !context.accepts('[a=1]')
        ? 'starts with a digit'
        : 'holds ' + (culprit.trim() ? quote(culprit) : 'a space');
    const found = mistake('unquoted-value', span, `an attribute value that ${cause} must be quoted`);
    // `[a=^b]` for `[a^=b]`, `[a=b"]` for `[a="b"]`
    const swapped =
      /^[~|^$*][\w-]+$/.test(value) && reading(at(span.start - 1, span.end), `${first}=${value.slice(1)}`);
    const unquoted = /["'`]/.test(last) && whole(value.replace(/^`|.$/g, ''));
    const isSure =
      !swapped &&
      !unquoted &&
      !(apart && /[\s,]/.test(value)) &&
      !/^[<>=!]|\\\w|\*|\[[^\]]*$/.test(value.replace(/\/\*$/, ''));
    return meant(found, isSure, swapped, unquoted, /[\s,]/.test(value) && apart, whole(value));
  }

  // The closing quote is missing, or of another kind.
  const inside = value.slice(1, -1);
  const bracket = inside.search(/\][^"'\]]*=["']/);
  if (last !== first || !value[1] || bracket >= 0) {
    const isOtherQuote = bracket < 0 && /.["'\u2018-\u201F]$/.test(value);
    const closed = bracket < 0 ? value + first : value.slice(0, bracket + 1) + first + value.slice(bracket + 1);
    const found = { ...badToken.unclosed(context.source, span.start, first), hint: undefined };
    return meant(found, isOtherQuote, isOtherQuote && whole(inside), reading(span, closed));
  }
  const early = inside.replace(/\\[^]/g, '__').indexOf(first);
  if (early < 0) return meant(badToken.newlineInString(span), false, whole(inside));
  // `[a=""b""]`, `[a="b", "c"]` and `[a="" + b + ""]` are something else.
  const isOdd = early === 0 || !!apart || /^\s*([,|+"']|or\b|and\b)/.test(inside.slice(early + 1));
  const found = mistake('text-after-value', at(span.start + 1 + early), 'this quote ends the value, but more follows');
  return meant(found, !isOdd, early === 0 && reading(span, inside), apart, whole(inside));
}
