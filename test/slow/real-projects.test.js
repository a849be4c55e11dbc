// The stylesheets and the sources of real CSS frameworks.
import fs from 'node:fs';
import { expect } from 'chai';
import postcss from 'postcss';
import postcssLess from 'postcss-less';
import postcssScss from 'postcss-scss';
import { escapeIdent, parse, rewrite, validate, walk } from 'talius';
import { load } from '../../extras/load.js';
import { readStylesheet as findSelectors } from '../../src/cli/stylesheet.ts';
import { DEFAULTS } from '../../src/language/settings.ts';
import { assertRoundTrip } from '../samples/invariants.ts';
import { realSlips } from '../samples/slips.ts';
import { SOURCES, sourceFilesIn } from '../samples/sources.ts';
import { STYLESHEETS, readStylesheet, realSelectors, selectorsOf } from '../samples/stylesheets.ts';
import { runExamples } from '../support/examples.js';
import { applyFix, each, isPaired, read, readingsOf, renameClasses, root } from '../support/helpers.js';
import { culprits } from '../support/stylelint.js';

const { compileStyle } = await load('@vue/compiler-sfc');

describe('printing', () => {
  for (const [name, stylesheet] of Object.entries(STYLESHEETS)) {
    it(`gives text that parses back to the same tree, for all of ${name}`, () => {
      const selectors = selectorsOf(stylesheet);
      expect(selectors).to.have.length.above(1000);
      for (const source of selectors) assertRoundTrip(parse(source));
    });
  }
});

it('rewrite renames every class in Bootstrap and back, byte for byte', () => {
  const selectors = selectorsOf(STYLESHEETS.Bootstrap);
  const renamed = selectors.map((source) => renameClasses(source, (name) => `1:${name}`));
  expect(renamed.filter((text, index) => text !== selectors[index])).to.have.length.above(2000);
  expect(renamed.map((text) => renameClasses(text, (name) => name.slice(2)))).to.eql(selectors);
});

it('one slip of the finger in a real selector is nearly always traced back, and hardly ever fixed wrongly', () => {
  const results = realSlips(5000).map(({ meant, typed }) => {
    const [found] = validate(typed);
    const printed = readingsOf(found).map((text) => String(parse(text, { forgiving: true })));
    return { hasFix: !!found.fix, rank: printed.indexOf(String(parse(meant))) };
  });
  const share = (test) => results.filter(test).length / results.length;
  const claim = /Of 5,000 typos in the punctuation .*?, (\d+)% get the right fix, and under ([\d.]+)% a wrong one/;
  const [, right, wrong] = claim.exec(read('README.md').replaceAll('\n', ' ')).map(Number);
  expect(100 * share(({ hasFix, rank }) => hasFix && rank !== 0)).to.be.below(wrong);
  expect(Math.round(100 * share(({ hasFix, rank }) => hasFix && rank === 0))).to.be.at.least(right);
  expect(share(({ rank }) => rank === 0)).to.be.above(0.97);
});

