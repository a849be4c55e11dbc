// Holds each selector of own-selectors.js to what the property tests ask of CSS's own.
import { expect } from 'chai';
import { parse, validate } from 'talius';
import accepted, { rejected } from '../own-selectors.js';
import { attempt } from '../samples/invariants.ts';
import { AMONG_OTHERS, BY_ITSELF, MATCHING, check, itFor } from './invariants.js';

const errorsOf = (source, options) => validate(source, options).filter(({ severity }) => severity === 'error');

for (const row of accepted) {
  const [source, options = {}] = [row].flat();
  describe(`your selector ${source}`, () => {
    it('parses in strict mode, with no item ignored', () => {
      const problems = validate(source, options).map((problem) => problem.format());
      if (problems.length > 0) expect.fail(problems.join('\n'));
    });
    if (attempt(source, options) instanceof Error) return;

    for (const invariant of [...BY_ITSELF, ...AMONG_OTHERS, MATCHING])
      itFor(invariant)(invariant[0], () => check(invariant, source, options));
  });
}

for (const row of rejected) {
  const [source, options] = [row].flat();
  it(`your selector ${source} is rejected`, () => {
    if (errorsOf(source, options).length === 0) expect.fail(`it is valid, and reads as ${parse(source, options)}`);
  });
}
