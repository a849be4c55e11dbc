// What a pseudo that no table holds may have meant.
import { meant, mistake, quote, type Mistake, type Reading } from '../errors/mistake.js';
import { STANDARD, type Definition } from '../language/pseudos.js';
import type { Part, Pseudo } from '../model/nodes.js';
import { pseudoName } from '../model/pseudo.js';
import type { Span } from '../model/span.js';
import type { Context } from './context.js';
import { dialectOf } from './dialects.js';

export const isVendor = (name: string): boolean => name[0] === '-' && name.indexOf('-', 1) > 1;

/** The known pseudos with the fewest edits from a name, if they are near enough to be a slip. */
export function nearest(name: string, { settings }: Context): { known: Definition[]; edits: number } {
  let known: Definition[] = [];
  let edits = name.length > 11 ? 3 : name.length > 4 ? 2 : 1;
  for (const side of [...STANDARD, ...(settings.pseudos ?? [])]) {
    for (const other of side.values()) {
      if (Math.abs(other.name.length - name.length) > edits || known.includes(other)) continue;
      const count = distance(name, other.name);
      if (count < edits) [known, edits] = [[], count];
      if (count === edits) known.push(other);
    }
  }
  return { known, edits: known.length > 0 ? edits : Infinity };
}

export function unknownPseudo(pseudo: Pseudo, span: Span, previous: Part | undefined, context: Context): Mistake {
  const { type, name, argument } = pseudo;
  const written = pseudoName(pseudo);
  const reason = `unknown pseudo-${type === 'pclass' ? 'class' : 'element'} ${quote(written)}`;
  const found = mistake('unknown-pseudo', span, reason, 'if it is your own, declare it in the `pseudos` option');
  if (!context.explains) return found;

  const dialect = dialectOf(written, !!argument);
  const { known, edits } = nearest(name, context);
  // The caller's own is a likelier aim than another tool's.
  if (dialect && !known.some(({ origin }) => origin === 'caller')) {
    const { owner, css, isSame, hint = css ? undefined : found.hint } = dialect;
    // `#form:password` and `svg:image` may be one name each.
    const mayBeName =
      previous?.type === 'id' || (previous?.type === 'tag' && !/^(input|option|\*)$/.test(previous.name));
    const named = { ...found, hint, reason: `${reason}: it belongs to ${owner}, not to CSS` };
    // Vue's `:slotted` is also CSS's `::slotted`.
    if (edits > 0) return meant(named, !!isSame && !mayBeName, !!css && !argument && css.replace('$', name));
  }
  if (edits > 0 && isVendor(name))
    return mistake(
      'vendor-pseudo',
      span,
      `${quote(written)} is one vendor's own`,
      'set the `allowVendor` option to let it pass',
    );

  const readings = known.map((other): Reading => ({ ...span, text: pseudoName(other), says: '' }));
  const needsArgument = ({ takes, optional }: Definition): boolean => takes !== 'none' && !optional;
  const names = known.map((other) => quote(pseudoName(other) + (needsArgument(other) ? '()' : '')));
  const hint = known.length > 0 ? `did you mean ${names.join(' or ')}?` : found.hint;
  if (edits === 0) {
    const kind = type === 'pclass' ? 'pseudo-element and takes two colons' : 'pseudo-class and takes one colon';
    return meant(mistake('wrong-colons', span, `${quote(name)} is a ${kind}`, hint), !dialect, ...readings);
  }
  // One letter changed in a short word makes another word: `:line` for `:link`, `:cost` for `:host`.
  const [first] = known;
  const isSlip =
    name.length > 5 ||
    /^(hover|focus)$/.test(first?.name) ||
    (name.length > 3 &&
      (name.length !== first?.name.length || [...name].sort().join() === [...first.name].sort().join()));
  return meant({ ...found, hint }, edits === 1 && known.length === 1 && isSlip, ...readings);
}

/** Edit distance, in which swapping two neighbours is one edit. */
function distance(a: string, b: string): number {
  let older: number[] = [];
  let last = [...Array(b.length + 1).keys()];
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const swap = i && j && a[i] === b[j - 1] && a[i - 1] === b[j] ? older[j - 1] + 1 : Infinity;
      row.push(Math.min(last[j] + (a[i] === b[j] ? 0 : 1), last[j + 1] + 1, row[j] + 1, swap));
    }
    [older, last] = [last, row];
  }
  return last[b.length];
}
