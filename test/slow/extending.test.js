import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { parseDocument } from 'htmlparser2';
import { blocksOf, checkExamples, runExamples } from '../support/examples.js';
import { build, copyOfProject } from '../support/building.js';
import { read, run } from '../support/helpers.js';

const page = read('docs/extending.md') + read('docs/extending-nodes.md');

/** Each hunk of the page's diffs: its file, the lines that it finds, and those that it leaves. */
const hunks = blocksOf(page, 'diff')
  .flatMap((diff) => diff.split(/^\+\+\+ /m).slice(1))
  .flatMap((patch) => {
    const [, file, body] = /^(.*)\n([^]*)/.exec(patch);
    return body.split(/^@@\n/m).map((hunk) => {
      const side = (dropped) =>
        hunk
          .split(/(?<=\n)/)
          .filter((line) => line[0] !== dropped)
          .map((line) => line.replace(/^[-+ ]/, ''))
          .join('');
      return { file, before: side('+'), after: side('-') };
    });
  });

function patched(chosen) {
  const folder = copyOfProject();
  for (const { file, before, after } of chosen) {
    const target = path.join(folder, file);
    // A hunk with no context goes at the end of its file, which may be new.
    const text = fs.existsSync(target) ? fs.readFileSync(target, 'utf8') : '';
    const pieces = before ? text.split(before) : [text, ''];
    expect(pieces, `${file} must hold this once:\n${before}`).to.have.length(2);
    fs.writeFileSync(target, pieces.join(after));
  }
  return folder;
}

/** Runs the tests of `npm run test:syntax` in a copy of the project. */
const testSyntax = (cwd) => run(process.execPath, ['node_modules/mocha/bin/mocha.js', 'test/syntax'], { cwd });

/** The hunks with one piece of text changed. */
const withMistake = (right, wrong) => hunks.map((hunk) => ({ ...hunk, after: hunk.after.replace(right, wrong) }));

