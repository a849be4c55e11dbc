import { quote } from '../errors/mistake.js';
import { printable } from '../errors/printable.js';
import type { Node } from '../model/nodes.js';

/** A node and its new text. */
export interface Replacement {
  readonly node: Node;
  readonly text: string;
}

/** The error for an edit whose result would not have the intended structure. */
export class TaliusEditError extends Error {
  /** The name of this class. */
  override name = 'TaliusEditError';
  /** The node that was to be edited. */
  readonly node: Node;
  /** The text that was to replace the node. */
  readonly text: string;

  constructor({ node, text }: Replacement, why: string, cause?: unknown) {
    const target = `the ${node.type} ${quote(node.toString())} at offset ${node.start}`;
    const edit = text ? `replace ${target} with ${quote(text)}` : `remove ${target}`;
    super(printable(`cannot ${edit}: ${why}`), cause ? { cause } : undefined);
    this.node = node;
    this.text = text;
  }
}
