import { expect } from 'chai';
import fc from 'fast-check';
import { parse, validate } from 'talius';
import { concat, mistypedInAnyDialect, noise, oneOf, repeated, weighted, words } from '../../samples/selectors.ts';
import { applyFix, each, forAll, isPaired, large, readingsOf } from '../../support/helpers.js';

describe('the intent is sure', () =>
  each(
    [
      ['#radix-:r1:', String.raw`#radix-\:r1\:`],
      ['#:R2m:-label:hover', String.raw`#\:R2m\:-label:hover`],
      ['#grid:0:cell > p', String.raw`#grid\:0\:cell > p`],
      ['#ctl00$Main$box', String.raw`#ctl00\$Main\$box`],
      ['#rows[0][id]', String.raw`#rows\[0\]\[id\]`],
      ['#v1.2.3', String.raw`#v1\.2\.3`],
      ['#na%C3%AFve%20tea', String.raw`#naïve\ tea`],
      [encodeURI('#安装与配置服务器的详细步骤和常见问题解答'), '#安装与配置服务器的详细步骤和常见问题解答'],
      [
        encodeURI(`h2#${'установка-и-настройка-'.repeat(4)}сервера`) + ' > a',
        `h2#${'установка-и-настройка-'.repeat(4)}сервера > a`,
      ],
      ['input.balance]', 'input.balance'],
      ['.nav a]', '.nav a'],
      ['.a:is(:not(href=x]), .b)', '.a:is(:not([href=x]), .b)'],
      ['.a:not.b) :is(.c, .)', '.a:not(.b) :is(.c, .)'],
      ['.list > li]', '.list > li'],
      ['.md:marker:text-red', String.raw`.md\:marker\:text-red`],
      ['.hover:bg-current', String.raw`.hover\:bg-current`],
      ['.md:hover:hidden:focus', String.raw`.md\:hover\:hidden:focus`],
      ['.p-1.5.2xl:w-1/3', String.raw`.p-1\.5.\32 xl\:w-1\/3`],
      ['.[&>*]:p-4', String.raw`.\[\&\>\*\]\:p-4`],
      [':not(.sm:bg-(--x))', String.raw`:not(.sm\:bg-\(--x\))`],
      ['.w-1/2:hovr', String.raw`.w-1\/2:hovr`],
      ['[(submit)]', String.raw`[\(submit\)]`],
      ['[@keyup.enter=1]', String.raw`[\@keyup\.enter="1"]`],
      ['[xlink:href=#a]', '[*|href="#a"]'],
      ['[accept=image/*]', '[accept="image/*"]'],
      ["[title=it's]", '[title="it\'s"]'],
      [":not([onclick='f('a[0]')'])", ':not([onclick="f(\'a[0]\')"])'],
      ['["for=x y"]', '[for="x y"]'],
      ['option:selected', 'option:checked'],
      [':checkbox', '[type=checkbox]'],
      ['a:hoover', 'a:hover'],
      ['a:hove r', 'a:hover'],
      ['[type"text"]', '[type="text"]'],
      ['[id="x][name="y"]', '[id="x"][name="y"]'],
      ['[rel="next] p', '[rel="next"] p'],
      ['li:nth-child3)', 'li:nth-child(3)'],
      ['.toast:n ot(.show)', '.toast:not(.show)'],
      [':not([rel=next)]', ':not([rel=next])'],
      [':is(p:frist-child)', ':is(p:first-child)'],
      ['li:nth-child(1+2n of .a)', 'li:nth-child(2n+1 of .a)'],
      ['li:nth-child(4+-3n)', 'li:nth-child(-3n+4)'],
      ['li:nth-child(4--n)', 'li:nth-child(n+4)'],
      ['li:nth-child(n*2)', 'li:nth-child(2n)'],
      ['li:nth-child(3rd)', 'li:nth-child(3)'],
      ['p[lang:"de"]', 'p[lang="de"]'],
      ['li:nth-child(2m+1)', 'li:nth-child(2n+1)'],
      [String.raw`.sm\\:w-1\\/2`, String.raw`.sm\:w-1\/2`],
      [String.raw`.w-[1px\]`, String.raw`.w-\[1px\]`],
      ['.md:flex.lg:w-1/2.p-1.5', String.raw`.md\:flex.lg\:w-1\/2.p-1\.5`],
      ['[k]\u00a0p', '[k] p'],
      ['a：not（.b）', 'a:not(.b)'],
      ['\uFEFF.a\u200b', '.a'],
      ['.cardhas(> img)', '.card:has(> img)'],
      ['h 1 ~ p', 'h1 ~ p'],
      ['input[t ype="text"]', 'input[type="text"]'],
      ['a]', 'a'],
      ['open]', '[open]'],
      ['.p-1.5.m-2.5', '.p-1\\.5.m-2\\.5'],
      ['.p-1.5.2xl:flex', '.p-1\\.5.\\32 xl\\:flex'],
      ['[lang=de] .a，.b', '[lang=de] .a,.b'],
      ['.a，.b，.é', '.a,.b,.é'],
      ['li\\:nth-child(2)', 'li:nth-child(2)'],
      ['[data-sign=-]', '[data-sign="-"]'],
    ],
    (source, meant) => {
      const [found] = validate(source);
      expect(applyFix(found)).to.equal(meant);
      expect(found.suggestions).to.eql([found.fix]);
    },
  ));

