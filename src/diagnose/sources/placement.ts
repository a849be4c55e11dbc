// A part after a pseudo-element was most likely meant for the element itself: `.tip::after:hover`.
import { at } from '../../errors/mistake.js';
import { STANDARD } from '../../language/pseudos.js';
import { compoundsIn } from '../../model/walk.js';
import { write, type Source } from '../reading.js';

const hasOwnStates = (name: string): boolean => /:hover|free/.test(STANDARD[1].get(name)?.then ?? '');

export const placement: Source = ({ text, mistake, rules }) => {
  if (mistake.code !== 'after-pseudo-element') return [];
  for (const { parts } of compoundsIn(rules)) {
    const misplaced = parts.find(({ start }) => start === mistake.start);
    const element = parts.find(({ type }) => type === 'pelement');
    if (!misplaced || !element || misplaced.type === 'pelement') continue;
    const written = text.slice(misplaced.start, misplaced.end);
    if (element.type === 'pelement' && element.name === 'slotted' && element.end === misplaced.start)
      return [
        write(at(element.start, misplaced.end), `${text.slice(element.start, element.end - 1)}${written})`, 'guess'),
      ];
    // In `::-webkit-scrollbar-thumb:focus`, the state was meant for the thumb, which does have others.
    if (misplaced.type === 'pclass' && element.type === 'pelement' && hasOwnStates(element.name)) return [];
    const reordered = written + text.slice(element.start, misplaced.start);
    return [write(at(element.start, misplaced.end), reordered, 'guess', 'to test the element itself')];
  }
  return [];
};
