import { quote } from '../errors/mistake.js';
import { printable } from '../errors/printable.js';
import type { Node } from '../model/nodes.js';

/** Text for a node. */
export interface Replacement {
  readonly node: Node;
  readonly text: string;
}

/** An edit that would not give the structure that it asks for. */
export class TaliusEditError extends Error {
  /** The name of this class. */
  override name = 'TaliusEditError';
  /** The node that was to be edited. */
  readonly node: Node;
  /** The text that was to take its place. */
  readonly text: string;

  constructor({ node, text }: Replacement, why: string, cause?: unknown) {
    const target = `the ${node.type} ${quote(node.toString())} at offset ${node.start}`;
    const edit = text ? `replace ${target} with ${quote(text)}` : `remove ${target}`;
    super(printable(`cannot ${edit}: ${why}`), cause ? { cause } : undefined);
    this.node = node;
    this.text = text;
  }
}