describe('there is more than one reading, or a doubt', () =>
  each(
    [
      ['#rows[0].name', String.raw`#rows\[0\].name`, String.raw`#rows\[0\]\.name`],
      ['#login:password', '#login[type=password]', String.raw`#login\:password`],
      ['svg:line', 'svg:link', String.raw`svg\:line`],
      ['.active:first', String.raw`.active\:first`],
      ['li.itemf:ocus', 'li.item:focus', 'li.itemf:focus'],
      ['.card. title', '.card.title', '.card .title'],
      ['.tip::after:hover', '.tip:hover::after'],
      ['#7 easy steps', String.raw`#\37  easy steps`, String.raw`#\37 \ easy\ steps`],
      ['[title=Model\u00a0S]', '[title="Model S"]', '[title="Model\u00a0S"]'],
      ['[@click]', String.raw`[\@click]`, '[click]'],
      ['[xml:lang]', '[*|lang]', String.raw`[xml\:lang]`],
      ['[id=b, name=d]', '[id=b][name=d]', '[id="b, name=d"]'],
      ['[k=v > q', '[k=v] > q', '[k="v > q"]'],
      [':not([a="b', ':not([a="b"])'],
      ['a class="b c"', 'a.b.c'],
      ['[type="tex"t]', '[type="text"]'],
      ['.row 4', String.raw`.row.\34 `],
      ['.box.size:2', String.raw`.box.size\:2`],
      ['.nav;', '.nav', String.raw`.nav\;`],
      ['#[x] - [y]', String.raw`#\[x\]\ -\ \[y\]`],
      ['[type=text,email]', '[type="text,email"]'],
      ['a:not[href]', 'a:not([href])'],
      ['.a:not:is(b)', '.a:not(:is(b))'],
      ['[data-key="""]', String.raw`[data-key="\""]`, '[data-key=""]'],
      [String.raw`tr[id=row_\d+]`, String.raw`tr[id="row_\d+"]`],
      ['#order :selected', '#order option:checked'],
      ['select:selected', 'select:checked'],
      [':not(.a)h2', ':not(.a) h2', 'h2:not(.a)', ':not(.a).h2'],
      ['.field >  ~ label', '.field > label', '.field ~ label'],
      ['ahref]', 'a[href]', '[ahref]'],
      ['a:focus-ring', 'a:focus-visible'],
      ['#一：二', String.raw`#一\ff1a 二`],
      ['#form\\:name\\:not(.a)', '#form\\:name:not(.a)', '#form\\:name\\::not(.a)'],
      ['.card: :after', '.card::after', '.card :after'],
      ['~ p', ':scope ~ p'],
      ['h1 =~ p', 'h1 ~ p'],
      ['.card[:hover', '.card:hover', '.card\\[:hover'],
      ['td[cols:pan]', 'td[cols="pan"]', 'td[cols\\:pan]'],
      ['td[@colspan]', 'td[colspan]'],
      ['li[2]', 'li:nth-of-type(2)', 'li:nth-of-type(3)'],
      ['.menu a.', '.menu a'],
      ['(.a)', ':is(.a)'],
      ['"li + li', 'li + li'],
      ['*/ .pin', ' .pin'],
      ['.nav > 6', '.nav > #\\36 '],
      ['.p-1.5.-2.5', '.p-1\\.5\\.-2\\.5'],
      ['#"a\\:b', '#\\"a\\:b', '#a\\:b'],
      ['#]a\\:b', '#a\\:b', '#\\]a\\:b'],
      ['a:not([href', 'a:not([href])'],
      ['.a:has(> b\\)', '.a:has(> b)', '.a:has(> b\\))'],
      ['.a:)has(> b)', '.a:has(> b)'],
      ['li:only', 'li:only-child', 'li:only-of-type'],
      ['li:nth-child-(n+3)', 'li:nth-child(-n+3)', 'li:nth-child(n+3)'],
      ['li:nth-last-child(+n)!', 'li:nth-last-child(+n)'],
      ['<a id="top" href="#">', 'a#top[href="#"]'],
      ['#第一章：简介', '#第一章\\ff1a 简介'],
      ['.col*', '.col *'],
      ['ul li] > .b', 'ul li > .b'],
      ['[x]button=a]', '[x][button=a]'],
      ['.card:not(.a)h2', '.card:not(.a) h2', 'h2.card:not(.a)', '.card:not(.a).h2'],
    ],
    (source, ...readings) => {
      const [found] = validate(source);
      expect([found.fix, readingsOf(found)]).to.eql([undefined, readings]);
    },
  ));

