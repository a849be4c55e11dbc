// The readings for a bad attribute selector. The name, the operator and the value each have some choices, and each
// combination of choices is a reading that corrects the whole attribute selector.
import { at, either, mistake, quote, type Mistake, type Reading } from '../../errors/mistake.js';
import { escapeIdent, escapeString } from '../../model/escape.js';
import type { Span } from '../../model/span.js';
import { punctuationIn, startsWithDigit } from '../characters.js';
import { isKnownAttribute } from '../../language/html-names.js';
import { namespaceBar, unescapedIn } from './in-selectors.js';
import { unclosedBracket } from '../../errors/bad-tokens.js';
import { valueChoices, type Choice, type Ending } from './in-values.js';
import type { Cost } from '../ranking.js';
import { leftOut, meant, write } from '../reading.js';
import type { Site } from './site.js';

/** An attribute selector, read loosely. The value is not read yet, since it is unclear where the value ends. */
export interface LooseAttribute {
  readonly opener: number;
  /** The name, whose `text` is decoded. */
  readonly name: Span & { readonly text: string };
  readonly operator: Span;
  readonly valueStart: number;
}

/** The names that frameworks give attributes. */
const FRAMEWORK_NAMES = [
  // `v-on:key.up`, `:bind`
  /^[\w-]*:[\w.:-]+$/,
  // `(click)`, `[prop]`, `[(model)]`
  /^(\([\w.-]+\)|\[\(?[\w.-]+\)?\])$/,
  // `@key.up`, `model.lazy`, `*ngIf`
  /^@?[a-z][\w-]*(\.[\w-]+)+$|^\*ng\w+$/i,
];

const operatorsOf = ({ operators }: Site): string => either(operators.map((one) => quote(one)));

/** `li[2]` */
export function position(digits: string, span: Span): Mistake {
  const nth = (count: number, when: string) => count > 0 && write(span, `:nth-of-type(${count})`, 'guess', when);
  return meant(
    mistake('xpath', span, 'an attribute name must follow `[`; only XPath takes a position there'),
    nth(Number(digits), 'if it is a position, as in XPath'),
    nth(Number(digits) + 1, 'if it is an array index, which starts at 0'),
  );
}

/** The offset of the first character that the grammar does not accept in a name. */
function culpritIn(written: string, site: Site): number {
  const suspects = startsWithDigit(written) ? [] : punctuationIn(written.slice(0, 200)).slice(0, 9);
  return suspects.find((index) => !site.accepts(`[${written.slice(0, index + 1)}a]`)) ?? 0;
}

