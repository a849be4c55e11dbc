// Readings for text that may be right, if an option is missing. A hint names an option only after the parser has tried
// it.
import type { ErrorCode } from '../../errors/codes.js';
import { either, type Reading } from '../../errors/mistake.js';
import { Dialects, STYLESHEET_DIALECTS, placeOf, traitsOf, type Dialect } from '../../language/dialects.js';
import { syntaxOf } from '../../language/options.js';
import type { Options, Settings } from '../../language/settings.js';
import { anyArgumentFor, hasVendorPrefix, joinDefinitions } from '../../language/pseudos.js';
import { walk } from '../../model/walk.js';
import { COSTS, type Cost } from '../ranking.js';
import { write, type Source } from '../reading.js';
import { holdsUnder } from '../trial/trial.js';

/**
 * Tries each dialect of stylesheets. Dialects of queries are left out: someone who writes such syntax without the
 * option most likely needs CSS for a browser, so the dialect must not compete with a fix.
 */
export const dialects: Source = (bad) => {
  const { mistake, settings } = bad;
  const current = settings.dialect?.names ?? [];
  const fits = (name: Dialect): boolean =>
    !current.includes(name) && holdsUnder(syntaxOf(Dialects.of([...current, name]), settings.ownPseudos), bad);
  // In Sass, `ul//li` is valid only because everything after the `ul` is a comment.
  const found = mistake.code === 'xpath' ? [] : STYLESHEET_DIALECTS.filter(fits);
  if (found.length === 0) return [];

  const places = either(found.map(placeOf));
  const option = settings.nameOf('dialect', found[0]);
  if (mistake.code === 'unknown-pseudo') {
    const says = option && `for ${either(found.map((name) => traitsOf(name).title))}, use ${option}`;
    const reason = `${mistake.reason}: it works only in ${places}`;
    return [{ cost: COSTS.habit, says, cause: { ...mistake, reason, hint: 'anywhere else, remove it' } }];
  }
  // postcss-nested has no dialect of its own, and it is the usual reason for a suffix in a file of CSS.
  const alsoIn = mistake.code === 'sass-suffix' ? ', or postcss-nested compiles it' : '';
  const says = option && `if this is in ${places}${alsoIn}, use ${option}`;
  // Vue's `:slotted` is CSS's `::slotted` with one colon, so neither is sure. Few rules end in a combinator, even in Sass.
  const costs: Partial<Record<ErrorCode, Cost>> = { 'wrong-colons': 'habit', 'dangling-combinator': 'guess' };
  return [{ cost: COSTS[costs[mistake.code] ?? 'likely'], says }];
};

export const options: Source = (bad) => {
  const { text, mistake, rules, settings } = bad;
  const culprit = text.slice(mistake.start, mistake.end);
  /** The reader may never have heard of the option, so the hint first says when the option helps. */
  function using(option: keyof Options, changed: Partial<Settings>, cost: Cost, when: string): Reading[] {
    const name = settings.nameOf(option, culprit);
    return name && holdsUnder(changed, bad) ? [{ cost: COSTS[cost], says: `${when}, use ${name}` }] : [];
  }
  switch (mistake.code) {
    case 'leading-combinator':
      return using('relative', { relative: true }, 'guess', 'if this is nested CSS');
    case 'vendor-pseudo': {
      const cost = hasVendorPrefix(culprit.replaceAll(':', '')) ? 'habit' : 'stray';
      // The mistake's own message is enough, even for a reader who cannot set the option.
      return [{ cost: COSTS[cost] }, ...using('allowVendor', { allowVendor: true }, cost, 'to let it pass here')];
    }
    case 'unknown-pseudo': {
      const pseudos = joinDefinitions(settings.pseudos, anyArgumentFor([culprit]));
      return using('pseudos', { pseudos }, 'stray', 'if it is a pseudo of your own');
    }
    case 'undeclared-namespace': {
      const prefixes = rules.flatMap((rule) =>
        [...walk(rule)].flatMap((node) => ('namespace' in node && node.namespace) || []),
      );
      const namespaces = Object.fromEntries(prefixes.map((prefix) => [prefix, '']));
      const says = 'write `*` in its place for any namespace, which also works in `querySelector`';
      const anyNamespace = { ...write(mistake, '*', 'guess'), says };
      return [...using('namespaces', { namespaces }, 'likely', 'to declare the prefix'), anyNamespace];
    }
    default:
      return [];
  }
};
