import { mistake, quote, type Mistake } from '../errors/mistake.js';
import { isPreprocessed } from '../language/settings.js';
import type { Definition } from '../language/pseudos.js';
import type { Part, Pseudo } from '../model/nodes.js';
import { isCustom, PseudoNode } from '../model/pseudo.js';
import { hasAddedKind } from '../model/qualified.js';
import { isPseudo, listsIn } from '../model/queries.js';
import type { Span } from '../model/span.js';
import type { Context } from './context.js';

/** The level of each combinator and attribute operator of CSS. */
const SYMBOLS: Record<string, number> = {
  ' ': 1,
  '>': 2,
  '+': 2,
  '=': 2,
  '~=': 2,
  '|=': 2,
  '~': 3,
  '^=': 3,
  '$=': 3,
  '*=': 3,
  '||': 4,
};

/**
 * Syntax that an edit adds to the grammar is newer than every level. A dialect's syntax never reaches a browser, so it
 * passes at any level.
 */
const levelOfAddition = ({ settings }: Context): number => (settings.dialect ? 1 : 5);

export const levelOfSymbol = (symbol: string, context: Context): number => SYMBOLS[symbol] ?? levelOfAddition(context);

export function levelOfPart(part: Part, definition: Definition | null, context: Context): number {
  const { settings } = context;
  if (part.type === 'id' || part.type === 'class' || part.type === 'placeholder') return 1;
  if (part.type === 'tag') return part.namespace !== null ? 3 : part.universal ? 2 : 1;
  if (part.type === 'att') {
    const ofName = part.namespace !== null ? 3 : 2;
    const ofValue = hasAddedKind(part) ? levelOfAddition(context) : 2;
    return Math.max(ofName, levelOfSymbol(part.operator ?? '=', context), ofValue, part.modifier ? 4 : 2);
  }
  if (part.type === 'nesting') return isPreprocessed(settings) ? 1 : 4;
  if (!isPseudo(part) || !definition) return 5;
  if (isCustom(definition.origin)) return 1;
  return Math.max((PseudoNode.rowOf(part) ?? definition).level, hasOldArgument(part) ? 1 : 4);
}

/**
 * Before level 4 there was no `of`, `:lang()` took one name, and `:not()` took one simple selector other than `:not()`.
 */
function hasOldArgument({ argument }: Pseudo): boolean {
  if (argument?.type === 'values') return argument.items.length === 1 && argument.items[0].kind === 'ident';
  if (argument?.type !== 'list') return !argument || listsIn(argument).length === 0;
  const parts = argument.rules.flatMap((rule) => rule.compounds.flatMap((compound) => compound.parts));
  return parts.length === 1 && !(parts[0].type === 'pclass' && parts[0].name === 'not');
}

export function checkLevel(needed: number, span: Span, { source, settings }: Context): Mistake | null {
  if (needed <= settings.level) return null;
  return mistake(
    'too-new',
    span,
    `${quote(source.slice(span.start, span.end))} is newer than Selectors level ${settings.level}`,
  );
}
