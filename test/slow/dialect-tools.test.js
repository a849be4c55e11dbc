// Each row of the manual's table of dialects, against the tool that it is for.
import { expect } from 'chai';
import postcss from 'postcss';
import stylelint from 'stylelint';
import { validate } from 'talius';
import { load } from '../../extras/load.js';
import { read } from '../support/helpers.js';
import { configFor } from '../support/stylelint.js';

const { default: nested } = await load('postcss-nested');
const { default: modules } = await load('postcss-modules');
const styledSyntax = await load('postcss-styled-syntax');
const stylis = await load('stylis');
const { encapsulateStyle } = await load('@angular/compiler');
const { compileStyle } = await load('@vue/compiler-sfc');

const withPlugin = (plugin) => async (css) => (await postcss([plugin]).process(css, { from: 'a.css' })).css;

const NESTED = [
  '&&',
  'a&',
  '&-title',
  '& + &',
  '.dark &',
  '> p',
  ':not(&-on)',
  '+ &',
  '&:hovr',
  '&::after .b',
  '[a]&p',
];

/** By the start of its row: what the tool writes for some CSS, some selectors to try, and how the CSS stands in a file. */
const TOOLS = {
  'CSS Modules': {
    compile: withPlugin(modules({ getJSON() {} })),
    selectors: [':global(.a) .b', ':global .a :local(.b)', ':local(.a, .b)', '.a :deep(.b)', ':global(.a:hovr)'],
  },
  Angular: {
    compile: (css) => encapsulateStyle(css, 'c1'),
    selectors: [
      ':host ::ng-deep .a',
      ':host(.a, .b)',
      ':host-context(.a .b) p',
      '.a /deep/ .b',
      '.a :deep(.b)',
      ':host(:hovr)',
    ],
  },
  Vue: {
    compile: (source) => compileStyle({ source, filename: 'a.css', id: 'data-v-1', scoped: true }).code,
    selectors: ['.a :deep(.b)', ':slotted(p)', ':global(.a)', '.a ::ng-deep .b', ':deep(.a:hovr)'],
  },
  'postcss-nested': {
    compile: withPlugin(nested),
    selectors: NESTED,
    rule: (selector) => `.btn { ${selector} { top: 0 } }`,
  },
  'styled-components': {
    // styled-components passes its CSS to stylis.
    compile: (css) => stylis.serialize(stylis.compile(css), stylis.stringify),
    selectors: NESTED,
    rule: (selector) => `.btn { ${selector} { top: 0 } }`,
    file: (css) => `const A = styled.div\`\n  top: \${b};\n  \${C}:hover & { top: 0 }\n  && { top: 0 }\n  ${css}\n\`;`,
    customSyntax: styledSyntax,
  },
};

const rows = [...read('docs/stylelint.md').matchAll(/^\| (.*?) +\| `("dialect".*?)` +\|$/gm)];

describe("the manual's setting", () => {
  it('is tried for each row', () => expect(rows).to.have.length(Object.keys(TOOLS).length));

  for (const [, title, setting] of rows) {
    it(`for ${title} gives an error just where the tool writes an invalid rule`, async () => {
      const [, tool] = Object.entries(TOOLS).find(([name]) => title.startsWith(name));
      const { compile, selectors, rule = (selector) => `${selector} { top: 0 }`, file = String, customSyntax } = tool;
      const config = configFor(JSON.parse(`{${setting}}`));
      const verdicts = new Set();
      for (const selector of selectors) {
        let isInvalid = false;
        postcss.parse(await compile(rule(selector))).walkRules((written) => {
          isInvalid ||= validate(written.selector).some(({ severity }) => severity === 'error');
        });
        const { errored } = await stylelint.lint({ code: file(rule(selector)), config, customSyntax });
        expect(errored, selector).to.equal(isInvalid);
        verdicts.add(isInvalid);
      }
      expect([...verdicts]).to.have.members([true, false]);
    });
  }
});

it("lint warns of a selector just where Vue's compiler leaves its own syntax in the CSS", () => {
  const uses = [':deep(.a)', '::v-deep .a', '::v-deep(.a)', '>>> .a', '/deep/ .a', ':slotted(a)', ':is(:deep(.a))'];
  const inside = [':deep(:deep(.a))', ':slotted(:deep(.a))', ':deep(.a), :deep(.b)', ':deep(.a) :global(.b)'];
  const selectors = [...uses, ...inside, ...uses.flatMap((first) => uses.map((second) => `.b ${first} ${second}`))];
  for (const selector of selectors) {
    const isLeft = /deep|>>>|slotted|global/.test(TOOLS.Vue.compile(`${selector} { top: 0 }`));
    expect(validate(selector, { dialect: 'vue', lint: true }), selector).to.have.length(Number(isLeft));
  }
});

describe("the manual's limit holds for", () => {
  const lint = (code, more, options) => stylelint.lint({ code, config: configFor(options), ...more });

  it('postcss-lit', async () => {
    const { default: customSyntax } = await load('postcss-lit');
    const code = 'class A {\n  static styles = css`\n    /* a\n       b */\n    a:hovr { top: ${c} }\n  `;\n}';
    const { results } = await lint(code, { customSyntax });
    expect(results[0].warnings.map(({ line }) => line)).to.eql([5]);
    const fixed = await lint(code, { customSyntax, fix: true });
    expect(fixed.code).to.include(':hover').and.not.to.equal(code.replace('hovr', 'hover'));
  });

  it("another toolkit's pseudos", async () => {
    expect((await lint('a:passed {}', { fix: true })).code).to.equal('a:paused {}');
    expect((await lint('a:passed {}', { fix: true }, { pseudos: { ':passed': 'none' } })).code).to.equal('a:passed {}');
  });

  it('postcss-less', async () => {
    const { results } = await lint('//* note\na { top: 0 }\n/* b */', { customSyntax: 'postcss-less' });
    expect(results[0].warnings.map(({ rule }) => rule)).to.eql(['CssSyntaxError']);
  });

  it('a conditional comment', async () => {
    const style = '<style>a:hovr {}</style>';
    const isReported = async (code) =>
      (await lint(code, { customSyntax: 'postcss-html', codeFilename: 'a.html' })).errored;
    expect([await isReported(style), await isReported(`<!--[if mso]>${style}<![endif]-->`)]).to.eql([true, false]);
  });
});
