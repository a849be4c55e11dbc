import { expect } from 'chai';
import { Window } from 'happy-dom';
import { DOMParser, parseHTML } from 'linkedom';
import { TaliusMatchError, matches, selectAll } from 'talius/match';

const namespaces = { s: 'http://www.w3.org/2000/svg', n: 'urn:n' };

describe('matching', () => {
  it("reads happy-dom's live state, and refuses what that would only answer no to", () => {
    const { document } = new Window();
    document.body.innerHTML = '<form><input type="checkbox" required><select><option></option></select></form>';
    const [input, select] = ['input', 'select'].map((name) => document.querySelector(name));
    expect(selectAll(':focus, :focus-within', document)).to.eql([]);
    input.click();
    input.focus();
    expect([
      matches(input, ':checked:focus'),
      matches(select, ':enabled'),
      matches(select, ':focus-within > *'),
    ]).to.eql([true, true, true]);
    expect(() => matches(input, ':invalid')).to.throw(TaliusMatchError, 'does not know');
  });

  it('finds what a script has made on linkedom, and refuses a namespace that it has lost', () => {
    const { document } = parseHTML('<html><body><svg></svg></body></html>');
    const gradient = document
      .querySelector('svg')
      .appendChild(document.createElementNS(namespaces.s, 'linearGradient'));
    const block = document.body.appendChild(document.createElement('DIV'));
    expect(selectAll('s|linearGradient, div', document, { namespaces })).to.have.ordered.members([gradient, block]);

    const xml = new DOMParser().parseFromString('<r/>', 'text/xml');
    xml.documentElement.append(xml.createElementNS('urn:n', 'n:b'));
    expect(selectAll('b', xml)).to.have.length(1);
    expect(() => selectAll('n|b', xml, { namespaces })).to.throw(TaliusMatchError, 'has not kept it');
  });

  it("reads happy-dom's target, and the value that was typed into a textarea", () => {
    const { document } = new Window({ url: 'http://localhost/#b' });
    document.body.innerHTML =
      '<textarea id="a" placeholder="x"></textarea><textarea id="b" placeholder="x"></textarea>';
    document.getElementById('a').value = '\n';
    expect(selectAll(':target:placeholder-shown, #a:placeholder-shown', document).map(({ id }) => id)).to.eql(['b']);
  });

  it('takes an HTML attribute in any case on linkedom, and an SVG attribute only in its own', () => {
    const { document } = parseHTML(
      '<html><body><p id="p" TITLE="a" xml:LANG="b"></p><svg id="s" viewBox="c"></svg></body></html>',
    );
    const ids = (selector) =>
      selectAll(selector, document)
        .map(({ id }) => id)
        .join(' ');
    expect(['[title]', '[*|title]', '[xml\\:lang=b]', '[viewBox]', '[viewbox], [*|viewbox]'].map(ids)).to.eql([
      'p',
      'p',
      'p',
      's',
      '',
    ]);
  });
});
