import { spawn } from 'node:child_process';
import { on } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import peggy from 'peggy';
import { checkTypes } from '../../scripts/grammar/check-types.ts';
import { compileGrammar } from '../../scripts/grammar/compile.ts';
import { lazy, withoutErrorClass } from '../../scripts/grammar/patch-output.ts';
import { BuildError, MISTAKES_FILE, readSources } from '../../scripts/grammar/sources.ts';
import { unclosedAction } from '../../scripts/grammar/unclosed-action.ts';
import { codeBlocksOf } from '../../scripts/passes/grammar-tree.ts';
import { BUILD, build, copyOfProject, load } from '../support/building.js';
import { each, read, root, run } from '../support/helpers.js';

const sources = readSources(root);
const grammar = read('selector.pegjs');
const withSyntax = (text) => ({ ...sources, 'selector.pegjs': text });
const check = (edited) => checkTypes(root, edited, compileGrammar(edited).files);
const generatedIn = (folder) =>
  fs
    .readdirSync(path.join(folder, 'generated'))
    .map((name) => fs.readFileSync(path.join(folder, 'generated', name), 'utf8'));

/** The grammar with one more line, an alternative of `Wildcard`. */
const withLine = (text) => grammar.replace(/^Wildcard\n.*\n/m, (rule) => `${rule}${text}\n`);
const line = withLine('HERE').split('\n').indexOf('HERE') + 1;

