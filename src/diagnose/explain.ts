// From the place where the syntax stopped to what the person meant. A rule is read as each thing that it might be, and
// a reading is kept only if the parser accepts the text that it leads to.
import { at, meant, type Mistake, type Reading } from '../errors/mistake.js';
import type { Span } from '../model/span.js';
import type { Context } from './context.js';
import { isUnclosed } from './in-tokens.js';
import { lookalikes } from './lookalikes.js';
import { asNames } from './names.js';
import { piece, type Piece } from './pieces.js';
import { asOtherLanguage } from './no-selector.js';

/** Each mistake costs a few more readings of its rule. Past this many characters of them, the rest get no suggestions. */
const EFFORT = 50_000;

/** Mistakes that say more than any reading of a name could. */
const SETTLED = /^(shadow|sass|line|unclosed-c|stylesheet|nested|after|too)/;

/** The mistakes of one rule at the top, explained; and with `warns`, valid text in it that nobody means. */
export function explain(mistakes: readonly Mistake[], rule: Span, context: Context, warns: boolean): Mistake[] {
  const { source } = context;
  const text = source.slice(rule.start, rule.end);
  let lookalike = lookalikes(rule, context);
  let pieces: Piece[] | undefined;

  /** Whether an edit leaves nothing wrong where it and the mistake stood. */
  function mends(found: Mistake, edit: Reading): boolean {
    // Such a comma lies between rules.
    if (found.code.endsWith('-comma')) return true;
    const mended = source.slice(rule.start, edit.start) + edit.text + source.slice(edit.end, rule.end);
    const from = Math.min(found.start, edit.start) - rule.start;
    const to = Math.max(found.end - edit.end, 0) + edit.start + edit.text.length - rule.start;
    const remains = (other: Mistake): boolean =>
      other.start < to
        ? other.end > from || isUnclosed(other)
        : other.start === to && !edit.text && other.code === found.code;
    return mended.trim() !== '' && !context.mistakesIn(mended).some(remains);
  }

  /** A mistake with only those of its readings that hold. If it was sure of one that does not, it has none. */
  function tested(found: Mistake, original = found): Mistake {
    const readings = (found.readings ?? []).slice(0, found.isSure ? 1 : 4);
    return { ...found, readings: readings.filter((edit) => mends(original, edit)) };
  }

  function explainOne(found: Mistake): Mistake {
    const confused = lookalike && tested({ ...lookalike, readings: lookalike.readings?.slice(0, 1) }, found);
    if (confused?.readings?.length) {
      lookalike = undefined;
      return found.code === 'unknown-pseudo' ? { ...confused, code: found.code } : confused;
    }
    const other = asOtherLanguage(found, source, rule);
    if (other) return tested(other, found);
    if (!SETTLED.test(found.code)) {
      pieces ??= (context.read<Piece[]>('Pieces', text) ?? []).map((one) =>
        piece(one.kind, one.value, at(rule.start + one.start, rule.start + one.end)),
      );
      const names = asNames(found, pieces, context);
      const kept = names !== found && tested(names, found);
      if (kept && kept.readings?.length) return kept;
    }
    const closers = found.code.startsWith('unclosed') && !found.readings && context.read<string>('Closers', text);
    return tested(closers ? meant(found, false, { ...at(rule.end, rule.end), text: closers, says: '' }) : found);
  }

  const explained = mistakes.map((found, index) => ({
    ...(index * text.length > EFFORT ? { ...found, readings: [] } : explainOne(found)),
    forgiven: found.forgiven,
  }));
  if (warns && lookalike) {
    // Where the likely reading does not parse, the character may be meant after all.
    const sure = tested(lookalike);
    explained.push({ ...(sure.readings?.length ? sure : tested({ ...lookalike, isSure: false })), forgiven: true });
  }
  return explained;
}
