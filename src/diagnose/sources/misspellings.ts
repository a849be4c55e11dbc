// Readings for an unknown pseudo that may be a known one, misspelt or with the wrong colons.
import { quote, type Reading } from '../../errors/mistake.js';
import {
  allDefinitions,
  hasVendorPrefix,
  isLegacyElement,
  type Definition,
  type Definitions,
} from '../../language/pseudos.js';
import type { Pseudo } from '../../model/nodes.js';
import { pseudoName } from '../../model/print.js';
import { nameSpan } from '../../model/pseudo.js';
import { unknownPseudosIn } from '../../model/walk.js';
import { COSTS, type Cost } from '../ranking.js';
import { write, type Case, type Source } from '../reading.js';
import { costOfMisspelling, isOneSlip } from '../spelling.js';

/** The unknown pseudos that contain the mistake, or that end where the mistake starts. */
export const unknownPseudosAt = ({ rules, mistake }: Case): Pseudo[] =>
  rules.flatMap(unknownPseudosIn).filter(({ start, end }) => start <= mistake.start && mistake.start <= end);

/** Whether a name is one typo away from a known pseudo's name. */
export const isNearPseudo = (name: string, own: Definitions | null): boolean =>
  name.length > 3 && allDefinitions(own).some((known) => isOneSlip(costOfMisspelling(name, known.name)));

function costsOfMeaning(typed: Pseudo, known: Definition): Cost[] | undefined {
  if (typed.name === known.name) return ['habit'];
  const spelling = costOfMisspelling(typed.name, known.name);
  // `:nth` for `:nth-child`
  const isCutShort = typed.type === known.type && known.level < 4 && known.name.startsWith(typed.name + '-');
  const cost = spelling ?? (isCutShort ? 'stray' : undefined);
  const hasWrongColons = typed.type !== known.type && !isLegacyElement(known);
  return cost && (hasWrongColons ? [cost, 'nudge'] : [cost]);
}

const spellingOf = (known: Definition): string =>
  quote(pseudoName(known) + (known.takes === 'none' || known.optional ? '' : '()'));

/** `::mozselection` is `::-moz-selection` without its hyphens, and not a typo of `::selection`. */
function withVendorPrefix(typed: Pseudo, { settings }: Case): Reading[] {
  const [, vendor, rest] = /^-?(webkit|moz|ms(?=-))-?([a-z][a-z-]{3,})$/.exec(typed.name) ?? [];
  if (!vendor || hasVendorPrefix(typed.name) || isNearPseudo(typed.name, settings.pseudos)) return [];
  const name = pseudoName({ type: typed.type, name: `-${vendor}-${rest}` });
  const reading = { ...write(nameSpan(typed), name, 'guess'), spelling: quote(name) };
  // If strict mode would reject the edit, only the hint has the name.
  const isAllowed = settings.allowVendor || name.startsWith('::-webkit-');
  return [isAllowed ? reading : { cost: COSTS.likely, says: `did you mean ${quote(name)}?` }];
}

export const misspellings: Source = (bad) => {
  const readings: Reading[] = [];
  for (const typed of unknownPseudosAt(bad)) {
    const span = nameSpan(typed);
    if (span.start !== bad.mistake.start) continue;
    const ofVendor = withVendorPrefix(typed, bad);
    if (ofVendor.length > 0) return ofVendor;
    for (const known of allDefinitions(bad.settings.pseudos)) {
      const costs = costsOfMeaning(typed, known);
      if (costs) readings.push({ ...write(span, pseudoName(known), costs), spelling: spellingOf(known) });
    }
  }
  return readings;
};
