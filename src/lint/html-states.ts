// HTML gives some states to a few elements only: https://html.spec.whatwg.org/multipage/semantics-other.html#pseudo-classes
import { isHtmlElement } from '../language/html-names.js';
import { either, quote, type Mistake } from '../errors/mistake.js';
import { isStandardClass, neverMatching } from '../language/dead-parts.js';
import { logicOf } from '../language/pseudos.js';
import type { Part, Rule } from '../model/nodes.js';
import { rulesOf } from '../model/queries.js';

/**
 * Each row has some states and the elements that can be in them. `custom` stands for any custom element. If a browser
 * applies a state to more elements than the standard does, the row has those too. The comparison with Chromium checks
 * this table.
 */
// prettier-ignore
const TABLE: [states: string, elements: string][] = [
  ['link visited any-link', 'a area'],
  ['enabled disabled', 'button input select textarea optgroup option fieldset custom'],
  ['valid invalid user-valid user-invalid', 'button input select textarea fieldset form custom'],
  ['required optional', 'button input select textarea'],
  ['autofill', 'input select textarea'],
  ['placeholder-shown', 'input textarea'],
  ['in-range out-of-range', 'input'],
  ['checked', 'input option'],
  ['default', 'button input option'],
  ['indeterminate', 'input progress'],
  ['open', 'details dialog input select'],
  ['playing paused seeking buffering stalled muted volume-locked', 'audio video'],
];

const elementsInState = (state: string): string[] | undefined =>
  TABLE.find(([states]) => states.split(' ').includes(state))?.[1].split(' ');

/** The elements that a part can match, if HTML limits them. Elements of other languages are not limited. */
function elementsOf(part: Part): string[] | undefined {
  if (part.type === 'tag')
    return part.namespace === null && isHtmlElement(part.name) ? [part.name.toLowerCase()] : undefined;
  if (!isStandardClass(part)) return undefined;
  if (logicOf(part) !== 'any') return elementsInState(part.name);
  const choices = rulesOf(part).map(elementsOfRule);
  return choices.length > 0 && choices.every((elements) => elements !== undefined) ? choices.flat() : undefined;
}

/** The elements that some parts can match together, if HTML limits them. */
export const elementsOfParts = (parts: readonly Part[]): string[] | undefined =>
  parts.map(elementsOf).reduce(inBoth, undefined);

function elementsOfRule({ compounds, subject }: Rule): string[] | undefined {
  // An interpolation may hold a comma.
  if (compounds.some(({ parts }) => parts.some(({ type }) => type === 'interpolation'))) return undefined;
  return elementsOfParts(subject.parts);
}

const inBoth = (some: string[] | undefined, others: string[] | undefined): string[] | undefined =>
  some && others ? some.filter((name) => others.includes(name)) : (some ?? others);

/**
 * Finds a state that its element cannot have: `a:disabled`, `:link:checked`. `parts` are those of a compound up to any
 * pseudo-element.
 */
export function impossibleState(parts: readonly Part[]): Mistake | undefined {
  let left: string[] | undefined;
  let limiting = '';
  for (const part of parts) {
    const own = elementsOf(part);
    if (!own) continue;
    left = inBoth(left, own);
    if (limiting && left?.length === 0) {
      const names = [...new Set(own)].map((name) => (name === 'custom' ? 'a custom element' : quote(name)));
      const why = `no element of HTML is both ${quote(limiting)} and ${quote(String(part))}`;
      return neverMatching(part, why, own.length > 0 ? `${quote(String(part))} needs ${either(names)}` : undefined);
    }
    limiting += String(part);
  }
  return undefined;
}
