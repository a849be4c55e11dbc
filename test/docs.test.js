import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { blocksOf, runExamples } from './support/examples.js';
import { read, root, talius } from './support/helpers.js';

// The examples of docs/extending.md need its diffs: build/extending.test.js runs them.
const pages = ['README.md', ...fs.readdirSync(path.join(root, 'docs')).map((name) => 'docs/' + name)];

for (const name of pages) {
  describe(name, () => {
    const page = read(name);
    if (blocksOf(page, 'js').length > 0 && name !== 'docs/extending.md')
      it('has examples that hold', () => runExamples(page, root));

    for (const session of blocksOf(page, 'console')) {
      const [, command, output] = /^\$ npx talius (.*)\n([^]*)/.exec(session);
      it(`shows the output of talius ${command}`, () => {
        const { stdout, stderr } = talius(
          [...command.matchAll(/'([^']*)'|\S+/g)].map(([word, quoted]) => quoted ?? word),
        );
        expect((stdout + stderr).trimEnd()).to.equal(output.trimEnd());
      });
    }

    for (const [, target] of page.matchAll(/\]\((?!https?:)([^)#]+)/g)) {
      it(`links to ${target}`, () => expect(fs.existsSync(path.join(root, path.dirname(name), target))).to.equal(true));
    }
  });
}
