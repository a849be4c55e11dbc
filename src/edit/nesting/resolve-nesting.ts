import { CombinatorSymbol } from '../../../generated/vocabulary.js';
import { syntaxError } from '../../errors/error.js';
import { at, mistake } from '../../errors/mistake.js';
import { Dialects } from '../../language/dialects.js';
import { settingsOf, syntaxOf } from '../../language/options.js';
import { DEFAULTS, isPreprocessed, type Options, type Settings } from '../../language/settings.js';
import { joinDefinitions } from '../../language/pseudos.js';
import { ignoreRules, parseOf, requireParsed } from '../../model/list.js';
import type { List } from '../../model/nodes.js';
import { printExactly } from '../../model/print.js';
import { isRule, itemsOf } from '../../model/queries.js';
import { walk } from '../../model/walk.js';
import { parse, parseWith, reread, settingsOfList, type Talius } from '../../parse.js';
import { Refusal, compileNesting } from './compile-nesting.js';
import { withItems } from '../../model/copies.js';
import { TaliusEditError } from '../edit-error.js';
import { hasPseudoElement, parentOf, wrappedIn } from './parent.js';
import { Substitution } from './substitute.js';
import { requireTree } from '../verify.js';

/**
 * Turns a nested rule's selector into a standalone one, with the same meaning and specificity. Under the dialect `sass`
 * or `less`, it returns the rules that the compiler writes. A parsed list is read with the options that it was parsed
 * with.
 *
 * @example
 * String(resolveNesting('&:hover, > p', '.a')); // .a:hover, .a > p
 * String(resolveNesting('& p', '.a, #b')); // :is(.a, #b) p
 */
export function resolveNesting(child: string | List, parent: string | List, options?: Options): Talius {
  if (typeof child !== 'string') requireParsed(child, 'child');
  if (typeof parent !== 'string') requireParsed(parent, 'parent');
  const settings = settingsOf(options, settingsOfBoth(child, parent));
  const relative = { ...settings, relative: true };
  const [inner, outer] = [child, parent].map((one) => (typeof one === 'string' ? parseWith(one, relative) : one));
  requireResolved(outer, settings);
  const resolve = isPreprocessed(settings) ? resolveAsCompiler : resolveAsBrowser;
  return resolve(inner, outer, { ...settings, relative: false });
}

function resolveAsCompiler(child: List, parent: List, settings: Settings): Talius {
  // The compiler also reads the items that strict mode has ignored, so each list is parsed again without strict mode.
  const [inner, outer] = [child, parent].map((list) => {
    const found = reread(printExactly(list), settings);
    requireTree(list, found, 'resolveNesting');
    return found;
  });
  try {
    const compiler = settings.dialect?.grammars.has('sass') ? 'sass' : 'less';
    return parseWith(compileNesting(inner, outer, compiler, settings), settings);
  } catch (error) {
    throw error instanceof Refusal ? new TaliusEditError(error.replacement, error.message) : error;
  }
}

export function resolveAsBrowser(child: List, parent: List, settings: Settings): Talius {
  // Outside any rule, `&` is the scoping root, with no specificity.
  const resolvedParent = new Substitution(wrappedIn('where', parse(':scope')), settings).list(parent);
  const substitution = new Substitution(parentOf(resolvedParent, settings), settings);
  const meant = withItems(
    child,
    itemsOf(child).map((item) => (isRule(item) ? substitution.nested(item) : item)),
  );

  const text = printExactly(meant);
  const resolved = parseWith(text, settings);
  // Strict mode may ignore items of `:is()`, and only a second parse shows their structure.
  requireTree(meant, settings.strict ? reread(text, settings) : resolved, 'resolveNesting');
  // `&` cannot stand for a pseudo-element. `:is()` ignores such an item too, so the item adds no specificity.
  for (const { name, argument } of walk(resolved, 'pclass')) {
    if (name === 'is' && argument?.type === 'list')
      ignoreRules(
        argument,
        argument.rules.filter((rule) => hasPseudoElement(rule, settings)),
        text,
      );
  }
  return resolved;
}

/** Settings under which both selectors are valid. */
function settingsOfBoth(...selectors: (string | List)[]): Settings {
  const [first = DEFAULTS, second = first] = selectors.flatMap((one) =>
    typeof one === 'string' ? [] : settingsOfList(one),
  );
  const ownPseudos = first.ownPseudos ? joinDefinitions(second.ownPseudos, first.ownPseudos) : second.ownPseudos;
  return {
    ...first,
    strict: first.strict && second.strict,
    forgiving: first.forgiving || second.forgiving,
    allowVendor: first.allowVendor || second.allowVendor,
    level: Math.max(first.level, second.level),
    maxLength: Math.max(first.maxLength, second.maxLength),
    maxDepth: Math.max(first.maxDepth, second.maxDepth),
    namespaces: { ...second.namespaces, ...first.namespaces },
    ...syntaxOf(Dialects.of([...(first.dialect?.names ?? []), ...(second.dialect?.names ?? [])]), ownPseudos),
    // An origin is the position of only one of the two texts.
    origin: DEFAULTS.origin,
  };
}

function requireResolved(parent: List, settings: Settings): void {
  // A dialect's own combinator may begin a rule anywhere: `/deep/ .a`.
  const rule = parent.rules.find(({ compounds }) =>
    CombinatorSymbol.some((symbol) => symbol === compounds[0].combinator),
  );
  if (!rule) return;
  const reason = 'a parent may not begin with a combinator';
  const found = mistake('leading-combinator', at(rule.start), reason, 'resolve it against its own parent first');
  throw syntaxError(found, parseOf(parent).source ?? '', settings.origin);
}
