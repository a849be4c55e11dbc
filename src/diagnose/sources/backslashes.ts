// Readings for an escaped name that has one backslash too many or too few.
import { at, mistake, quote, touches, type Reading } from '../../errors/mistake.js';
import { isKnown } from '../../language/pseudos.js';
import { write, type Case, type Source } from '../reading.js';

/** `.md\\:flex`: the backslashes were doubled for a string literal that the text never went through. */
function overEscaped({ text }: Case): Reading[] {
  const doubled = [...text.matchAll(/(?<!\\)\\\\(?=[^-a-z_\\\s])/gi)];
  if (doubled.length === 0) return [];
  const start = doubled[0].index;
  const span = at(start, (doubled.at(-1) as RegExpExecArray).index + 3);
  const cause = mistake(
    'bad-escape',
    at(start, start + 2),
    'two backslashes stand for a backslash, and escape nothing',
  );
  const mended = text.slice(span.start, span.end).replaceAll('\\\\', '\\');
  return [{ ...write(span, mended, 'habit'), cause, says: 'write one backslash for each escape' }];
}

/** `#form\:name\:not(.a)`: every colon was escaped, a pseudo-class's too. */
function escapedPseudo({ text, settings }: Case): Reading[] {
  const found = [...text.matchAll(/\\:([\w-]+)\(/g)].find(([, name]) => isKnown(false, name, settings.pseudos));
  if (!found) return [];
  const span = at(found.index);
  const cause = mistake(
    'bad-escape',
    span,
    `this backslash makes ${quote(':' + found[1])} a part of the name before it`,
  );
  return [{ ...write(span, '', 'slip'), cause, says: 'remove the backslash' }];
}

/** `.w-[1px\]` and `.32 xl\:flex`: the name is escaped, except for one missing backslash. */
function lostBackslash({ text, mistake: found }: Case): Reading[] {
  const bracket = /(?<!\\)(\[[^[\]]*\\\]|\([^()]*\\\))/g;
  const hexEscape = /(?<=[.#])3\d ?[a-z-]*\\/g;
  return [...text.matchAll(bracket), ...text.matchAll(hexEscape)]
    .filter(({ index, 0: matched }) => touches(found, at(index, index + matched.length)))
    .map(({ index }) => ({
      ...write(at(index, index), '\\', 'habit'),
      says: `put a backslash before the ${quote(text[index])}`,
      cause: mistake('unescaped-character', at(index), 'this escape has lost its backslash'),
    }));
}

export const backslashes: Source = (bad) => [...overEscaped(bad), ...escapedPseudo(bad), ...lostBackslash(bad)];
