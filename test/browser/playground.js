// Drives the playground in Chromium. `npm test` needs no browser, and leaves this to `npm run test:playground`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { copyOfProject } from '../support/building.js';
import { read, run, scratch } from '../support/helpers.js';
import { launch } from './open-page.ts';

const PLAYGROUND = ['--import', 'tsx', 'scripts/playground/run.ts'];

/** Whether an element is in the window, with nothing over its middle. */
const isOnTop = (locator) =>
  locator.evaluate((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return element.contains(element.ownerDocument.elementFromPoint(x + width / 2, y + height / 2));
  });

let browser;
before(async () => (browser = await launch()));
after(() => browser.close());

describe('the playground, as a file,', () => {
  let url, page, trouble;
  before(() => {
    const folder = scratch();
    expect(run(process.execPath, [...PLAYGROUND, '--out', folder]).status).to.equal(0);
    url = pathToFileURL(path.join(folder, 'index.html')).href;
  });

  async function open(state = {}, options = {}) {
    page = await browser.newPage(options);
    trouble = [];
    page.on('pageerror', (error) => trouble.push(error.message));
    page.on('dialog', (dialog) => trouble.push(dialog.message()));
    page.on('request', (request) => request.url().startsWith(url) || trouble.push(request.url()));
    await page.goto(`${url}#${new URLSearchParams(state)}`);
  }
  const texts = (selector) => page.locator(selector).allTextContents();
  afterEach(async () => {
    expect(trouble).to.eql([]);
    await page.close();
  });

  it('shows all of a selector as it is typed, and keeps it in the URL', async () => {
    await open();
    await page.fill('#selector', 'li.item  > [type="radio"]');
    expect(await texts('#coloured .is-class')).to.eql(['.item']);
    expect(await texts('.specificity')).to.eql(['0, 2, 1']);
    expect(await texts('#rules dt')).to.eql(['atts']);
    expect(await texts('#texts dd')).to.eql(['li.item > [type="radio"] ', 'li.item>[type=radio] ']);
    expect(await texts('#matches mark')).to.eql(['<input type="radio" checked>']);
    await page.locator('.row', { hasText: 'class' }).hover();
    expect(await texts('#coloured .lit')).to.eql(['.item']);
    await page.reload();
    expect(await page.inputValue('#selector')).to.equal('li.item  > [type="radio"]');
  });

  it('shows a refusal to match in the colour of an error', async () => {
    const colourOf = (selector) =>
      page.locator(selector).evaluate((element) => globalThis.getComputedStyle(element).color);
    await open({ selector: 'li' });
    const ofSuccess = await colourOf('#count');
    await page.fill('#selector', 'a || b');
    await page.locator('#count', { hasText: 'cannot match' }).waitFor();
    const ofRefusal = await colourOf('#count');
    await page.fill('#selector', 'a..b');
    expect(ofRefusal)
      .to.equal(await colourOf('.diagnostic.error .place b'))
      .and.not.equal(ofSuccess);
  });

  it('underlines a mistake, applies a suggestion, and goes back', async () => {
    await open({ selector: 'p, #rows[0].name' });
    expect(await texts('#coloured .has-error')).to.eql(['[']);
    await page.locator('.suggestions button').nth(1).click();
    expect([await page.inputValue('#selector'), await texts('.diagnostic')]).to.eql([
      String.raw`p, #rows\[0\]\.name`,
      [],
    ]);
    await page.goBack();
    expect(await page.inputValue('#selector')).to.equal('p, #rows[0].name');
  });

  it('keeps a mistake and its fix in view, however far the page is scrolled', async () => {
    for (const viewport of [
      { width: 1366, height: 650 },
      { width: 1440, height: 790 },
    ]) {
      await open({}, { viewport });
      await page.locator('#json').scrollIntoViewIfNeeded();
      await page.click('#selector');
      await page.keyboard.press('ControlOrMeta+a');
      await page.keyboard.type('a:hovr');
      expect(await page.evaluate('scrollY')).to.be.above(0);
      for (const selector of ['.reason', 'button.primary'])
        expect(await isOnTop(page.locator(selector)), selector).to.equal(true);
    }
  });

  it('applies one fix for a double click, and undoes it', async () => {
    await open({ selector: 'a:hovr, b:hovr' });
    await page.locator('.suggestions button').first().dblclick();
    expect(await page.inputValue('#selector')).to.equal('a:hover, b:hovr');
    await page.press('#selector', 'ControlOrMeta+z');
    expect([await page.inputValue('#selector'), (await texts('.diagnostic')).length]).to.eql(['a:hovr, b:hovr', 2]);
  });

  it('shows the JSON, and copies it', async () => {
    await open({ selector: 'ul > .a' }, { permissions: ['clipboard-read', 'clipboard-write'] });
    await page.click('#copy');
    await page.locator('#copy', { hasText: 'Copied' }).waitFor();
    const compounds = [{ tags: { ul: { name: 'ul' } } }, { combinator: '>', classes: { a: true } }];
    for (const text of [await page.textContent('#json'), await page.evaluate('navigator.clipboard.readText()')])
      expect(JSON.parse(text)).to.eql([{ classes: { a: true }, compounds }]);
  });

  it('lists the sample as markup, and says which tags HTML drops', async () => {
    const markup = '<p title="&quot;">a <!-- c --> &lt;b&gt;</p>';
    await open({ selector: 'td', html: markup });
    expect([(await texts('#matches'))[0].includes(markup), await texts('#dropped')]).to.eql([true, ['']]);
    await page.fill('#html', '<button title="<em>x</em>"></button><textarea><b></textarea>');
    expect(await texts('#dropped')).to.eql(['']);
    await page.fill('#html', '<td colspan="2">x</td>');
    expect(await page.textContent('#dropped')).to.include('no <td> there');
  });

  it('keeps the first match of a long sample near its text box', async () => {
    await open({ selector: 'b', html: '<p>a</p>\n'.repeat(200) + '<b></b>' });
    const [box, match] = await Promise.all(['#html', 'mark'].map((one) => page.locator(one).boundingBox()));
    expect(Math.abs(match.y - box.y)).to.be.below(700);
  });

  it('reads the dialect that is chosen, and keeps the choice in the URL', async () => {
    await open({ selector: '%card .btn-#{$size}', dialect: 'no such dialect' });
    expect(await texts('.diagnostic .hint')).to.eql(['if this is in Sass, use the dialect option of Talius']);
    await page.selectOption('#dialect', 'Sass');
    await page.reload();
    expect([await texts('.diagnostic'), await texts('#coloured .is-interpolation')]).to.eql([[], ['.btn-#{$size}']]);
  });

  it('has examples that are as good or bad as they say', async () => {
    await open();
    for (const chip of await page.locator('.chip').all()) {
      await chip.click();
      expect((await texts('.diagnostic.error')).length > 0, await chip.textContent()).to.equal(
        (await chip.getAttribute('class')).includes('bad'),
      );
    }
  });

  it('works by keyboard', async () => {
    await open({ selector: '> a' });
    await page.focus('#strict');
    for (const key of ['Tab', 'Space', 'Tab', 'Tab', 'Tab', 'End']) await page.keyboard.press(key);
    expect([await texts('.diagnostic'), await texts('#coloured .lit')]).to.eql([[], ['a']]);
    expect(page.url()).to.include('relative=true');
  });

  it('runs and loads nothing that a link carries, even without its policy', async () => {
    const markup =
      '</textarea></pre><img src="x.png" onerror="alert(1)" name="lastElementChild"><script>alert(2)</script><form><input name="childNodes"></form><iframe src="y.html"></iframe><link rel="stylesheet" href="z.css">';
    for (const selector of [markup, `[a='${markup}'], :own(${markup}), img`]) {
      await open({ selector, html: markup, rule: markup, strict: false }, { bypassCSP: true });
      await page.waitForLoadState('networkidle');
      expect(await page.locator('img, iframe, form, main script, main link').count()).to.equal(0);
      expect((await texts('#coloured'))[0]).to.equal(selector + ' ');
      expect((await texts('#matches'))[0])
        .to.include('onerror="alert(1)"')
        .and.include('name="childNodes"');
      expect(trouble).to.eql([]);
    }
  });

  it('draws the valid syntax, with links that all lead to a rule', async () => {
    await open({ view: 'grammar', selector: 'kept' });
    const names = await texts('article h3');
    expect(names).to.include.members(['Selector', 'AnPlusB', 'Escape']).and.not.include('Mistake');
    expect(names).to.include.members(await texts('.diagram a text'));
    await page.locator('#rule-SubclassSelector a', { hasText: 'IdSelector' }).click();
    expect(await texts('article:focus h3')).to.eql(['IdSelector']);
    expect(page.url()).to.include('selector=kept');
  });

  it('fits a phone, in light and in dark', async () => {
    const backgrounds = new Set();
    for (const [view, colorScheme] of [
      ['try', 'light'],
      ['grammar', 'dark'],
    ]) {
      await open(
        { view, selector: ':' + 'long'.repeat(30), strict: false },
        { viewport: { width: 340, height: 700 }, colorScheme },
      );
      expect(await page.evaluate('document.documentElement.scrollWidth')).to.equal(340);
      backgrounds.add(await page.evaluate('getComputedStyle(document.body).backgroundColor'));
    }
    expect(backgrounds.size).to.equal(2);
  });
});

