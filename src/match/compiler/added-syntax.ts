// An edited grammar may create nodes that look like CSS's own. Matching them as CSS would ignore the added syntax.
import { AnPlusB, Raw, Values } from '../../model/arguments.js';
import type { Argument, Part } from '../../model/nodes.js';
import { Att, Tag } from '../../model/qualified.js';
import { Class, Id, Nesting } from '../../model/simple.js';

const CLASSES: Partial<Record<Part['type'], unknown>> = { tag: Tag, id: Id, class: Class, att: Att, nesting: Nesting };

/** Whether a part is of an added subclass, such as `class Above extends Att` for `[x>2]`. */
export const isOfSubclass = ({ type, constructor }: Part): boolean => constructor !== (CLASSES[type] ?? constructor);

/** False for an added class of argument, and for an added kind of value, as in `:lang(/de|fr/)`. */
export function isOfCss(argument: Argument): boolean {
  if (argument.type === 'list') return true;
  if (!([AnPlusB, Raw, Values] as unknown[]).includes(argument.constructor)) return false;
  return (
    argument.type !== 'values' || argument.items.every(({ kind }) => ['ident', 'string', 'integer'].includes(kind))
  );
}
