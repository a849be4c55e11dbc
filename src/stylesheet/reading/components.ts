// Cuts a prelude into components with the grammar, so that escapes and a dialect's comments and interpolations are read
// correctly.
import { at } from '../../errors/mistake.js';
import { isNewline } from '../../errors/position.js';
import type { Settings } from '../../language/settings.js';
import { is } from '../../model/ascii.js';
import type { Span } from '../../model/span.js';
import { componentSpansIn } from '../../read.js';
import { tokenize } from '../../parser/tokenize.js';
import type { Token } from '../../parser/tokens.js';

/** A name, a string, an interpolation, a pair of brackets with their contents, or any other character. */
export class Component implements Span {
  readonly start: number;
  readonly end: number;
  readonly text: string;

  constructor(
    source: string,
    { start, end }: Span,
    /** The whitespace and comments after the component. */
    private readonly gap: string,
  ) {
    this.start = start;
    this.end = end;
    this.text = source.slice(start, end);
  }

  /** The type of the component's first token. For a pair of brackets, that is the opening bracket. */
  get type(): Token['type'] | 'interpolation' {
    const [first, second] = tokenize(this.text);
    return first.type === 'delim' && second?.type === '{' ? 'interpolation' : first.type;
  }

  /** A name, a string or a URL, decoded. */
  get value(): string {
    return String(tokenize(this.text)[0].value);
  }

  /** The span between the component's brackets. */
  get inside(): Span {
    return at(this.start + 1, this.end - 1);
  }

  /** Whether whitespace follows the component. A comment alone does not count. */
  get isBeforeSpace(): boolean {
    return tokenize(this.gap).some(({ type }) => type === 'whitespace');
  }

  get endsLine(): boolean {
    return [...this.gap].some(isNewline);
  }

  isWord(word: string): boolean {
    return this.type === 'ident' && is(this.value, word);
  }
}

export const componentsOf = (text: string, settings: Settings): Component[] =>
  componentSpansIn(text, settings).map(
    (span, index, spans) => new Component(text, span, text.slice(span.end, spans[index + 1]?.start)),
  );

/** The runs between commas. */
export function splitAtCommas(components: readonly Component[]): Component[][] {
  const runs: Component[][] = [[]];
  for (const component of components) {
    if (component.text === ',') runs.push([]);
    else runs[runs.length - 1].push(component);
  }
  return runs;
}
