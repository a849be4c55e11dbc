// Generators of selector text, for the property tests, the browser comparison and the fuzzer.
import fc from 'fast-check';
import type { Dialect, Options } from 'talius';

export type Text = fc.Arbitrary<string>;

export const oneOf = (...texts: string[]): Text => fc.constantFrom(...texts);
export const words = (text: string): Text => oneOf(...text.trim().split(/\s+/));
export const concat = (...pieces: (Text | string)[]): Text =>
  fc
    .tuple(...pieces.map((piece) => (typeof piece === 'string' ? fc.constant(piece) : piece)))
    .map((texts) => texts.join(''));
export const weighted = (...options: [number, Text][]): Text =>
  fc.oneof(...options.map(([weight, arbitrary]) => ({ weight, arbitrary })));
export const sometimes = (text: Text, oneIn = 3): Text => weighted([oneIn - 1, oneOf('')], [1, text]);
export const repeated = (text: Text, most: number): Text =>
  fc.array(text, { maxLength: most }).map((texts) => texts.join(''));

const gap = sometimes(oneOf(' ', ' ', '  ', '\t', '\n', '\r\n', '\f', '/**/', ' /* ) , > */ '));
const comma = concat(gap, ',', gap);
const listOf = (item: Text): Text => concat(item, sometimes(concat(comma, item)), sometimes(concat(comma, item), 8));
const call = (name: Text | string, argument: Text): Text => concat(name, '(', gap, argument, gap, ')');

export const step: Text = weighted(
  [2, words('odd EVEN 1 2 3 +2 -1 0 n N -n +n \\6e -\\6e 2\\6e n-1 -N-2 n\\-1 3n-1')],
  [1, concat(words('n -n +n 2n 0n -2n +3N'), gap, words('+ -'), gap, words('0 1 2 05'))],
);

/** The pieces that selectors are made of. */
export interface Vocabulary {
  readonly tag: Text;
  readonly simple: Text;
  readonly combinator: Text;
  /** The names of the pseudos that take one compound. */
  readonly compoundTakers?: Text;
  /** What may end a rule at the top. */
  readonly ending?: Text;
}

export function attribute(name: Text, value: Text, flag: Text): Text {
  const test = concat(words('= = ~= |= ^= $= *='), gap, value, sometimes(concat(' ', flag), 4), gap);
  return concat('[', gap, name, gap, weighted([1, oneOf('')], [3, test]), ']');
}

export function selectorsFrom({ tag, simple, combinator, compoundTakers, ending }: Vocabulary, depth = 2): Text {
  const complexAt = (level: number): { compound: Text; complex: Text } => {
    let part = weighted(
      [8, simple],
      [1, call(words(':nth-child :nth-last-child :nth-of-type :NTH-LAST-OF-TYPE'), step)],
    );
    if (level > 0) {
      const inner = complexAt(level - 1);
      const list = listOf(inner.complex);
      part = weighted(
        [24, part],
        [4, call(words(':not :is :where :NOT'), list)],
        [2, call(':has', listOf(concat(sometimes(concat(words('> + ~'), gap), 2), inner.complex)))],
        [1, call(words(':nth-child :nth-last-child'), concat(step, '  of ', list))],
        [compoundTakers ? 1 : 0, call(compoundTakers ?? '', inner.compound)],
      );
    }
    const compound = concat(
      weighted([1, tag], [1, part]),
      sometimes(part, 2),
      sometimes(concat(sometimes(oneOf('/**/'), 9), part), 5),
    );
    // Two spaces, since a hex escape takes one.
    const link = concat(weighted([1, concat(gap, '  ', gap)], [1, concat(gap, combinator, gap)]), compound);
    return { compound, complex: concat(compound, sometimes(link, 2), sometimes(link, 4)) };
  };
  return listOf(concat(complexAt(depth).complex, ending ? sometimes(ending, 4) : ''));
}

const name = weighted(
  [3, words('a b div li Item my-card _x --v -y h1 of n url __proto__ constructor')],
  [
    1,
    oneOf(
      'größe',
      '日本',
      '😀',
      '\u00a0',
      '\\31 0',
      '-\\32 x',
      'a\\:b',
      'w-1\\/2',
      'a\\ b',
      '\\*',
      '\\-',
      '\\0 z',
      '\\d800 z',
      '\\1F600 x',
      '\\110000x',
      '\\000041b',
      'x\\\\',
      '\\e9\t',
      'a\0',
    ),
  ],
);
const string = oneOf(
  '""',
  '"a b"',
  "'it\\'s'",
  '"\\22 q"',
  '"a\\\nb"',
  '"],[)"',
  "'\"'",
  '"\\a "',
  '"/* x */"',
  '"😀\u007f"',
);
const prefix = sometimes(words('*| |'), 6);

const pseudoClass = weighted(
  [
    4,
    words(
      ':hover :FOCUS :focus-visible :active :root :empty :scope :first-child :only-child :last-of-type :checked :disabled :any-link :host :h\\6fver',
    ),
  ],
  [1, call(words(':lang :dir :state'), name)],
);

const pseudoElement = weighted(
  [
    4,
    words(
      '::before :after ::First-Line :first-letter ::marker ::selection ::placeholder ::backdrop ::file-selector-button ::details-content ::cue ::column ::-webkit-scrollbar ::-webkit-x',
    ),
  ],
  [1, call('::part', concat(name, sometimes(concat('  ', name))))],
  [1, call('::highlight', name)],
  [1, call('::slotted', words('* p.a [b] :not(a)'))],
  [1, call(words('::view-transition-group ::view-transition-old'), words('* root a.b .c *.d.e \\*'))],
);