describe('the playground, with an edited grammar,', () => {
  it('shows what an action throws, and what minify refuses', async () => {
    const folder = copyOfProject();
    const edited = read('selector.pegjs')
      .replace(/^AttrValue\n {2}=/m, '$& "^" { return value("string", "x".repeat(-1)); } /')
      .replace(/^(NestingSelector\n {2}= "&")/m, '$1 "!"?');
    fs.writeFileSync(path.join(folder, 'selector.pegjs'), edited);
    expect(run(process.execPath, [...PLAYGROUND, '--out', folder], { cwd: folder }).status).to.equal(0);
    const page = await browser.newPage();
    await page.goto(pathToFileURL(path.join(folder, 'index.html')).href);
    await page.fill('#selector', '[k=^]');
    expect(await page.textContent('#crash'))
      .to.include('RangeError')
      .and.include('peg$parseAttrValue');
    expect(await page.isVisible('#rules')).to.equal(false);
    await page.fill('#selector', '&!');
    expect([await page.isVisible('#crash'), await page.isVisible('#rules')]).to.eql([false, true]);
    expect(await page.textContent('#texts')).to.include('cannot');
  });
});

describe('the playground, served,', () => {
  const grammar = read('selector.pegjs');
  const withOperator = (more) => grammar.replace('/ "*="', `$& / ${more}`);
  const withCode = (code) => grammar.replace(/^\}\}/m, code + '\n}}');
  let folder, child, page, address;
  const save = (text) => fs.writeFileSync(path.join(folder, 'selector.pegjs'), text);
  const notice = (hasText) => page.locator('#build-error', { hasText });
  const printed = (hasText) => page.locator('#texts', { hasText });

  before(async () => {
    folder = copyOfProject();
    save(withOperator('Nowhere'));
    child = spawn(process.execPath, [...PLAYGROUND, '--port', '0'], { cwd: folder });
    [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(await once(child.stdout, 'data'));
    page = await browser.newPage({ viewport: { width: 1366, height: 650 } });
    page.setDefaultTimeout(90_000);
    await page.goto(`${address}#selector=[a%25%3Db]`);
  });
  after(() => child.kill());

  it('shows a build error, and reloads with an edit of the grammar', async () => {
    await notice('selector.pegjs:').waitFor();
    save(withOperator('"%="'));
    await printed('[a%="b"]').waitFor();
    save(withOperator(')'));
    await notice('selector.pegjs:').waitFor();
    expect(await page.inputValue('#selector')).to.equal('[a%=b]');
  });

  it('places a syntax error of the code in the grammar', async () => {
    save(withCode('const OPS = new Set(["!="];'));
    await notice(`selector.pegjs:${grammar.split('\n').indexOf('}}') + 1}:`).waitFor();
  });

  it('keeps the last good page and its input if the code is wrong', async () => {
    save(withCode('new Sett([]);'));
    await notice("Cannot find name 'Sett'").waitFor();
    await page.click('#to-try');
    expect([await page.inputValue('#selector'), await printed('[a%="b"]').isVisible()]).to.eql(['[a%=b]', true]);
  });

  it('leaves the fix uncovered by the banner, which can be closed', async () => {
    await page.fill('#selector', 'a:hovr');
    expect(await isOnTop(page.locator('button.primary'))).to.equal(true);
    await page.click('#close');
    expect(await page.isVisible('#banner')).to.equal(false);
  });

  it('reports an endless loop, recovers, and leaves the focus in the field', async () => {
    await page.fill('#selector', '[a?=b]');
    save(grammar.replace('{ return new Nesting(', '{ while (input) continue; return new Nesting('));
    await notice('timed out after 20 seconds, on the selector `&`').waitFor();
    save(withOperator('"?="'));
    await printed('[a?="b"]').waitFor();
    await page.keyboard.type('.c');
    expect([await page.inputValue('#selector'), await page.isVisible('#banner')]).to.eql(['[a?=b].c', false]);
  });

  it("shows a build's warning", async () => {
    save(grammar.replace('name:IdentOrFunction {', '"!"? $&'));
    await notice('`:!a` prints as `:a`').waitFor();
  });

  it('keeps a whole error in view, far down the diagrams', async () => {
    await page.click('#to-grammar');
    await page.locator('#rule-Escape').scrollIntoViewIfNeeded();
    save(withOperator(')'));
    await notice('The build failed').waitFor();
    const { y, height } = await notice('The build failed').boundingBox();
    expect(await page.evaluate('scrollY')).to.be.above(1000);
    expect([y, y + height].every((edge) => edge > 0 && edge < page.viewportSize().height)).to.equal(true);
    expect(await notice('').evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).to.equal(0);
  });

  it('says when the server has stopped', async () => {
    child.kill();
    await notice('The server has stopped').waitFor();
  });
});
