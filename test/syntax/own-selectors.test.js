// Holds each selector of own-selectors.js to what the property tests ask of CSS's own.
import { expect } from 'chai';
import { parseDocument } from 'htmlparser2';
import { parse, validate } from 'talius';
import { TaliusMatchError, compile, domhandlerAdapter } from 'talius/match';
import accepted, { rejected } from '../own-selectors.js';
import { attempt } from '../samples/invariants.ts';
import { AMONG_OTHERS, BY_ITSELF, check } from './invariants.js';

const page = parseDocument('<nav><a href="https://example.com">A</a></nav><ul role="list"><li>B</li></ul>');

const errorsOf = (source, options) => validate(source, options).filter(({ severity }) => severity === 'error');

for (const row of accepted) {
  const [source, options = {}] = [row].flat();
  describe(`your selector ${source}`, () => {
    it('parses in strict mode, with no item ignored', () => {
      const problems = validate(source, options).map((problem) => problem.format());
      if (problems.length > 0) expect.fail(problems.join('\n'));
    });
    if (attempt(source, options) instanceof Error) return;

    for (const invariant of [...BY_ITSELF, ...AMONG_OTHERS]) it(invariant[0], () => check(invariant, source, options));

    it('is matched, or refused by name', () => {
      const find = (selector) => compile(selector, { ...options, adapter: domhandlerAdapter }).selectAll(page);
      try {
        expect(find(parse(source, options))).to.have.ordered.members(find(source));
      } catch (error) {
        if (!(error instanceof TaliusMatchError)) throw error;
        console.log(`\n  Still to teach, if you want to match ${source}: ${error.message}.`);
      }
    });
  });
}

for (const row of rejected) {
  const [source, options] = [row].flat();
  it(`your selector ${source} is rejected`, () => {
    if (errorsOf(source, options).length === 0) expect.fail(`it is valid, and reads as ${parse(source, options)}`);
  });
}
