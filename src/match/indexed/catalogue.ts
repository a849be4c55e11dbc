// A tree's elements in document order, indexed by id, class, name and attribute. The catalogue finds the candidates for
// a rule. Some candidates may not match, because the keys are in lower case whatever the document's mode.
import { logicOf } from '../../language/pseudos.js';
import { asciiLowercase } from '../../model/ascii.js';
import type { Combinator, Compound, Part, Rule } from '../../model/nodes.js';
import { originOf } from '../../model/pseudo.js';
import { rulesOf } from '../../model/queries.js';
import { isOfSubclass } from '../compiler/added-syntax.js';
import { OPPOSITES } from '../compiler/comparisons.js';
import { upToPseudoElement } from './may-match.js';
import type { AnyElement } from '../tree/query.js';
import { descent } from '../tree/traverse.js';
import type { Tree } from '../tree/tree.js';
import { unsettledBy } from './unsettled.js';

/** The pseudo-classes for which the caller has a function. */
type Matchers = ReadonlyMap<string, unknown>;

/** A range of places, from `start` up to but not including `end`. A place is an element's index in document order. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** Places in rising order. */
type Places = readonly number[];

const NOWHERE: Places = [];

/** The index of the first place that is at least `least`. */
function firstFrom(places: Places, least: number): number {
  let [low, high] = [0, places.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (places[middle] < least) low = middle + 1;
    else high = middle;
  }
  return low;
}

export const union = (lists: readonly Places[]): Places =>
  lists.length === 1 ? lists[0] : [...new Set(lists.flat())].sort((a, b) => a - b);

/** Lists of places by name, ignoring case. */
class Register {
  private readonly places = new Map<string, number[]>();

  /** Places must be added in rising order. */
  add(name: string, place: number): void {
    const places = this.places.get(name.toLowerCase());
    if (!places) this.places.set(name.toLowerCase(), [place]);
    else if (places.at(-1) !== place) places.push(place);
  }

  get(name: string): Places {
    return this.places.get(name.toLowerCase()) ?? NOWHERE;
  }
}

export class Catalogue {
  readonly elements: AnyElement[] = [];
  /** For each element, the place after its last descendant, and the place of its parent or -1. */
  private readonly ends: number[] = [];
  private readonly parents: number[] = [];
  private readonly byId = new Register();
  private readonly byClass = new Register();
  private readonly byName = new Register();
  /** Each list is built when a selector first needs it, since an adapter may be unable to list attributes. */
  private readonly byAttribute = new Map<string, Places>();
  private readonly everywhere: Places;

  /** Reads an element, its following siblings, and all their descendants. */
  constructor(
    private readonly tree: Tree,
    start: AnyElement | null,
  ) {
    const { first, next } = descent(tree, 'below a root');
    let parent = -1;
    for (let element = start; element || parent >= 0;) {
      if (element) {
        parent = this.add(element, parent);
        element = first(element);
      } else {
        this.ends[parent] = this.elements.length;
        element = next(this.elements[parent]);
        parent = this.parents[parent];
      }
    }
    this.everywhere = this.elements.map((_, place) => place);
  }

  private add(element: AnyElement, parent: number): number {
    const { tree } = this;
    const place = this.elements.push(element) - 1;
    this.parents.push(parent);
    this.ends.push(place + 1);
    this.byName.add(tree.name(element), place);
    const id = tree.attribute(element, 'id');
    if (id !== null) this.byId.add(id, place);
    for (const name of tree.attribute(element, 'class')?.split(/[ \t\n\f\r]+/) ?? []) this.byClass.add(name, place);
    return place;
  }

  /** The range of an element and its descendants, if the element is in the catalogue. */
  rangeOf(element: AnyElement): Range | undefined {
    const start = this.elements.indexOf(element);
    return start < 0 ? undefined : { start, end: this.ends[start] };
  }

