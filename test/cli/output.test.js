import { Writable } from 'node:stream';
import { expect } from 'chai';
import { Output } from '../../src/cli/output.ts';

describe("the command's output", () => {
  it('keeps its first failure, so that a closed pipe is not taken for a broken one', async () => {
    const closed = Object.assign(new Error('the reader has gone'), { code: 'EPIPE' });
    const output = new Output(new Writable({ write: (_chunk, _encoding, done) => done(closed) }));
    for (const text of ['first', 'second']) {
      output.add(text);
      await output.flush();
      expect(output.failure).to.equal(closed);
    }
  });
});
