import { expect } from 'chai';
import { SHIPPED, hash } from '../support/fork.cjs';

// Otherwise `npm test` would take the project for a fork, and run only a few of its tests.
it("test/support/fork.cjs has the hash of the project's own grammar", () => expect(SHIPPED).to.equal(hash));
