// Readings for the pseudos of other tools and of old drafts, which people mistake for CSS.
import { mistake, quote, type Mistake, type Reading } from '../../errors/mistake.js';
import type { Settings } from '../../language/settings.js';
import { isKnown } from '../../language/pseudos.js';
import { is } from '../../model/ascii.js';
import type { Pseudo } from '../../model/nodes.js';
import { pseudoName } from '../../model/print.js';
import { nameSpan } from '../../model/pseudo.js';
import { compoundsIn } from '../../model/walk.js';
import { unknownPseudo } from '../../errors/phrases.js';
import { COSTS } from '../ranking.js';
import { write, type Case, type Source } from '../reading.js';
import { costOfMisspelling, isOneSlip } from '../spelling.js';
import { unknownPseudosAt } from './misspellings.js';

interface Foreign {
  /** The names with their colons. A name that ends in `()` counts only with an argument. */
  readonly names: string;
  /** The tool that has these pseudos. It is missing for a name that CSS once had. */
  readonly owner?: string;
  /** The equivalent in CSS. `$` stands for the name. */
  readonly css?: string;
  /** The CSS form selects the very same elements. */
  readonly isSame?: boolean;
  /** The CSS form is equivalent only on this element. */
  readonly on?: string;
  readonly hint?: string;
  /** The name looks like a typo of a known one, but is never meant for it. */
  readonly isNoTypo?: boolean;
}

const NO_TEXT = 'CSS cannot select by text, so filter the results in your code';
const NO_INDEX = 'pick from the results in your code, or count among siblings with `:first-child` or `:nth-child()`';

// prettier-ignore
const TABLE: Foreign[] = [
  { names: ':checkbox :radio :file :image :password', owner: 'jQuery', css: '[type=$]', isSame: true },
  { names: ':submit :reset :text', owner: 'jQuery', css: '[type=$]' },
  { names: ':selected', owner: 'jQuery', css: ':checked', isSame: true, on: 'option' },
  { names: ':input', owner: 'jQuery', css: ':is(input, select, textarea, button)', isSame: true },
  { names: ':button', owner: 'jQuery', css: ':is(button, input[type=button])', isSame: true },
  { names: ':header', owner: 'jQuery', css: ':is(h1, h2, h3, h4, h5, h6)', isSame: true },
  { names: ':parent', owner: 'jQuery', css: ':not(:empty)' },
  { names: ':first :last :eq :lt :gt :even :odd', owner: 'jQuery', hint: NO_INDEX },
  { names: ':contains', owner: 'jQuery', hint: NO_TEXT },
  { names: ':visible :hidden :animated', owner: 'jQuery', hint: 'CSS cannot select by visibility, so filter the results in your code' },
  { names: ':icontains', owner: 'cheerio', hint: 'it ignores case, unlike `:contains()`; to match it, Talius needs a function in `matchers`', isNoTypo: true },
  { names: ':focused', owner: 'Cypress', css: ':focus' },
  { names: ':has-text :text() :text-is :text-matches', owner: 'Playwright', hint: NO_TEXT },
  { names: ':nth-match :light :above :below :near :left-of :right-of', owner: 'Playwright' },
  { names: '::text ::attr', owner: 'Scrapy', hint: 'select the element, and read from it in code' },
  { names: ':user-error', css: ':user-invalid' },
  { names: ':focus-ring', css: ':focus-visible' },
  { names: ':popup-open', css: ':popover-open' },
  { names: ':unresolved', css: ':not(:defined)' },
  { names: ':any()', css: ':is' },
  { names: '::input-placeholder :input-placeholder', css: '::placeholder' },
  { names: '::content', css: '::slotted(*)' },
  { names: '::shadow', hint: 'reach into a shadow tree with `::part()`' },
];

const NAMES = TABLE.flatMap((row) => row.names.split(' ').map((name) => ({ name, row })));

/**
 * Whether a pseudo may be the end of the name before it. `input:password` is jQuery's, but `#form:password` and
 * `svg:image` may each be one name.
 */
const mayEndName = (before: string): boolean =>
  /(#[-\w]+|(^|[\s>+~(])(?!input$|option$)[a-z]+)$/i.test(before.slice(-99));

function readingOf(pseudo: Pseudo, { text, mistake: found, rules, settings }: Case): Reading[] {
  const written = pseudoName(pseudo);
  const named = (name: string): Foreign | undefined => NAMES.find((one) => one.name === name)?.row;
  const rowForCall = pseudo.argument && named(written + '()');
  const row = rowForCall || named(written);
  const span = nameSpan(pseudo);
  if (!row) return found.start === span.start ? misspelt(pseudo, found, settings) : [];

  const fact = row.owner ? `belongs to ${row.owner}, not to CSS` : 'is an old name, which CSS has dropped';
  const isOfJquery = row.owner === 'jQuery';
  // If the syntax is wrong too, as in `:contains(It's)`, the syntax error stays the reason.
  if (found.start !== span.start) {
    const hint = `${quote(written)} ${fact}${row.hint ? ': ' + row.hint : ''}`;
    return [{ cost: COSTS.likely, cause: { ...found, hint, isOfJquery } }];
  }
  const cause = { ...mistake(found.code, span, `${unknownPseudo(pseudo)}: it ${fact}`, row.hint), isOfJquery };
  if (!row.css || (pseudo.argument && !rowForCall)) return [{ cost: row.isNoTypo ? COSTS.habit : COSTS.likely, cause }];
  const css = row.css.replace('$', pseudo.name);
  const first = compoundsIn(rules).find(({ parts }) => parts.includes(pseudo))?.parts[0];
  // `:checked` by itself would find checkboxes too.
  if (row.on && first === pseudo) return [{ ...write(span, row.on + css, 'guess'), cause }];
  if (row.on && !(first?.type === 'tag' && is(first.name, row.on)))
    return [{ ...write(span, css, 'guess', `if the element is an ${quote(row.on)}`), cause }];
  const isSure = row.isSame && !mayEndName(text.slice(0, span.start));
  return [{ ...write(span, css, isSure ? 'habit' : 'guess'), cause }];
}

/** For `:contians`. Even the right spelling is not CSS, so the reading has no edit. */
function misspelt(pseudo: Pseudo, found: Mistake, { pseudos }: Settings): Reading[] {
  const written = pseudoName(pseudo);
  const near = NAMES.find(({ name }) => pseudo.name.length > 4 && isOneSlip(costOfMisspelling(written, name)));
  // If an option declares the name, misspellings.ts handles the typo.
  if (!near || isKnown(false, near.name.slice(1), pseudos)) return [];
  const { owner, css } = near.row;
  const hint = `did you mean ${owner ? `${owner}'s` : 'the old'} ${quote(near.name)}? ${css ? `CSS has ${quote(css.replace('$', near.name.slice(1)))}` : 'CSS does not have it'}`;
  return [{ cost: COSTS.guess, cause: { ...found, hint } }];
}

export const foreignPseudos: Source = (bad) =>
  unknownPseudosAt(bad)
    .filter(({ end }) => bad.mistake.start < end)
    .flatMap((pseudo) => readingOf(pseudo, bad));