function nameChoices({ name, operator }: LooseAttribute, site: Site): Choice[] {
  const written = site.slice(name.start, name.end);
  const hasOperator = operator.end > operator.start;
  if (site.accepts(`[${written}]`)) return [{ text: written, costs: [] }];
  if (/^(["']|$)/.test(written)) {
    const reason = `expected an attribute name after \`[\`${written ? ', without quotes' : ''}`;
    const cause = mistake('missing-attribute-name', at(name.start), reason);
    return [{ text: written.replace(/["']/g, ''), costs: [hasOperator ? 'habit' : 'likely'], cause }];
  }

  const escaped = escapeIdent(name.text);
  if (/^@[\w-]+$/.test(written)) {
    // `[@href="a"]` is XPath's, and `[@click]` is Vue's.
    const cause = mistake('xpath', name, 'only XPath puts `@` before an attribute name');
    const isXPath = hasOperator || isKnownAttribute(written.slice(1));
    return [
      { text: written.slice(1), costs: [isXPath ? 'guess' : 'stray'], cause },
      { text: escaped, costs: [isXPath ? 'stray' : 'guess'], cause, when: 'if the `@` is part of the name' },
    ];
  }

  const index = culpritIn(written, site);
  const cause = unescapedIn('an attribute name', written[index], name.start + index);
  const [, prefix = '', local = ''] = /^([\w-]*):(.+)/.exec(written) ?? [];
  // An HTML parser puts these attributes of SVG elements in a namespace, so the escaped name would match nothing.
  if ((prefix === 'xlink' || prefix === 'xml') && site.accepts('[*|a]')) {
    const inNamespace = { ...cause, reason: 'CSS joins a namespace prefix to its name with `|`, not `:`' };
    return [
      { text: '*|' + local, costs: [prefix === 'xlink' ? 'habit' : 'guess'], cause: inNamespace },
      { text: escaped, costs: ['guess'], cause: inNamespace },
    ];
  }
  // `[type:text]` may be a test, and `[:checked]` a pseudo-class.
  const mayBeTest = !hasOperator && isKnownAttribute(prefix);
  const mayBePseudo = !hasOperator && written[0] === ':' && site.knows(local);
  const isConventional = FRAMEWORK_NAMES.some((pattern) => pattern.test(name.text));
  const escapes = (escaped.match(/\\/g) ?? []).map((): Cost => 'escape');
  const costs: Cost[] = isConventional ? [mayBeTest || mayBePseudo ? 'guess' : 'common'] : escapes;
  const asTest: Choice[] = mayBeTest ? [{ text: `${prefix}=${escapeString(local)}`, costs: ['guess'], cause }] : [];
  return [...asTest, { text: escaped, costs, cause }];
}

function operatorChoices({ operator }: LooseAttribute, site: Site): Choice[] {
  const written = site.slice(operator.start, operator.end);
  const { operators } = site;
  if (operators.includes(written)) return [{ text: written, costs: [] }];
  if (/^!\s*=+$/.test(written) && !operators.includes('!=')) {
    const cause = mistake('not-equal-operator', operator, "the operator `!=` is jQuery's, not CSS");
    return [{ text: '=', costs: ['habit'], cause: { ...cause, isOfJquery: true } }];
  }
  const reason = `${quote(written)} is not an attribute operator; expected ${operatorsOf(site)}`;
  const cause =
    written === '|' && site.accepts('[a|b]') ? namespaceBar(operator.start) : mistake('bad-operator', operator, reason);
  // `==`, `~ =` and `=^` have the characters of an operator, `^` lacks its `=`, and `:` was meant as `=`.
  const known = operators.find((other) => other === written.replace(/[=:\s]/g, '') + '=');
  return [{ text: known ?? written, costs: [written.includes('=') ? 'habit' : 'slip'], cause }];
}

/** With no operator, `]` should follow the name. */
function choicesWithoutOperator({ opener, name, valueStart }: LooseAttribute, site: Site): Ending[] {
  const end = site.text.indexOf(']', valueStart) + 1;
  const gap = site.slice(name.end, valueStart);
  if (end === valueStart + 1) return [{ text: gap + ']', costs: [], end }];
  const unclosed: Ending = { text: ']', costs: ['slip'], cause: unclosedBracket(site.text, opener), end: name.end };
  if (end === 0) return [unclosed];

  const reason = `expected \`]\` or an operator after the attribute name: ${operatorsOf(site)}`;
  const cause = mistake('missing-operator', at(valueStart), reason);
  const rest = site.slice(valueStart, end);
  return [
    { text: '=' + rest, costs: [/^["']/.test(rest) ? 'slip' : 'guess'], cause, end },
    { text: '][' + rest.replace(/^,\s*/, ''), costs: ['guess'], cause, end },
    unclosed,
  ];
}

/** `[a=^b]` for `[a^=b]` */
function swappedOperator({ opener, operator, valueStart }: LooseAttribute, site: Site): Reading | false {
  const swapped = site.operators.find(
    (known) => known === site.text[valueStart] + site.slice(operator.start, valueStart),
  );
  if (!swapped) return false;
  const span = at(operator.start, valueStart + 1);
  const end = site.text.indexOf(']', valueStart) + 1 || span.end;
  const reason = `${quote(site.slice(span.start, span.end))} is not an attribute operator; expected ${operatorsOf(site)}`;
  const text = site.slice(opener, span.start) + swapped + site.slice(span.end, end);
  return { ...write(at(opener, end), text, 'likely'), cause: mistake('bad-operator', span, reason) };
}

export function misread(site: Site, loose: LooseAttribute): Mistake {
  const { opener, name, operator, valueStart } = loose;
  const hasOperator = operator.end > operator.start;
  const names = nameChoices(loose, site);
  const symbols: Choice[] = hasOperator ? operatorChoices(loose, site) : [{ text: '', costs: [] }];
  const endings = hasOperator
    ? valueChoices(site, opener, symbols[0].text, valueStart)
    : choicesWithoutOperator(loose, site);

  const combine = (first: Choice, second: Choice, last: Ending): Reading => {
    const [before, after] = [site.slice(name.end, operator.start), site.slice(operator.end, valueStart)];
    const test = hasOperator ? before + second.text + after : '';
    const text = site.slice(opener, name.start) + first.text + test + last.text;
    const isNegated = second.cause?.code === 'not-equal-operator';
    const costs = [...first.costs, ...second.costs, ...last.costs];
    const cause = isNegated ? second.cause : (first.cause ?? second.cause ?? last.cause);
    return {
      ...write(at(opener, last.end), isNegated ? `:not(${text})` : text, costs, first.when ?? last.when),
      cause,
    };
  };
  const readings = names.flatMap((first) =>
    symbols.flatMap((second) => endings.map((last) => combine(first, second, last))),
  );

  const isNeverClosed = !site.text.includes(']', opener) && readings[0].cause?.code !== 'unclosed-string';
  const named = isNeverClosed ? undefined : (readings[0].cause ?? site.lastResort());
  const found = named ?? unclosedBracket(site.text, opener);
  const isBar = site.slice(operator.start, operator.end) === '|';
  const asPrefix = isBar && { ...write(at(name.end, valueStart), '|', 'slip'), says: 'remove the spaces around `|`' };
  return meant(
    found,
    ...readings,
    swappedOperator(loose, site),
    asPrefix,
    found.code === 'missing-value' && leftOut('check for an empty variable where the value should be'),
  );
}
