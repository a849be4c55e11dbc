// The phrases that strict mode, lint and the diagnosis share.
import type { Pseudo } from '../model/nodes.js';
import { pseudoName } from '../model/print.js';
import type { Span } from '../model/span.js';
import { at, mistake, quote, type Mistake } from './mistake.js';

type Owner = Pick<Pseudo, 'type' | 'name'> | null;

/** A pseudo's name as a message shows it: `:not()`. */
export const called = (owner: Owner): string => (owner ? quote(pseudoName(owner) + '()') : 'this');

export const unknownPseudo = (pseudo: Pseudo): string =>
  `unknown pseudo-${pseudo.type === 'pclass' ? 'class' : 'element'} ${quote(pseudoName(pseudo))}`;

/** Narrows the gap between two compounds to its combinator's symbol, if it has one. */
export function trimmed(source: string, { start, end }: Span): Span {
  const gap = source.slice(start, end);
  return gap.trim() ? at(end - gap.trimStart().length, start + gap.trimEnd().length) : at(start, end);
}

export function combinatorInCompound(owner: Owner, source: string, gap: Span): Mistake {
  const reason = `${called(owner)} takes only a compound selector, such as \`a.b\`, with no combinator or space`;
  return mistake('compound-only', trimmed(source, gap), reason);
}

/** One character as a message shows it. */
export const shown = (character: string): string => (character === ' ' ? 'a space' : quote(character));
