// Finds rules that match nothing in any page. Each test must be a proof, so none may depend on the meaning of `&`, an
// interpolation or a non-standard pseudo.
import { quote, type Mistake } from '../errors/mistake.js';
import { deadPartIn, isStandardClass, neverMatching } from '../language/dead-parts.js';
import { isHtmlElement } from '../language/html-names.js';
import type { Settings } from '../language/settings.js';
import { logicOf } from '../language/pseudos.js';
import type { Part, Rule } from '../model/nodes.js';
import { isCustom, originOf } from '../model/pseudo.js';
import { isHost, isPseudo, listsOf, rulesOf } from '../model/queries.js';
import { besideHost } from './host.js';
import { impossibleState } from './html-states.js';
import { childOfChildless, impossibleNeighbour, type Known } from './neighbours.js';

/** Whether a part surely stands for an element. A bare `:global`, or a `&` outside any rule in Less, does not. */
const isOfElement = (part: Part): boolean =>
  isPseudo(part) ? originOf(part) === 'table' : ['tag', 'id', 'class', 'att'].includes(part.type);

/**
 * `foreignObject`, but not `my-card`. After such an element, a name may belong to another language or to an embedded
 * page.
 */
const isForeign = (part: Part): boolean =>
  part.type === 'tag' && !part.universal && !isHtmlElement(part.name) && !part.name.includes('-');

/** `.a.b:not(.b)`, but not `.a:not(.a.b)`, nor `:not(*)`, which people write on purpose. */
function ownNegation(parts: readonly Part[]): Mistake | undefined {
  const negations = parts.filter((part) => isStandardClass(part) && part.name === 'not');
  if (negations.length === 0) return undefined;
  const isPlain = (part: Part): boolean =>
    isOfElement(part) && listsOf(part).length === 0 && !(part.type === 'tag' && part.universal);
  const required = new Set(parts.filter(isPlain).map(String));
  const isRequired = ({ compounds }: Rule): boolean =>
    compounds.length === 1 && compounds[0].parts.every((part) => isPlain(part) && required.has(String(part)));
  for (const negation of negations) {
    const excluded = rulesOf(negation).find(isRequired);
    if (excluded) return neverMatching(negation, `${quote(String(excluded))} is both required and excluded`);
  }
  return undefined;
}

/** `::slotted(:host)` */
function slottedHost(part: Part): Mistake | undefined {
  const isSlotted = part.type === 'pelement' && part.name === 'slotted';
  const host = isSlotted ? rulesOf(part)[0]?.subject.parts.find(isHost) : undefined;
  return host && neverMatching(host, 'what is slotted is a child of the host, never the host itself');
}

/**
 * Finds an argument in which no item can match: `:is(#a#b)`, `:has(:nth-child(0))`. One such item among others is
 * accepted, since it may be there for its specificity.
 */
function emptyArgument(part: Part, source: string, known: Known): Mistake | undefined {
  const rules = isPseudo(part) && originOf(part) === 'table' && logicOf(part) !== 'none' ? rulesOf(part) : [];
  let first: Mistake | undefined;
  for (const rule of rules) {
    const found = firstReason(rule, source, known);
    if (!found) return undefined;
    first ??= found;
  }
  return first;
}

/** Returns the first reason why a rule matches nothing, if there is one. */
export function neverMatches(rule: Rule, source: string, { dialect, isForHtml }: Settings): Mistake | undefined {
  // Angular rewrites `:host` as an attribute, which may stand anywhere.
  const underAngular = { hasHost: false, isInHtml: isForHtml };
  if (dialect?.names.includes('angular')) return firstReason(rule, source, underAngular);
  const found = firstReason(rule, source, { hasHost: true, isInHtml: isForHtml });
  if (!found || firstReason(rule, source, underAngular)) return found;
  const advice = "if this is in an Angular component's styles, use the dialect `angular`";
  return { ...found, hint: found.hint ? `${found.hint}, or ${advice}` : advice };
}

function firstReason(rule: Rule, source: string, known: Known): Mistake | undefined {
  const { hasHost } = known;
  let { isInHtml } = known;
  /** The parts of the previous compound, if that compound surely stands for an element. */
  let before: readonly Part[] | undefined;
  for (const compound of rule.compounds) {
    // An interpolation may hold a comma or a combinator, so nothing after it is known.
    if (compound.parts.some(({ type }) => type === 'interpolation')) return undefined;
    // The parts after a pseudo-element describe the pseudo-element, and a dialect's pseudo may begin another selector.
    const end = compound.parts.findIndex(
      (part) => isPseudo(part) && (part.type === 'pelement' || isCustom(originOf(part))),
    );
    const parts = end < 0 ? compound.parts : compound.parts.slice(0, end);

    let found = before && impossibleNeighbour(before, parts, compound, { hasHost, isInHtml });
    if (parts.length > 1) found ??= ownNegation(parts);
    if (parts.length > 1 && isInHtml) found ??= impossibleState(parts) ?? childOfChildless(parts);
    if (parts.length > 1 && hasHost) found ??= besideHost(parts, source);
    found ??= deadPartIn(parts) ?? deadPartIn(compound.parts.slice(parts.length).filter(isPseudo));
    for (const part of compound.parts) found ??= slottedHost(part) ?? emptyArgument(part, source, known);
    if (found) return found;
    isInHtml &&= !parts.some(isForeign);
    before = end < 0 && parts.some(isOfElement) ? parts : undefined;
  }
  return undefined;
}
