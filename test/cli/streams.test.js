import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { spawnTalius } from '../support/command.js';
import { root, scratch } from '../support/helpers.js';

describe('the command, as a stream,', () => {
  it('answers a line before the input ends, and stops when its reader has gone', async () => {
    const child = spawn(process.execPath, ['dist/cli.js'], { cwd: root });
    child.stdin.on('error', () => {}).write('p\n');
    expect(String(await once(child.stdout, 'data'))).to.include('"text": "p"');
    child.stdout.destroy();
    const feeder = setInterval(() => child.stdin.write('q\n'), 10);
    expect(await once(child, 'exit').finally(() => clearInterval(feeder))).to.eql([0, null]);
  });

  it('takes a pipe that closes in the middle of much output for no failure', async () => {
    const cwd = scratch({ 'a.css': 'p {}\n'.repeat(20_000) });
    const child = spawn(process.execPath, [path.join(root, 'dist/cli.js'), 'a.css'], { cwd });
    await once(child.stdout, 'data');
    child.stdout.destroy();
    const [message, exit] = await Promise.all([child.stderr.toArray(), once(child, 'exit')]);
    expect([message.join(''), exit]).to.eql(['', [0, null]]);
  });

  it('never passes a check that its reader has cut short', async () => {
    const cwd = scratch({ 'a.css': '#a#b {}\n'.repeat(5000) + 'a:hovr {}' });
    const child = spawn(process.execPath, [path.join(root, 'dist/cli.js'), '--check', 'a.css'], { cwd });
    await once(child.stderr, 'data');
    child.stderr.destroy();
    expect(await once(child, 'exit')).to.eql([2, null]);
  });

  it('writes the bytes of one JSON array, however the input is cut', () => {
    const { stdout } = spawnTalius([], { input: '.é😀\r\n'.repeat(30_000), maxBuffer: 2 ** 26 });
    const rule = { text: '.é😀', specificity: [0, 1, 0], classes: { 'é😀': true } };
    expect(stdout === JSON.stringify(Array(30_000).fill(rule), null, 2) + '\n').to.equal(true);
    expect(spawnTalius(['--check'], { input: 'pq\r\n'.repeat(16_383) + 'pqr\r\n.' }).stderr).to.include(
      '<stdin>:16385:1',
    );
    expect(spawnTalius(['--check'], { input: Buffer.from('p\n'.repeat(70_000) + '.é', 'latin1') }).stderr).to.include(
      'line 70001,',
    );
  });

  it('refuses a directory on standard input', () => {
    const { status, stderr } = spawnTalius([], { stdio: [fs.openSync(scratch(), 'r'), 'pipe', 'pipe'] });
    expect([status, stderr]).to.eql([2, 'talius: cannot read <stdin>: illegal operation on a directory\n']);
  });

  it('reads UTF-16 with no mark by its line ends, not by its first character', () => {
    expect(JSON.parse(spawnTalius([], { input: Buffer.from('一\n', 'utf16le') }).stdout)[0].text).to.equal('一');
  });
});
