import { expect } from 'chai';
import { compileGrammar } from '../../scripts/grammar/compile.ts';
import { BuildError, readSources } from '../../scripts/grammar/sources.ts';
import { tryGrammar } from '../../scripts/grammar/try-grammar.ts';
import { each, root } from '../support/helpers.js';

const sources = readSources(root);

/** The warnings after an edit of one line, and the place of that line. */
async function warningsAfter(pattern, replacement, file = 'selector.pegjs') {
  const index = sources[file].search(pattern);
  expect(index, String(pattern)).to.be.at.least(0);
  const edited = { ...sources, [file]: sources[file].replace(pattern, replacement) };
  const line = sources[file].slice(0, index).split('\n').length;
  return { warnings: await tryGrammar(root, edited, compileGrammar(edited).files), place: `${file}:${line}:` };
}

const CLASS = /name:Ident \{ return new Class.*/;
const withClass = (node) => `name:Ident star:"*"? { return ${node}; }`;
const withField = (node, field, text) =>
  `Object.assign(${node}, ${field} && { ${field} }, { toString: () => ${text} })`;

describe('the build warns, with the shortest example and its place, of', () =>
  each(
    [
      ['a mark that is dropped', /name:IdentOrFunction \{/, '"!"? $&', '`:!a` prints as `:a`, without its `!`'],
      [
        'a field on a class',
        CLASS,
        withClass(
          withField('new Class(name, range())', 'star', 'new Class(name, { start: 0, end: 0 }) + (star ?? "")'),
        ),
        '`.a*` has the JSON of `.a`',
        'the field `star` on a node of the type `class`',
      ],
      [
        'a field on an attribute',
        /(prefix:NsPrefix\? name:Ident _ test.*return )(.*\));/,
        'not:"^"? $1Object.assign($2, { not });',
        '`[^a]` prints as `[a]`',
        'the field `not`',
      ],
      [
        'a flag that reads as another',
        /name:Ident &\{ return is\(name, "s"\)/,
        'name:Ident &{ return is(name, "r"); } { return "i"; } / $&',
        '`[a=b r]` prints as `[a="b" i]`',
      ],
      [
        'a second value, once',
        /modifier:AttrModifier\?/,
        '( "," AttrValue )? $&',
        '`[a=b,c]` prints as `[a="b"]`, without its `,`',
      ],
      ['a mark in an argument', /step:AnPlusB of:/, '"!"? $&', '`:nth-child(!2)` prints as `:nth-child(2)`'],
      [
        'a loose name that cannot read its own escapes, even on a lossy line',
        /name:Ident (_ test.*)/,
        'name:( $[a-zA-Z0-9_.:@-]+ / Ident ) $1 // lossy',
        '`[a.b]` prints as `[a\\.b]`, which does not parse',
      ],
      ['an action that throws', /"&" \{/, '"?" { return null.x; } / $&', '`?` throws TypeError'],
    ],
    async (_, pattern, replacement, ...messages) => {
      const { warnings, place } = await warningsAfter(pattern, replacement);
      expect(warnings).to.have.length(messages.length);
      messages.forEach((message, index) => expect(warnings[index]).to.include(message).and.include(place));
    },
  ));

const WITH_COLONS = 'names:Ident|1.., ":"| { return new Class(names.join(":"), range()); } // lossy';

describe('the build warns once of valid CSS that changes with', () =>
  each(
    [
      ['a colon in a class', CLASS, WITH_COLONS, '.a:hover'],
      ['a keyword that cuts a name', /\/ "\|\|"/, '$& / "in"', 'a inx'],
      ['a name that keeps its escapes', /name:Ident (_ test)/, 'name:$$( Ident|1.., "."| ) $1', '[a\\.b]'],
      [
        'a word as a value',
        /= StringValue\n/,
        '= "true" !NameCharacter { return value("ident", "true"); } / StringValue\n',
        '[a=true]',
      ],
    ],
    async (_, pattern, replacement, example) => {
      const ofChanges = async (text) =>
        (await warningsAfter(pattern, text)).warnings.filter((warning) => warning.includes('is valid CSS'));
      const warnings = await ofChanges(replacement);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include(`\n// changes CSS: ${example}\n`);
      expect(await ofChanges(`\n// changes CSS: ${example}\n${replacement}`)).to.eql([]);
    },
  ));

describe('the build does not warn of', () =>
  each(
    [
      ['a star that joins a name', CLASS, withClass('new Class(name + (star ?? ""), range())')],
      ['more characters in every name', /\[a-zA-Z0-9_\\-/, '$&/@'],
    ],
    async (_, pattern, replacement) => expect((await warningsAfter(pattern, replacement)).warnings).to.eql([]),
  ));

describe('the trial of a grammar', () => {
  it('reaches the rules of a dialect', async () => {
    const { warnings, place } = await warningsAfter(/"%" name:Ident/, '"?"? $&', 'src/language/dialects/sass.pegjs');
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('{"dialect":"sass"}, `?%a` prints as `%a`').and.include(place);
  });

  it('passes over a line that is lossy on purpose', async () => {
    const { warnings } = await warningsAfter(/name:IdentOrFunction \{.*/, '"!"? $& // lossy');
    expect(warnings).to.eql([]);
  });

  it('fails the build if the parser throws as it loads', async () => {
    const error = await warningsAfter(/^\}\}/m, 'JSON.parse("");\n}}').catch((thrown) => thrown);
    expect(error).to.be.instanceOf(BuildError).with.property('message').that.includes('throws as it loads');
  });
});
