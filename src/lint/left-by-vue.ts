// Vue's compiler stops at the first `:deep()`, `:slotted()` or `>>>` of a selector. It leaves any later one in the CSS.
import { at, mistake, quote, type Mistake } from '../errors/mistake.js';
import { trimmed } from '../errors/phrases.js';
import type { Settings } from '../language/settings.js';
import type { Rule } from '../model/nodes.js';
import { nameSpan, originOf } from '../model/pseudo.js';
import { isPseudo, rulesOf } from '../model/queries.js';
import type { Span } from '../model/span.js';

const PSEUDOS = ['deep', 'v-deep', 'slotted', 'v-slotted'];
const COMBINATORS: readonly (string | null)[] = ['>>>', '/deep/'];

/** A use of one of Vue's pseudos or combinators. For a pseudo, the span covers only the name. */
interface Use extends Span {
  readonly isInArgument: boolean;
  /** The offset at which Vue stops compiling. Vue compiles the argument of `:slotted()`, but not that of `:deep()`. */
  readonly stopsAt: number;
}

/** The uses of some pseudos and of Vue's combinators in a rule, at any depth and in source order. */
function* usesIn(rule: Rule, names: readonly string[], isInArgument = false): Generator<Use> {
  let gapStart = rule.start;
  for (const { combinator, parts, start, end } of rule.compounds) {
    if (COMBINATORS.includes(combinator)) yield { ...at(gapStart, start), isInArgument, stopsAt: start };
    for (const part of parts) {
      // CSS's own `::slotted()` has the name of Vue's `:slotted()`.
      if (isPseudo(part) && originOf(part) !== 'table' && names.includes(part.name)) {
        const name = nameSpan(part);
        yield { ...name, isInArgument, stopsAt: part.name.endsWith('slotted') ? part.end : name.end };
      }
      for (const inner of rulesOf(part)) yield* usesIn(inner, names, true);
    }
    gapStart = end;
  }
}

/** Reports `:deep(.a) :deep(.b)`, but not `:is(:deep(.a)) :deep(.b)`, since Vue compiles an argument by itself. */
export function leftByVue(rule: Rule, source: string, { dialect }: Settings): Mistake | undefined {
  if (!dialect?.names.includes('vue')) return undefined;
  const first = [...usesIn(rule, PSEUDOS)].find(({ isInArgument }) => !isInArgument);
  if (!first) return undefined;
  // In a block that is also a module, CSS Modules takes care of `:global`.
  const names = dialect.names.includes('css-modules') ? PSEUDOS : [...PSEUDOS, 'global', 'v-global'];
  const left = [...usesIn(rule, names)].find(({ start }) => start >= first.stopsAt);
  if (!left) return undefined;

  const written = ({ start, end }: Span): string => quote(source.slice(start, end).trim());
  const reason = `Vue compiles nothing after the first ${written(first)}, and no browser supports ${written(left)}`;
  return mistake('unsupported', trimmed(source, left), reason, 'write the rest of the selector as plain CSS');
}
