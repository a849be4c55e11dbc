// The mistakes in arguments that the reader finds by the table of pseudos.
import { at, mistake, quote, type Mistake } from '../errors/mistake.js';
import { called } from '../errors/phrases.js';
import { ALL_KINDS } from '../language/kinds.js';
import type { Definition } from '../language/pseudos.js';
import { pseudoName } from '../model/print.js';
import type { Span } from '../model/span.js';

/** "`:dir()` takes one name" */
export const takes = (owner: Definition | null): string =>
  `${called(owner)} takes ${ALL_KINDS[owner?.takes ?? 'none']}`;

export function missing(definition: Definition, span: Span): Mistake {
  const reason = `${quote(pseudoName(definition))} needs an argument in parentheses: ${ALL_KINDS[definition.takes]}`;
  return mistake('missing-argument', span, reason, `write ${quote(pseudoName(definition) + '(…)')}`);
}

export const tooMany = (owner: Definition | null, comma: number): Mistake =>
  mistake('bad-argument', at(comma), takes(owner) + ', not a list');