describe('it is something else', () =>
  each(
    [
      ['li:first', 'unknown-pseudo', 'jQuery'],
      ['.a:eq(0).b', 'unknown-pseudo', 'jQuery'],
      ['a:text("b")', 'unknown-pseudo', 'Playwright'],
      ['a::text', 'unknown-pseudo', 'Scrapy'],
      ['.active::-moz-focus-inner', 'vendor-pseudo', 'Firefox'],
      ['.a ::ng-deep p', 'unknown-pseudo', "only in an Angular component's styles"],
      ['/form/edit/3', 'not-a-selector', 'URL'],
      ['form/edit', 'not-a-selector', 'URL'],
      ['ul/li', 'xpath', 'XPath'],
      ['--gap: 1px', 'stylesheet-syntax', 'declaration'],
      ['margin:0', 'stylesheet-syntax', 'declaration'],
      ['text=Log in', 'unexpected-character', 'Playwright'],
      ['www.example.com/a', 'not-a-selector', 'URL'],
      ['/search?q=1', 'not-a-selector', 'URL'],
      ['../img/a.png', 'not-a-selector', 'path'],
      ['#!/home', 'not-a-selector', 'URL'],
      ['#[object Object]', 'not-a-selector', 'string'],
      ['[data-id=row-${id}]', 'interpolation', 'template'],
      ['#row-{id}', 'interpolation', 'template'],
      ['mailto:a@b.c', 'not-a-selector', 'URL'],
      ['//*[@id="a"]', 'xpath', 'XPath'],
      ['(//a)[1]', 'xpath', 'XPath'],
      ['.a[@id="b"]/c', 'xpath', 'XPath'],
      ['ul > text()', 'xpath', 'XPath'],
      ['(p[starts-with(., "a")]):last-child', 'xpath', 'XPath'],
      ['h2 following-sibling::p', 'xpath', 'XPath'],
      ['.title@href', 'xpath', 'attribute'],
      ['br />', 'html-tag', 'HTML'],
      ['p > <b>', 'html-tag', 'HTML'],
      ['.on-$(name)', 'interpolation', 'template'],
      ['@layer a', 'at-rule', 'at-rule'],
      ['@click', 'unexpected-character', '`@`'],
      ['Sign up now!', 'not-a-selector', 'plain text'],
      ["$('.a')", 'not-a-selector', 'JavaScript'],
      ['li:nth-child(NaN)', 'bad-an-plus-b', 'variable'],
      ['50%', 'digit-start', 'keyframes'],
      ['color: red;', 'stylesheet-syntax', 'declaration'],
    ],
    (source, code, word) => {
      const [found] = validate(source);
      expect([found.code, found.suggestions]).to.eql([code, []]);
      expect(found.reason).to.include(word);
    },
  ));

