import type { LocationRange } from 'peggy';
import type { Expression, Grammar } from '../passes/grammar-tree.js';
import { lossesOf } from './checks.js';
import { deriveSamples, type Sample } from './derive.js';

export interface Warning {
  readonly message: string;
  readonly place: LocationRange;
}

/** The expression that stands for the character at an offset. */
function expressionAt({ pieces, target }: Sample, offset: number): Expression {
  let end = 0;
  return pieces.find(({ text }) => (end += text.length) > offset)?.node ?? target;
}

/** Warns once of each loss, with its shortest example. A line of the grammar gets one warning for all its lost tokens. */
export function findLosses(grammar: Grammar, isOnPurpose: (place: LocationRange) => boolean): Warning[] {
  const warnings = new Map<string, Warning>();
  for (const sample of deriveSamples(grammar)) {
    const { text, options, target } = sample;
    for (const { what, advice, offsets, id } of lossesOf(text, options)) {
      const suspects = offsets?.map((offset) => expressionAt(sample, offset)) ?? [target];
      if (suspects.some(({ location }) => isOnPurpose(location))) continue;
      const place = suspects[0].location;
      const key = id ?? `${String(place.source)}:${place.start.line}`;
      const under = Object.keys(options).length > 0 ? `with the options ${JSON.stringify(options)}, ` : '';
      if (!warnings.has(key)) warnings.set(key, { message: `${under}\`${text}\` ${what}.\n${advice}.`, place });
    }
  }
  return [...warnings.values()];
}
