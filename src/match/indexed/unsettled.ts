// What the markup leaves unsettled. For `mayMatch` it is a state, and may be on or off.
import { is } from '../../model/ascii.js';
import type { Part } from '../../model/nodes.js';
import { declaredDirection } from '../states/direction.js';
import { editable } from '../states/html.js';
import { declaredLanguage, inheritsFrom } from '../states/language.js';
import type { Markup } from '../states/markup.js';
import { not, type Test } from '../tree/query.js';
import { firstAlong, selfOrAnyAlong } from '../tree/traverse.js';

interface Unsettled {
  readonly type: 'att' | 'pclass';
  readonly name: string;
  /** Makes the test of the elements for which it is unsettled. */
  readonly where: (markup: Markup) => Test;
  /** The attribute may come to an element that lacks it. */
  readonly mayAppear?: boolean;
}

const opens =
  (markup: Markup): Test =>
  (element) =>
    markup.is(element, 'details', 'dialog');

const isUntilFound =
  ({ tree }: Markup): Test =>
  (element) =>
    is(tree.attribute(element, 'hidden') ?? '', 'until-found');

function hasOpenDirection(markup: Markup): Test {
  const nearest = firstAlong(
    inheritsFrom(markup.tree),
    (element, query) => declaredDirection(markup, element, query),
    '',
  );
  return (element, query) => {
    const direction = nearest(element, query);
    return direction === 'auto' || (direction === '' && query.isInFragment);
  };
}

const hasNoLanguage = ({ tree }: Markup): Test =>
  not(selfOrAnyAlong(inheritsFrom(tree), (element, query) => declaredLanguage(tree, element, query) !== null));

const TABLE: readonly Unsettled[] = [
  // A visitor opens and closes these.
  { type: 'att', name: 'open', where: opens, mayAppear: true },
  // The browser removes it when a search finds text inside.
  { type: 'att', name: 'hidden', where: isUntilFound },
  // A visitor types, or deletes.
  { type: 'pclass', name: 'empty', where: editable },
  // Under `dir="auto"` it follows what is typed, and a fragment takes that of its host.
  { type: 'pclass', name: 'dir', where: hasOpenDirection },
  // A header or a `meta` may give one.
  { type: 'pclass', name: 'lang', where: hasNoLanguage },
];

export const unsettledBy = (part: Part): Unsettled | undefined =>
  TABLE.find(({ type, name }) => part.type === type && is(part.name, name));
