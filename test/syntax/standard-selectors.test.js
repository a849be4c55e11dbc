// Names the standard selectors that an edited grammar reads in another way. The others must still print, be edited and match.
import { expect } from 'chai';
import { domhandlerAdapter, selectAll } from 'talius/match';
import { VALID, changed, describeChange, options, page, rows } from '../samples/standard.js';
import { BY_ITSELF, check } from './invariants.js';

describe('standard selectors', () => {
  after(() => {
    if (changed.length === 0) return;
    console.log(`\n\n  Your grammar changes ${changed.length} of ${rows.length} standard samples:`);
    for (const source of changed) console.log('    ' + describeChange(source));
  });

  for (const [source, ids] of VALID.filter(([source]) => !changed.includes(source))) {
    it(source, () => {
      for (const invariant of BY_ITSELF) check(invariant, source, options);
      if (ids === null) return;
      const found = selectAll(source, page, { ...options, adapter: domhandlerAdapter });
      expect(found.map(({ attribs }) => attribs.id).join(' ')).to.equal(ids);
    });
  }
});
