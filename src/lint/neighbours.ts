// Finds pairs of compounds that can never be related as their combinator requires.
import { either, quote, type Mistake } from '../errors/mistake.js';
import { isStandardClass, neverMatching } from '../language/dead-parts.js';
import { is } from '../model/ascii.js';
import type { Compound, Part } from '../model/nodes.js';
import { isCustom, originOf } from '../model/pseudo.js';
import { isHost, isPlainStar, isPseudo, rulesOf } from '../model/queries.js';
import { elementsOfParts } from './html-states.js';

/**
 * The elements in which HTML's parser never puts another element. The other void elements are left out, since XML
 * formats have ordinary elements with those names: `link` and `source` in RSS, `meta` in EPUB, `track` in XSPF.
 */
const CHILDLESS = ['input', 'img', 'br', 'hr', 'wbr', 'textarea', 'iframe'];

const leadsDown = ({ combinator }: Compound): boolean => combinator === ' ' || combinator === '>';
const leadsAlong = ({ combinator }: Compound): boolean => combinator === '+' || combinator === '~';

const isStandardHost = (part: Part): boolean => isStandardClass(part) && isHost(part);

/** If some parts can match only childless elements, returns the reason for a message. */
function whyChildless(parts: readonly Part[]): string | undefined {
  const elements = [...new Set(elementsOfParts(parts))];
  if (elements.length === 0 || !elements.every((name) => CHILDLESS.includes(name))) return undefined;
  return `no element is inside ${either(elements.map((name) => quote(name)))}`;
}

/** `body :root` */
function belowRoot(parts: readonly Part[]): Mistake | undefined {
  const root = parts.find((part) => isStandardClass(part) && part.name === 'root');
  return root && neverMatching(root, 'no element is above the root');
}

/** `.a html`, but not `* html`, the hack that only Internet Explorer 6 matches. */
function belowHtml(before: readonly Part[], parts: readonly Part[]): Mistake | undefined {
  const html = parts.find((part) => part.type === 'tag' && part.namespace === null && is(part.name, 'html'));
  if (!html || before.every(isPlainStar)) return undefined;
  return { ...neverMatching(html, 'no element is above `html`'), hintIfNested: 'write `&` after it, as in `html &`' };
}

/** `input .icon` and `input ::placeholder`, but not Vue's `input :global(p)`, which compiles to just `p`. */
function insideChildless(before: readonly Part[], compound: Compound): Mistake | undefined {
  const [first] = compound.parts;
  const why = whyChildless(before);
  if (!why || !first || (isPseudo(first) && isCustom(originOf(first)))) return undefined;
  if (!isPseudo(first) || compound.combinator !== ' ') return neverMatching(first, why);
  return { ...neverMatching(first, why, 'remove the space'), hintIfNested: 'write `&` before it' };
}

/** `nav :host`, `:host + p` */
function outsideHost(before: readonly Part[], parts: readonly Part[], compound: Compound): Mistake | undefined {
  const why = 'a shadow tree sees nothing outside its host';
  const host = parts.find(isStandardHost);
  if (host && (leadsDown(compound) || leadsAlong(compound)))
    return neverMatching(host, why, 'for an ancestor, use `:host-context()`');
  return leadsAlong(compound) && parts.length > 0 && before.some(isStandardHost)
    ? neverMatching(compound, why)
    : undefined;
}

/** What is known about the document in which a compound is matched. */
export interface Known {
  /** `:host` is a shadow tree's host. */
  readonly hasHost: boolean;
  /** A name such as `input` refers to the HTML element. */
  readonly isInHtml: boolean;
}

/** `before` and `parts` are the parts of two compounds in a row, up to any pseudo-element. `compound` is the second. */
export function impossibleNeighbour(
  before: readonly Part[],
  parts: readonly Part[],
  compound: Compound,
  { hasHost, isInHtml }: Known,
): Mistake | undefined {
  let found = leadsDown(compound) ? belowRoot(parts) : undefined;
  if (leadsDown(compound) && isInHtml) found ??= belowHtml(before, parts) ?? insideChildless(before, compound);
  return found ?? (hasHost ? outsideHost(before, parts, compound) : undefined);
}

/** `input:has(> a)`, but not `input:has(+ a)` */
export function childOfChildless(parts: readonly Part[]): Mistake | undefined {
  const looksDown = (part: Part): boolean =>
    rulesOf(part).every(({ compounds: [first] }) => first.combinator === null || leadsDown(first));
  const has = parts.find((part) => isStandardClass(part) && part.name === 'has' && looksDown(part));
  const why = has && whyChildless(parts);
  return why ? neverMatching(has, why) : undefined;
}