describe('docs/extending.md', () => {
  describe('has diffs that', () => {
    let folder, talius, match;
    before('build', async () => {
      folder = patched(hunks);
      const { status, stderr } = build(folder);
      expect(status, stderr).to.equal(0);
      expect(stderr).not.to.include('warning');
      talius = await import(pathToFileURL(folder + '/dist/index.js'));
      match = await import(pathToFileURL(folder + '/dist/match.js'));
    });

    it('give the syntax that it shows', () => {
      runExamples(page, folder);
      checkExamples([page], folder);
    });

    it('reach talius/core too', async () => {
      const core = await import(pathToFileURL(folder + '/dist/core.js'));
      const source = '[a!=/b/] < :nth-match(.c, 3):!hover';
      expect(core.parse(source)).to.eql(talius.parse(source));
      expect(() => core.parse('[a=2]')).to.throw('expected a regex, a string or a name, but found `2`');
    });

    it('extend the types', () => {
      const user = `import type { Att, Combinator, Negation, NthMatch, Operator } from 'talius';
        export const all: [Operator, Combinator, Negation['type'], NthMatch['type'], Att['valueKind']] =
          ['!=', '<', 'negation', 'nth-match', 'regex'];`;
      checkExamples(['```ts\n' + user + '\n```'], folder);
    });

    it('pass the tests, which name what has changed', () => {
      const { status, stdout } = testSyntax(folder);
      expect(status, stdout).to.equal(0);
      expect(stdout.match(/\S.*(?= is now valid)/g)).to.eql(['a < b', '[1]', '[a.b]', '[a=/b/]', '[a!=b]']);
    });

    it('read a regex only in its own argument', () => {
      const { minify, parse, resolveNesting, sel, tokenize, validate } = talius;
      expect(parse(':foo(1/2), :bar(3/4)').rules).to.have.length(2);
      expect(validate(':nope(1/2), :nope(3/4)')).to.have.length(2);
      expect(tokenize('1/2/3')).to.have.length(5);
      expect(sel`:not(:TEXT( /it's/ )):nth-child(${2})[a=${'x y'}]`).to.equal(
        `:not(:TEXT( /it's/ )):nth-child(2)[a="x y"]`,
      );
      expect(() => sel`:text(/a${'/), b:text(/'}/)`).to.throw(TypeError);
      expect(minify(':text(/a, b[/)]\\//)')).to.equal(':text(/a, b[/)]\\//)');
      expect(String(resolveNesting('&:text(/a&b/)', 'p'))).to.equal('p:text(/a&b/)');
      expect(validate(':text(/a/I)')[0].fix).to.equal(undefined);
    });

    it('keep a regex a regex, and assigned text a string', () => {
      const { parse, resolveNesting, rewrite, validate } = talius;
      const list = parse('[a=/b c/]');
      expect(list.toJSON()).to.eql([{ atts: { a: { name: 'a', value: '/b c/', valueKind: 'regex' } } }]);
      expect(String(resolveNesting('&[a=/&/]', '[b=/c/i]'))).to.equal('[b=/c/i][a=/&/]');
      expect(rewrite('.a[b=/]/]', (node) => (node.type === 'class' ? '.z' : undefined))).to.equal('.z[b=/]/]');
      expect(validate('[a~=/b c/]', { lint: true })).to.eql([]);
      expect(validate('[a=/b/]', { level: 4 })[0].code).to.equal('too-new');
      list.rules[0].atts.a.value = '/], b';
      expect([String(list), list.rules[0].atts.a.valueKind]).to.eql(['[a="/], b"]', 'string']);
    });

    it('compare a regex with its case, and take `!=` for the opposite of `=`', () => {
      const tree = parseDocument('<a id="a" type="TEXT"></a><b id="b" type=" "></b><i id="i"></i>');
      const options = { adapter: match.domhandlerAdapter };
      const ids = (selector) =>
        match
          .selectAll(selector, tree, options)
          .map(({ attribs }) => attribs.id)
          .join(' ');
      const selectors = ['[type=/\\S/]', '[type=/text/]', '[type!=/\\S/]', '[type!=text]', '[*|type!=text s]'];
      expect(selectors.map(ids)).to.eql(['a', '', 'b i', 'b i', 'a b i']);
      expect(() => ids('[type=/a/ i]')).to.throw(match.TaliusMatchError, 'flag');
    });

    it('have messages that are true of them', () => {
      const first = (source) => talius.validate(source)[0];
      expect(first('[a!==b]')).to.deep.include({
        code: 'bad-operator',
        fix: { offset: 0, endOffset: 7, text: '[a!=b]' },
      });
      expect(first('[a=/^b]')).to.include({ fix: undefined });
      expect(first('[a=/^b]').reason).to.include('a regex');
      expect(first('[a=2]').fix.text).to.equal('[a="2"]');
    });

    it('reach the selectors in an added argument', () => {
      const { minify, rewrite, sel, validate } = talius;
      const renamed = rewrite(':nth-match(a.b, .c, 3)', (node) => (node.type === 'class' ? '.z' : undefined));
      expect([renamed, minify(':nth-match(a > *.b, 3)')]).to.eql([':nth-match(a.z, .z, 3)', ':nth-match(a>*.b, 3)']);
      expect(validate(':nth-match([a=1], 3)')[0].fix.text).to.equal('[a="1"]');
      expect(sel`:nth-match(.${1}, ${3})`).to.equal(':nth-match(.\\31 , 3)');
      expect(run(process.execPath, ['dist/cli.js', '--tree', ':nth-match(.a, 3)'], { cwd: folder }).stdout).to.include(
        'class .a',
      );
    });

    it('reach the selectors in an added part', () => {
      const { TaliusEditError, minify, parse, resolveNesting, rewrite, validate } = talius;
      expect(rewrite('.b:!is(.b)', (node) => (node.type === 'class' ? '.z' : undefined))).to.equal('.z:!is(.z)');
      expect(() => rewrite(':!hover', (node) => (node.type === 'pclass' ? '.z' : undefined))).to.throw(TaliusEditError);
      expect(String(resolveNesting('a:!is(&)', '.p'))).to.equal('a:!is(.p)');
      expect(() => resolveNesting('a:!is(&)', '.p', { dialect: 'less' })).to.throw(TaliusEditError);
      expect(minify('a > :!hover')).to.equal('a>:!hover');
      expect(() => parse('a:!hovr', { strict: true })).to.throw('hovr');
      expect(validate(':!blank', { lint: true })[0].code).to.equal('unsupported');
      expect(run(process.execPath, ['dist/cli.js', '--tree', ':!is(.a)'], { cwd: folder }).stdout).to.include(
        'class .a',
      );
    });

    it('take an added part for a state in mayMatch', () => {
      const index = match.indexTree(parseDocument('<a></a>'), { adapter: match.domhandlerAdapter });
      expect(['a:!hover', 'a:not(:!hover)', 'b:!hover'].map(index.mayMatch)).to.eql([true, true, false]);
    });

    it('have sel refuse a value that an added kind does not take', () => {
      expect(() => talius.sel`:text(${'1.0.0'})`).to.throw(TypeError, 'invalid');
      expect(talius.sel`:text(/a/).${'b c'}`).to.equal(':text(/a/).b\\ c');
    });

    it('follow an added combinator out of the root, and into :has()', () => {
      const tree = parseDocument('<b id="b"></b><ul id="u"><li id="l"><i id="i"></i></li></ul><p id="p"></p>');
      const options = { adapter: match.domhandlerAdapter, relative: true };
      const ids = (selector, root) => match.selectAll(selector, root, options).map(({ attribs }) => attribs.id);
      const item = match.selectOne('li', tree, options);
      expect(ids('< ul', item)).to.eql(['u']);
      expect(ids('i, ul, < ul + p, > i < *', item)).to.eql(['l', 'i', 'p']);
      expect(ids(':has(< ul)', tree)).to.eql(['l']);
    });
  });

  it('is right that the tests say what is still to be taught', () => {
    // The list is hidden in an object, the regex has lost its slash, and two rows are wrong.
    const mistakes = [
      [
        'readonly list: List, readonly position: number, span: Span) { super(span); }',
        'list: List, readonly position: number, span: Span, readonly held = { list }) { super(span); }',
      ],
      ['[this.list,', '[this.held.list,'],
      ['value("regex", literal)', 'value("regex", literal.slice(1))'],
      ["[':nth-match(a)']", "['a < b']"],
      ['export default [', "export default [['a?'],"],
    ];
    const folder = patched(
      hunks.map((hunk) => ({ ...hunk, after: mistakes.reduce((text, pair) => text.replace(...pair), hunk.after) })),
    );
    expect(build(folder).status).to.equal(0);
    const { status, stdout } = testSyntax(folder);
    expect(status).to.be.above(0);
    for (const words of [
      'keep each list in a field',
      'without its `/`',
      'pass text() to value()',
      'it is valid',
      'error[unexpected-character]',
    ])
      expect(stdout).to.include(words);
  });

  it('is right that an added operator gets its value in the case in which it was written', async () => {
    const folder = patched([
      { file: 'selector.pegjs', before: '/ "*="', after: '/ "*=" / "%="' },
      {
        file: 'src/match/compiler/comparisons.ts',
        before: '  string: {',
        after: "  string: { '%=': (expected) => (actual) => new RegExp(expected).test(actual),",
      },
    ]);
    expect(build(folder).status).to.equal(0);
    const { selectAll, domhandlerAdapter: adapter } = await import(pathToFileURL(folder + '/dist/match.js'));
    const find = (selector) => selectAll(selector, parseDocument('<a type="x"></a><b type=" "></b>'), { adapter });
    expect(find('[type%="^\\\\S+$"]').map(({ name }) => name)).to.eql(['a']);
    expect(() => find('[type%=x i]')).to.throw('the flag `i` has no meaning for `%=`');
  });

  it('is right that a removal needs no change to the tests', () => {
    const folder = patched([
      {
        file: 'selector.pegjs',
        before: 'prefix:NsPrefix? name:( Ident / Wildcard ) { return new Tag(prefix,',
        after: 'name:( Ident / Wildcard ) { return new Tag(null,',
      },
      { file: 'test/own-selectors.js', before: 'rejected = [', after: "rejected = [['*|a']," },
    ]);
    expect(build(folder).status).to.equal(0);
    const { status, stdout } = testSyntax(folder);
    expect(status, stdout).to.equal(0);
    expect(stdout.match(/\S+(?= is now an error)/g)).to.eql(['*|b', '|b', 'svg|b']);
  });

  it('is right that removing operators, combinators and kinds of part takes only the grammar', () => {
    const folder = copyOfProject();
    const rules = /^(Attr\w+|CurlyQuote|NestingSelector|ClassSelector)\b.*\n( {2}.*\n)*/gm;
    const alternatives =
      /^ {2}\/ ("\|\|"|"~"|AttributeSelector|NestingSelector)\n|(?<== )(Class|Attribute)Selector\n {2}\//gm;
    fs.writeFileSync(folder + '/selector.pegjs', read('selector.pegjs').replace(rules, '').replace(alternatives, ''));
    expect(build(folder).stderr).to.match(/^Built/);
    const { status, stdout } = testSyntax(folder);
    expect(status, stdout).to.equal(0);
    expect(stdout).to.include('[lang] is now an error').and.include('li~li is now an error');
  });

  it('leaves no way to forget the pieces of a new argument', () => {
    const forgotten = withMistake(
      / extends ArgumentNode(?= \{)([^]*)\{ super\(span\); \}\n.*/,
      `$1{ this.start = span.start; this.end = span.end; }
      start: number; end: number; toString(): string { return ''; }`,
    );
    expect(build(patched(forgotten)).stderr)
      .to.include('selector.pegjs:')
      .and.include('extend `ArgumentNode`');
  });

  it('warns of a part that does not declare its lists, in each build', () => {
    const folder = patched(withMistake(/.*lists\(\).*\n/, ''));
    for (const { status, stderr } of [build(folder), build(folder)]) {
      expect(status).to.equal(0);
      expect(stderr).to.include('warning: `:!a` holds `:a`');
    }
  });

  it("has the README's edit among them", () =>
    expect(blocksOf(page, 'diff')).to.include(blocksOf(read('README.md'), 'diff')[0]));

  it('leaves no way to forget the type of a new part', () => {
    const others = hunks.filter(({ after }) => !after.includes("import('./added.js').Negation"));
    expect(build(patched(others)).stderr)
      .to.include('selector.pegjs:')
      .and.include('src/model/nodes.ts');
  });

  it('leaves no way to forget the row of a new part', () =>
    expect(build(patched(hunks.filter(({ file }) => file !== 'src/model/parts.ts'))).stderr)
      .to.include('src/model/parts.ts')
      .and.include('negation'));

  it('is right that a build replaces the conflicts of a merge in generated/', () => {
    const folder = copyOfProject();
    const files = fs.readdirSync(path.join(folder, 'generated')).map((name) => 'generated/' + name);
    for (const file of files) fs.writeFileSync(path.join(folder, file), `<<<<<<< ours\n=======\n>>>>>>> theirs\n`);
    expect(build(folder).status).to.equal(0);
    for (const file of files) expect(fs.readFileSync(path.join(folder, file), 'utf8')).to.equal(read(file));
  });
});
