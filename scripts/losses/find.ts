import type { LocationRange } from 'peggy';
import type { Files } from '../grammar/files.js';
import type { Expression, Grammar } from '../passes/grammar-tree.js';
import { lossesOf } from './checks.js';
import { deriveSamples, withPunctuation, type Sample } from './derive.js';

export interface Warning {
  readonly message: string;
  readonly place: LocationRange | undefined;
}

/** The comment with which a line of the grammar says that it drops something on purpose. */
const LOSSY = '// lossy';

/** The expression that produced the character at an offset. */
function expressionAt({ pieces, target }: Sample, offset: number): Expression {
  let end = 0;
  return pieces.find(({ text }) => (end += text.length) > offset)?.node ?? target;
}

/** A loss in `selector.pegjs` shows in every dialect too, so the dialects are tried only once that file has none. */
export function findLosses(grammar: Grammar, sources: Files): Warning[] {
  const samples = deriveSamples(grammar);
  const [plain, ofDialects] = [
    samples.filter((one) => !one.options.dialect),
    samples.filter((one) => one.options.dialect),
  ];
  const warnings = warningsFor(plain, sources);
  return warnings.length > 0 ? warnings : warningsFor(ofDialects, sources);
}

/** Warns once of each loss, with its shortest example. A line of the grammar gets one warning for all its lost tokens. */
function warningsFor(samples: readonly Sample[], sources: Files): Warning[] {
  const isLossy = ({ location: { source, start } }: Expression): boolean =>
    sources[source as string].split('\n')[start.line - 1].includes(LOSSY);
  const warnings = new Map<string, Warning>();
  for (const sample of [...samples, ...samples.flatMap(withPunctuation)]) {
    const { text, options, target } = sample;
    for (const { what, advice, offsets, id, isFault } of lossesOf(text, options)) {
      const suspects = offsets?.map((offset) => expressionAt(sample, offset)) ?? [target];
      if (!isFault && suspects.some(isLossy)) continue;
      const place = suspects[0].location;
      const key = id ?? `${String(place.source)}:${place.start.line}`;
      const under = Object.keys(options).length > 0 ? `with the options ${JSON.stringify(options)}, ` : '';
      const excuse = isFault ? '' : ` If this is on purpose, end the line below with \`${LOSSY}\`.`;
      const message = `${under}\`${text}\` ${what}.\n${advice}.\nSee docs/extending.md.${excuse}`;
      if (!warnings.has(key)) warnings.set(key, { message, place });
    }
  }
  return [...warnings.values()];
}
