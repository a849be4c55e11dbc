import { expect } from 'chai';
import * as cheerio from 'cheerio';
import fc from 'fast-check';
import { parseDocument } from 'htmlparser2';
import { JSDOM } from 'jsdom';
import { validate } from 'talius';
import { TaliusMatchError, domhandlerAdapter, domhandlerXmlAdapter, selectAll } from 'talius/match';
import { htmlDocument, query } from '../../samples/documents.ts';
import { each, large } from '../../support/helpers.js';
import { findersFor } from '../../support/trees.js';

const namespaces = { s: 'http://www.w3.org/2000/svg', x: 'http://www.w3.org/1999/xlink', n: 'urn:n' };

/** Runs each row on every kind of tree. A row is a selector and the ids that it finds. */
function onEachTree(markup, rows, xmlMode = false) {
  const finders = Object.entries(findersFor(markup, { xmlMode, namespaces }));
  each(rows, (selector, ids) => {
    for (const [name, find] of finders) expect(find(selector).filter(Boolean).join(' '), name).to.equal(ids);
  });
}

describe('matching', () => {
  describe('the case of values', () =>
    onEachTree(
      `<!doctype html><html><body><p id="p" color="blue"></p><svg id="s" color="blue"><rect id="r" color="blue"></rect>
      <foreignObject><b id="b" color="blue"></b></foreignObject></svg><math id="m" color="blue"></math></body></html>`,
      [
        ['[color=BLUE]', 'p b'],
        ['[color^=BL]', 'p b'],
        ['[color=BLUE i]', 'p s r b m'],
      ],
    ));

  describe('structure', () =>
    onEachTree(
      `<!doctype html><html id="r" lang="de-Latn-CH"><head></head><body><div id="d" class="x\ty">
        <p id="p1" class="x" title="en-GB one"> </p><b id="b1" dir="RTL"><!-- c --></b><p id="p2" lang="fr"><i id="i" class="X"></i></p><b id="b2" lang=""></b>
      </div><template id="t"><p id="hidden"></p></template></body></html>`,
      [
        ['P', 'p1 p2'],
        ['.x', 'd p1'],
        ['.x.y', 'd'],
        ['.x\\9 y', ''],
        ['#P1, #p2', 'p2'],
        ['div i', 'i'],
        ['div > i', ''],
        ['p + b', 'b1 b2'],
        ['.x ~ p', 'p2'],
        ['i, div', 'd i'],
        ['[TITLE]', 'p1'],
        ['[title~=one]', 'p1'],
        ['[title~="GB one"]', ''],
        ['[title|=en]', 'p1'],
        ['[title^=EN]', ''],
        ['[title^=EN i]', 'p1'],
        ['[title$=ne][title*=B]', 'p1'],
        ['[title*=""]', ''],
        ['[dir=rtl]', 'b1'],
        ['[dir=rtl s]', ''],
        ['[constructor]', ''],
        [':root, :scope, &', 'r'],
        [':empty', 'b1 i b2 t'],
        ['div :not(p, .X)', 'b1 b2'],
        [':is(p, %):where(.x)', 'p1'],
        [':has(i)', 'r d p2'],
        [':has(> i)', 'p2'],
        [':has(+ p > i)', 'b1'],
        ['div > :has(~ p)', 'p1 b1'],
        [':has(div p)', 'r'],
        [':has(:is(:has(i)))', ''],
        ['div :first-child', 'p1 i'],
        ['div :last-of-type', 'p2 i b2'],
        ['div :only-child', 'i'],
        ['div :only-of-type', 'i'],
        ['div > :nth-child(even)', 'b1 b2'],
        ['div > :nth-last-child(-n+2)', 'p2 b2'],
        ['div > :nth-of-type(2)', 'p2 b2'],
        [':nth-child(2 of b, .x)', 'b1'],
        [':nth-child(0)', ''],
        ['b:lang(de-CH)', 'b1'],
        ['div :lang("*-ch", FR)', 'p1 b1 p2 i'],
        [':lang("")', 'b2'],
        [':lang(d)', ''],
        ['p:hover, p::before, p::part(x):valid', ''],
        ['p:not(:focus)', 'p1 p2'],
        ['[title$=""], [title^=""], [title~=""]', ''],
        ['[title|=e], [title|=en-G], [title|=xx]', ''],
        ['[title|="en-GB one"]', 'p1'],
      ],
    ));

  describe('words and language ranges', () =>
    onEachTree(
      `<!doctype html><html><body><p id="a" lang="de-DE" class="xx x"></p><p id="b" lang="de-Latn-DE" class="xx"></p>
      <p id="c" lang="de-x-DE"></p><p id="d" lang="de-CH"></p></body></html>`,
      [
        ['.x', 'a'],
        [':lang(de-DE)', 'a b'],
        [':lang("de-*-DE")', 'a b'],
        [':lang(de-x)', 'c'],
      ],
    ));

  describe('default buttons and directions', () =>
    onEachTree(
      `<!doctype html><html><body><form id="f1"><button id="b1" command="close"></button><button id="b2" commandfor="f1"></button>
      <button id="b3" type="submit" command="close"></button></form><form id="f2"></form><p id="p"></p>
      <button id="b4" form="p"></button><button id="b5" form=""></button><button id="b6" form="f2"></button>
      <div dir="rtl"><input id="tel" type="tel"><input id="text"><b id="b" type="tel"></b></div></body></html>`,
      [
        [':default', 'b3 b6'],
        ['div :dir(ltr)', 'tel'],
      ],
    ));

  describe('an empty value', () =>
    onEachTree(
      `<!doctype html><html><body><input id="u" type="url" value=" " placeholder="x"><input id="e" type="email" value=" " placeholder="x">
      <input id="t" value=" " placeholder="x"><textarea id="a" placeholder="x">text</textarea></body></html>`,
      [[':placeholder-shown', 'u e']],
    ));

  describe('forms and links', () =>
    onEachTree(
      `<!doctype html><a id="a1" href=""></a><a id="a2"></a><link id="l" href="x">
      <fieldset id="f1" disabled><legend><input id="free"></legend><legend><input id="i2" required></legend><fieldset id="f2"><button id="b"></button></fieldset></fieldset>
      <form><input id="r1" type="radio" name="n" checked><input id="r2" type="RADIO" name="n" checked><input id="c" type="checkbox" checked></form>
      <input id="r3" type="radio" name="n" checked><input id="h" type="hidden" required checked>
      <select id="s1"><optgroup id="g" disabled><option id="o1"></option></optgroup><option id="o2"></option></select>
      <select id="s2" multiple required><option id="o3" selected></option><option id="o4" selected></option></select>`,
      [
        [':any-link', 'a1'],
        [':link', 'a1'],
        [':visited', ''],
        [':disabled', 'f1 i2 f2 b g o1'],
        [':enabled', 'free r1 r2 c r3 h s1 o2 s2 o3 o4'],
        [':checked', 'r2 c r3 o2 o3 o4'],
        [':required', 'i2 s2'],
        [':optional', 'free b r1 r2 c r3 h s1'],
      ],
    ));

  describe('states of markup', () =>
    onEachTree(
      `<!doctype html><html><body><form id="f"><button id="b1" type="button"></button><input id="s" type="submit"><button id="b2"></button>
      <input id="r1" type="radio" name="n"><input id="r2" type="radio" name="m" checked><input id="r3" type="radio" name="m"></form>
      <input id="t1" placeholder="x"><input id="t2" placeholder="x" value="א" readonly dir="auto"><textarea id="t3" placeholder="x">\n</textarea>
      <div id="e1" contenteditable dir="rtl"><p id="e2" dir="auto">1 <bdi id="e3">א</bdi> a</p><p id="e4" contenteditable="false"></p></div>
      <details id="d1" name="g" open></details><details id="d2" name="g" open></details><progress id="p"></progress></body></html>`,
      [
        [':default', 's r2'],
        [':indeterminate', 'r1 p'],
        [':placeholder-shown', 't1 t3'],
        [':read-write', 't1 t3 e1 e2 e3'],
        ['div :read-only, [placeholder]:read-only', 't2 e4'],
        [':open', 'd1'],
        [':dir(rtl)', 't2 e1 e3 e4'],
      ],
    ));

  describe('SVG in HTML', () =>
    onEachTree(
      `<!doctype html><a id="h"></a><svg id="s" viewBox="0 0 1 1"><clipPath id="c" clipPathUnits="x"></clipPath><a id="a" xlink:href="#"></a><foreignObject><p id="p"></p></foreignObject></svg>`,
      [
        ['clipPath', 'c'],
        ['clippath', ''],
        ['[viewBox]', 's'],
        ['[clipPathUnits], [*|clipPathUnits]', 'c'],
        ['a', 'h a'],
        ['s|a', 'a'],
        ['|a', ''],
        ['s|p', ''],
        ['[x|href]', 'a'],
        ['[*|href]', 'a'],
        ['[x|href="#"]', 'a'],
        ['[x|href=other], [n|href]', ''],
        ['[href]', ''],
        [':link', 'a'],
      ],
    ));

  describe('a name with a colon in HTML', () =>
    onEachTree(`<!doctype html><html><body><p id="p"></p><o:p id="o"></o:p></body></html>`, [
      ['p', 'p'],
      ['o\\:p', 'o'],
      ['O\\:P:first-of-type', 'o'],
    ]));

  describe('XML', () =>
    onEachTree(
      `<Root id="r" xmlns:q="urn:n" xml:lang="de"><Item id="a" type="X"/><q:Item id="b" q:k="v">x</q:Item><Item id="c" xmlns="urn:n"/></Root>`,
      [
        ['Item', 'a b c'],
        ['item', ''],
        ['n|Item', 'b c'],
        ['|*', 'r a'],
        ['[type=x]', ''],
        ['[TYPE]', ''],
        ['[n|k=v]', 'b'],
        ['[k]', ''],
        [':empty', 'a c'],
        ['Item:first-of-type', 'a b'],
        ['Root:lang(de)', 'r'],
      ],
      true,
    ));

  it('finds the same on every kind of tree, in generated documents', () => {
    const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed: 2026, numRuns, unbiased: true });
    // htmlparser2 has lowercased the attribute names of SVG, and cannot tell that `[TITLE]` is none of them.
    const selectors = sample(query, large(300)).filter(
      (text) => validate(text).length === 0 && !text.includes('TITLE'),
    );
    // Only jsdom and cheerio record quirks mode.
    for (const markup of sample(htmlDocument, 12).filter((text) => text.startsWith('<!doctype'))) {
      const { jsdom, ...others } = findersFor(markup);
      for (const selector of selectors) {
        const expected = jsdom(selector);
        // happy-dom's own parser may select another option than the markup does, and that is then its live state.
        const comparable = Object.entries(others).filter(
          ([name]) => name !== 'happy-dom' || !/checked/i.test(selector),
        );
        for (const [name, find] of comparable) expect(find(selector), `${selector} on ${name}`).to.eql(expected);
      }
    }
  });

  it("finds an attribute by its prefix only on htmlparser2's tree", () => {
    const finders = Object.entries(findersFor('<html><body><svg><a xlink:href="#"></a></svg></body></html>'));
    expect(finders.filter(([, find]) => find('[xlink\\:href]').length > 0).map(([name]) => name)).to.eql([
      'htmlparser2',
    ]);
  });

  it('takes CDATA for text', () => {
    const finders = findersFor('<r id="r"><a><![CDATA[x]]></a><b id="b"/></r>', { xmlMode: true });
    // happy-dom's parser refuses CDATA.
    delete finders['happy-dom'];
    for (const [name, find] of Object.entries(finders)) expect(find(':empty'), name).to.eql(['b']);
  });

  describe("reads each ancestor in htmlparser2's trees a bounded number of times for", () =>
    each(
      [
        [':lang(de)', '<g xml:lang="de">', false],
        [':any-link', '<a xlink:href="#">', false],
        ['[x|href]', '<a xlink:href="#">', false],
        ['[x|href], :lang(de), x|a', '<x:a x:href="#" xmlns:y="urn:y">', true],
      ],
      (selector, tag, xmlMode) => {
        const depth = 1000;
        const root = parseDocument(`<svg xmlns:x="${namespaces.x}">` + tag.repeat(depth), { xmlMode });
        let steps = 0;
        for (let node = root.children[0]; node; node = node.children[0]) {
          const { parent } = node;
          Object.defineProperty(node, 'parent', { get: () => (steps++, parent) });
        }
        const adapter = xmlMode ? domhandlerXmlAdapter : domhandlerAdapter;
        expect(selectAll(selector, root, { adapter, namespaces })).to.have.length(depth);
        expect(steps).to.be.below(20 * depth);
      },
    ));

  it('ignores the case of ids and classes in quirks mode', () => {
    expect(selectAll('#I.X', new JSDOM('<p id="i" class="x">').window.document)).to.have.length(1);
    expect(
      selectAll('#I.X', cheerio.load('<p id="i" class="x">').root()[0], { adapter: domhandlerAdapter }),
    ).to.have.length(1);
  });

  it("reads the DOM's live state", () => {
    const { document } = new JSDOM('<input id="a" type="checkbox"><input id="b" type="checkbox"><input id="c">').window;
    const [a, b, c] = document.querySelectorAll('input');
    a.checked = b.indeterminate = c.indeterminate = true;
    const ids = (selector) => selectAll(selector, document).map(({ id }) => id);
    expect([ids(':checked'), ids(':indeterminate')]).to.eql([['a'], ['b']]);
  });

  describe('from inside a shadow tree', () => {
    const { document } = new JSDOM('<main class="dark"><div class="open"></div></main>').window;
    const shadow = document.querySelector('div').attachShadow({ mode: 'open' });
    shadow.innerHTML = '<p id="p"><b id="b"></b></p>';
    each(
      [
        [':host > *', 'p'],
        [':host(.open) *', 'p b'],
        [':host(.dark) *, .open *, :host.open *', ''],
        [':host-context(.dark) > *', 'p'],
        [':host-context(.light) *', ''],
        [':is(:host, i) > *', 'p'],
      ],
      (selector, ids) =>
        expect(
          selectAll(selector, shadow)
            .map(({ id }) => id)
            .join(' '),
        ).to.equal(ids),
    );

    each([':host:has(p) b', ':not(:host) b'], (selector) =>
      expect(() => selectAll(selector, shadow)).to.throw(TaliusMatchError),
    );
  });
});

describe('a plain `lang` counts only on HTML and SVG, in', () =>
  each(
    [
      [
        '<!doctype html><p id="p" lang="en"></p><svg id="s" lang="en"></svg><math id="m" lang="en"></math>',
        false,
        ['p', 's'],
      ],
      ['<r><a id="a" lang="en"/><b id="b" xml:lang="en"/></r>', true, ['b']],
    ],
    (markup, xmlMode, ids) => {
      for (const [name, find] of Object.entries(findersFor(markup, { xmlMode })))
        expect(find(':lang(en)'), name).to.eql(ids);
    },
  ));
