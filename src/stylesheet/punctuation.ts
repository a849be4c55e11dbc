// In a stylesheet, a bad selector is often caused by missing or stray punctuation just before it, which has joined
// other text to it.
import { isKnownElement } from '../language/html-names.js';
import { at, mistake, type Mistake } from '../errors/mistake.js';
import { isNewline } from '../errors/position.js';
import type { Settings } from '../language/settings.js';
import { isKnown } from '../language/pseudos.js';
import type { Span } from '../model/span.js';
import { countProblems } from '../read.js';
import { componentsOf } from './reading/components.js';
import { isCustomProperty } from './reading/preludes.js';

const MARKER = /(?:<{7}|={7}|>{7}|\|{7})(?=\s|$)/y;

/** Finds the marker of a Git conflict, if one starts at an offset. */
export function mergeMarkerAt(text: string, offset: number): Mistake | undefined {
  MARKER.lastIndex = offset;
  if ((offset > 0 && !isNewline(text[offset - 1])) || !MARKER.test(text)) return undefined;
  const reason = 'this is the marker of a merge conflict';
  return mistake('stylesheet-syntax', at(offset, MARKER.lastIndex), reason, 'resolve the conflict');
}

/** A marker is at most this long, with the name of its branch. */
const LONGEST_MARKER = 200;

function mergeMarker({ start }: Mistake, source: string): Mistake | undefined {
  let lineStart = start;
  while (lineStart > 0 && !isNewline(source[lineStart - 1]) && start - lineStart < LONGEST_MARKER) lineStart--;
  return mergeMarkerAt(source, lineStart);
}

/** `a {}; b {}`. Text before the `;` may be something that has lost its block. */
export function straySemicolon(offset: number, isAlone: boolean): Mistake {
  const reason = 'this `;` is outside any style rule, so a browser reads it as a part of the next selector';
  if (!isAlone) return mistake('stylesheet-syntax', at(offset), reason, 'remove it, or put what it ends in a block');
  const removal = { ...at(offset), text: '' };
  return { ...mistake('stylesheet-syntax', at(offset), reason, 'remove it'), suggestions: [removal], isSure: true };
}

/** `a {} top: 0; b {}` */
export function strayDeclaration(span: Span): Mistake {
  const reason = 'this declaration is outside any style rule, so a browser reads it as a part of the next selector';
  return mistake('stylesheet-syntax', span, reason, 'look for a `}` too many before it');
}

/** `$gap: 1px; a {}` */
export function sassVariable(span: Span, { nameOf }: Settings): Mistake {
  const reason = 'this is a variable of Sass, which a browser reads as a part of the next selector';
  return mistake('stylesheet-syntax', span, reason, `if the file is in Sass, use ${nameOf('dialect', 'sass')}`);
}

/** After one of these, a selector continues on the next line. */
const GOES_ON = [',', '>', '+', '~'];

/** `a { color: red ⏎ b {} }`, but not `a:hovr ⏎ b {}`, `my-card:hovr ⏎ b {}` or `my-card:hover.1 ⏎ b {}` */
function runOnDeclaration(
  { start, isSure, isWarning }: Mistake,
  source: string,
  settings: Settings,
): Mistake | undefined {
  const components = componentsOf(source, settings);
  const [property, colon, value] = components;
  const last = components.slice(2, -1).find(({ endsLine }) => endsLine);
  if (isWarning || !last || start > last.end || GOES_ON.includes(last.text)) return undefined;
  if (property.type !== 'ident' || colon.text !== ':' || isKnownElement(property.value)) return undefined;
  // Only a nested rule, which may be relative, has declarations around it.
  const mayBePseudo =
    isSure || !settings.relative || value.text === ':' || isKnown(false, value.value, settings.pseudos);
  if (mayBePseudo && !colon.isBeforeSpace) return undefined;
  const reason = 'this declaration has no `;`, so a browser reads it as a part of the next selector';
  return {
    ...mistake('stylesheet-syntax', at(0, last.end), reason, 'add `;` at its end'),
    suggestions: [{ ...at(last.end, last.end), text: ';' }],
  };
}

/**
 * Finds a custom property that has swallowed a rule: `--gap: 1rem ⏎ &:hover {}`. A custom property may contain a block,
 * so this is valid, but the rule is lost. The sign is a selector or an at-rule that begins a line and is followed by a
 * block.
 */
export function runOnCustomProperty(declaration: string, settings: Settings): Mistake[] {
  const components = declaration.includes('{') ? componentsOf(declaration, settings) : [];
  if (!isCustomProperty(components)) return [];
  // Where the value may have ended. A selector's own line ends in a comma or a combinator, or before its block.
  let last: Span | undefined;
  let head: Span | undefined;
  for (const [index, component] of components.entries()) {
    if (
      component.type === '{' &&
      last &&
      head &&
      isRuleHead(declaration.slice(head.start, component.start), settings)
    ) {
      const reason = 'this custom property has no `;`, so a browser reads the rule after it as a part of its value';
      const found = mistake('stylesheet-syntax', at(0, last.end), reason, 'add `;` at its end');
      return [{ ...found, suggestions: [{ ...at(last.end, last.end), text: ';' }], isWarning: true }];
    }
    const next = components[index + 1];
    if (component.type === '{') head = undefined;
    if (index > 1 && component.endsLine && !GOES_ON.includes(component.text) && next?.type !== '{')
      [last, head] = [component, next];
  }
  return [];
}

const isRuleHead = (text: string, settings: Settings): boolean =>
  /^@\w/.test(text) || countProblems(text, { ...settings, strict: false, relative: true }) === 0;

/**
 * Rewords a selector's mistake if its cause is in the stylesheet around it. Only a list's first mistake can be a run-on
 * declaration.
 */
export function reworded(found: Mistake, isFirst: boolean, source: string, settings: Settings): Mistake {
  const cause = mergeMarker(found, source) ?? (isFirst ? runOnDeclaration(found, source, settings) : undefined);
  return cause ? { ...cause, isWarning: found.isWarning } : found;
}
