import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { talius } from './support/command.js';
import { blocksOf, checkExamples, runExamples } from './support/examples.js';
import { read, root } from './support/helpers.js';

// The examples of the pages on extending need their diffs: slow/extending.test.js runs them.
const needsEdits = (name) => name.startsWith('docs/extending');

const pages = [
  'README.md',
  ...fs
    .readdirSync(path.join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => 'docs/' + name),
];

const anchorsOf = (page) =>
  [...page.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

it('the examples are strict TypeScript', () =>
  checkExamples(pages.filter((name) => !needsEdits(name)).map(read), root));

for (const name of pages) {
  describe(name, () => {
    const page = read(name);
    if (blocksOf(page, 'ts').length > 0 && !needsEdits(name))
      it('has examples that hold', () => runExamples(page, root));

    for (const session of blocksOf(page, 'console')) {
      const [, command, output] = /^\$ npx talius (.*)\n([^]*)/.exec(session);
      it(`shows the output of talius ${command}`, async () => {
        const { stdout, stderr } = await talius(
          [...command.matchAll(/'([^']*)'|\S+/g)].map(([word, quoted]) => quoted ?? word),
        );
        expect((stdout + stderr).trimEnd()).to.equal(output.trimEnd());
      });
    }

    for (const [, link, target, anchor] of page.matchAll(/\]\((?!https?:)(([^)#]*)(?:#([^)]+))?)\)/g)) {
      it(`links to ${link}`, () => {
        const file = target ? path.join(path.dirname(name), target) : name;
        expect(fs.existsSync(path.join(root, file))).to.equal(true);
        if (anchor) expect(anchorsOf(read(file))).to.include(anchor);
      });
    }
  });
}
