// Joins one nested selector to one parent, and judges the result as the browser gets it.
import { TaliusEditError } from '../../edit/index.js';
import {
  Refusal,
  compileNesting,
  hasPseudoElement,
  resolveAsBrowser,
  splitAtAmpersands,
  type Preprocessor,
} from '../../edit/nesting/index.js';
import type { ErrorCode } from '../../errors/codes.js';
import { TaliusSyntaxError } from '../../errors/error.js';
import { mistake, type Mistake } from '../../errors/mistake.js';
import { neverMatching } from '../../language/dead-parts.js';
import type { List, Node, Part, Rule } from '../../model/nodes.js';
import { printExactly } from '../../model/print.js';
import { isCustom, originOf } from '../../model/pseudo.js';
import { isPseudo, rulesOf } from '../../model/queries.js';
import { walk } from '../../model/walk.js';
import { reread } from '../../parse.js';
import { checkList, type Guard } from '../context/supports.js';
import { afterCompiling } from '../context/settings.js';

/** The context of a style rule, apart from its parents. */
export interface Surroundings extends Guard {
  readonly compiler: Preprocessor | undefined;
  /** A whole selector may begin with a combinator here, as in `@scope`. */
  readonly isScoped: boolean;
}

/** A selector joined to one parent. `text` is missing if the two cannot be joined, or if the result is unknown. */
export interface Joined {
  readonly text?: string;
  readonly mistake?: Mistake;
}

export const isError = ({ isWarning }: Mistake): boolean => !isWarning;

/** Whether a selector with a mistake can never style anything. */
export const isFatal = (found: Mistake): boolean =>
  isError(found) || found.code === 'never-matches' || found.code === 'unsupported';

/** Joins a selector to a parent. Each of the two lists has one rule. */
export function join(item: List, parent: List, around: Surroundings): Joined {
  try {
    return around.compiler
      ? joinAsCompiler(item, parent, around.compiler, around)
      : joinAsBrowser(item, parent, around);
  } catch (error) {
    // The result exceeds a limit, or has syntax that an edit of the grammar has added.
    if (error instanceof TaliusEditError || error instanceof TaliusSyntaxError) return {};
    throw error;
  }
}

/** Whether a node is not CSS yet: an interpolation, a placeholder, or the trailing combinator of `ul > { li {} }`. */
function isUnfinished(node: Node): boolean {
  if (node.type === 'compound') return node.parts.length === 0;
  if (node.type === 'interpolation' || node.type === 'placeholder') return true;
  // `:nth-child(#{$i})`
  return isPseudo(node) && node.argument?.type === 'raw' && originOf(node) === 'table';
}

const LEFT_BY_SASS = {
  reason: 'Sass leaves the `&` in this pseudo as it is',
  hint: 'write `#{&}`, in a rule under `@at-root`',
};

/**
 * Finds a `&` that Sass leaves in a custom pseudo, as in `.a :deep(& > b)`. After Vue removes the pseudo, the `&` has
 * no parent.
 */
function leftAmpersand(text: string, { settings }: Surroundings): Mistake | undefined {
  const needsParent = (rule: Rule): boolean => partsOf(rule).some(({ type }) => type === 'nesting');
  const pseudo = reread(text, settings)
    .rules.flatMap(partsOf)
    .find(
      (part) =>
        isPseudo(part) && isCustom(originOf(part)) && rulesOf(part).length > 0 && rulesOf(part).every(needsParent),
    );
  return pseudo && { ...neverMatching(pseudo, LEFT_BY_SASS.reason, LEFT_BY_SASS.hint), isWarning: true };
}

const partsOf = ({ compounds }: Rule): Part[] => compounds.flatMap(({ parts }) => parts);

/** Better wording for the mistakes that only the nesting can have caused. */
const IN_NESTED_RULES: Partial<Record<ErrorCode, Partial<Mistake>>> = {
  'sass-suffix': LEFT_BY_SASS,
  'leading-combinator': { hint: 'a rule with a `&` gets no parent in front, so write one there too' },
};

/** Checks the compiler's output as CSS. Output that still has a dialect's syntax is checked in that dialect. */
function checkCompiled(text: string, around: Surroundings): Mistake | undefined {
  const isCss = ![...walk(reread(text, around.settings))].some(isUnfinished);
  const settings = isCss ? { ...afterCompiling(around.settings), relative: around.isScoped } : around.settings;
  // The text is the compiler's and not the user's, so a hint must not suggest an option.
  const found = checkList(text, { ...around, settings: { ...settings, nameOf: () => undefined } }).find(isFatal);
  return found && { ...found, ...IN_NESTED_RULES[found.code] };
}

function joinAsCompiler(item: List, parent: List, compiler: Preprocessor, around: Surroundings): Joined {
  try {
    const text = compileNesting(item, parent, compiler, around.settings);
    return {
      text,
      mistake: checkCompiled(text, around) ?? (compiler === 'sass' ? leftAmpersand(text, around) : undefined),
    };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    // Only Sass refuses to write `:global(.a)-b`, which CSS Modules turns into `.a-b`.
    const last = parent.rules[0].subject.parts.at(-1);
    if (compiler !== 'sass' && last && isPseudo(last) && isCustom(originOf(last))) return {};
    const text = splitAtAmpersands(String(item)).join(String(parent));
    return { text, mistake: mistake('sass-suffix', item, error.message) };
  }
}

/** In CSS, no parent can make a valid rule invalid. */
function joinAsBrowser(item: List, parent: List, around: Surroundings): Joined {
  const settings = { ...around.settings, strict: false, relative: false };
  const resolveIn = (outer: List): string => printExactly(resolveAsBrowser(item, outer, settings));
  const whyDead = (text: string): Mistake | undefined =>
    checkList(text, around).find(({ code }) => code === 'never-matches');

  const text = resolveIn(parent);
  if (!hasPseudoElement(parent.rules[0], settings)) return { text, mistake: whyDead(text) };

  // After a pseudo-element, `&` matches nothing, like an empty `:is()`. So `&:hover` never matches, but `:not(&)` and
  // `:is(&, b)` still may.
  const matchesNothing = reread(':is()', settings);
  if (!whyDead(resolveIn(matchesNothing))) return { text };
  const found = neverMatching(
    item,
    '`&` cannot stand for a pseudo-element',
    'write the whole selector in a rule of its own',
  );
  return { text, mistake: { ...found, isWarning: true } };
}
