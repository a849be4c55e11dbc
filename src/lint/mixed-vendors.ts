// A browser drops a whole list if it does not know one pseudo in it.
import { isKnownElement } from '../language/html-names.js';
import { mistake, quote, type Mistake } from '../errors/mistake.js';
import { STANDARD, hasVendorPrefix } from '../language/pseudos.js';
import type { Pseudo, Rule } from '../model/nodes.js';
import { pseudoName } from '../model/print.js';
import { isCustom, nameSpan, originOf } from '../model/pseudo.js';
import { isPseudo, rulesOf } from '../model/queries.js';

const vendorOf = ({ name }: Pseudo): string => name.split('-')[1];

/** Every browser must accept any `::-webkit-` pseudo-element, and `:-webkit-autofill`. */
function needsOneVendor(pseudo: Pseudo): boolean {
  if (!hasVendorPrefix(pseudo.name) || isCustom(originOf(pseudo))) return false;
  return vendorOf(pseudo) !== 'webkit' || (pseudo.type === 'pclass' && pseudo.name !== '-webkit-autofill');
}

const forgives = ({ name }: Pseudo): boolean => STANDARD[0].get(name)?.takes === 'forgiving-selector-list';

/** The pseudos that make a rule invalid in other vendors' browsers. */
function vendorPseudosIn(rule: Rule, found: Pseudo[] = []): Pseudo[] {
  for (const { parts } of rule.compounds) {
    for (const part of parts) {
      if (isPseudo(part) && needsOneVendor(part)) found.push(part);
      if (!isPseudo(part) || !forgives(part)) for (const inner of rulesOf(part)) vendorPseudosIn(inner, found);
    }
  }
  return found;
}

/**
 * Whether a rule is like `_:-ms-fullscreen` or `x:-moz-any-link`, which selects nothing and hides its list from other
 * browsers.
 */
function isHack({ compounds: [{ parts }] }: Rule): boolean {
  const [tag, next] = parts;
  const isMadeUp = tag?.type === 'tag' && !tag.universal && !isKnownElement(tag.name) && !tag.name.includes('-');
  return isMadeUp && next !== undefined && isPseudo(next) && hasVendorPrefix(next.name);
}

/** Warns once of a list in which one rule needs a vendor that another rule does not. */
export function mixedVendors(rules: readonly Rule[]): Mistake | undefined {
  if (rules.length < 2) return undefined;
  const needs = rules.map((rule) => vendorPseudosIn(rule));
  const all = needs.flat();
  const vendors = [...new Set(all.map(vendorOf))];
  const mixed = vendors.find((vendor) => !needs.every((pseudos) => pseudos.some((one) => vendorOf(one) === vendor)));
  const culprit = all.find((pseudo) => vendorOf(pseudo) === mixed);
  if (!culprit || rules.some(isHack)) return undefined;
  const reason = `a browser that does not know ${quote(pseudoName(culprit))} drops this whole list`;
  return mistake('mixed-vendors', nameSpan(culprit), reason, 'move that selector to a rule of its own');
}
