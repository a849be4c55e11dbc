import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { parse, validate } from 'talius';
import { realSlips, strayKeys, type Slip } from '../../test/samples/slips.js';
import { LENGTH, WORST_CASES, spell } from '../../test/samples/worst-cases.js';
import { median } from './measure.js';

const cwd = fileURLToPath(new URL('../..', import.meta.url));

const CALLS = {
  validate: 'validate(text)',
  parse: 'parse(text)',
  'as a child': "resolveNesting(text, '.p')",
  'as a parent': "resolveNesting('& a', text)",
};

/** The seconds that one call takes in a new process with a heap of 512 MB, or `Infinity` if it dies. */
function secondsOf(call: string, input: string): number {
  const code = `
    import fs from 'node:fs';
    import { TaliusSyntaxError, parse, resolveNesting, validate } from 'talius';
    const text = fs.readFileSync(0, 'utf8');
    const start = performance.now();
    try { ${call}; } catch (error) { if (!(error instanceof TaliusSyntaxError)) throw error; }
    console.log((performance.now() - start) / 1000);`;
  const args = ['--max-old-space-size=512', '--input-type=module', '-e', code];
  const { status, stdout } = spawnSync(process.execPath, args, { cwd, input, encoding: 'utf8' });
  return status === 0 ? Number(stdout) : Infinity;
}

function benchWorstCases(): void {
  console.log(
    `\nSeconds for ${LENGTH.toLocaleString('en')} characters, in a heap of 512 MB. The last two are resolveNesting`,
  );
  const row = (label: string, cells: string[]): void =>
    console.log('  ' + label.padEnd(34) + cells.map((cell) => cell.padStart(13)).join(''));
  row('', Object.keys(CALLS));
  for (const shape of WORST_CASES) {
    const seconds = Object.values(CALLS).map((call) => secondsOf(call, spell(shape)).toFixed(2));
    row(JSON.stringify(spell(shape).slice(0, 24)), seconds);
  }
}

function benchSlips(title: string, slips: readonly Slip[]): void {
  const print = (text: string): string => String(parse(text, { forgiving: true }));
  const tally = { fix: 0, 'wrong fix': 0, 'the original first': 0, 'the original in the first three': 0 };
  const times = slips.map(({ meant, typed }) => {
    const start = performance.now();
    const [{ fix, suggestions }] = validate(typed);
    const time = performance.now() - start;
    const mended = suggestions.map(
      ({ offset, endOffset, text }) => typed.slice(0, offset) + text + typed.slice(endOffset),
    );
    const rank = mended.slice(0, 3).map(print).indexOf(print(meant));
    if (fix) tally[rank === 0 ? 'fix' : 'wrong fix']++;
    if (rank === 0) tally['the original first']++;
    if (rank >= 0) tally['the original in the first three']++;
    return time;
  });
  console.log(`\n${slips.length} ${title} in real selectors`);
  for (const [name, count] of Object.entries(tally))
    console.log(`  ${name.padEnd(34)} ${((100 * count) / slips.length).toFixed(1).padStart(6)} %`);
  const slow = times.toSorted((a, b) => a - b)[Math.floor(times.length * 0.95)];
  console.log(`  validate takes ${median(times).toFixed(2)} ms, and ${slow.toFixed(2)} ms at the 95th percentile`);
}

export function benchErrors(): void {
  benchSlips('slips in punctuation and the names of pseudos', realSlips(5000));
  benchSlips('stray keys', strayKeys(5000));
  benchWorstCases();
}
