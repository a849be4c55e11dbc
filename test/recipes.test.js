import { expect } from 'chai';
import { leanCssOf } from './support/unused-css.js';

/** What is special, the page, its script, the selectors that must stay, and those that must go. */
// prettier-ignore
const SITES = [
  ['a tracking pixel', '<head><noscript><img></noscript></head><header></header>', '', ['body > header:first-child', 'body > img'], ['header > img']],
  ['a byte-order mark', '\uFEFF<!doctype html><title></title><header></header>', '', ['body > header:first-child'], ['body > title']],
  ['a template', '<ul></ul><template><li class="row"></li></template>', '', ['ul > .row'], ['ol > .row']],
  ['a shadow root', '<div><template shadowrootmode="open"><p></p></template><b></b></div>', '', ['b:first-child', ':host > p'], ['b:nth-child(3)']],
  ['markup in an option', '<table><td><select><option><span class="flag">', '', ['tbody option > .flag'], ['option > .gone']],
  ['attributes', '<nav></nav>', 'x.ariaExpanded = y; x.dataset.colorMode = z', ['nav[aria-expanded=true]', '[data-color-mode] nav'], ['[data-gone] nav']],
  ['added elements', '<nav></nav>', 'x.innerHTML = `<ul id="hits" class="md:flex tab-${n}">`', ['nav > ul', '#hits.md\\:flex', '.tab-2', 'nav > * + *'], ['.gone ul']],
  ['inline scripts', '<nav onclick="add(\'open\')"></nav><script>add("dark")</script>', '', ['nav.open', '.dark nav'], ['nav.gone']],
];

const sheetOf = (selectors) => selectors.map((selector) => selector + '{}').join('');

describe("the manual's plugin for unused CSS", () => {
  const onPage = (css) => ({ pages: ['<p></p>'], css });
  let lean;
  before(() => {
    const sites = SITES.map(([, page, script, kept, dropped]) => ({
      pages: [page],
      scripts: script ? [script] : [],
      css: sheetOf([...kept, ...dropped]),
    }));
    lean = leanCssOf([
      ...sites,
      onPage('.a{@layer x{}}@layer y{.b{}}@media print{/* c */.b{}}'),
      onPage('p{}\n  p..a{}'),
    ]);
  });

  SITES.forEach(([title, , , kept], index) =>
    it('keeps what is live, and no more, with ' + title, () => expect(lean[index]).to.equal(sheetOf(kept))),
  );

  it('keeps the order of layers, and no empty condition', () =>
    expect(lean.at(-2)).to.equal('.a{@layer x{}}@layer y{}'));

  it("reports a bad selector in its file's terms", () => expect(lean.at(-1)).to.include('a.css, line 2, column 4'));
});
