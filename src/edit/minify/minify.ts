import { settingsOf } from '../../language/options.js';
import type { Options, Settings } from '../../language/settings.js';
import { isLegacyElement } from '../../language/pseudos.js';
import { AnPlusB, Values } from '../../model/arguments.js';
import { escapeIdent, escapeParentheses } from '../../model/escape.js';
import { parseOf, requireParsed } from '../../model/list.js';
import { mayHoldLookalike } from '../../model/lookalikes.js';
import type { Argument, Compound, List, NthArgument, Part, Pseudo, ValuesArgument } from '../../model/nodes.js';
import { Printer, printAnPlusB } from '../../model/print.js';
import { originOf } from '../../model/pseudo.js';
import { Att, Tag, hasAddedKind, printPrefix } from '../../model/qualified.js';
import { RootList } from '../../model/root-list.js';
import { Class, Id } from '../../model/simple.js';
import type { Span } from '../../model/span.js';
import { printValue } from '../../model/value.js';
import { parse, reread, settingsOfList } from '../../parse.js';
import { idleStarsIn } from './idle-stars.js';
import { ShortSpelling } from './short-spelling.js';
import { TextBuilder } from '../spacing.js';
import { requireTree } from '../verify.js';

/**
 * Returns short text with the same meaning and specificity. Raw arguments and ignored items stay as they are. A parsed
 * list is read with the options that it was parsed with.
 *
 * @example
 * minify('*.a  >  b[c="d"]::after'); // .a>b[c=d]:after
 */
export function minify(source: string | List, options?: Options): string {
  const list = typeof source === 'string' ? parse(source, options) : requireParsed(source, 'source');
  const settings = list === source ? settingsOf(options, settingsOfList(list)) : settingsOfList(list);
  const { text } = new Minifier(list, settings).list(list).built;
  requireTree(list, reread(text, settings), 'minify');
  return text;
}

/** The shortest An+B for the same positions, which start at 1. */
function shortStep({ a, b }: NthArgument, isPosition: boolean): string {
  const steps = [[a, b]];
  // 2n+2 is 2n, 2n-1 is odd, and -n+1 is 1. -n and -3 match no position.
  if (isPosition && a > 0 && b <= a) steps.unshift([a, ((b % a) + a) % a], [a, (((b % a) + a) % a) - a]);
  if (isPosition && a <= 0 && (a === 0 || b + a < 1)) steps.unshift([0, Math.max(b, 0)]);
  const texts = steps.map(([a, b]) => (a === 2 && b === 1 ? 'odd' : printAnPlusB(a, b)));
  return texts.reduce((best, text) => (text.length < best.length ? text : best));
}

/**
 * Whether a value needs quotes. Without them, a lookalike character would get a warning, a leading curly quote would be
 * an error, and an edited grammar may read `true` as another kind of value.
 */
function needsQuotes(operator: string, value: string, settings: Settings): boolean {
  if (escapeIdent(value) !== value || mayHoldLookalike(value)) return true;
  const bare = reread(`[a${operator}${value}]`, settings).rules[0]?.subject.parts[0];
  return !(bare?.type === 'att' && bare.valueKind === 'string');
}

class Minifier extends Printer {
  readonly built = new TextBuilder();
  private readonly source: string | undefined;
  private readonly idleStars: ReadonlySet<Part>;
  /** The printer has offered a space before the next piece. */
  private mayBeApart = false;

  constructor(
    list: List,
    private readonly settings: Settings,
  ) {
    super();
    this.source = parseOf(list).source;
    this.idleStars = idleStarsIn(list, list instanceof RootList);
  }

  override write(piece: string): void {
    this.built.add(piece, this.mayBeApart || undefined);
    this.mayBeApart = false;
  }

  override space(): void {
    this.mayBeApart = true;
  }

  override partsOf({ parts }: Compound): readonly Part[] {
    return this.idleStars.has(parts[0]) ? parts.slice(1) : parts;
  }

  /** A part of any other class, such as a subclass from an edited grammar, is written by its own `toString()`. */
  override part(part: Part): void {
    const is = <Kind extends Part>(kind: new (...args: never[]) => Kind, one: Part): one is Kind =>
      one.constructor === kind;
    const spelling = this.spellingOf(part);
    const name = (text: string): string => spelling.name(text);
    if (is(Class, part)) this.write('.' + name(part.name));
    else if (is(Id, part)) this.write('#' + name(part.name));
    else if (is(Tag, part)) this.write(printPrefix(part, name) + (part.universal ? '*' : name(part.name)));
    else if (is(Att, part) && !hasAddedKind(part)) this.att(part, spelling);
    else super.part(part);
  }

  private att(att: Att, spelling: ShortSpelling): void {
    const { name, operator, value, modifier } = att;
    this.write('[' + printPrefix(att, (prefix) => spelling.name(prefix)) + spelling.name(name));
    if (value !== null) {
      const isQuoted = needsQuotes(operator ?? '=', value, this.settings);
      this.write(operator ?? '=');
      this.write(isQuoted ? spelling.string(value) : spelling.name(value));
      if (modifier) this.write(isQuoted ? modifier : ' ' + modifier);
    }
    this.write(']');
  }

  override nameOf(pseudo: Pseudo): string {
    const hasOneColon = pseudo.type === 'pclass' || (isLegacyElement(pseudo) && originOf(pseudo) === 'table');
    return (hasOneColon ? ':' : '::') + this.spellingOf(pseudo).name(pseudo.name);
  }

  override argument(argument: Argument, owner: Pseudo): void {
    if (argument.type === 'nth' && argument.constructor === AnPlusB) this.nth(argument, originOf(owner) === 'table');
    else if (argument.type === 'values' && argument.constructor === Values) this.values(argument);
    else super.argument(argument, owner);
  }

  private nth(argument: NthArgument, isPosition: boolean): void {
    this.write(shortStep(argument, isPosition));
    if (!argument.of) return;
    this.write(' of');
    this.space();
    this.list(argument.of);
  }

  private values(values: ValuesArgument): void {
    const spelling = this.spellingOf(values);
    const separator = Values.separatorOf(values) ?? '';
    // `*.a` is `.a`.
    const items = values.items.filter(
      ({ kind }, index) => kind !== 'wildcard' || values.items[index + 1]?.kind !== 'class',
    );
    items.forEach((item, index) => {
      if (index > 0) this.write(separator === ', ' ? ',' : separator);
      const printed = printValue(item, spelling);
      this.write(Values.isText(values) ? escapeParentheses(printed) : printed);
    });
  }

  private spellingOf({ start, end }: Span): ShortSpelling {
    return new ShortSpelling(this.source?.slice(start, end));
  }
}
