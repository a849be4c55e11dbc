import type { List, Rule } from '../model/nodes.js';
import type { DomContainer, DomElement } from './adapters/dom.js';
import { prepare, type MatchOptions } from './prepare.js';
import { Query, type Item } from './query.js';
import { collect, descent } from './traverse.js';

/** A selector that is ready for many queries. Called as a function, it is `matches`. */
export interface Compiled<Element = DomElement, Container = DomContainer> {
  (element: Element): boolean;
  readonly matches: (element: Element) => boolean;
  readonly closest: (element: Element) => Element | null;
  readonly selectOne: (root: Element | Container) => Element | null;
  readonly selectAll: (root: Element | Container) => Element[];
}

/**
 * Compiles a selector for reuse. It throws for anything that it could not evaluate.
 *
 * @example
 * const isExternal = compile('a[href^="https:"]');
 * links.filter(isExternal);
 */
export function compile<Element = DomElement, Container = DomContainer>(
  selector: string | List | Rule,
  options?: MatchOptions<Element, Container>,
): Compiled<Element, Container> {
  const { test, tree, scope } = prepare(selector, options as MatchOptions<Item, Item>);

  const kindOf = (node: unknown, name: string, takesContainer: boolean): string => {
    const kind = typeof node === 'object' && node !== null && (tree.kind ? tree.kind(node) : 'element');
    if (kind === 'element' || (kind && takesContainer)) return kind;
    throw new TypeError(
      `${name} must be an element${takesContainer ? ' or a document' : ''} that the adapter can read`,
    );
  };
  if (scope !== undefined) kindOf(scope, 'option scope', false);

  const queryFrom = (node: Item, name: 'element' | 'root'): Query => {
    const isElement = kindOf(node, name, name === 'root') === 'element';
    return new Query(scope ?? (isElement ? node : null), tree.isQuirks?.(node) ?? false);
  };
  const select = (root: Item, most?: number): Item[] =>
    collect(descent(tree, 'below a root'), root, test, queryFrom(root, 'root'), most);
  const matches = (element: Item): boolean => test(element, queryFrom(element, 'element'));
  const closest = (element: Item): Item | null => {
    const query = queryFrom(element, 'element');
    let found: Item | null = element;
    while (found && !test(found, query)) found = tree.parent(found);
    return found;
  };

  const compiled: Compiled<Item, Item> = Object.assign((element: Item) => matches(element), {
    matches,
    closest,
    selectOne: (root: Item) => select(root, 1)[0] ?? null,
    selectAll: (root: Item) => select(root),
  });
  return compiled as unknown as Compiled<Element, Container>;
}