  /**
   * Visits the candidates for a rule's subject within a range, in rising order, until a visit returns true. Returns
   * whether one did. The candidates are the places that can be reached from the rule's rarest compound.
   */
  someCandidate({ compounds }: Rule, matchers: Matchers, within: Range, visit: (place: number) => boolean): boolean {
    let subjects = this.everywhere;
    let anchors: Places | undefined;
    let rarest = 0;
    for (let index = 0; index < compounds.length; index++) {
      const places = this.placesOf(compounds[index], matchers);
      if (places?.length === 0) return false;
      // A compound without a list may match outside the tree, as `:host` does, so it cannot be the starting point.
      if (places && places.length <= (anchors?.length ?? Infinity)) [anchors, rarest] = [places, index];
      subjects = places ?? this.everywhere;
    }
    const combinators = compounds.slice(rarest + 1).map(({ combinator }) => combinator);
    const ranges =
      anchors && anchors.length < subjects.length ? anchors.map((place) => this.reachOf(place, combinators)) : [within];

    let from = within.start;
    for (const { start, end } of ranges.sort((a, b) => a.start - b.start)) {
      const last = Math.min(end, within.end);
      for (let index = firstFrom(subjects, Math.max(start, from)); subjects[index] < last; index++)
        if (visit(subjects[index])) return true;
      from = Math.max(from, last);
    }
    return false;
  }

  /** The range that a row of combinators can reach from an element. */
  private reachOf(anchor: number, combinators: readonly (Combinator | null)[]): Range {
    const { ends, elements } = this;
    const endOfSiblings = ends[this.parents[anchor]] ?? elements.length;
    // An edited grammar's combinator may lead anywhere.
    if (!combinators.every((one) => one === ' ' || one === '>' || one === '+' || one === '~'))
      return { start: 0, end: elements.length };
    let place = anchor;
    for (const combinator of combinators) {
      if (combinator === ' ' || combinator === '>') return { start: place + 1, end: ends[place] };
      if (combinator === '~' || ends[place] === endOfSiblings) return { start: ends[place], end: endOfSiblings };
      place = ends[place];
    }
    return { start: place, end: place + 1 };
  }

  /** The shortest list that contains every element that a compound may match, if any of its parts has a list. */
  private placesOf(compound: Compound, matchers: Matchers): Places | undefined {
    let shortest: Places | undefined;
    for (const part of upToPseudoElement(compound)) {
      const places = this.placesOfPart(part, matchers);
      if (places && places.length < (shortest?.length ?? Infinity)) shortest = places;
    }
    return shortest;
  }

  private placesOfPart(part: Part, matchers: Matchers): Places | undefined {
    if (isOfSubclass(part)) return undefined;
    switch (part.type) {
      case 'id':
        return this.byId.get(part.name);
      case 'class':
        return this.byClass.get(part.name);
      case 'tag':
        return part.universal ? undefined : this.byName.get(part.name);
      case 'att': {
        // A visitor may set `open`, and an added operator may match where the attribute is missing.
        const isNeeded = !unsettledBy(part)?.mayAppear && !(part.operator && OPPOSITES[part.operator]);
        return part.namespace === null && isNeeded ? this.withAttribute(part.name) : undefined;
      }
      case 'pclass': {
        if (logicOf(part) !== 'any' || originOf(part) !== 'table' || matchers.has(part.name)) return undefined;
        const lists = rulesOf(part).map(({ subject }) => this.placesOf(subject, matchers));
        return lists.every((places) => places !== undefined) ? union(lists) : undefined;
      }
      default:
        return undefined;
    }
  }

  private withAttribute(name: string): Places {
    const has = (place: number, spelling: string): boolean =>
      this.tree.attribute(this.elements[place], spelling) !== null;
    const lower = asciiLowercase(name);
    const places =
      this.byAttribute.get(name) ??
      this.everywhere.filter((place) => has(place, name) || (lower !== name && has(place, lower)));
    this.byAttribute.set(name, places);
    return places;
  }
}