const everyday: Vocabulary = {
  tag: concat(prefix, weighted([4, name], [1, oneOf('*')])),
  simple: weighted(
    [6, concat(words('. . #'), name)],
    [2, attribute(concat(prefix, name), fc.oneof(name, string), words('i I \\69'))],
    [3, pseudoClass],
    [1, oneOf('&')],
  ),
  combinator: words('> + ~'),
  compoundTakers: words(':host :host-context'),
  ending: concat(
    pseudoElement,
    sometimes(fc.oneof(pseudoClass, pseudoElement, call(words(':is :not'), pseudoClass)), 4),
  ),
};

/** Selectors with the right syntax that use only what Chromium has. Strict mode may still reject their placement. */
export const browserSelector: Text = selectorsFrom(everyday);

const everything: Vocabulary = {
  ...everyday,
  tag: weighted([6, everyday.tag], [1, concat(name, '|', name)]),
  combinator: words('> + ~ ||'),
  simple: weighted(
    [16, everyday.simple],
    [1, attribute(concat(name, '|', name), string, words('s S'))],
    [1, call(':lang', listOf(fc.oneof(name, string)))],
    [1, call(':heading', listOf(words('1 +2 -3')))],
    [1, call(':own', oneOf('', 'x', '"y z"', 'a (b [c {d}]) 1px', 'url(a"b)', '")" /* ) */ e', '\\)'))],
    [1, call(':is', listOf(oneOf('%', '.a', '', '1 2', '> b', '[a=1]', '"x\n', ':not(.)', '(,)', 'a\\\n')))],
  ),
};

/** The same with all the rest: `||`, prefixes, the `s` flag, lists of values, unknown pseudos and ignored items. */
export const anySelector: Text = selectorsFrom(everything);

/** What each dialect adds: parts, combinators, and ways to end a list. */
const ADDED: Record<Dialect, { parts: string[]; combinators?: string[]; ends?: string[] }> = {
  sass: {
    parts: ['&-b', '&__1', '%a', '.a-#{$b}', '[a="#{f("]")}"]', ':nth-child(#{$i})', '&-#{$b}', ':#{$c}'],
    combinators: ['> // a, b\n'],
    ends: [' >', ','],
  },
  less: {
    parts: ['&-b', '&__1', '.@{a}', '[a="@{b}"]', ':nth-child(@{i})', ':extend(.b all)'],
    combinators: ['> // a, b\n'],
    ends: [' +'],
  },
  jquery: { parts: ['.2a', '[a=1]', ':first', ':eq(-1)', ':contains(a, (b))', ':contains("a")', ':has(:has(a))'] },
  'css-modules': { parts: [':global', ':global(.a > .b)', ':local(.a, .b)', ':import("./a.css")'] },
  vue: {
    parts: [':deep(> .b)', '::v-deep', ':slotted(p)', ':global(.a)', ':nth-child(2 of >>> > a)'],
    combinators: ['>>>', ' /deep/ ', '>>> >'],
  },
  angular: { parts: ['::ng-deep', ':not(/deep/ *)'], combinators: ['>>>', ' /deep/ ', ' /deep/ +'] },
};

/** Selectors with the right syntax, each with the options to read it by: plain CSS, or any one of the dialects. */
export const inAnyDialect: fc.Arbitrary<[source: string, options: Options]> = fc.oneof(
  { weight: 5, arbitrary: fc.tuple(anySelector, fc.constant({})) },
  ...Object.entries(ADDED).map(([dialect, { parts, combinators = ['>'], ends = [''] }]) => {
    const list = selectorsFrom({
      ...everything,
      simple: weighted([3, everything.simple], [1, oneOf(...parts)]),
      combinator: weighted([1, everything.combinator], [1, oneOf(...combinators)]),
    });
    return { weight: 1, arbitrary: fc.tuple(concat(list, sometimes(oneOf(...ends), 6)), fc.constant({ dialect })) };
  }),
) as fc.Arbitrary<[string, Options]>;

const slip = weighted(
  [6, oneOf(...'()[]{}"\'\\/*,.:#|&>+~=!%@;$-_ \n1nx')],
  [1, oneOf('/*', '*/', '-->', 'url(', '\0', '\ud800', '“', '\x1b', '\u202e', '::')],
);

/** The same selectors, mistyped. */
export const mistypedInAnyDialect: typeof inAnyDialect = inAnyDialect.chain(([source, options]) =>
  fc.tuple(mistyped(fc.constant(source)), fc.constant(options)),
);

/** Text with a slip or two of the hand: a character added, dropped, changed or swapped, or the end cut off. */
export function mistyped(text: Text): Text {
  const edit = fc.tuple(fc.nat(4), fc.nat(), slip);
  return fc.tuple(text, fc.array(edit, { minLength: 1, maxLength: 2 })).map(([original, edits]) =>
    edits.reduce((source, [kind, place, character]) => {
      const at = place % (source.length + 1);
      const [before, after] = [source.slice(0, at), source.slice(at)];
      return (
        before +
        [
          character + after,
          after.slice(1),
          character + after.slice(1),
          after.slice(1, 2) + after.slice(0, 1) + after.slice(2),
          '',
        ][kind]
      );
    }, original),
  );
}

/** Fragments of syntax in no order. */
export const noise: Text = repeated(
  weighted([5, slip], [2, name], [1, words(':is( :not( :has( :nth-child( :lang( ::part( :x( [a= of 2n 1.5 1e3 <!--')]),
  12,
);
