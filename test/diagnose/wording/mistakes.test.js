import { expect } from 'chai';
import fc from 'fast-check';
import { parse, validate } from 'talius';
import { MODES, assertSound } from '../../samples/invariants.ts';
import { anySelector, mistyped, mistypedInAnyDialect, noise } from '../../samples/selectors.ts';
import { applyFix, each, errorOf, forAll, large, marked } from '../../support/helpers.js';

/** The source with its culprit marked, the code, and the source as the fix corrects it, if there is one. */
const MISTAKES = [
  ['«  »', 'empty-selector'],
  ['p«,» /* , */', 'trailing-comma', 'p /* , */'],
  ['p, «,» q', 'extra-comma', 'p,  q'],
  [':not(:is(p, q)«,»)', 'trailing-comma', ':not(:is(p, q))'],
  ['«~» p', 'leading-combinator'],
  ['p «+» , q', 'dangling-combinator'],
  [':has(«>»)', 'dangling-combinator'],
  ['p «>>» q', 'double-combinator'],
  ['p «>>>» q', 'shadow-combinator'],
  ['.x«/deep/» q', 'shadow-combinator'],
  ['p > «#»', 'missing-name'],
  ['p«::»', 'missing-name'],
  ['«.»-->p', 'missing-name'],
  ['.«  »x', 'space-before-name', '.x'],
  ['p::« »after', 'space-before-name', 'p::after'],
  ['p«..»x', 'extra-sigil', 'p.x'],
  ['p«:::»after', 'extra-sigil', 'p::after'],
  ['«.3d»', 'digit-start', '.\\33 d'],
  ['p > «#-7»', 'digit-start', 'p > #-\\37 '],
  ['«.2xl:grid»:hover', 'digit-start', '.\\32 xl\\:grid:hover'],
  ['.col«.6»', 'digit-start'],
  ['p «2»', 'digit-start'],
  ['.lg:w-2«/»3:hover', 'unescaped-character', '.lg\\:w-2\\/3:hover'],
  ['.m-2«.»5.x', 'unescaped-character', '.m-2\\.5.x'],
  ['.top-«[»calc(1px+2%)] p', 'unescaped-character', '.top-\\[calc\\(1px\\+2\\%\\)\\] p'],
  ['.«!»block', 'unescaped-character', '.\\!block'],
  ['#rows«[»0]', 'unescaped-character', '#rows\\[0\\]'],
  ['[v-on«:»key.up]', 'unescaped-character', '[v-on\\:key\\.up]'],
  [':not(.q)«p»', 'type-not-first'],
  [':not(q)«p»', 'type-not-first'],
  [':is(h1, h2)«p»', 'type-not-first'],
  [':lang(a «b»)', 'bad-argument'],
  ['&«p»', 'type-not-first'],
  ['p/**/«q»', 'type-not-first'],
  ['p«.not(».x)', 'missing-colon', 'p:not(.x)'],
  ['«(»p, q) r', 'stray-parenthesis'],
  ['n «|» p', 'bad-namespace'],
  ['[n «|» k]', 'bad-namespace'],
  ['p«[»k=v > q', 'unclosed-bracket'],
  [':not«(».x, .]', 'unclosed-bracket'],
  [':is(p, «[»k)', 'unclosed-bracket'],
  [':is«(»p, %', 'unclosed-bracket'],
  [':not([k=«\'»v"])', 'unclosed-string', ':not([k="v"])'],
  [':is(p «/*»)', 'unclosed-comment'],
  ['[k]«]»', 'unmatched-bracket', '[k]'],
  [':own(«]»)', 'unmatched-bracket'],
  ['[k=«"»v\r\nw"]', 'newline-in-string'],
  ['.x«\\»', 'bad-escape'],
  [':not(«"».x")', 'unexpected-string', ':not(.x)'],
  ['p «=» q', 'unexpected-character'],
  ['[«=»v]', 'missing-attribute-name'],
  ['[«"»k"=v]', 'missing-attribute-name', '[k=v]'],
  ['[k «"»v"]', 'missing-operator', '[k="v"]'],
  ['[k«===»v]', 'bad-operator', '[k=v]'],
  ['[k«=^»"v"]', 'bad-operator', '[k^="v"]'],
  ['[k«~ =»v]', 'bad-operator', '[k~=v]'],
  ["p[k «!=» 'v']", 'not-equal-operator', "p:not([k = 'v'])"],
  ['[k^=«]»', 'missing-value'],
  ['[k=«-1.5» i]', 'unquoted-value', '[k="-1.5" i]'],
  ['[src^=«https://x.test/?a=b»]', 'unquoted-value', '[src^="https://x.test/?a=b"]'],
  ['[name=«rows[0][id]»]', 'unquoted-value', '[name="rows[0][id]"]'],
  ['a[href«=^»http]', 'bad-operator', 'a[href^=http]'],
  ['[data-id=«]»', 'missing-value'],
  ['.media«>»', 'dangling-combinator'],
  ['[k=«two words»]', 'unquoted-value', '[k="two words"]'],
  ['[k=«‘v w’»]', 'curly-quotes', '[k="v w"]'],
  ['p[k=«"»it’s”] q', 'unclosed-string', 'p[k="it’s"] q'],
  ['p[k=«“v"»] q', 'curly-quotes', 'p[k="v"] q'],
  ['[k="v" i «s»]', 'bad-modifier'],
  ['[type="v"«, name="w"»]', 'text-after-value'],
  ['p«:not» (.x)', 'missing-argument', 'p:not(.x)'],
  [':lang«( )»', 'empty-argument'],
  [':nth-child(2 of«)»', 'empty-argument'],
  [':focus«(x)»', 'unexpected-argument'],
  [':focus«()»', 'unexpected-argument', ':focus'],
  [':dir(«"rtl"»)', 'bad-argument', ':dir(rtl)'],
  [':lang(«*-AT»)', 'bad-argument', ':lang("*-AT")'],
  ['::part(x«, y»)', 'bad-argument'],
  [':host(.x«,» :is(p, q))', 'bad-argument'],
  [':nth-child(«3 * n + 1»)', 'bad-an-plus-b', ':nth-child(3n+1)'],
  [':nth-child(«4-n»)', 'bad-an-plus-b', ':nth-child(-n+4)'],
  [':nth-child(n «+ -1»)', 'bad-an-plus-b'],
  [':nth-child(n+«0.5»)', 'not-an-integer'],
  [':nth-last-of-type(odd «of» p)', 'unexpected-of'],
  [':host(p« »q)', 'compound-only'],
  ['.x «{» top: 0 }', 'stylesheet-syntax'],
  ['«@supports» (x: y)', 'at-rule'],
  ['«/»html/body', 'xpath'],
  ['ul«//»li', 'xpath'],
  ['p[«contains(»@k, "v")]', 'xpath'],
  ['p[«@k»]', 'xpath'],
  ['li«[2]»', 'xpath'],
  ['«<ul id="x">»', 'html-tag'],
  ['.x «&__item»', 'sass-suffix'],
  ['.x-«#{»$y}', 'interpolation'],
  ['«.${»y}', 'interpolation'],
  ['p «//» why', 'line-comment'],
  ['.a:not«()»', 'empty-argument'],
  ['a«[»', 'unclosed-bracket'],
  ["a[href='#'«.»]", 'text-after-value'],
];

