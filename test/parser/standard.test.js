import { expect } from 'chai';
import { VALID, changed, describeChange, options } from '../samples/standard.js';
import { AMONG_OTHERS, check } from '../syntax/invariants.js';

describe('standard selectors', () => {
  it('are read as CSS has them', () => expect(changed.map(describeChange)).to.eql([]));

  for (const invariant of AMONG_OTHERS)
    it('each ' + invariant[0], () => VALID.forEach(([source]) => check(invariant, source, options)));
});
