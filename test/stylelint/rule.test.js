import { expect } from 'chai';
import stylelint from 'stylelint';
import { each } from '../support/helpers.js';
import { codeOf, configFor, culprits, run, warningsOf } from '../support/stylelint.js';

describe('talius/valid-selector', () => {
  describe('reports a slip at its place, and fixes nothing else, in', () =>
    each(
      [
        ['a.css', 'a /* b */,\r\n  /* c */ d:hovr /* e */ { top: 0 }'],
        ['scope.css', '@scope /* a */ (.b) to (/* c */ d:hovr) {}'],
        ['a.scss', '.a {\n  &-#{$b}, // c\n  %d:hovr { top: 0 }\n}'],
        ['a.less', '.@{a}, // when (b)\n.c:hovr when (@d) { top: 0 }'],
        ['a.module.css', ':global(.a) :local .b:hovr {}'],
        ['a.component.scss', ':host ::ng-deep { &-a:hovr {} }'],
        ['a.vue', '<template><p/></template>\n<style scoped lang="scss">\n:deep(.a) { &-b:hovr {} }\n</style>'],
        ['a.html', '<p style="top: 0">\n  <style> a:hovr {} </style>'],
        ['mixin.less', '.a() { b:hovr {} }'],
        ['when.less', '.a when b:hovr, .when:not(b) {}'],
        ['steps.scss', '@mixin a { #{$b}, c:hovr {} }'],
      ],
      async (file, code) => {
        expect(await culprits(file, code)).to.eql(['unknown-pseudo :hovr']);
        expect((await run(file, code, undefined, true)).code).to.equal(code.replace(':hovr', ':hover'));
      },
    ));

  describe('passes', () =>
    each(
      [
        ['frames.css', '@-webkit-keyframes a { 50%, to {} } :root { --b: { top: 0 } }'],
        ['declared.css', '@namespace s url(x); s|a:--b {} @custom-selector :--b p; @supports selector(:c) { :c {} }'],
        ['frames.scss', '@mixin a { 0%, #{$b}% {} } @include keyframes(c) { 5.5% {} } @#{$d}keyframes e { 1% {} }'],
        ['properties.scss', 'a { font: { size: 1px } margin:{ top: 0 } padding: 0 { top: 1px } > { b {} } }'],
        ['partial.scss', '> a, {} @mixin b {} @namespace s url(x); s|a {}'],
        [
          'steps.scss',
          '@mixin a { #{$b}.5%, // c\n 0% {} #{d(1, 2)}% {} } e { #{$f + "-g"}: { h: 0 } margin:0 { top: 1px } }',
        ],
        ['comment.less', '.a,\n// .b { top: 0 }\n.c {} .d\\:e(@f) {} .import(); .g, {}'],
        ['old.css', '<!--\na {}\n--> @media print { b {} } @layer \\31 .c/**/.d { .e\\  {} }'],
        ['module.vue', '<style module scoped lang="scss">:local(.a) :deep() { b {} }</style>'],
        ['mixins.less', '.a(@b; @c: 2) when (@b > 0) { 50% {} } #d() {} & when not (@e) {} .when {} @f: { g {} }'],
        ['open-steps.scss', '@mixin a { 0%, #{$end} {} 50%, {} }'],
        ['maps.less', '@sizes: { small: { top: 0 } }; .a { b: { c: 0 } }'],
      ],
      async (file, code) => {
        expect(await culprits(file, code)).to.eql([]);
        expect((await run(file, code, undefined, true)).code).to.equal(code);
      },
    ));

  it('fixes in CSS what it leaves to a compiler', async () =>
    expect((await run('a.css', '.p-1.5, {}', undefined, true)).code).to.equal('.p-1\\.5 {}'));

  it('fixes until nothing sure is left, and then reports the rest', async () => {
    const { code, results } = await run('a.css', 'a:hovr:focsu[b=1], td[c=2], :nope {}', undefined, true);
    expect(code).to.equal('a:hover:focus[b="1"], td[c="2"], :nope {}');
    expect(results[0].warnings.map(codeOf)).to.eql(['unknown-pseudo']);
  });

  it('finds a selector that postcss-scss takes for a declaration', async () => {
    const { code, results } = await run('a.scss', '.a { &: hover { top: 0 } }', undefined, true);
    expect([code, results[0].warnings]).to.eql(['.a { &:hover { top: 0 } }', []]);
  });

  it('reports, but does not fix, what a browser or a compiler takes as it is', async () => {
    for (const [file, code] of [
      ['a.css', '.a\u00a0.b {}'],
      ['a.scss', '[a]b {}'],
      ['a.less', '.p-1.5 {}'],
    ]) {
      const fixed = await run(file, code, undefined, true);
      expect([fixed.code, fixed.results[0].warnings.length]).to.eql([code, 1]);
    }
  });

  it('gives editors a quick fix for each rule', async () => {
    const code = 'a:hovr /* b */ { c:focsu {} }\n@scope (d:hovr) {}';
    const { results } = await stylelint.lint({ code, config: configFor(), computeEditInfo: true });
    const fixed = results[0].warnings.map(
      ({ fix: { range, text } }) => code.slice(0, range[0]) + text + code.slice(range[1]),
    );
    expect(fixed).to.eql([
      code.replace('a:hovr', 'a:hover'),
      code.replace('focsu', 'focus'),
      code.replace('d:hovr', 'd:hover'),
    ]);
  });

  it('fixes the file when it is asked for quick fixes too', async () => {
    const options = { code: 'a:hovr {}', config: configFor(), computeEditInfo: true, fix: true };
    expect((await stylelint.lint(options)).code).to.equal('a:hover {}');
  });

  it("takes stylelint's severity for warnings too, and gives its message arguments", async () => {
    const message = (culprit, explanation, code) => `${code} at ${culprit}: ${explanation}`;
    const [{ severity, text }] = await warningsOf('a.css', '#a#b {}', { severity: 'error', message });
    expect([severity, text]).to.eql([
      'error',
      'never-matches at #b: this never matches: an element has only one id (talius/valid-selector)',
    ]);
  });

  it('obeys disable comments, under --fix too', async () => {
    const code = '/* stylelint-disable-next-line talius/valid-selector */\na:hovr,\nb:hovr {}';
    expect((await warningsOf('a.css', code)).map(({ line }) => line)).to.eql([3]);
    expect((await run('a.css', code, undefined, true)).code).to.equal(code.replace('b:hovr', 'b:hover'));
  });

  it('gives warnings their severity, and names its own options in a hint', async () => {
    const [dead, sass] = await warningsOf('a.css', '#a#b {} &-c {}');
    expect([dead.severity, sass.severity]).to.eql(['warning', 'error']);
    expect(sass.text).to.include("the rule's `dialect` option");
  });

  describe('takes the option', () =>
    each(
      [
        [{ dialect: ['vue', 'sass'] }, '&-a :deep(b) {}', 1, 0],
        [{ pseudos: { ':own': 'ident' } }, ':own(a) {}', 1, 0],
        [{ level: 3 }, ':is(a) {}', 0, 1],
        [{ ignore: 'interpolation' }, '.is-$(name) {}', 1, 0],
        [{ ignore: ['never-matches'] }, '#a#b {}', 1, 0],
      ],
      async (options, code, without, withIt) => {
        expect(await warningsOf('a.css', code)).to.have.length(without);
        expect(await warningsOf('a.css', code, options)).to.have.length(withIt);
      },
    ));

  describe('refuses the option', () =>
    each([{ dialect: 'scss' }, { ignore: ['no-such-code'] }, { level: 9 }, { strict: false }], async (options) => {
      const { errored, results } = await run('a.css', 'a {}', options);
      expect([errored, results[0].invalidOptionWarnings.length]).to.eql([true, 1]);
    }));
});
