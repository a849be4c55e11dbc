// Looks for the names of classes, ids and custom elements in the text of pages and scripts.
//
// A name is compared by its words: its runs of ASCII letters, digits, `_` and `-`, in lower case and without the hyphens.
// So `md:w-1/2` is found if the content has `md`, `w1` and `2`, however it writes the characters between them.

/** `&#45;` and `&#x2d;` */
const ENTITY = /&#(?:x([\da-f]+)|(\d+));?/gi;
/** `\x2d`, `\u002d` and `\u{2d}` */
const ESCAPE = /\\(?:x[\da-f]{2}|u[\da-f]{4}|u\{[\da-f]+\})/gi;

const asciiOrSpace = (code: number): string => (code < 128 ? String.fromCharCode(code) : ' ');

/** Decodes the entities and JavaScript escapes that could hide a word, or run into one as `\n` does. */
const decode = (text: string): string =>
  text
    .replace(ENTITY, (_, hex?: string, decimal?: string) => asciiOrSpace(hex ? parseInt(hex, 16) : Number(decimal)))
    .replaceAll('&lowbar;', '_')
    .replace(ESCAPE, (escape) => asciiOrSpace(parseInt(escape.replace(/[^\da-f]/gi, ''), 16)))
    .replace(/\\[nrtf]/g, ' ');

/** The characters that may follow a prefix: the end of a string, or the start of `${`, `{{`, `<%`, `#{` or `%s`. */
const AFTER_PREFIX = new Set('"\'`\\&${<#%@');
/** The characters that may come before a suffix: the start of a string, or the end of `${…}`, `%>` or `&quot;`. */
const BEFORE_SUFFIX = new Set('"\'`}>;');

const isSeparator = (character: string): boolean => character === '-' || character === '_';

/** Nearly every site has `tabindex="-1"`, which would keep each class that ends in `-1`. */
const isTabIndex = (text: string, offset: number): boolean =>
  /tabindex\W+$/i.test(text.slice(Math.max(offset - 16, 0), offset));

/**
 * The words of a name, with their hyphens. A word that directly follows a character outside ASCII is left out, because
 * in encodings such as Shift JIS the last byte of that character may look like a letter.
 */
const wordsOf = (name: string): string[] =>
  (
    name
      .replace(/[^\0-\x7f][\w-]*/g, ' ')
      .toLowerCase()
      .match(/[\w-]+/g) ?? []
  ).filter((word) => /\w/.test(word));

const withoutHyphens = (word: string): string => (word.includes('-') ? word.replaceAll('-', '') : word);

/** A search for some names. Its memory grows with the names and the affixes that it finds, but not with other words. */
export class NameSearch {
  private readonly missingWords = new Set<string>();
  /** The pieces from which a script may build a name, as in `'tab-' + n`, `${name}-active` and `${a}-item-${b}`. */
  private readonly prefixes = new Set<string>();
  private readonly suffixes = new Set<string>();
  private readonly infixes = new Set<string>();

  constructor(names: Iterable<string>) {
    for (const name of names) for (const word of wordsOf(name)) this.missingWords.add(withoutHyphens(word));
  }

  scan(content: string): void {
    const text = decode(content);
    for (const { 0: written, index } of text.matchAll(/[\w-]+/g)) {
      // Lowercasing the whole text would turn a Turkish `İ` into an ASCII `i`, and join it to the word before.
      const word = written.toLowerCase();
      this.missingWords.delete(withoutHyphens(word));
      const isPrefix = isSeparator(word[word.length - 1]) && AFTER_PREFIX.has(text[index + word.length]);
      const isSuffix = isSeparator(word[0]) && BEFORE_SUFFIX.has(text[index - 1]) && !isTabIndex(text, index);
      if (isPrefix || isSuffix) this.addAffix(word, isPrefix, isSuffix);
    }
  }

  private addAffix(word: string, isPrefix: boolean, isSuffix: boolean): void {
    // A lone `'-'` could join any two words, and would keep nearly every name.
    if (!/[a-z\d]/.test(word)) return;
    const affixes = isPrefix && isSuffix ? this.infixes : isPrefix ? this.prefixes : this.suffixes;
    // A part of a string keeps the whole string in memory, and a copy does not.
    if (!affixes.has(word)) affixes.add(structuredClone(word));
  }

  /** Whether the texts that were scanned have a name, or may build it. It must be one of the names searched for. */
  hasFound(name: string): boolean {
    const words = wordsOf(name);
    const isThere = (word: string): boolean => !this.missingWords.has(withoutHyphens(word));
    return (
      words.every((word) => isThere(word) || this.mayBuild(word)) ||
      // The computed end of a name may have further words, as in `'w-' + '1/2'`.
      this.mayBuild(words[0])
    );
  }

  private mayBuild(word: string): boolean {
    const cuts = [...word.matchAll(/[-_]/g)].map(({ index }) => index);
    return cuts.some(
      (cut, order) =>
        this.prefixes.has(word.slice(0, cut + 1)) ||
        this.suffixes.has(word.slice(cut)) ||
        cuts.slice(order + 1).some((end) => this.infixes.has(word.slice(cut, end + 1))),
    );
  }
}
