import type { Markup } from './markup.js';
import type { Item, Test } from './query.js';
import { collect, descent, firstAlong, remembered } from './traverse.js';

/** A select that takes one choice has the last option marked, or else, if it drops down, the first that it can. */
function selected({ tree, is, has, nearest, isDisabledOption }: Markup): Test {
  const below = descent(tree, '`:checked`');
  const selectOf = nearest('select');
  const choiceOf = remembered((select, query): Item | false => {
    const options = collect(below, select, (element) => is(element, 'option'), query);
    const dropsDown = !(parseInt(tree.attribute(select, 'size') ?? '') > 1);
    return (
      options.findLast((option) => has(option, 'selected')) ??
      (dropsDown && (options.find((option) => !isDisabledOption(option)) ?? false))
    );
  });
  return (option, query) => {
    const select = selectOf(option, query);
    return select && !has(select, 'multiple') ? choiceOf(select, query) === option : has(option, 'selected');
  };
}

/** Of the radio buttons with one name and one form, the last that is marked unchecks the others. */
function lastOfGroup({ tree, is, has, typeOf, nearest, parent, previous }: Markup): Test {
  const below = descent(tree, '`:checked`');
  const formOf = nearest('form');
  const topOf = firstAlong<Item | false>(parent, (element) => (parent(element) ? undefined : element), false);
  const firstOf = firstAlong<Item | false>(previous, (element) => (previous(element) ? undefined : element), false);
  const winnersFrom = remembered((first, query) => {
    const isRelevant: Test = (element) =>
      is(element, 'form') || (is(element, 'input') && typeOf(element) === 'radio' && has(element, 'checked'));
    // A fragment may have several elements at its top.
    const whole = {};
    const found = collect(
      { ...below, first: (element) => (element === whole ? first : below.first(element)) },
      whole,
      isRelevant,
      query,
    );
    const forms = new Map(
      found
        .filter((element) => is(element, 'form'))
        .reverse()
        .map((form) => [tree.attribute(form, 'id'), form]),
    );
    const groups = new Map<Item | false, Map<string | null, Item>>();
    for (const radio of found.filter((element) => is(element, 'input'))) {
      const form = has(radio, 'form') ? (forms.get(tree.attribute(radio, 'form')) ?? false) : formOf(radio, query);
      groups.set(form, (groups.get(form) ?? new Map<string | null, Item>()).set(tree.attribute(radio, 'name'), radio));
    }
    return new Set([...groups.values()].flatMap((group) => [...group.values()]));
  });
  return (radio, query) =>
    !tree.attribute(radio, 'name') ||
    winnersFrom(firstOf(topOf(radio, query) || null, query) || radio, query).has(radio);
}

export function checked(markup: Markup): Test {
  const { tree, is, has, typeOf } = markup;
  const isToggle = (element: Item): boolean => is(element, 'input') && ['checkbox', 'radio'].includes(typeOf(element));
  if (tree.isChecked)
    return (element) => (is(element, 'option') || isToggle(element)) && tree.isChecked?.(element) === true;
  const [isSelected, isLast] = [selected(markup), lastOfGroup(markup)];
  return (element, query) => {
    if (is(element, 'option')) return isSelected(element, query);
    return isToggle(element) && has(element, 'checked') && (typeOf(element) !== 'radio' || isLast(element, query));
  };
}
