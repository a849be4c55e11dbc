import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { expect } from 'chai';
import { spawnTalius, talius } from '../support/command.js';
import { each, read, root, scratch } from '../support/helpers.js';

const texts = ({ stdout }) => JSON.parse(stdout).map((rule) => rule.text);
const fromFile = (content, ...args) => talius(['--file', 'in.txt', ...args], { cwd: scratch({ 'in.txt': content }) });

describe('the command', () => {
  it("prints each rule's text, specificity and hashes", async () => {
    const { status, stdout, stderr } = await talius(['.x', '#i,*']);
    expect([status, stderr]).to.eql([0, '']);
    expect(JSON.parse(stdout)).to.eql([
      { text: '.x', specificity: [0, 1, 0], classes: { x: true } },
      { text: '#i', specificity: [1, 0, 0], ids: { i: true } },
      { text: '*', specificity: [0, 0, 0], tags: { '*': { name: '*' } } },
    ]);
  });

  it('reads standard input', async () => expect(texts(await talius([], { input: 'p\nq' }))).to.eql(['p', 'q']));

  describe('reads a file as people save it', () => {
    const utf16 = (content) => Buffer.from(content, 'utf16le');
    each(
      [
        ['with a mark, CRLF and blank lines', '\uFEFF.é\r\n\r\n \t\r\np\r\n'],
        ['with CR', '.é\rp'],
        ['joined from two', '\uFEFF.é\n\uFEFFp\n'],
        ['in UTF-16LE', utf16('\uFEFF.é\np')],
        ['in UTF-16BE', utf16('\uFEFF.é\np').swap16()],
        ['in UTF-16 with no mark', utf16('.é\np')],
        ['in UTF-16BE with no mark', utf16('.é\np').swap16()],
      ],
      async (_, content) => expect(texts(await fromFile(content))).to.eql(['.é', 'p']),
    );
  });

  describe('names the cause when bytes are no text', () =>
    each(
      [
        ['in.txt, line 2, is not valid UTF-8', Buffer.from('p\n.é', 'latin1')],
        ['in.txt, line 1, is not valid UTF-8', Buffer.from('ÿp', 'latin1')],
        ['in.txt, line 1, is not valid UTF-8', Buffer.from('þp', 'latin1')],
        ['is not valid UTF-16LE', Buffer.from([0xff, 0xfe, 0x70])],
        ['may be UTF-16LE, UTF-16BE or binary', Buffer.from('一', 'utf16le')],
        ['holds NUL bytes', Buffer.from([0xff, 0xfe, 0, 0, 0x70, 0, 0, 0])],
      ],
      async (message, content) => {
        const { status, stdout, stderr } = await fromFile(content);
        expect([status, stdout]).to.eql([2, '']);
        expect(stderr).to.include(message);
      },
    ));

  it('takes a mark for the byte order, where nothing else tells it', async () => {
    const little = Buffer.from('\uFEFF一', 'utf16le');
    for (const content of [little, Buffer.from(little).swap16()]) expect(texts(await fromFile(content))).to.eql(['一']);
  });

  it('reports a bad selector at its place in the file, and prints the rest', async () => {
    const result = await fromFile('p\n\n  q.\nr');
    expect([result.status, texts(result)]).to.eql([1, ['p', 'r']]);
    expect(result.stderr).to.include(' --> in.txt:3:4').and.not.include('\x1b');
  });

  it('--check prints every diagnostic and nothing else', async () => {
    const { status, stdout, stderr } = await fromFile('p:nope, .\nq\n:is(%)', '--check');
    expect([status, stdout]).to.eql([1, '']);
    expect(stderr.match(/^\w+\[[\w-]+\]/gm)).to.eql([
      'error[unknown-pseudo]',
      'error[missing-name]',
      'warning[unexpected-character]',
    ]);
  });

  it('--check --json gives them to tools, and warnings alone pass', async () => {
    const { status, stdout } = await fromFile('p\n:is(.)', '--check', '--json');
    expect(status).to.equal(0);
    expect(JSON.parse(stdout)[0]).to.include({
      severity: 'warning',
      code: 'missing-name',
      file: 'in.txt',
      line: 2,
      column: 5,
    });
  });

  describe('takes the options as flags', () =>
    each(
      [
        [['--no-strict'], ':nope'],
        [['--relative'], '> p'],
        [['--forgiving'], 'p, %x'],
        [['--auto-close'], '[k'],
        [['--allow-vendor'], ':-moz-x'],
        [['--namespace', 'n=urn:a=b'], 'n|p'],
        [['--pseudo', ':own=ident'], ':own(x)'],
        [['--level', '2'], ':root', 0],
        [['--max-length', '2'], 'abc', 0],
        [['--max-depth', '0'], ':not(p)', 0],
      ],
      async (flags, selector, without = 1) => {
        expect([
          (await talius(['--check', selector])).status,
          (await talius(['--check', ...flags, selector])).status,
        ]).to.eql([without, 1 - without]);
      },
    ));

  describe('exits with 2 for', () =>
    each(
      [
        [['--nope'], '--nope'],
        [['--file', 'absent.txt'], 'cannot read absent.txt: no such file'],
        [['--file', '.'], 'cannot read .'],
        [['--tree', '--check', 'p'], 'do not go together'],
        [['--strict', '--level', '9', 'p'], 'level'],
        [['--level', '3', 'p'], 'needs --strict'],
        [['--pseudo', ':x', 'p'], 'name=value'],
      ],
      async (args, message) => {
        const { status, stderr } = await talius(args);
        expect(status).to.equal(2);
        expect(stderr).to.include(message);
      },
    ));

  it('waits for no input from a terminal', async () => {
    const statusOf = async (args) => (await talius(args, { isTyped: true, input: '%' })).status;
    expect([await statusOf([]), await statusOf(['--check'])]).to.eql([2, 0]);
  });

  it('reports a line that is too long, though only space fits', async () => {
    const { stdout } = await fromFile(
      `${' '.repeat(300)}p\n${' '.repeat(300)}\nq`,
      '--check',
      '--json',
      '--max-length',
      '5',
    );
    expect(JSON.parse(stdout).map(({ code, line }) => [code, line])).to.eql([['too-long', 1]]);
  });

  it('has --help and --version', async () => {
    expect((await talius(['--help'])).stdout).to.match(/^Usage: talius/);
    expect(spawnTalius(['--version']).stdout).to.equal(JSON.parse(read('package.json')).version + '\n');
  });

  it('prints no control character raw', async () => {
    const selector = '.\x9b\u202e:own(\x1b)';
    expect((await talius([selector])).stdout + (await talius(['--tree', selector])).stdout).not.to.match(
      /(?!\n)[\p{Cc}\u202e]/u,
    );
    expect(texts(await talius([selector]))).to.eql([selector]);
  });

  it('uses colour on a terminal, unless NO_COLOR is set', async () => {
    const stderr = async (NO_COLOR) => (await talius(['.'], { env: { NO_COLOR }, isTTY: true })).stderr;
    expect(await stderr('')).to.include('\x1b[');
    expect(await stderr('1')).to.match(/^error\[missing-name\]/);
  });

  it('takes a closed pipe quietly', async () => {
    const child = spawn(process.execPath, ['dist/cli.js'], { cwd: root });
    child.stdin.end('p.x\n'.repeat(20_000));
    child.stdout.once('data', () => child.stdout.destroy());
    expect(await Promise.all([text(child.stderr), once(child, 'exit')])).to.eql(['', [0, null]]);
  });
});
