// On an edited grammar, each function gives the right result or refuses, and each message is true.
import { expect } from 'chai';
import { parseDocument } from 'htmlparser2';
import { readSources } from '../../scripts/grammar/sources.ts';
import { load } from '../support/building.js';
import { each, root } from '../support/helpers.js';

const sources = readSources(root);

/**
 * Runs some tests on the package as it is after some edits, each a pattern, its replacement, and the file if that is not
 * selector.pegjs.
 */
function describeEdit(title, edits, tests) {
  describe(`with ${title}`, () => {
    const talius = {};
    before(async () => {
      const edited = { ...sources };
      for (const [pattern, replacement, file = 'selector.pegjs'] of edits) {
        expect(edited[file]).to.match(pattern);
        edited[file] = edited[file].replace(pattern, replacement);
      }
      Object.assign(talius, await load(edited));
    });
    tests(talius);
  });
}

const page = parseDocument('<p x="1"></p><q></q>');
const find = (talius, selector, options, root = page) =>
  talius.selectAll(selector, root, { adapter: talius.domhandlerAdapter, ...options }).map(({ name }) => name);

const removing = (name) => (node) => (node.type !== 'list' && String(node) === name ? '' : undefined);
const renaming = (node) => (node.type === 'class' ? '.z' : undefined);

describeEdit(
  'a subclass of Att',
  [
    [
      /^\}\}/m,
      'class Above extends Att { constructor(name, limit, span) { super(null, name, null, span); this.limit = limit; } toString() { return `[${this.name}>${this.limit}]`; } }\n}}',
    ],
    [
      /^AttributeSelector\n {2}=/m,
      '$& "[" name:Ident ">" limit:Integer "]" { return new Above(name, limit, range()); } /',
    ],
  ],
  (talius) =>
    it('every function keeps it', () => {
      expect(talius.minify('p > [x>2]')).to.equal('p>[x>2]');
      expect(String(talius.resolveNesting('&[y>1]', '[x>2]'))).to.equal('[x>2][y>1]');
      expect(talius.rewrite('.a[x>2]', renaming)).to.equal('.z[x>2]');
      expect(talius.sel`[x>2].${'a b'}`).to.equal('[x>2].a\\ b');
      expect(() => find(talius, '[x>2]')).to.throw(talius.TaliusMatchError, '`[x>2]`');
    }),
);

describeEdit(
  'numbers and booleans as values',
  [
    [/^AttrValue\n {2}=/m, '$& Numeric / ( "true" / "false" ) !NameCharacter { return value("boolean", text()); } /'],
    [
      /^AttrTest\n {2}=/m,
      'Numeric "a number" = Number { return value("number", text()); }\n$& operator:">=" _ value:Numeric _ { return { operator, value, modifier: null }; } /',
    ],
    [/^ValueArgument\n {2}=/m, '$& Numeric|1| /'],
  ],
  (talius) => {
    it('each keeps its kind', () => {
      const source = '[a=3][b="3"][c=true][d="true"][e >= -1.5][f="x"]';
      const kinds = [...talius.walk(talius.parse(source), 'att')].map(({ valueKind }) => valueKind);
      expect(kinds).to.eql(['number', 'string', 'boolean', 'string', 'number', 'string']);
      expect(String(talius.parse(source))).to.equal('[a=3][b="3"][c=true][d="true"][e>=-1.5][f="x"]');
      expect(talius.minify(source)).to.equal('[a=3][b="3"][c=true][d="true"][e>=-1.5][f=x]');
      expect(talius.sel`[a>=${9.5}][b=${'true'}]`).to.equal('[a>=9.5][b="true"]');
      expect(() => talius.sel`[a>=${'1], b'}]`).to.throw(TypeError, 'number');
    });

    it('matching refuses them by name', () => {
      expect(() => find(talius, '[x=1]')).to.throw(talius.TaliusMatchError, 'kind `number`');
      expect(() => find(talius, ':lang(1)')).to.throw(talius.TaliusMatchError, '`:lang(1)`');
    });

    describe('the message says what the grammar expects, with no fix:', () =>
      each(
        [
          ['[a=1x]', 'but found `x`'],
          ['[a>=ten]', 'expected a number'],
          ['[a>="10"]', 'expected a number'],
          ['[a>=]', 'expected a number'],
          ['[a>=10px]', 'but found `p`'],
          ['[a>=10%]', '`%`'],
          ['[a>=1,000]', '`,`'],
          ['[a%=b]', 'expected `>=`, `=`, `~=`, `|=`, `^=`, `$=` or `*=`'],
        ],
        (source, reason) => {
          const [found] = talius.validate(source);
          expect(found.reason).to.include(reason);
          expect(found.fix).to.equal(undefined);
        },
      ));

    it('a value that cannot be one of them is still surely quoted', () =>
      expect(talius.validate('[a=/b]')[0].fix.text).to.equal('[a="/b"]'));
  },
);

