// The attributes and pseudo-classes that the markup does not settle. `mayMatch` treats each as a state that may be on
// or off.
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
  /** Makes a test for the elements on which the part is unsettled. */
  readonly where: (markup: Markup) => Test;
  /** An element that lacks the attribute may get it later. */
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
  // A visitor can open and close `details` and `dialog`.
  { type: 'att', name: 'open', where: opens, mayAppear: true },
  // The browser removes `hidden="until-found"` when a search finds text inside.
  { type: 'att', name: 'hidden', where: isUntilFound },
  // A visitor can type or delete text.
  { type: 'pclass', name: 'empty', where: editable },
  // Under `dir="auto"` the direction follows the typed text, and a fragment takes the direction of its host.
  { type: 'pclass', name: 'dir', where: hasOpenDirection },
  // An HTTP header or a `meta` may set the language.
  { type: 'pclass', name: 'lang', where: hasNoLanguage },
];

export const unsettledBy = (part: Part): Unsettled | undefined =>
  TABLE.find(({ type, name }) => part.type === type && is(part.name, name));
