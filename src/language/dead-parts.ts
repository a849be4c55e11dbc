// Parts that are valid, but match nothing in any selector. Lint warns of them, and no suggestion may create one.
import { mistake, quote, type Mistake } from '../errors/mistake.js';
import { asciiLowercase } from '../model/ascii.js';
import type { Part, Pseudo } from '../model/nodes.js';
import { originOf } from '../model/pseudo.js';
import { hasAddedKind } from '../model/qualified.js';
import type { Span } from '../model/span.js';

export const neverMatching = (span: Span, why: string, hint?: string): Mistake =>
  mistake('never-matches', span, `this never matches: ${why}`, hint);

export const isStandardClass = (part: Part): part is Pseudo => part.type === 'pclass' && originOf(part) === 'table';

/** `:nth-child(0)`, `:nth-child(-n-1)` */
function noPosition(part: Part): Mistake | undefined {
  const step = isStandardClass(part) && part.argument?.type === 'nth' ? part.argument : undefined;
  return step && step.a <= 0 && step.b <= 0 ? neverMatching(part, 'positions count from 1') : undefined;
}

/** `[a^=""]`, `[a~="b c"]` */
function impossibleValue(part: Part): Mistake | undefined {
  if (part.type !== 'att' || part.value === null || hasAddedKind(part)) return undefined;
  const { operator, value } = part;
  if (value === '' && ['^=', '$=', '*=', '~='].includes(String(operator)))
    return neverMatching(part, `${quote(String(operator))} needs a value that is not empty`);
  if (operator === '~=' && /[ \t\n\r\f]/.test(value))
    return neverMatching(part, '`~=` looks for one word, and this value has a space');
  return undefined;
}

/** `#a#b`, but not `#a#A`, since quirks mode ignores case. */
function twoIds(parts: readonly Part[]): Mistake | undefined {
  const ids = parts.filter((part) => part.type === 'id');
  const other = ids.find(({ name }) => asciiLowercase(name) !== asciiLowercase(ids[0].name));
  return other && neverMatching(other, 'an element has only one id');
}

/** `:is()` */
const emptyList = (part: Part): Mistake | undefined =>
  isStandardClass(part) && part.argument?.type === 'list' && part.argument.start === part.argument.end
    ? neverMatching(part, 'its list is empty')
    : undefined;

/** Returns the mistake for the first part of a compound that can match nothing. */
export function deadPartIn(parts: readonly Part[]): Mistake | undefined {
  let found = parts.length > 1 ? twoIds(parts) : undefined;
  for (const part of parts) found ??= noPosition(part) ?? impossibleValue(part) ?? emptyList(part);
  return found;
}
