// The `lint` option: warnings for selectors that are valid, but cannot work.
import type { Mistake } from '../errors/mistake.js';
import type { Settings } from '../language/settings.js';
import type { Rule } from '../model/nodes.js';
import { leftByVue } from './left-by-vue.js';
import { mixedVendors } from './mixed-vendors.js';
import { neverMatches } from './never-matches.js';
import { unsupported } from './unsupported.js';

/** Returns the warnings for the valid rules of one list. */
export function lint(rules: readonly Rule[], source: string, settings: Settings): Mistake[] {
  const found = rules.flatMap(
    (rule) =>
      neverMatches(rule, source, settings) ?? unsupported(rule, source) ?? leftByVue(rule, source, settings) ?? [],
  );
  // A forgiving list loses only the rule that has the vendor's pseudo.
  const mixed = settings.forgiving ? undefined : mixedVendors(rules);
  return (mixed ? [...found, mixed] : found).map((one) => ({ ...one, isWarning: true }));
}
