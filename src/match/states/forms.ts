// Facts about forms that depend on the whole tree: which form owns a control, and which member of a group is active.
import type { Markup } from './markup.js';
import type { AnyElement, Query, Test } from '../tree/query.js';
import { collect, descent, firstAlong, remembered } from '../tree/traverse.js';

export interface Forms {
  /** For each named radio button, the buttons of its group in tree order. */
  readonly groups: Map<AnyElement, AnyElement[]>;
  /** The first submit button of each form. */
  readonly defaultButtons: Set<AnyElement>;
  /** The `details` that are marked open but are closed, because an earlier one with the same name is open. */
  readonly closed: Set<AnyElement>;
}

export function isSubmitButton({ is, has, typeOf, parent }: Markup, element: AnyElement): boolean {
  const type = typeOf(element);
  if (is(element, 'input')) return type === 'submit' || type === 'image';
  if (!is(element, 'button') || type === 'button' || type === 'reset') return false;
  return type === 'submit' || !(has(element, 'command') || has(element, 'commandfor') || is(parent(element), 'select'));
}

/** Makes a function that returns these facts for an element's tree. A query computes them once. */
export function formsOf(markup: Markup, what: string): (element: AnyElement, query: Query) => Forms {
  const { tree, is, has, typeOf, nearest, parent, previous } = markup;
  const below = descent(tree, what);
  const formAround = nearest('form');
  const topOf = firstAlong<AnyElement | false>(parent, (element) => (parent(element) ? undefined : element), false);
  const firstOf = firstAlong<AnyElement | false>(
    previous,
    (element) => (previous(element) ? undefined : element),
    false,
  );

  const survey = remembered((first, query): Forms => {
    const isRelevant: Test = (element) => has(element, 'id') || is(element, 'input', 'button', 'details');
    const all = collect(below, first, isRelevant, query);
    const byId = new Map(all.toReversed().map((element) => [tree.attribute(element, 'id'), element]));
    const ownerOf = (control: AnyElement): AnyElement | false => {
      const id = tree.attribute(control, 'form');
      if (id === null) return formAround(control, query);
      const named = (id && byId.get(id)) || null;
      return is(named, 'form') && (named as AnyElement);
    };

    const forms: Forms = { groups: new Map(), defaultButtons: new Set(), closed: new Set() };
    const radios = new Map<AnyElement | false, Map<string, AnyElement[]>>();
    const [served, opened] = [new Set<AnyElement | false>([false]), new Set<string>()];
    for (const element of all) {
      const name = tree.attribute(element, 'name');
      if (name && is(element, 'details') && has(element, 'open')) {
        if (opened.has(name)) forms.closed.add(element);
        opened.add(name);
      } else if (name && is(element, 'input') && typeOf(element) === 'radio') {
        const owner = ownerOf(element);
        const byName = radios.get(owner) ?? new Map<string, AnyElement[]>();
        const group = byName.get(name) ?? [];
        radios.set(owner, byName.set(name, group));
        group.push(element);
        forms.groups.set(element, group);
      } else if (isSubmitButton(markup, element) && !served.has(ownerOf(element))) {
        served.add(ownerOf(element));
        forms.defaultButtons.add(element);
      }
    }
    return forms;
  });
  return (element, query) => survey(firstOf(topOf(element, query) || null, query) || element, query);
}
