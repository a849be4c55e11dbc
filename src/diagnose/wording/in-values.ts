// The choices for what an attribute's value was meant to be, and where it was meant to end.
import { at, either, mistake, quote, type Mistake } from '../../errors/mistake.js';
import type { Span } from '../../model/span.js';
import { NAME_AND_OPERATOR, isInName, startsWithDigit } from '../characters.js';
import { newlineInString, unclosedBracket, unclosedString } from '../../errors/bad-tokens.js';
import type { Cost } from '../ranking.js';
import type { Site } from './site.js';

/** One way to read the name, the operator or the value of an attribute selector. */
export interface Choice {
  readonly text: string;
  readonly costs: readonly Cost[];
  /** The mistake in the text as it was written. */
  readonly cause?: Mistake;
  /** Words for the hint. */
  readonly when?: string;
}

/** A choice that includes the closing bracket, and replaces the text up to `end`. */
export interface Ending extends Choice {
  readonly end: number;
}

/** Up to this many closing brackets are tried as the end of the value. */
const MOST_ENDS = 6;

const isStraightQuote = (character: string): boolean => character === '"' || character === "'";
const isCurlyQuote = (character: string): boolean => character >= '\u2018' && character <= '\u201F';
const isAnyQuote = (character: string): boolean =>
  isStraightQuote(character) || isCurlyQuote(character) || character === '`';

/** Puts text in quotes, and leaves its escapes as they are. */
function inQuotes(text: string): string {
  const escaped = text.replace(/\\[^]|["\\]|\r\n|[\n\r\f]/g, (found) => {
    if (found === '"' || found === '\\') return '\\' + found;
    return found.startsWith('\\') ? found : '\\a ';
  });
  return `"${escaped}"`;
}

/** Matches the text between the tests of `[a=b, c=d]`, `[a="b" and c="d"]` or `[a="b"c="d"]`. */
const BETWEEN_TESTS = new RegExp(`(?:, ?| (?:and |&& )?|(?<=["']))(?=${NAME_AND_OPERATOR})`, 'g');

/** `href="/a`, but not `href="/a"` */
const PASTED_TEST = new RegExp(`^${NAME_AND_OPERATOR}["'][^"']*$`);

function costOfQuoting(value: string): Cost {
  // In `C:\temp` and `C:\`, the backslash may not be meant to escape. `text,email` may be a choice of two values.
  if (/\\(\w|$)|^[a-z-]+([,|][a-z-]+)+$/.test(value)) return 'guess';
  // In `[type=submit,]`, the last character may have been meant to follow the bracket.
  return /^[a-z_][\w-]*[,:.>+~]$/i.test(value) ? 'slip' : 'habit';
}

/**
 * In an edited grammar, quotes may change the kind of value, so they are only a guess. The choice has no cause, so the
 * mistake says what the grammar expects.
 */
const perhapsQuoted = (value: string): Choice[] => [{ text: inQuotes(value), costs: ['guess'], when: 'for a string' }];

/** Says why a value is not a valid name. */
function troubleOf(value: string): string | undefined {
  if (startsWithDigit(value)) return 'starts with a digit';
  if (value === '-') return 'is a lone `-`';
  const culprit = value
    .replace(/\\./g, '')
    .split('')
    .find((character) => !isInName(character));
  return culprit && 'holds ' + (culprit.trim() ? quote(culprit) : 'a space');
}

/** The letters that the grammar takes as a flag. */
const flagsOf = (site: Site): string[] =>
  [...'abcdefghijklmnopqrstuvwxyz'].filter((letter) => site.accepts(`[a="" ${letter}]`));

/** The choices for a value that does not start with a quote. */
function unquoted(value: string, span: Span): Choice[] {
  const trouble = troubleOf(value);
  if (!trouble) return perhapsQuoted(value);
  const cause = mistake('unquoted-value', span, `an attribute value that ${trouble} must be quoted`);
  const choices: Choice[] = [{ text: inQuotes(value), costs: [costOfQuoting(value)], cause }];
  if (isAnyQuote(value.slice(-1))) choices.push({ text: inQuotes(value.slice(0, -1)), costs: ['slip'], cause });
  return choices;
}

