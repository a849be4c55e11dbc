// Strict mode: finds the selectors that a browser rejects although their syntax is right.
import { called, combinatorInCompound, trimmed } from '../errors/phrases.js';
import { at, either, mistake, quote, type Mistake } from '../errors/mistake.js';
import { LOGICAL, definitionOf, type Definition } from '../language/pseudos.js';
import { ignoreRules } from '../model/list.js';
import type { Part, Pseudo, Rule } from '../model/nodes.js';
import { pseudoName } from '../model/print.js';
import { isCustom, nameSpan } from '../model/pseudo.js';
import { isPseudo, listsOf } from '../model/queries.js';
import type { Span } from '../model/span.js';
import type { Context } from './context.js';
import { checkLevel, levelOfPart, levelOfSymbol } from './level.js';
import { checkName, checkNamespace } from './names.js';

/** The restrictions that pseudos put on the selectors inside them, at any depth. */
interface Place {
  /** The innermost enclosing standard pseudo. No standard pseudo accepts a pseudo-element in its argument. */
  readonly inside?: Pseudo;
  readonly insideHas?: boolean;
  /** An enclosing pseudo that takes only compounds. */
  readonly compoundOnly?: Pseudo;
  /**
   * The pseudo-element before the enclosing `:is()` or `:not()`. Its restrictions apply inside that pseudo-class too.
   */
  readonly after?: Definition;
}

const TOP: Place = {};

/**
 * Finds a rule's first mistake. It also moves the bad items of forgiving lists to `invalid`, and tells the context why.
 */
export function checkRule(rule: Rule, context: Context, place: Place = TOP): Mistake | null {
  const { source, settings } = context;
  const hasLevel = settings.level < Infinity;
  let element: Definition | undefined;
  let gapStart = rule.start;

  for (const { combinator, parts, start, end } of rule.compounds) {
    if (combinator && (element || place.compoundOnly || hasLevel)) {
      const found = checkCombinator(combinator, at(gapStart, start), element, place, context);
      if (found) return found;
    }
    element = undefined;
    for (let index = 0; index < parts.length; index++) {
      const part = parts[index];
      const after = element ?? place.after;
      // Most parts are classes or ids, which are wrong only after a pseudo-element.
      if ((part.type === 'class' || part.type === 'id') && !after) continue;
      // The compiler's output for an interpolation is unknown.
      if (part.type === 'interpolation') continue;
      const definition = isPseudo(part) ? definitionOf(part.type === 'pelement', part.name, settings.pseudos) : null;
      const found =
        (part.type === 'tag' || part.type === 'att' ? checkNamespace(part, context) : null) ??
        (definition &&
          (checkName(part as Pseudo, definition, context) ?? checkNesting(part as Pseudo, definition, place))) ??
        (after ? checkFollows(after, part, definition, source) : null) ??
        (hasLevel ? checkLevel(levelOfPart(part, definition, context), part, context) : null) ??
        checkLists(part, definition, context, place, after);
      if (found) return found;
      // Anything may follow a custom pseudo-element.
      if (definition?.type === 'pelement' && !isCustom(definition.origin)) {
        // With an argument, `::cue` stands for nodes inside a cue, which have no states.
        element = definition.optional && listsOf(part).length > 0 ? { ...definition, then: LOGICAL } : definition;
      }
    }
    gapStart = end;
  }
  return null;
}

function checkCombinator(
  combinator: string,
  gap: Span,
  element: Definition | undefined,
  place: Place,
  context: Context,
): Mistake | null {
  const { source, settings } = context;
  if (element) {
    const reason = `no combinator may follow the pseudo-element ${quote(pseudoName(element))}`;
    return mistake(
      'combinator-after-pseudo-element',
      trimmed(source, gap),
      reason,
      'put the pseudo-element at the end of the selector',
    );
  }
  if (place.compoundOnly && place.inside?.argument?.type !== 'nth')
    return combinatorInCompound(place.compoundOnly, source, gap);
  return settings.level < Infinity
    ? checkLevel(levelOfSymbol(combinator, context), trimmed(source, gap), context)
    : null;
}

function checkNesting(
  pseudo: Pseudo,
  { origin }: Definition,
  { inside, insideHas, compoundOnly }: Place,
): Mistake | null {
  if (!inside || isCustom(origin)) return null;
  const span = nameSpan(pseudo);
  if (pseudo.type === 'pelement')
    return mistake('nested-pseudo-element', span, `a pseudo-element cannot stand inside ${called(inside)}`);
  if (pseudo.name !== 'has') return null;
  if (insideHas) return mistake('nested-has', span, '`:has()` cannot stand inside `:has()`');
  return compoundOnly
    ? mistake('has-in-compound', span, `\`:has()\` cannot stand inside ${called(compoundOnly)}`)
    : null;
}

function checkFollows(element: Definition, part: Part, definition: Definition | null, source: string): Mistake | null {
  if (definition) {
    const allowed = (element.then ?? '').split(' ');
    const group = definition.type === 'pelement' && listsOf(part).length > 0 ? 'tree' : definition.group;
    if (allowed.includes(pseudoName(definition)) || allowed.includes(group)) return null;
    // The rules for non-standard pseudos are unknown, but such a pseudo-class is probably a state of the
    // pseudo-element.
    const isForeign =
      definition.origin !== 'table' || (element.origin === 'unknown' && !element.name.startsWith('-webkit-'));
    if (definition.type === 'pclass' ? isForeign : isCustom(definition.origin)) return null;
  }
  const span = isPseudo(part) ? nameSpan(part) : part;
  const reason = `${quote(source.slice(span.start, span.end))} cannot follow the pseudo-element ${quote(pseudoName(element))}`;
  const states = (element.then ?? '').replace(LOGICAL, '').match(/(?<!:):[\w-]+/g) ?? [];
  const examples = states.slice(0, 3).map((state) => quote(state));
  const hasHint = part.type === 'pclass' && examples.length > 0;
  return mistake(
    'after-pseudo-element',
    span,
    reason,
    hasHint
      ? `it takes a state such as ${either(examples)}`
      : 'to test the element itself, put this before the pseudo-element',
  );
}

/** Checks the selectors in a pseudo's argument or in an added part. Only a standard pseudo restricts them. */
function checkLists(
  part: Part,
  definition: Definition | null,
  context: Context,
  outer: Place,
  after?: Definition,
): Mistake | null {
  const lists = listsOf(part);
  if (lists.length === 0) return null;
  const place: Place =
    isPseudo(part) && definition && !isCustom(definition.origin)
      ? {
          inside: part,
          insideHas: outer.insideHas || (part.name === 'has' && !definition.mayNest),
          compoundOnly: definition.takes.startsWith('compound') ? part : outer.compoundOnly,
          after,
        }
      : outer;
  for (const list of lists) {
    const ignored: Rule[] = [];
    for (const rule of list.rules) {
      const found = checkRule(rule, context, place);
      if (!found) continue;
      if (definition?.takes !== 'forgiving-selector-list') return found;
      context.forgave(found);
      ignored.push(rule);
    }
    ignoreRules(list, ignored, context.source);
  }
  return null;
}
