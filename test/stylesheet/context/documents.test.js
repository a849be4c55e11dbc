// A warning, and its advice, must hold for the document that the stylesheet is for.
import { expect } from 'chai';
import { talius } from '../../support/command.js';
import { each, scratch } from '../../support/helpers.js';
import { culprits, warningsOf } from '../../support/stylelint.js';

const OF_HTML = 'input b, a:disabled, .a html, img:has(b), #a#b {}';

describe("what rests on HTML's elements is said only of them, in", () =>
  each(
    [
      ['@namespace "urn:x"; ' + OF_HTML, 1],
      ['@namespace url("urn:x"); ' + OF_HTML, 1],
      ['@namespace url(http://www.w3.org/1999/xhtml); ' + OF_HTML, 5],
      ['@namespace x url(urn:x); ' + OF_HTML, 5],
      ['svg .a html, foreignObject > html, my-card html {}', 1],
      ['foreignObject { html {} }', 0],
    ],
    async (code, count) => expect(await culprits('a.css', code)).to.have.length(count),
  ));

describe('`html &` is advised only for a nested rule without `&`, in', () =>
  each(
    [
      ['.a { html.b {} }', true],
      ['html.js { html & {} }', false],
      ['.a html {}', false],
    ],
    async (code, isAdvised) => {
      const [{ text }] = await warningsOf('a.css', code);
      expect(text.includes('as in `html &`')).to.equal(isAdvised);
    },
  ));

describe('a `&` that Sass leaves in a pseudo is dead, in', () =>
  each(
    [
      ['.a { :deep(& > b) { i {} } }', ['never-matches :deep(& > b)']],
      ['.a { :deep(:not(&)), & :deep(b), :slotted(&) {} }', []],
    ],
    async (code, expected) => expect(await culprits('a.scss', code, { dialect: 'vue' })).to.eql(expected),
  ));

it("names the dialect for Sass's variable in a .css file", async () => {
  const { stderr } = await talius(['--check', 'a.css'], { cwd: scratch({ 'a.css': '$w: 1px;\na {}' }) });
  expect(stderr).to.include('`--dialect sass`').and.not.to.include('too many');
});