it('what a hint shows of a slip in a real selector has its brackets and quotes paired', () => {
  const shown = realSlips(5000).flatMap(({ typed }) => [
    ...(validate(typed)[0].hint ?? '').matchAll(/write `([^`]{2,})`/g),
  ]);
  expect(shown).to.have.length.above(1000);
  expect(shown.map(([, text]) => text).filter((text) => !isPaired(text))).to.eql([]);
});

describe('class names typed without their escapes', () =>
  each(
    [
      'tailwindcss/dist/tailwind.css',
      'primeflex/primeflex.css',
      'tw-elements/css/tw-elements.min.css',
      'bulma/css/bulma.css',
    ],
    (stylesheet) => {
      const classes = selectorsOf(stylesheet).flatMap((text) => [...walk(parse(text, { forgiving: true }), 'class')]);
      const names = [...new Set(classes.map(({ name }) => name))].filter((name) => escapeIdent(name) !== name);
      const fixed = names.map((name) => [name, validate('.' + name)[0]]).filter(([, found]) => found?.fix);
      expect(fixed.filter(([name, found]) => applyFix(found) !== '.' + escapeIdent(name))).to.eql([]);
      expect(fixed.length / names.length).to.be.above(0.9);
    },
  ));

it('lint has nothing to say of Bootstrap, Bulma and Primer', () => {
  const warningsOf = (source) =>
    validate(source, { lint: true, allowVendor: true }).map(({ code }) => `${code} ${source}`);
  expect(realSelectors().flatMap(warningsOf)).to.eql([]);
});

describe('the sources of real projects', () => {
  const isKeyframe = ({ selector }) => /^([\d.]+%|from|to)(\s*,\s*([\d.]+%|from|to))*$/.test(selector);
  const isNestedProperty = ({ selector }) => selector.endsWith(':');
  const isMixin = ({ selector }) => /^[.#][\w-]+\s*\(|\swhen\b/.test(selector);

  function selectorsIn(file, dialect) {
    const selectors = [];
    (dialect === 'less' ? postcssLess : postcssScss).parse(fs.readFileSync(file, 'utf8')).walkRules((rule) => {
      const { scss, raw } = rule.raws.selector ?? {};
      if (!isKeyframe(rule) && !isNestedProperty(rule) && !isMixin(rule)) selectors.push(scss ?? raw ?? rule.selector);
    });
    return selectors;
  }

  for (const [name, [folder, dialect]] of Object.entries(SOURCES)) {
    it(`${name}: every selector is parsed, and a rewrite renames its classes and nothing else`, () => {
      const selectors = sourceFilesIn(folder).flatMap((file) => selectorsIn(file, dialect));
      expect(selectors).to.have.length.above(500);
      for (const selector of selectors) {
        const list = parse(selector, { dialect, relative: true });
        const renamed = rewrite(list, (node) => (node.type === 'class' ? '.zz-' + escapeIdent(node.name) : undefined));
        expect(renamed.split('.zz-')).to.have.length([...walk(list, 'class')].length + 1);
        expect(renamed.replaceAll('.zz-', '.')).to.equal(selector);
      }
    });
  }
});

describe('talius/valid-selector', () => {
  for (const [name, [folder]] of Object.entries(SOURCES)) {
    it(`has nothing to say of the sources of ${name}`, async () => {
      const files = sourceFilesIn(folder);
      expect(files).to.have.length.above(50);
      for (const file of files) expect(await culprits(file, fs.readFileSync(file, 'utf8')), file).to.eql([]);
    });
  }
});

describe('the command finds what PostCSS finds, at the same places, in', () =>
  each(
    [...Object.values(STYLESHEETS), 'bootstrap/dist/css/bootstrap.min.css', 'tailwindcss/dist/tailwind.css'],
    (name) => {
      const text = readStylesheet(name);
      const theirs = [];
      postcss.parse(text).walkRules((rule) => {
        if (!/keyframes$/.test(rule.parent.name))
          theirs.push(`${rule.source.start.offset} ${rule.raws.selector?.raw ?? rule.selector}`);
      });
      const ours = [...findSelectors(text, name, DEFAULTS, false)].map(
        ({ start, end }) => `${start} ${text.slice(start, end)}`,
      );
      expect(theirs).to.have.length.above(2000);
      expect([ours.length, ours.find((one, index) => one !== theirs[index])]).to.eql([theirs.length, undefined]);
    },
  ));

it('the recipe for scoped styles refuses what it does not know', () => {
  const refused = [
    'a >>> b',
    'a ::v-deep b',
    'a :deep b',
    ':deep()',
    ':is(:deep(a))',
    ':deep(a, b)',
    ':deep(:deep(a))',
    ':is(a >>> b)',
  ];
  const more = refused.map((text) => `$assert.throws(() => scope('${text}', 'v1'), undefined, '${text}');`);
  runExamples(read('docs/recipes.md'), root, more.join('\n'));
});

it("the recipe for scoped styles gives what Vue's compiler does", () => {
  const special = [
    '.a :deep(.b) c',
    '.a:deep(.b)',
    '.a > :deep(.b)',
    '.a:hover :deep(> .b)',
    ':deep(.b)',
    ':slotted(p:hover)',
    '.a > :slotted(.b .c)',
    ':global(.a > .b), c',
    ':root, ::after',
  ];
  // Vue has rules of its own for these.
  const real = selectorsOf(STYLESHEETS.Bootstrap).filter((text) => !/\*(?!=)|:is|:where/.test(text));
  const selectors = [...special, ...real];
  const more = `console.log(JSON.stringify(${JSON.stringify(selectors)}.map((text) => scope(text, 'data-v-1'))));`;
  const ours = JSON.parse(runExamples(read('docs/recipes.md'), root, more));
  const vue = (text) =>
    compileStyle({ source: text + '{}', filename: 'a.css', id: 'data-v-1', scoped: true }).code.split('{')[0];
  expect(real).to.have.length.above(2000);
  expect(ours.map((text) => String(parse(text)))).to.eql(selectors.map((text) => String(parse(vue(text)))));
});
