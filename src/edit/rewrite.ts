import type { Options } from '../language/options.js';
import { Talius, optionsOf, parse } from '../parse.js';
import { Editor, type Visitor } from './editor.js';

/**
 * Replaces, wraps or removes nodes, and leaves every other character as it is. Throws `TaliusEditError` rather than
 * let an edit fuse with its neighbours. A `Talius` is edited under the options that it was parsed with.
 *
 * @example
 * rewrite('a  >  .old', (node) => (node.type === 'class' ? '.new' : undefined)); // a  >  .new
 * rewrite('a b', (node) => (node.type === 'compound' ? (inner) => inner + '.s' : undefined)); // a.s b.s
 */
export function rewrite(source: string | Talius, visit: Visitor, options?: Options): string {
  if (typeof visit !== 'function') throw new TypeError('visit must be a function');
  if (typeof source !== 'string' && !(source instanceof Talius))
    throw new TypeError('source must be a string, or a Talius as parse() returns it');
  const list = typeof source === 'string' ? parse(source, options) : source;
  const merged = list === source ? { ...optionsOf(list), ...options } : options;
  const draft = new Editor(list.raw, visit, merged).edit(list);
  if (draft?.text) draft.verify(merged);
  return draft?.text ?? list.raw;
}