describe('nothing is made up for', () =>
  each(
    [
      ['li:nth-child(2-4)'],
      ['li:nth-child(3 4)'],
      ['li:nth-child(2+1)'],
      ['p:where('],
      ['p:not()'],
      ['.foo\\'],
      ['.column:nth-child'],
      ['#main:has'],
      ['.md:not'],
      ['::-webkit-scrollbar-thumb:focus'],
      ['[href$=]'],
      ['[!hidden]'],
      ['[title starts a]'],
      ['.a/>/.b', { dialect: 'sass' }],
      ['nav[]'],
      ['.menu .'],
      ['t(.a)'],
      ['sv]g'],
      ['s]vg'],
      ['l;i'],
      ['-'],
      ['-#top'],
      ['[:href*]'],
      ['.a:lang(.de)'],
      [':is(a:ho'],
    ],
    (source, options) => expect(validate(source, options)[0].suggestions).to.eql([]),
  ));

describe('the hint', () =>
  each(
    [
      ['#-7', 'write `#-\\37 `; the space is part of the escape; in a JavaScript string, double each backslash'],
      [':not([a="b', 'write `:not([a="b"])`'],
      ['.first-of-several-classes[title="a long title, with words"] li:nth-child3)', 'write `…li:nth-child(3)`'],
      [`:is(${'.one-of-many, '.repeat(9)}\n  li[type"a"])`, 'write `[type="a"]`'],
      [`:not(${'.one-of-many,\n  '.repeat(9)}.a:hove r)`, 'write `….one-of-many, .a:hover…`'],
      ['.list not(.a)', 'write `.list :not(.a)`, or write `.list:not(.a)`'],
      ['p:first-child()', 'remove `()`'],
      ['ul >', 'add a selector after `>`, or remove `>`'],
      ['ul//li', 'in CSS, `//a/b[@c]` is `a > b[c]`'],
      [
        'p:first',
        'pick from the results in your code, or count among siblings with `:first-child` or `:nth-child()`; Talius reads it under its dialect `jquery`',
      ],
      ['p:contians(a)', "did you mean jQuery's `:contains`? CSS does not have it"],
      [
        'p:nth-child(1,2)',
        '`-n+3` is the first three, and `:is(:nth-child(1), :nth-child(4))` is the first and the fourth',
      ],
    ],
    (source, hint) => expect(validate(source)[0].hint).to.equal(hint),
  ));

describe('the hint begins with the likeliest cause:', () =>
  each(
    [
      ...['#', 'button#', 'li.', '.> a', '[data-id=]', ''].map((source) => [source, /^check for an empty variable/]),
      ['.field >  ~ label', /^add the missing selector/],
      ['--gap: 1px', /^it belongs between/],
    ],
    (source, start) => expect(validate(source)[0].hint).to.match(start),
  ));

describe('a part in the wrong place has no fix, and no suggestion that hides it', () =>
  each(
    [
      ['.tab::-moz-range-track.box', 'after-pseudo-element', '.tab.box::-moz-range-track'],
      ['::slotted(p):dir(rtl)', 'after-pseudo-element', '::slotted(p:dir(rtl))'],
      [':host(.wide::-webkit-scrollbar)', 'nested-pseudo-element'],
      ['::slotted(p::before)', 'nested-pseudo-element'],
    ],
    (source, code, ...readings) => {
      const [found] = validate(source, { allowVendor: true });
      expect([found.code, found.fix, readingsOf(found)]).to.eql([code, undefined, readings]);
    },
  ));

describe('the cause follows the winner', () =>
  each(
    [
      ['a:not(.on)focus', 'missing-colon', 'needs a colon'],
      ['[ty pe=text]', 'unexpected-character', 'does not belong'],
      ['#b;', 'stylesheet-syntax', 'belongs to a CSS rule'],
      ['p#.c', 'extra-sigil', 'directly after'],
      ['[type=text[name=q]', 'unclosed-bracket', 'never closed'],
      [String.raw`.sm\\:flex`, 'bad-escape', 'two backslashes'],
      ['#nav&page=2', 'unescaped-character', '`&` in an id'],
    ],
    (source, code, words) => {
      const [found] = validate(source);
      expect(found.code).to.equal(code);
      expect(found.reason).to.include(words);
    },
  ));

