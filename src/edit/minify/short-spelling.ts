// The shortest safe way to write the names and strings of one node.
import { SPECIAL_IN_NAME, representable, takesBackslash } from '../../model/escape.js';

const NOT_ASCII = /[^\0-\x7F]/u;

/** The characters that need an escape inside each kind of quote. The `/` of `</` could end a `<style>` element. */
const IN_DOUBLE_QUOTES = /["\\]|[^ -~\x80-\u{10FFFF}]|(?<=<)\//u;
const IN_SINGLE_QUOTES = /['\\]|[^ -~\x80-\u{10FFFF}]|(?<=<)\//u;

const orNotAscii = ({ source }: RegExp): RegExp => new RegExp(`${source}|(?<other>${NOT_ASCII.source})`, 'gu');

// The `@__PURE__` comments let a bundler leave these patterns out of a program that only parses.
const PATTERNS = {
  name: /* @__PURE__ */ orNotAscii(SPECIAL_IN_NAME),
  '"': /* @__PURE__ */ orNotAscii(IN_DOUBLE_QUOTES),
  "'": /* @__PURE__ */ orNotAscii(IN_SINGLE_QUOTES),
};

export class ShortSpelling {
  private unescaped: Set<string> | undefined;

  /** `written` is the node's source, if it has one. */
  constructor(private readonly written: string | undefined) {}

  name(name: string): string {
    return this.escape(name, PATTERNS.name);
  }

  /** Writes a string in whichever kind of quote needs fewer escapes. */
  string(value: string): string {
    const [double, single] = (['"', "'"] as const).map((quote) => quote + this.escape(value, PATTERNS[quote]) + quote);
    return single.length < double.length ? single : double;
  }

  /** An ASCII source stays ASCII: `.caf\e9` keeps its escape, and `.café` gets none. */
  private wasEscaped(character: string): boolean {
    if (this.written === undefined) return false;
    return !(this.unescaped ??= new Set(representable(this.written))).has(character);
  }

  private escape(text: string, special: RegExp): string {
    return text.replace(special, (character: string, notAscii: string | undefined, offset: number) => {
      if (notAscii && !this.wasEscaped(character)) return character;
      if (takesBackslash(character)) return '\\' + character;
      // `\0` is the shortest escape of U+FFFD.
      const escape = '\\' + (character === '\uFFFD' ? 0 : (character.codePointAt(0) as number)).toString(16);
      const next = text.charAt(offset + character.length);
      // In a name, a following space is escaped itself, so it cannot end this escape.
      const runsOn = next === ' ' ? special !== PATTERNS.name : /[\da-f]/i.test(next);
      return runsOn ? escape + ' ' : escape;
    });
  }
}