describeEdit(
  'a dialect that has `!=`, a regex as a part, and a leading combinator',
  [
    [
      /$/,
      'AttrMatcher = "!="\nSubclassSelector = Regex { return new Class(text(), range()); }\nRegex "a regex" = "/" [^/]+ "/"\nSelector = _ @RelativeSelectorList _\n',
      'src/language/dialects/less.pegjs',
    ],
  ],
  (talius) => {
    const options = { dialect: 'less' };

    it('the messages know its syntax, and only under it', () => {
      const codes = (source) => [options, {}].map((chosen) => talius.validate(source, chosen)[0].code);
      expect(codes('[a!=2]')).to.eql(['unquoted-value', 'not-equal-operator']);
      expect(codes('a > /b')).to.eql(['unexpected-character', 'xpath']);
      expect(talius.validate('[a==b]', options)[0].reason).to.include('`!=`');
    });

    it('matching follows the combinator out of the root', () =>
      expect(find(talius, '+ q', options, page.firstChild)).to.eql(['q']));
  },
);

describeEdit(
  'no namespaces, ids, flags or unquoted values',
  [
    [/^NsPrefix\n {2}=/m, '$& &{ return false; }'],
    [/^ {2}\/ IdSelector\n/m, ''],
    [/modifier:AttrModifier\?/, 'modifier:( &{ return false; } @AttrModifier )?'],
    [/^ {2}\/ !CurlyQuote name:Ident.*\n/m, ''],
  ],
  (talius) => {
    describe('no message asks for what is gone:', () =>
      each(['svg|a', '#a', '#1', '[a=b]', '[a="b" i]', '[a | b]'], (source) => {
        const [{ code, reason, hint }] = talius.validate(source);
        expect(code).to.be.oneOf(['unexpected-character', 'text-after-value', 'bad-operator']);
        expect(`${reason} ${hint}`).not.to.match(/namespace|an id|flag|`-`/);
      }));

    it('minify keeps the quotes', () => expect(talius.minify('[a="b"]')).to.equal('[a="b"]'));
  },
);

describeEdit(
  'a regex that is read as a string',
  [[/^AttrValue\n {2}=/m, '$& "/" [^/]+ "/" { return value("string", text()); } /']],
  (talius) => {
    it('sel lets no value out', () => {
      expect(talius.sel`[a=/'/][b=${'x],c[d'}][e=/'/]`).to.equal(`[a=/'/][b="x],c[d"][e=/'/]`);
      expect(() => talius.sel`[a=/'${'/],c[d=/'}'/]`).to.throw(TypeError);
    });

    it('autoClose and recovery skip it whole', () => {
      expect(String(talius.parse(":not([a=/'/]", { autoClose: true }))).to.equal(':not([a="/\'/"])');
      expect(talius.validate("?[a=/'/], p:hovr").map(({ code }) => code)).to.eql([
        'unexpected-character',
        'unknown-pseudo',
      ]);
    });
  },
);

describeEdit('// comments', [[/^Comment\n {2}=/m, '$& "//" [^\\n]* /']], (talius) =>
  it('a comment that stays keeps its line end', () => {
    const { minify, parse, resolveNesting, rewrite, sel } = talius;
    expect(String(parse(rewrite('a, // x\nb, // y\nc', removing('b'))))).to.equal('a, c');
    expect(String(parse(rewrite('a // x\n b + // y\n c', removing('b'))))).to.equal('a + c');
    expect(() => rewrite('.a + b', (node) => (node.type === 'class' ? '.z // x' : undefined))).to.throw('fuse');
    expect(minify('a, // x\nb')).to.equal('a,b');
    expect(String(resolveNesting('& // &\n> b', 'a // x'))).to.equal('a > b');
    expect(() => sel(['a // ', '\nb'], 'x')).to.throw(TypeError, 'comment');
  }),
);

describeEdit(
  'alternatives that read a block or an argument and are then abandoned',
  [
    [/^AttrValue\n {2}=/m, '$& $( Block "!" ) / $( !Block &Block "?" ) / $( Open "?" ) / $( "(" [^\\]]* ) /'],
    [/^SubclassSelector\n {2}=/m, '$& @PseudoSelector "!" / ":not(%)" { return new Class("odd", range()); } /'],
  ],
  (talius) =>
    it('what they reported is forgotten', () => {
      for (const source of ['[a=(}]', "[a=(']", '[a=(]:not(p)', ':is([a=(}], p)', ':not(%)', ':is(:not(%))'])
        expect(talius.validate(source), source).to.eql([]);
      expect(talius.validate('[a=(})!]')[0].code).to.equal('unmatched-bracket');
      expect(talius.validate(':is(%)')).to.have.length(1);
    }),
);

describeEdit(
  'an abandoned alternative that reports by way of a helper',
  [
    [/^const reader = .*/m, '$&\nconst complain = (at) => reader.report(badToken.backslash(at));'],
    [/^SubclassSelector\n {2}=/m, '$& ( "." { return complain(offset()); } ) "?" @ClassSelector /'],
  ],
  (talius) =>
    it('what it reported is forgotten', () =>
      expect([talius.validate('.a').length, talius.validate('.?.a').length]).to.eql([0, 1])),
);

describeEdit(
  'a mark that must have a name after it',
  [[/^SubclassSelector\n {2}=/m, '$& "%" @( ClassSelector / IdSelector / AttributeSelector / PseudoSelector ) /']],
  (talius) =>
    it('a selector that ends too soon is told what was expected', () =>
      expect(talius.validate('a%')[0].reason).to.equal('expected `.`, `#`, `[` or `:` here, but found the end')),
);