describe('build-grammar', () => {
  describe('fails with the place and a code frame for', () =>
    each(
      [
        ['  / ) "x"', 5, 'Expected'],
        ['  / Nowhere', 5, '"Nowhere" is not defined'],
        ['  / IdentSequense', 5, 'did you mean "IdentSequence"?'],
        ['  / ident', 5, 'did you mean "Ident"?'],
        ['  / "x" { return 1;', 9, 'never closed'],
        ['  / Wildcard "x"', 5, 'left recursion'],
        ['  / ""*', 5, 'infinite loop'],
        ['  / "x" { return nowhere(); }', 18, "Cannot find name 'nowhere'"],
        ['  / "x" { return badToken.nowhere(); }', 27, "'nowhere' does not exist"],
        ['  / x:"x"? { return codePoint(x); }', 31, 'not assignable'],
        ['  / "x" { return 1 +; }', 10, 'not valid TypeScript'],
        ['  / "x" { return { toString: () => text() }; }', 10, 'moved on'],
        ['  / "x" { return { type: "id", name: "x", ...range() }; }', 18, '[object Object]'],
        ['  / Sigil', 5, 'must be complete without it'],
        ['  / "x" { error("no"); }', 10, 'mistakes.pegjs'],
        ['  / "x" / "xy"', 11, 'put it before "x"'],
      ],
      (text, column, message) => {
        const error = expect(() => check(withSyntax(withLine(text)))).to.throw(BuildError, message);
        error.with
          .property('message')
          .that.includes(`selector.pegjs:${line}:${column}`)
          .and.includes(`${line} | ${text.split('\n')[0]}`);
      },
    ));

  describe('places a mistake in the file that holds it', () =>
    each(
      [
        [MISTAKES_FILE, /$/, 'Spare = )'],
        [MISTAKES_FILE, /$/, 'Spare = "x" { return nowhere(); }'],
        ['selector.pegjs', /(?<=^\{\{\n)/m, 'const broken = ;'],
        ['selector.pegjs', /(?<=^\{\{\n)/m, 'import { parse } from "../src/parse.js";'],
      ],
      (file, place, text) => {
        const edited = sources[file].replace(place, text + '\n');
        const at = `${file}:${edited.split('\n').indexOf(text) + 1}:`;
        expect(() => check({ ...sources, [file]: edited })).to.throw(BuildError, at);
      },
    ));

  describe('names the file to edit for a new', () =>
    each(
      [
        ['flag', 'AttrModifier "a flag"', '"r" { return "r"; }', 'src/model/qualified.ts'],
        ['kind of value', 'AttrValue', '"/" { return value("regex", "/"); }', 'src/model/value.ts'],
        [
          'kind of argument',
          'ValueArgument',
          '&{ return reader.takes("regex"); } @IdentValue|1|',
          'src/language/kinds.ts',
        ],
      ],
      (_, rule, alternative, file) => {
        const edited = grammar.replace(`\n${rule}\n  =`, `$& ${alternative} /`);
        expect(() => check(withSyntax(edited))).to.throw(BuildError, file);
      },
    ));

  it('points to each action of the grammar files that has lost its }', () => {
    let count = 0;
    for (const [file, text] of Object.entries(sources)) {
      for (const { codeLocation } of codeBlocksOf({ rules: peggy.parser.parse(text, { reservedWords: [] }).rules })) {
        const { start, end } = codeLocation;
        const edited = text.slice(0, end.offset) + text.slice(end.offset + 1);
        expect(unclosedAction({ [file]: edited })?.message).to.include(`${file}:${start.line}:${start.column - 1}`);
        count++;
      }
    }
    expect(count).to.be.above(100);
    expect(unclosedAction(sources)).to.equal(undefined);
  });

  it('takes TypeScript in every block, and imports in any form', async () => {
    const header = `{{\n  import { escapeIdent } from "../src/model/escape.js"\nconst shout = (name: string): string => escapeIdent(name) + \`\n!\`;`;
    const action = `"^" name:Name { const counts: Record<string, number> = {}; counts[name] = 1; return value("string", shout(Object.keys(counts)[0] + \`\n\`)); }`;
    const edited = withSyntax(grammar.replace(/^\{\{/m, header).replace(/^AttrValue\n {2}=/m, `$& ${action} /`));
    check(edited);
    const { parse } = await load(edited);
    expect(parse('[k=^v]').rules[0].atts.k.value).to.equal('v\\a \n!');
  });

  it('ships the names in an action as they were written', async () => {
    const action = `"^" { return value("string", JSON.stringify({ owner: 1, reader: 2, known: 3 })); }`;
    const { parse } = await load(withSyntax(grammar.replace(/^AttrValue\n {2}=/m, `$& ${action} /`)));
    expect(parse('[k=^]').rules[0].atts.k.value).to.equal('{"owner":1,"reader":2,"known":3}');
  });

  it('lets what an action throws reach the caller', async () => {
    const actions = `"^" { return "x".repeat(-1); } / "!" { const loop = () => 1 + loop(); return loop(); } / "?" { throw "plain"; }`;
    const { parse } = await load(withSyntax(grammar.replace(/^AttrValue\n {2}=/m, `$& ${actions} /`)));
    expect(() => parse(':not([k=^])')).to.throw(RangeError, 'count');
    expect(() => parse(':not([k=!])')).to.throw(RangeError, 'call stack');
    expect(() => parse('[k=?]')).to.throw(/^plain$/);
  });

  it('fails when a patch of the output of ts-pegjs no longer applies', () => {
    for (const patch of [lazy, withoutErrorClass])
      expect(() => patch('const other = 1;')).to.throw(BuildError, 'ts-pegjs');
  });

  it('refuses an operator that is no plain literal', () => {
    expect(() => compileGrammar(withSyntax(grammar.replace('/ "*="', '/ "*" "="')))).to.throw(
      BuildError,
      'plain literals',
    );
  });

  it('warns of a rule that nothing uses, and of nothing else', () => {
    const { warnings } = compileGrammar(withSyntax(grammar + '\nSpare = "x"\n'));
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('Rule "Spare" is never used').and.include('selector.pegjs:');
  });

  it('gives the same bytes in another folder, from a grammar saved on Windows, and keeps them when it fails', () => {
    const folder = copyOfProject();
    fs.rmSync(path.join(folder, 'generated'), { recursive: true });
    fs.writeFileSync(path.join(folder, 'selector.pegjs'), '\uFEFF' + grammar.replaceAll('\n', '\r\n'));
    expect(build(folder).status).to.equal(0);
    expect(generatedIn(folder)).to.eql(generatedIn(root));

    fs.writeFileSync(path.join(folder, 'selector.pegjs'), withLine('  / "x" { return nowhere(); }'));
    expect(build(folder).status).to.equal(1);
    expect(generatedIn(folder)).to.eql(generatedIn(root));
  });

  it('skips a build of what is unchanged, but never after an edit, a failure or a damaged output', () => {
    const folder = copyOfProject();
    const save = (name, text) => fs.writeFileSync(path.join(folder, name), text);
    const takesNewOperator = () => run(process.execPath, ['dist/cli.js', '[k%=v]'], { cwd: folder }).status === 0;
    expect(build(folder).stderr).to.include('Built');
    expect(build(folder).stderr).to.include('up to date');

    save('selector.pegjs', withLine('  / Nowhere'));
    expect([build(folder).status, build(folder).status]).to.eql([1, 1]);
    save('selector.pegjs', grammar.replace('/ "*="', '/ "*=" / "%="'));
    expect([takesNewOperator(), build(folder).status, takesNewOperator()]).to.eql([false, 0, true]);

    save('dist/cli.js', 'process.exitCode = 1;');
    expect([takesNewOperator(), build(folder).status, takesNewOperator()]).to.eql([false, 0, true]);
  });

  it('--watch rebuilds on save, and outlives a mistake', async () => {
    const folder = copyOfProject();
    const child = spawn(process.execPath, [...BUILD, '--watch'], { cwd: folder });
    const output = on(child.stderr, 'data');
    const until = async (text) => {
      while (!String((await output.next()).value).includes(text));
    };
    try {
      await until('Built');
      fs.writeFileSync(path.join(folder, 'selector.pegjs'), withLine('  / Nowhere'));
      await until('failed');
      fs.writeFileSync(path.join(folder, 'selector.pegjs'), grammar.replace('/ "*="', '/ "*=" / "%="'));
      await until('Built');
      expect(run(process.execPath, ['dist/cli.js', '[k%=v]'], { cwd: folder }).stdout).to.include('"operator": "%="');
    } finally {
      child.kill();
    }
  });
});
