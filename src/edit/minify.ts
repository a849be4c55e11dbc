import type { Options } from '../language/options.js';
import { printAnPlusB } from '../model/arguments.js';
import { startsWithIdleStar } from '../model/compound.js';
import { escapeIdent, escapeString } from '../model/escape.js';
import { isRule, itemsOf, requireParsed } from '../model/list.js';
import type { Argument, List, NthArgument, Part, Pseudo, Rule } from '../model/nodes.js';
import { PseudoNode, isPseudo, pseudoName } from '../model/pseudo.js';
import type { Att } from '../model/qualified.js';
import { parse } from '../parse.js';
import { requireRebuildable } from './rebuildable.js';

/** The pseudo-elements of CSS 1 and 2, which may take one colon. */
const OLD = ['before', 'after', 'first-line', 'first-letter'];

/** Whichever quote needs fewer escapes. */
function shortString(value: string): string {
  const double = escapeString(value);
  const single = `'${double.slice(1, -1).replace(/\\[^]|'/g, (found) => (found === '\\"' ? '"' : found === "'" ? "\\'" : found))}'`;
  return single.length < double.length ? single : double;
}

/** The shortest An+B for the same positions, which start at 1. */
function shortStep({ a, b }: NthArgument, isPosition: boolean): string {
  const steps = [[a, b]];
  // 2n+2 is 2n, and 2n-1 is odd; -n+1 is 1; -n and -3 are nothing.
  if (isPosition && a > 0 && b <= a) steps.unshift([a, ((b % a) + a) % a], [a, (((b % a) + a) % a) - a]);
  if (isPosition && a <= 0 && (a === 0 || b + a < 1)) steps.unshift([0, Math.max(b, 0)]);
  const texts = steps.map(([a, b]) => (a === 2 && b === 1 ? 'odd' : printAnPlusB(a, b)));
  return texts.reduce((best, text) => (text.length < best.length ? text : best));
}

class Minifier {
  text = '';
  /** The text ends in a hex escape, or in the name `--`. */
  private ending: 'escape' | 'dashes' | undefined;

  /** Adds text as it is, after a space if it would otherwise run into what is there. */
  private raw(text: string): void {
    if (text === '') return;
    const runsOn = this.ending === 'escape' ? /^[\da-f ]/i.test(text) : this.ending === 'dashes' && text[0] === '>';
    this.text += runsOn ? ' ' + text : text;
    this.ending = undefined;
  }

  /** Adds printed text without the spaces that its hex escapes can spare. */
  private printed(text: string): void {
    let ending: Minifier['ending'] = /^[.:]*--$|\|--$/.test(text) ? 'dashes' : undefined;
    this.raw(
      text.replace(/\\(?:([\da-f]+) (?![\da-fA-F ])|[^])/g, (escape, digits: string | undefined, offset: number) => {
        if (digits && offset + escape.length === text.length) ending = 'escape';
        return digits ? '\\' + digits : escape;
      }),
    );
    this.ending = ending;
  }

  list(list: List): void {
    itemsOf(list).forEach((item, index) => {
      if (index > 0) this.raw(',');
      if (isRule(item)) this.rule(item);
      else this.raw(item.text);
    });
  }

  private rule({ compounds }: Rule): void {
    for (const { combinator, parts } of compounds) {
      this.raw(combinator ?? '');
      for (let index = startsWithIdleStar(parts) ? 1 : 0; index < parts.length; index++) this.part(parts[index]);
    }
  }

  private part(part: Part): void {
    if (part.type === 'att') return this.printed(this.att(part));
    if (!isPseudo(part)) return this.printed(part.toString());
    const isOld = part.type === 'pelement' && OLD.includes(part.name) && PseudoNode.isStandard(part);
    this.printed(pseudoName(part).slice(isOld ? 1 : 0));
    if (!part.argument) return;
    this.raw('(');
    this.argument(part.argument, part);
    this.raw(')');
  }

  private att(att: Att): string {
    const { value, modifier } = att;
    const text = att.toString();
    if (value === null) return text;
    const head = text.slice(0, -(escapeString(value).length + (modifier ? 3 : 1)));
    // No unquoted value may start with a curly quote.
    const isPlain = /^[^\u2018-\u201F]/.test(value) && escapeIdent(value) === value;
    return `${head}${isPlain ? value + (modifier ? ' ' : '') : shortString(value)}${modifier ?? ''}]`;
  }

  private argument(argument: Argument, pseudo: Pseudo): void {
    if (argument.type === 'list') return this.list(argument);
    if (argument.type === 'raw') return this.raw(argument.text);
    if (argument.type === 'nth') {
      this.raw(shortStep(argument, PseudoNode.isStandard(pseudo)));
      if (!argument.of) return;
      const [first] = argument.of.rules[0].compounds;
      const { parts } = first;
      const startsWithName =
        parts[0].type === 'tag' && !startsWithIdleStar(parts) && !/^[*|]/.test(parts[0].toString());
      this.raw(startsWithName ? ' of ' : ' of');
      return this.list(argument.of);
    }
    // `*.a` is `.a`, and a comma needs no space. Escapes and strings may hold either.
    const text = argument
      .toString()
      .replace(/^\*(?=\.)|\\[^]|"(?:\\[^]|[^"])*"|, /g, (found) => (found === '*' ? '' : found === ', ' ? ',' : found));
    this.printed(text);
  }
}

/**
 * Short text with the same meaning and specificity. Raw arguments and ignored items stay as they are.
 *
 * @example
 * minify('*.a  >  b[c="d"]::after'); // .a>b[c=d]:after
 */
export function minify(source: string | List, options?: Options): string {
  const list = typeof source === 'string' ? parse(source, options) : requireParsed(source, 'source');
  requireRebuildable(list, 'minify');
  const minifier = new Minifier();
  minifier.list(list);
  return minifier.text;
}