/** The choices for a value that starts with a quote, but is not one whole string. */
function misquoted(value: string, span: Span, site: Site): Choice[] {
  const [first, last] = [value[0], value.length > 1 ? value.slice(-1) : ''];
  const inside = value.slice(1, isAnyQuote(last) ? -1 : undefined);
  const whole = (cost: Cost, cause: Mistake): Choice[] => [{ text: inQuotes(inside), costs: [cost], cause }];
  if (isCurlyQuote(first))
    return whole('habit', mistake('curly-quotes', span, 'CSS takes straight quotes, not curly ones'));
  if (first === '`') return whole('common', mistake('unquoted-value', span, 'CSS takes quotes, not backticks'));

  // The offset of the matching quote. Escaped quotes do not count.
  const partner = value.replace(/\\[^]/g, '__').indexOf(first, 1);
  const hasLineBreak = /[\n\r\f]/.test(partner < 0 ? '' : value.slice(0, partner));
  if (hasLineBreak) return whole('guess', newlineInString(span.start));
  if (partner < 0) return whole(isAnyQuote(last) ? 'habit' : 'slip', unclosedString(span.start, value));
  if (last === first) {
    const cause = mistake('text-after-value', at(span.start + partner), 'this quote ends the value, but more follows');
    // In `[href="href="/a"]`, the name was pasted with the value.
    const isPasted = PASTED_TEST.test(inside);
    const withoutName: Choice[] = isPasted ? [{ text: value.slice(partner), costs: ['guess'], cause }] : [];
    return [...withoutName, ...whole(isPasted ? 'stray' : 'habit', cause)];
  }

  const extra = value.slice(partner + 1).replace(/^\s*([is]\s+)?/i, '');
  const extraSpan = at(span.end - extra.length, span.end);
  const flags = /^[a-z]+$/i.test(extra) ? flagsOf(site).map((flag) => quote(flag)) : [];
  const cause =
    flags.length > 0
      ? mistake(
          'bad-modifier',
          extraSpan,
          `${quote(extra)} is not a valid flag; one ${either(flags)} may follow the value`,
        )
      : mistake('text-after-value', extraSpan, 'expected `]` after the value');
  return [{ text: inQuotes(value.replaceAll(first, '')), costs: ['guess'], cause }];
}

/** The choices for the text between the operator and one possible end of the value. */
function choicesFor(operator: string, written: string, start: number, site: Site): Choice[] {
  if (written.trim() === '') {
    const cause = mistake('missing-value', at(start), 'expected a value after the operator');
    return [{ text: '""', costs: ['guess'], cause }];
  }
  if (site.accepts(`[a${site.operators.includes(operator) ? operator : '='}${written}]`))
    return [{ text: written, costs: [] }];

  // `1 i` has a flag, but `how to i` and `"a" i s` have none.
  const trimmed = written.trimEnd();
  const bare = trimmed.slice(0, -2);
  const isOneValue = !/\s/.test(bare) || (isStraightQuote(bare[0]) && isStraightQuote(bare.slice(-1)));
  const value = isOneValue && / [a-z]$/i.test(trimmed) && site.accepts(`[a=""${trimmed.slice(-2)}]`) ? bare : trimmed;
  const span = at(start, start + value.length);
  let choices: Choice[];
  if (site.mayBeAddedValue(operator, value)) choices = perhapsQuoted(value);
  else choices = isAnyQuote(value[0]) ? misquoted(value, span, site) : unquoted(value, span);

  const apart = value.replace(BETWEEN_TESTS, '][');
  if (apart !== value) {
    const second = start + value.search(BETWEEN_TESTS);
    const cause = mistake('text-after-value', at(second, span.end), 'expected `]` after the value');
    choices.unshift({ text: apart, costs: ['guess'], cause });
  }
  return choices.map((choice) => ({ ...choice, text: choice.text + written.slice(value.length) }));
}

/**
 * The value may end at any `]` after it. If its `]` is missing, the value ends after its first word or string, or at
 * the end of the text.
 */
export function valueChoices(site: Site, opener: number, operator: string, start: number): Ending[] {
  const { text } = site;
  const endings: Ending[] = [];
  let closer = text.indexOf(']', start);
  for (let count = 0; closer >= 0 && count < MOST_ENDS; count++) {
    for (const choice of choicesFor(operator, text.slice(start, closer), start, site))
      endings.push({ ...choice, text: choice.text + ']', end: closer + 1 });
    closer = text.indexOf(']', closer + 1);
  }

  const [word] = /^("[^"]*"|'[^']*'|[^\s,)[\]]*)/.exec(text.slice(start)) as RegExpExecArray;
  const mayRunOn = endings.length === 0 && !isStraightQuote(word[0]) && start + word.length < text.length;
  for (const value of mayRunOn ? [word, text.slice(start)] : [word]) {
    for (const choice of choicesFor(operator, value, start, site)) {
      const cause = choice.cause?.code === 'unclosed-string' ? choice.cause : unclosedBracket(text, opener);
      // If the value needs a correction too, nothing shows where it was meant to end.
      const costs: Cost[] = [...choice.costs, choice.cause ? 'guess' : 'slip'];
      endings.push({ text: choice.text + ']', costs, cause, end: start + value.length });
    }
  }
  return endings;
}