describe('advice is given only if it works', () =>
  each(
    [
      ['> p', 'the `relative` option', ':not(> p)'],
      ['p:nope', 'the `pseudos` option', 'p:hovr'],
      ['p { top: 0 }', 'pass only the text before the `{`', '{ top: 0 }'],
      ['.a?b', '.a\\?b', 'a ? b'],
    ],
    (works, advice, fails) => {
      expect(validate(works)[0].hint).to.include(advice);
      expect(validate(fails)[0].hint ?? '').not.to.match(/option|pass only|\\/);
    },
  ));

describe('valid text that nobody means', () => {
  it('is a warning, and still parses', () => {
    expect(validate('h1，h2')[0]).to.include({ severity: 'warning', code: 'confusable-character', offset: 2 });
    expect(parse('h1，h2', { strict: true }).rules).to.have.length(1);
  });

  each(['.👩‍🚀', '.می\u200cخواهم', '[k="\u00a0，"]', '.a\\\u00a0b', '.a\\a0 b', 'a /* \u00a0 */ b'], (source) =>
    expect(validate(source)).to.eql([]),
  );
});

describe('typed raw,', () => {
  /** No fix may lead elsewhere, and most must get one. */
  function holds(texts, write, read) {
    let [broken, mended] = [0, 0];
    forAll(
      texts,
      (text) => {
        const [found] = validate(write(text));
        if (found) broken++;
        if (!found?.fix) return;
        mended++;
        expect(read(parse(applyFix(found)))).to.eql([text]);
      },
      3000,
    );
    expect(mended / broken).to.be.above(0.4);
  }
  const parts = (list) => list.rules.flatMap(({ compounds }) => compounds.flatMap((compound) => compound.parts));
  const word = words('user row Main j_id4 r1 0 42 7up item-x é');

  it('an id is mended to itself or not at all', () => {
    const step = concat(words(': : $ / . @ = _'), word);
    const id = concat(
      weighted([6, word], [1, words(':r1: :R2:')]),
      repeated(weighted([5, step], [1, words('[0] [] [1][id]')]), 3),
    );
    holds(
      id,
      (text) => '#' + text,
      (list) => parts(list).map(({ name }) => name),
    );
  });

  it('an attribute value is mended to itself or not at all', () => {
    const value = concat(word, repeated(concat(oneOf(...' /:.#?&=\'"()@+%', '[]', '[0]'), word), 3));
    const read = (list) => parts(list).map(({ value }) => value);
    for (const mark of ['', '"', "'"]) holds(value, (text) => `[k=${mark}${text}${mark}]`, read);
  });
});

/** A character dropped, doubled, or swapped with the next. */
const oneSlipIn = (texts) =>
  fc.tuple(texts, fc.nat(), fc.nat(2)).map(([text, place, kind]) => {
    const [before, [key, next = '', ...rest]] = [text.slice(0, place % text.length), text.slice(place % text.length)];
    return before + [next, key + key + next, next + key][kind] + rest.join('');
  });

