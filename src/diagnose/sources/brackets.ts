// Readings for brackets that are unclosed or missing.
import { at, quote, type Mistake, type Reading } from '../../errors/mistake.js';
import type { Span } from '../../model/span.js';
import { compoundsIn } from '../../model/walk.js';
import type { Cost } from '../ranking.js';
import { write, type Case, type Source } from '../reading.js';

const isLeftOpen = ({ code }: Mistake): boolean =>
  code === 'unclosed-bracket' || code === 'unclosed-string' || code === 'unclosed-comment';

function closedAtEnd({ text, mistake, parser }: Case): Reading[] {
  const missing = isLeftOpen(mistake) && parser.read<string>('Closers', text);
  if (!missing) return [];
  // A string or a comment may have swallowed any amount of text that was meant to follow it.
  const isOneBracket = mistake.code === 'unclosed-bracket' && missing.length === 1;
  const costs: Cost[] = isOneBracket ? ['slip'] : ['stray'];
  const reading = write(at(text.length, text.length), missing, costs);
  return [
    missing.length === 1 || missing === '*/' ? { ...reading, says: `add the closing ${quote(missing)}` } : reading,
  ];
}

/** `:not[disabled]`, `:not.a` and `:nth-child 2`: what follows a pseudo may be its argument. */
function withParentheses({ text, mistake, rules, compounds }: Case): Reading[] {
  if (mistake.code !== 'missing-argument') return [];
  // Prefer a part that has parsed, since that includes its own argument.
  const parts = compoundsIn(rules).flatMap((compound) => compound.parts);
  const isNext = ({ start }: Span): boolean => start >= mistake.end && text.slice(mistake.end, start).trim() === '';
  const next = parts.find(isNext) ?? compounds.flat().find(isNext);
  if (!next) return [];
  const [name, argument] = [text.slice(mistake.start, mistake.end), text.slice(mistake.end, next.end).trim()];
  return [
    write(at(mistake.start, next.end), `${name}(${argument})`, 'guess'),
    // `:contains Price)` has its closing parenthesis.
    write(at(mistake.start, next.start), name + '(', 'slip'),
  ];
}

export const brackets: Source = (bad) => [...closedAtEnd(bad), ...withParentheses(bad)];
