// The selectors that the build derives from the grammar must lose nothing, and must work as listed ones do.
import fs from 'node:fs';
import { expect } from 'chai';
import { joinGrammars } from '../../scripts/grammar/join.ts';
import { readSources } from '../../scripts/grammar/sources.ts';
import { tryGrammar } from '../../scripts/grammar/try-grammar.ts';
import { deriveSamples } from '../../scripts/losses/derive.ts';
import { read, root } from '../support/helpers.js';
import { AMONG_OTHERS, BY_ITSELF, MATCHING, failureOf, itFor } from './invariants.js';

const sources = readSources(root);

describe('the selectors that are derived from the grammar', () => {
  const samples = deriveSamples(joinGrammars(sources).grammar);

  it('lose nothing', async () => {
    const names = fs.readdirSync(root + '/generated').map((name) => 'generated/' + name);
    const warnings = await tryGrammar(root, sources, Object.fromEntries(names.map((name) => [name, read(name)])));
    if (warnings.length > 0) expect.fail(warnings.join('\n\n'));
  });

  for (const invariant of [...BY_ITSELF, ...AMONG_OTHERS, MATCHING]) {
    itFor(invariant)('each ' + invariant[0], () => {
      expect(samples).not.to.be.empty;
      const failures = samples.flatMap(({ text, options }) => failureOf(invariant, text, options) ?? []);
      if (failures.length > 0) expect.fail([...new Set(failures)].join('\n     '));
    });
  }
});