describe('errors', () => {
  each(MISTAKES, (text, code, corrected) => {
    const { source, ...span } = marked(text);
    const error = errorOf(source);
    expect(error).to.include({ code, source, ...span });
    expect(error.fix && applyFix(error)).to.equal(corrected);
    if (corrected) expect(parse(corrected).rules).not.to.be.empty;
    if (corrected)
      expect(error.hint)
        .to.match(/^(write|remove|did you mean) /)
        .and.include(error.fix.text);
    expect(error.hint?.replace(/`.*?`/g, '') ?? '', 'code outside backticks').not.to.match(/[[\]()#>\\]|:\w/);
  });

  it('are placed as exactly inside arguments as at the top', () => {
    const before = 'q:not(.y, :has(r ';
    // A row that an extension has made valid fails its own test above.
    const nestable = MISTAKES.filter(([text]) => validate(marked(text).source).length > 0).filter(
      ([, code]) => !/^(unclosed|unmatched|empty-selector|bad-escape|newline|leading|html|xpath)/.test(code),
    );
    for (const [text, code] of nestable) {
      const { source, offset, endOffset } = marked(text);
      expect(errorOf(`${before}${source}))`), text).to.include({
        code,
        offset: offset + before.length,
        endOffset: endOffset + before.length,
      });
    }
  });

  it('are native SyntaxErrors whose message has the place', () => {
    const error = errorOf('p,\r\nq,\rr,\fs,\n😀.');
    expect(error).to.be.instanceOf(SyntaxError).and.include({ name: 'TaliusSyntaxError', line: 5, column: 3 });
    expect(error.message).to.equal('expected a class name after `.` (line 5, column 3)');
  });

  it("count from the origin, whose column shifts only the selector's first line", () => {
    const origin = { file: 'x.css', line: 10, column: 5 };
    expect(errorOf('p.', { origin })).to.include({ file: 'x.css', line: 10, column: 6, offset: 1 });
    expect(errorOf('p,\nq.', { origin })).to.include({ line: 11, column: 2 });
  });

  it('fall back on a sentence', () => {
    expect(errorOf('p > ?').reason).to.equal('`?` cannot stand at this point in a selector');
  });

  it('are all that random and mistyped text throws, with spans inside the source', () => {
    const text = fc.oneof(mistyped(anySelector), noise, fc.string({ unit: 'binary' }));
    forAll(text, (source) => MODES.forEach((options) => assertSound(source, options)), large(2000));
    forAll(
      mistypedInAnyDialect,
      ([source, dialect]) => MODES.forEach((options) => assertSound(source, { ...options, ...dialect })),
      large(1000),
    );
  });
});