describe('every suggestion', () => {
  it('that is sure has only numbers that were typed', () => {
    const numbersIn = (text) => text.match(/\d+/g) ?? [];
    forAll(concat(':nth-child(', repeated(oneOf('n', '+', '-', ' ', '*', ',', '23', '4'), 5), ')'), (source) => {
      const [found] = validate(source);
      if (found?.fix) expect(numbersIn(source)).to.include.members(numbersIn(applyFix(found)));
    });
  });

  it('is shown with its brackets and quotes paired', () =>
    forAll(
      oneSlipIn(
        words(`.card:not(.a):is(b,[c="d"])>li:nth-child(2n+1):has(>input[type="text"]:checked)
        #main>.reply:not(:has(textarea))[data-state="open"]::part(label) .a:where(:not([href^='#']),.b):lang(de)`),
      ),
      (source) => {
        for (const [, shown] of validate(source)[0]?.hint?.matchAll(/write `([^`]{2,})`/g) ?? [])
          expect(isPaired(shown), `${source} shows ${shown}`).to.equal(true);
      },
      large(5000),
    ));

  it('removes its mistake', () =>
    forAll(
      fc.oneof(mistypedInAnyDialect, fc.tuple(noise)),
      ([source, options]) => {
        const [found] = validate(source, options);
        if (!found || found.code.endsWith('-comma')) return;
        for (const text of readingsOf(found)) {
          const again = validate(text, options).filter(
            ({ code, offset, severity }) =>
              code === found.code && offset === found.offset && severity === found.severity,
          );
          expect(again, text).to.eql([]);
        }
      },
      large(3000),
    ));
});

describe('a fix is the whole mend:', () => {
  describe('there is none, and the first suggestion is shown, for', () =>
    each(
      [
        ['.menu:selection b', '.menu::selection b'],
        ['.a:marker:hovr b', '.a::marker:hovr b'],
        ['#pkg/io+read', '#pkg\\/io\\+read'],
        ['#me@mail.co.uk', '#me\\@mail\\.co\\.uk'],
        ['[x-@a/b~c="d"]', '[x-\\@a\\/b\\~c="d"]'],
        ["[src='src='/a']", "[src='/a']"],
        ['.item.3', '.item.\\33 '],
        ['`.a b`', '.a b'],
        ['.a`', '.a'],
        ['.-', '.\\-'],
        ['li:hover id=a', 'li:hover#a'],
      ],
      (source, first) => {
        const [found] = validate(source);
        expect([found.fix, readingsOf(found)[0]]).to.eql([undefined, first]);
      },
    ));

  describe('it stays for', () =>
    each(
      [
        ['#a/b>p', '#a\\/b>p'],
        ['.w-1/2.on', '.w-1\\/2.on'],
        ['a:selection, b:hovr', 'a::selection, b:hovr'],
        ['a:marker', 'a::marker'],
      ],
      (source, fixed) => expect(applyFix(validate(source)[0])).to.equal(fixed),
    ));

  it('after one slip in a valid selector, or one colon too few, it leaves no error', () => {
    const part = words(
      '.a #b [c="d"] :hover :not(.a) :has(>p) :is(a,b) :backdrop :marker :selection :slotted(p) :part(a)',
    );
    const compound = concat(oneOf('', 'li'), part, repeated(words('.e :focus'), 1));
    const plain = concat(words('li .a #b'), repeated(words('.e :focus [c] :not(.a) :has(p)'), 2));
    const withColon = concat(compound, repeated(concat(oneOf(' ', '>'), plain), 1));
    const withSlip = oneSlipIn(concat(plain, oneOf(' ', '>'), plain, oneOf('', '::before', '::part(a):hover')));
    let count = 0;
    forAll(
      fc.oneof(withColon, withSlip),
      (source) => {
        const [found] = validate(source);
        if (!found?.fix) return;
        count++;
        expect(
          validate(applyFix(found)).map(({ message }) => message),
          source,
        ).to.eql([]);
      },
      large(10_000),
    );
    expect(count).to.be.above(large(1000));
  });

  it('no suggestion cuts a word in two', () => {
    const piece = concat(
      oneOf(...'..#: [(>="', '', '.'),
      words('col item page 6 32'),
      oneOf(...'.])"(', '', '', '', ''),
    );
    // Where a word is cut, it loses one of the pairs of letters that it had.
    const pairsIn = (text) => ['co', 'ol', 'it', 'te', 'em', 'pa', 'ag', 'ge'].map((pair) => text.split(pair).length);
    const lettersOf = (text) => text.replace(/[^a-z]/g, '');
    forAll(
      concat(piece, piece, repeated(piece, 1)),
      (source) => {
        const [found] = validate(source);
        for (const text of found ? readingsOf(found).filter((one) => lettersOf(one) === lettersOf(source)) : []) {
          const before = pairsIn(source);
          expect(
            pairsIn(text).every((count, index) => count >= before[index]),
            `${source} becomes ${text}`,
          ).to.equal(true);
        }
      },
      large(20_000),
    );
  });
});

describe('advice is true of', () =>
  each(
    [
      ['p:-abp-contains(a)', /Adblock Plus's own, and no browser/, /rule of its own/],
      ['[a="b\\"]', /a backslash escapes the quote/],
      ['[a="b\\\\]', /never closed /, /backslash escapes/],
      ['.a html', /above `html`/, /nested|&/],
      ['input ::placeholder', /remove the space/, /nested|&/],
    ],
    (source, said, unsaid = /^$/) => {
      const [{ reason, hint = '' }] = validate(source, { lint: true });
      expect(`${reason} ${hint}`).to.match(said).and.not.to.match(unsaid);
    },
  ));
