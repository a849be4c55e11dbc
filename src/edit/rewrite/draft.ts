// The edited text of a node, with the structure that it is meant to have.
import { TaliusSyntaxError } from '../../errors/error.js';
import type { Settings } from '../../language/settings.js';
import type { Node } from '../../model/nodes.js';
import { parseWith, type Talius } from '../../parse.js';
import { TaliusEditError, type Replacement } from '../edit-error.js';
import { departureFrom, outlineOf, type ItemOutline } from './outline.js';

export interface Draft {
  /** An empty text means that the node is removed. */
  readonly text: string;
  /** The outline of each rule in the text. There is one rule, unless the text has a comma. */
  readonly items: readonly ItemOutline[];
  /** The visitor's replacements in the text, in order, each with its offset. An error names one of them. */
  readonly edits: readonly (Replacement & { readonly offset: number })[];
}

export const beginsWithCombinator = ({ items }: Draft): boolean => typeof items[0]?.[0] === 'string';

/** Throws for a draft, and names the last of its edits that starts before an offset. */
export function refuse({ edits }: Draft, offset: number, why: string, cause?: unknown): never {
  throw new TaliusEditError(edits.findLast((edit) => edit.offset < offset) ?? edits[0], why, cause);
}

function parseDraft(draft: Draft, settings: Settings): Talius {
  try {
    return parseWith(draft.text, settings);
  } catch (error) {
    if (!(error instanceof TaliusSyntaxError)) throw error;
    return refuse(draft, error.endOffset + 1, error.reason, error);
  }
}

/** Builds the draft for the text that the visitor returned for a node. That text must be a selector by itself. */
export function draftOf(node: Node, text: string, settings: Settings): Draft {
  const draft = { text, items: [], edits: [{ node, text, offset: 0 }] };
  return text === '' ? draft : { ...draft, items: outlineOf(parseDraft(draft, settings)) };
}

/** Throws unless a draft's text parses to the intended structure. */
export function verify(draft: Draft, settings: Settings): void {
  const departure = draft.text !== '' && departureFrom(draft.items, parseDraft(draft, settings));
  if (departure) refuse(draft, departure.end, 'it would fuse with its neighbour or be ignored there');
}
