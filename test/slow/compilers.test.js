// Holds Talius against the real Sass and Less.
import { expect } from 'chai';
import fc from 'fast-check';
import postcss from 'postcss';
import { TaliusEditError, TaliusSyntaxError, parse, resolveNesting, validate } from 'talius';
import { attempt } from '../samples/invariants.ts';
import { concat, mistyped, oneOf, sometimes, weighted, words } from '../samples/selectors.ts';
import { compile } from '../support/compilers.js';
import { run, warningsOf } from '../support/stylelint.js';

const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed: 2026, numRuns, unbiased: true });

const listOf = (compound) => {
  const rule = concat(compound, sometimes(concat(oneOf(' ', ' > ', ' + '), compound), 2));
  return concat(rule, sometimes(concat(', ', rule), 2));
};

/** Makes the raw argument of `:own()` one that is parsed, so that it can be judged and printed. */
const withLists = (text) => text.replaceAll(':own(', ':is(');

/** Less writes `:is(*-x)` without a word, and `a >` is only half a rule. */
const isValid = (list) =>
  Boolean(list) && !(list instanceof Error) && validate(withLists(list.raw), { strict: false }).length === 0;

for (const dialect of ['sass', 'less']) {
  it(`resolveNesting gives the rules of ${dialect}, and refuses what that does`, async () => {
    const plain = words('.a .b p #c p.a .a:hover .b::before [k] .a:not(.b) *');
    const simple = weighted([2, plain], [3, words('& &.on &:focus &-x &__1 &[k] &::after')]);
    const inArgument = concat(words(':not( :is( &:not( p:has( :own('), listOf(simple), ')');
    const child = concat(
      sometimes(oneOf('> ', '+ '), 8),
      listOf(weighted([12, simple], [3, inArgument], [1, words('p& &&')])),
    );
    const parent = weighted([11, listOf(plain)], [1, concat(plain, ' >')]);

    let compared = 0;
    for (const [inner, outer] of sample(fc.tuple(child, parent), 3000)) {
      const source = `${outer} { ${inner} { top: 0 } }`;
      const css = await compile(source, dialect);
      const written = css && attempt(postcss.parse(css).first.selector);
      let resolved;
      try {
        resolved = resolveNesting(inner, outer, { dialect });
      } catch (error) {
        if (!(error instanceof TaliusEditError || error instanceof TaliusSyntaxError)) throw error;
      }
      if (!isValid(written)) expect(isValid(resolved), source).not.to.be.ok;
      else {
        const print = (list) => parse(withLists(list.raw)).rules.map(String).sort().join(', ');
        expect(resolved && print(resolved), source).to.equal(print(written));
        compared++;
      }
    }
    expect(compared).to.be.above(1500);
  });
}

const STEP = /^(from|to|[\d.]+%)$/;

const FILES = { sass: 'a.scss', less: 'a.less' };

/** The diagnostics of what a compiler writes, or `null` if it refuses the source. */
async function diagnosticsOf(source, dialect) {
  const css = await compile(source, dialect);
  if (css === null) return null;
  const found = [];
  postcss.parse(css).walk(({ selector, prop, parent }) => {
    const isBadStep = parent.name === 'keyframes' && !selector.split(',').every((step) => STEP.test(step.trim()));
    if (isBadStep || (prop && prop !== 'top')) found.push({ severity: 'error' });
    else if (selector && parent.name !== 'keyframes')
      found.push(...validate(selector, { lint: true, allowVendor: true }));
  });
  return found;
}

for (const [dialect, file] of Object.entries(FILES)) {
  it(`the rule finds an error in a nested file just where ${dialect} fails or writes an invalid rule`, async () => {
    const outer = words('.a .b p a #c .a:hover .b::before [k] [k="a&b"] .a:not(.b) :host button');
    const inner = weighted(
      [8, outer],
      [20, words('& &.on &:focus &-x &[k] &::after &:disabled &:first &-child')],
      [1, oneOf('&(.b)')],
    );
    const block = (selector, inside) => concat(listOf(selector), ' {\n', inside, '\n}');
    const inMedia = (inside) => weighted([5, inside], [1, concat('@media print {\n', inside, '\n}')]);
    const innermost = block(inner, 'top: 0');
    const middle = block(inner, concat(oneOf('', 'top: 0;\n'), inMedia(innermost)));
    const counts = { good: 0, bad: 0, dead: 0 };
    for (const source of sample(block(outer, inMedia(weighted([1, innermost], [1, middle]))), 1500)) {
      const [theirs, ours] = [await diagnosticsOf(source, dialect), await warningsOf(file, source)];
      const isBad = theirs?.some(({ severity }) => severity === 'error') ?? true;
      expect(
        ours.some(({ severity }) => severity === 'error'),
        source,
      ).to.equal(isBad);
      counts[isBad ? 'bad' : 'good']++;
      if (isBad || ours.length === 0) continue;
      expect(
        theirs.map(({ code }) => code),
        source,
      ).to.include('never-matches');
      counts.dead++;
    }
    expect(Math.min(counts.good, counts.bad, counts.dead * 10)).to.be.above(200);
  });

  it(`--fix changes no file that ${dialect} compiles to valid rules`, async () => {
    const [top, value] =
      dialect === 'sass' ? ['$v: 2; $w: b;', (name) => `#{$${name}}`] : ['@v: 2; @w: b;', (name) => `@{${name}}`];
    const piece = words(
      `.a p #c :hover [k] [k=x] :not(.b) :nth-child(2n+1) * & &-x .a-${value('v')} ${value('w')} .m\\:x`,
    );
    const gap = weighted([6, oneOf('', ' ', ' > ', ', ')], [1, oneOf(' /* c */ ', ', // c\n')]);
    const selector = concat(piece, sometimes(concat(gap, piece), 1), sometimes(concat(gap, piece), 2));
    const steps = oneOf(`${value('v')}.5%`, 'from, // c\n50%', `${value('v')}0%, to`);
    const frames =
      dialect === 'sass' ? ['@mixin k {', '} @keyframes k { @include k }'] : ['.k() {', '} @keyframes k { .k(); }'];
    const body = weighted(
      [10, concat('.p { ', sometimes(oneOf('.q,\n// .b { top: 0 }\n'), 8), mistyped(selector), ' { top: 0 } }')],
      [1, concat(frames[0], mistyped(steps), ' { top: 0 } ', frames[1])],
    );
    let good = 0;
    for (const source of sample(concat(top, '\n', body), 6000)) {
      // A placeholder's rule is not written, so the CSS cannot tell whether it has a slip.
      if (/%[a-z\\]/.test(source)) continue;
      const theirs = await diagnosticsOf(source, dialect).catch(() => null);
      if (!theirs || theirs.some(({ severity }) => severity === 'error')) continue;
      const { code = source } = await run(file, source, undefined, true);
      expect(code).to.equal(source);
      good++;
    }
    expect(good).to.be.above(1000);
  });
}
