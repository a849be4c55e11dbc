// Runs talius/purge on real themes. With scripts on, no computed style may change, at rest or in use, and no selector
// that was dropped may match at any moment of a transition.
/* global document, getComputedStyle, window, MutationObserver */
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import postcss from 'postcss';
import { rewrite } from 'talius';
import purge from 'talius/purge';
import { load } from '../../extras/load.js';
import { root, run, scratch } from '../support/helpers.js';
import { launch } from './open-page.ts';

const { PurgeCSS } = await load('purgecss');
const installed = (name) => path.join(root, 'extras/node_modules', name);
const textOf = (file) => fs.readFileSync(file, 'utf8');

// In each site, `passing` matches only during a transition. It shows that the test sees such moments.

/** This project's own API, in TypeDoc's default theme. */
function typedoc() {
  const out = scratch();
  const args = ['--skipErrorChecking', '--disableSources', '--readme', 'none', '--out', out, 'src/index.ts'];
  const { status, stderr } = run(installed('.bin/typedoc'), args);
  expect(status, stderr).to.equal(0);
  return {
    page: path.join(out, 'classes/Talius.html'),
    stylesheet: path.join(out, 'assets/style.css'),
    scripts: ['main', 'icons', 'navigation', 'search'].map((name) => path.join(out, `assets/${name}.js`)),
    passing: 'html.to-has-menu',
    uses: [
      (page) => page.click('.settings summary'),
      (page) => page.selectOption('#tsd-theme', 'dark'),
      (page) => page.click('.tsd-filter-input'),
      (page) => page.setViewportSize({ width: 400, height: 800 }),
      (page) => page.click('#tsd-toolbar-menu-trigger').then(() => page.waitForSelector('html.has-menu')),
      (page) => page.dispatchEvent('#tsd-search-trigger', 'click'),
      (page) => page.fill('#tsd-search-input', 'parse').then(() => page.waitForSelector('#tsd-search-results li')),
      (page) => page.keyboard.press('ArrowDown'),
    ],
  };
}

/** SB Admin, a theme of Bootstrap. It gets Bootstrap's script from a file, and not from another host. */
function sbAdmin() {
  const folder = installed('startbootstrap-sb-admin');
  const bootstrap = createRequire(folder + '/').resolve('bootstrap/dist/js/bootstrap.bundle.min.js');
  const html = textOf(path.join(folder, 'dist/layout-static.html'))
    .replace(/https:[^"]*bootstrap.bundle.min.js" crossorigin="anonymous/, pathToFileURL(bootstrap).href)
    .replace(/<script src="https:.*?<\/script>/g, '')
    .replace('<head>', `<head><base href="${pathToFileURL(folder)}/dist/">`);
  const opening = (button, menu) => (page) =>
    page.dispatchEvent(button, 'click').then(() => page.waitForSelector(menu));
  return {
    page: path.join(scratch({ 'index.html': html }), 'index.html'),
    stylesheet: path.join(folder, 'dist/css/styles.css'),
    scripts: [bootstrap, path.join(folder, 'dist/js/scripts.js')],
    passing: '.collapsing',
    uses: [
      opening('#navbarDropdown', '.dropdown-menu.show'),
      (page) => page.hover('.dropdown-item'),
      (page) => page.focus('input'),
      opening('[data-bs-target="#collapsePages"]', '#collapsePages.show'),
      opening('#sidebarToggle', '.sb-sidenav-toggled'),
      (page) => page.setViewportSize({ width: 400, height: 800 }),
    ],
  };
}

/** Runs in the page. It puts two texts in place of a stylesheet in turn, and gives the elements whose styles differ. */
function changesBetween([href, ...texts]) {
  const link = [...document.querySelectorAll('link')].find((one) => one.href.startsWith(href));
  const style = link.insertAdjacentElement('afterend', document.createElement('style'));
  link.sheet.disabled = true;
  const elements = [...document.querySelectorAll('html, body, body *')];
  const [full, lean] = texts.map((text) => {
    style.textContent = text + '\n*, ::before, ::after { transition: none !important; animation: none !important }';
    return elements.flatMap((element) =>
      [null, '::before', '::after'].map((pseudo) => {
        const computed = getComputedStyle(element, pseudo);
        return pseudo && computed.content === 'none'
          ? ''
          : [...computed].map((name) => computed.getPropertyValue(name)).join();
      }),
    );
  });
  style.remove();
  link.sheet.disabled = false;
  return elements
    .filter((_, index) => [0, 1, 2].some((n) => full[3 * index + n] !== lean[3 * index + n]))
    .map((element) => element.cloneNode().outerHTML);
}

/** Runs in the page. After each change of an element, it notes which of some selectors match. */
function watchSelectors(selectors) {
  const valid = selectors.filter((selector) => window.CSS.supports(`selector(${selector})`));
  window.matched = new Set();
  const observer = new MutationObserver(() => {
    for (const selector of valid) if (document.querySelector(selector)) window.matched.add(selector);
  });
  observer.observe(document, { subtree: true, childList: true, attributeFilter: ['class', 'id'] });
}

const withoutPseudoElement = (selector) =>
  rewrite(selector, ({ type }) => (type === 'pelement' ? '' : undefined), { relative: true });

function selectorsIn(css) {
  const found = new Set();
  postcss.parse(css).walkRules(({ selectors }) => selectors.forEach((selector) => found.add(selector)));
  return found;
}

for (const [name, make] of Object.entries({ TypeDoc: typedoc, 'SB Admin': sbAdmin })) {
  describe(`talius/purge, on ${name},`, () => {
    let site, css, lean, html, scripts;
    before(async () => {
      site = make();
      [css, html, scripts] = [textOf(site.stylesheet), textOf(site.page), site.scripts.map(textOf)];
      lean = (await postcss([purge({ content: [site.page, ...site.scripts] })]).process(css, { from: undefined })).css;
    });

    it('changes no computed style, and drops no selector that a transition needs', async () => {
      console.log(`\n  ${name}: ${css.length} characters become ${lean.length}`);
      expect(lean.length).to.be.below(css.length);
      const browser = await launch();
      try {
        const page = await browser.newPage({ offline: true });
        await page.goto(pathToFileURL(site.page).href);
        const changes = (other) => page.evaluate(changesBetween, [pathToFileURL(site.stylesheet).href, css, other]);
        expect(await changes(''), 'with no CSS at all').not.to.be.empty;
        const kept = selectorsIn(lean);
        const dropped = [...selectorsIn(css)].filter((selector) => !kept.has(selector)).map(withoutPseudoElement);
        await page.evaluate(watchSelectors, [...dropped, site.passing]);
        for (const use of [() => {}, ...site.uses]) {
          await use(page);
          expect(await changes(lean), String(use)).to.eql([]);
        }
        expect(await page.evaluate(() => [...window.matched])).to.eql([site.passing]);
      } finally {
        await browser.close();
      }
    });

    it('keeps each selector that PurgeCSS keeps only for the scripts', async () => {
      const purged = async (texts) => {
        const content = texts.map((raw) => ({ raw, extension: 'html' }));
        const [result] = await new PurgeCSS().purge({ content, css: [{ raw: css }] });
        return selectorsIn(result.css);
      };
      const [withScripts, without, kept] = [await purged([html, ...scripts]), await purged([html]), selectorsIn(lean)];
      const scripted = [...selectorsIn(css)].filter((selector) => withScripts.has(selector) && !without.has(selector));
      expect(scripted).not.to.be.empty;
      expect(scripted.filter((selector) => !kept.has(selector))).to.eql([]);
    });
  });
}
