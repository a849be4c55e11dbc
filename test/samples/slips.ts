// One slip of the finger in a real selector.
import fc from 'fast-check';
import { parse, validate, walk } from 'talius';
import { STYLESHEETS, selectorsOf } from './stylesheets.js';

export interface Slip {
  readonly meant: string;
  readonly typed: string;
}

/** Punctuation and the names of pseudos. A slip inside any other name gives another name, which nobody can know of. */
function offsetsOfSyntax(text: string): number[] {
  const pseudos = [...walk(parse(text))].filter((node) => node.type === 'pclass' || node.type === 'pelement');
  const isInPseudoName = (offset: number): boolean =>
    pseudos.some(({ start, name }) => start <= offset && offset <= start + name.length);
  return [...text].flatMap((character, offset) => (/[^\w-]/.test(character) || isInPseudoName(offset) ? offset : []));
}

const MISTAKES: ((before: string, key: string, after: string) => string)[] = [
  (before, _key, after) => before + after,
  (before, key, after) => before + key + key + after,
  (before, key, after) => before + after.slice(0, 1) + key + after.slice(1),
  (before, key, after) => before + key + ' ' + after,
];

/** The valid rules of three real stylesheets. */
const realRules = (): string[] =>
  Object.values(STYLESHEETS)
    .flatMap(selectorsOf)
    .flatMap((list) => parse(list).rules.map(({ start, end }) => list.slice(start, end)))
    .filter((rule) => validate(rule).length === 0);

/** A seeded sample, less the slips that leave a valid selector. */
const sampleOf = (slip: fc.Arbitrary<Slip>, count: number): Slip[] =>
  fc.sample(
    slip.filter(({ typed }) => validate(typed).length > 0),
    { seed: 2026, numRuns: count, unbiased: true },
  );

/** A stray punctuation key, anywhere. Most land inside a name. */
export function strayKeys(count: number): Slip[] {
  const rules = realRules();
  const slip = fc
    .tuple(fc.nat(rules.length - 1), fc.nat(), fc.constantFrom(...`.,:;#[]()="'/>+~*@!`))
    .map(([index, place, key]): Slip => {
      const meant = rules[index];
      const offset = place % (meant.length + 1);
      return { meant, typed: meant.slice(0, offset) + key + meant.slice(offset) };
    });
  return sampleOf(slip, count);
}

/** Slips on the characters that CSS itself spells. */
export function realSlips(count: number): Slip[] {
  const rules = realRules().filter((rule) => /[:[]/.test(rule));
  const slip = fc
    .tuple(fc.nat(rules.length - 1), fc.nat(), fc.constantFrom(...MISTAKES))
    .map(([index, place, make]): Slip => {
      const meant = rules[index];
      const offsets = offsetsOfSyntax(meant);
      const offset = offsets[place % offsets.length];
      return { meant, typed: make(meant.slice(0, offset), meant[offset], meant.slice(offset + 1)) };
    });
  return sampleOf(slip, count);
}
