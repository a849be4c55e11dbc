// Readings that move text from after a pseudo-element to before it: `.tip::after:hover`, `.tip::after .icon`.
import { at, type Reading } from '../../errors/mistake.js';
import { STANDARD } from '../../language/pseudos.js';
import type { Part, PseudoElement } from '../../model/nodes.js';
import { compoundsIn } from '../../model/walk.js';
import { write, type Case, type Source } from '../reading.js';

const isElement = (part: Part): part is PseudoElement => part.type === 'pelement';

const hasOwnStates = ({ name }: PseudoElement): boolean => /:hover|free/.test(STANDARD[1].get(name)?.then ?? '');

/** Moves the parts after a pseudo-element in front of it, or into the argument of `::slotted()`. */
function partsMoved({ text, mistake, rules }: Case): Reading[] {
  const holdsMistake = ({ start, end }: Part): boolean => start <= mistake.start && mistake.start < end;
  const parts =
    compoundsIn(rules).find((one) => one.parts.some(isElement) && one.parts.some(holdsMistake))?.parts ?? [];
  const element = parts.find(isElement);
  if (!element) return [];
  // In `::-webkit-scrollbar-thumb:focus`, the state was meant for the thumb, which does have other states.
  const stays = (part: Part): boolean => isElement(part) || (part.type === 'pclass' && hasOwnStates(element));
  const following = parts.slice(parts.findIndex(holdsMistake));
  const firstToStay = following.findIndex(stays);
  const moved = firstToStay < 0 ? following : following.slice(0, firstToStay);
  if (moved.length === 0) return [];

  const [start, end] = [moved[0].start, moved[moved.length - 1].end];
  const [span, written] = [at(element.start, end), text.slice(start, end)];
  if (element.name === 'slotted' && element.end === start)
    return [write(span, `${text.slice(element.start, element.end - 1)}${written})`, 'guess')];
  return [write(span, written + text.slice(element.start, start), 'guess', 'to test the element itself')];
}

/** Moves a pseudo-element to the end of its rule, unless the rule already ends in one. */
function elementMoved({ text, mistake, rules: [rule] }: Case): Reading[] {
  const compound = rule?.compounds.findLast(({ end }) => end <= mistake.start);
  const element = compound?.parts.find(isElement);
  if (!compound || !element || rule.subject.parts.some(isElement) || rule.subject.parts.length === 0) return [];
  // The content of a shadow tree is out of reach, wherever the pseudo-element stands.
  if (element.name === 'slotted' || element.name === 'part' || element === compound.parts[0]) return [];
  const reordered = text.slice(compound.end, rule.end) + text.slice(element.start, compound.end);
  const reading = write(at(element.start, rule.end), reordered, 'guess');
  return [{ ...reading, says: 'put the pseudo-element at the end of the selector, or remove it' }];
}

export const placement: Source = (bad) => {
  if (bad.mistake.code === 'after-pseudo-element') return partsMoved(bad);
  return bad.mistake.code === 'combinator-after-pseudo-element' ? elementMoved(bad) : [];
};
