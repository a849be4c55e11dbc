// Prints a tree. `toString()`, `minify` and the nesting of Sass and Less each override some steps of this printer.
import { escapeIdent } from './escape.js';
import type { Argument, Compound, List, Part, Pseudo, Rule } from './nodes.js';
import { impliesStar, isHost, isPlainStar, isPseudo, isRule, itemsOf } from './queries.js';

/** The name with its colons. */
export const pseudoName = ({ type, name }: Pick<Pseudo, 'type' | 'name'>): string =>
  (type === 'pclass' ? ':' : '::') + escapeIdent(name);

/** CSS Syntax 3, "Serializing <an+b>". */
export function printAnPlusB(a: number, b: number): string {
  if (a === 0) return String(b);
  return (a === 1 ? '' : a === -1 ? '-' : a) + 'n' + (b > 0 ? '+' + b : b || '');
}

/** The method that every argument must have, unless the argument is a list. */
export interface HasPieces {
  /**
   * Returns the argument's text in order. Lists are left for the printer, which may shorten them or resolve their `&`.
   */
  pieces(): readonly (string | List)[];
}

/** Prints every node of a tree. */
export class Printer {
  text = '';

  write(piece: string): void {
    this.text += piece;
  }

  /** Writes a space that is there only for readability. */
  space(): void {
    this.write(' ');
  }

  list(list: List): this {
    let isFirst = true;
    for (const item of itemsOf(list)) {
      if (!isFirst) this.comma();
      if (isRule(item)) this.rule(item);
      else this.write(item.text);
      isFirst = false;
    }
    return this;
  }

  comma(): void {
    this.write(',');
    this.space();
  }

  rule(rule: Rule): this {
    for (const compound of rule.compounds) {
      const { combinator, parts } = compound;
      if (combinator === ' ') this.write(' ');
      else if (combinator) {
        if (compound !== rule.compounds[0]) this.spaceBeside(combinator);
        this.write(combinator);
        if (parts.length > 0) this.spaceBeside(combinator);
      }
      this.compound(compound);
    }
    return this;
  }

  /** An added combinator that is a word, such as `near`, needs its spaces. */
  private spaceBeside(combinator: string): void {
    if (/^\w|\w$/.test(combinator)) this.write(' ');
    else this.space();
  }

  compound(compound: Compound): this {
    for (const part of this.partsOf(compound)) this.part(part);
    return this;
  }

  /** The parts of a compound that are to be printed. */
  partsOf({ parts }: Compound): readonly Part[] {
    return parts;
  }

  part(part: Part): void {
    if (isPseudo(part)) this.pseudo(part);
    else this.write(part.toString());
  }

  pseudo(pseudo: Pseudo): this {
    this.write(this.nameOf(pseudo));
    if (!pseudo.argument) return this;
    this.write('(');
    this.argument(pseudo.argument, pseudo);
    this.write(')');
    return this;
  }

  nameOf(pseudo: Pseudo): string {
    return pseudoName(pseudo);
  }

  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- the subclasses need it
  argument(argument: Argument, _owner: Pseudo): void {
    if (argument.type === 'list') this.list(argument);
    else this.pieces((argument as Argument & HasPieces).pieces());
  }

  pieces(pieces: readonly (string | List)[]): this {
    for (const piece of pieces) {
      if (typeof piece === 'string') this.write(piece);
      else this.list(piece);
    }
    return this;
  }
}

/** Prints as CSSOM does, which writes `.a` for `*.a`. That can change the meaning: `*:is(:host)` matches no host. */
export class CssomPrinter extends Printer {
  override partsOf({ parts }: Compound): readonly Part[] {
    const [first, second] = parts;
    return second && isPlainStar(first) && impliesStar(second) && !isHost(second) ? parts.slice(1) : parts;
  }
}

/** Like `toString()`, but keeps every `*`. */
export const printExactly = (node: List | Rule): string =>
  (node.type === 'list' ? new Printer().list(node) : new Printer().rule(node)).text;
