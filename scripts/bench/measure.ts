export type Contestants = Record<string, () => unknown>;

export const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Returns each contestant's median figure. The contestants take turns, and each round starts with a different one. */
export function rotate(contestants: Record<string, () => number>, rounds: number, warmUps = 0): Record<string, number> {
  const entries = Object.entries(contestants).map(([name, run]) => ({ name, run, figures: [] as number[] }));
  for (let round = 0; round < warmUps + rounds; round++) {
    for (let turn = 0; turn < entries.length; turn++) {
      const { run, figures } = entries[(round + turn) % entries.length];
      const figure = run();
      if (round >= warmUps) figures.push(figure);
    }
  }
  return Object.fromEntries(entries.map(({ name, figures }) => [name, median(figures)]));
}

/** The median time of each contestant, in milliseconds. */
export function race(contestants: Contestants, rounds = 31, warmUps = 5): Record<string, number> {
  const timed = Object.entries(contestants).map(([name, run]): [string, () => number] => [
    name,
    () => {
      const start = performance.now();
      run();
      return performance.now() - start;
    },
  ]);
  return rotate(Object.fromEntries(timed), rounds, warmUps);
}

/** Prints each figure with its ratio to the best peer's, and to that of `base` if one is named. */
export function report(title: string, figures: Record<string, number>, unit: string, scale = 1, base?: string): void {
  const peers = Object.entries(figures).filter(([name]) => !name.startsWith('talius'));
  const best = Math.min(...peers.map(([, figure]) => figure));
  console.log(`\n${title}`);
  for (const [name, figure] of Object.entries(figures)) {
    const shown = (figure * scale).toFixed(figure * scale < 100 ? 1 : 0);
    const ratios = (base ? [best, figures[base]] : [best]).map((other) => (figure / other).toFixed(2).padStart(7));
    console.log(`  ${name.padEnd(30)} ${shown.padStart(8)} ${unit}  ${ratios.join('')}`);
  }
}
