// CSS nesting: builds the tree that a nested selector stands for. The new tree shares every node that does not change.
import type { Settings } from '../../language/settings.js';
import { STANDARD, logicOf } from '../../language/pseudos.js';
import type { Compound, InvalidItem, List, Part, Rule } from '../../model/nodes.js';
import { isPlainStar, isPseudo, isRule, itemsOf, listsOf } from '../../model/queries.js';
import { copyOf, withItems, withLists } from '../../model/copies.js';
import { TaliusEditError } from '../edit-error.js';
import { requireRoom, splitAtAmpersands } from './ampersands.js';
import type { Parent } from './parent.js';

/** What the pseudos around a rule allow in it. */
interface Place {
  /** Compounds may be put before the rule's first compound without changing what the rule is relative to. */
  readonly takesAncestors: boolean;
  readonly takesCombinators: boolean;
  readonly isInHas: boolean;
}

const TOP: Place = { takesAncestors: true, takesCombinators: true, isInHas: false };

/**
 * Replaces each `&` with the parent. The methods recurse once for each bracket, and use loops because callbacks would
 * take more of the call stack.
 */
export class Substitution {
  /** How often the parent has been inserted. */
  count = 0;
  private growth = 0;

  constructor(
    private readonly parent: Parent,
    private readonly settings: Settings,
  ) {}

  /** `> a` and `a` start with an implied `&`; `a &` and `:is(&) a` do not. */
  nested(rule: Rule): Rule {
    const before = this.count;
    const resolved = this.rule(rule, TOP);
    if (!rule.compounds[0].combinator && this.count > before) return resolved;
    const [first, ...rest] = resolved.compounds;
    const { inline, asCompound } = this.spend(this.parent);
    const outer = inline ? inline.rule.compounds : [asCompound];
    return copyOf(resolved, { compounds: [...outer, copyOf(first, { combinator: first.combinator ?? ' ' }), ...rest] });
  }

  list(list: List, place = TOP): List {
    const before = this.count;
    const items: (Rule | InvalidItem)[] = [];
    for (const item of itemsOf(list))
      items.push(isRule(item) ? this.rule(item, place) : { ...item, text: this.text(item.text) });
    return this.count > before ? withItems(list, items) : list;
  }

  private rule(rule: Rule, place: Place): Rule {
    const before = this.count;
    const compounds: Compound[][] = [];
    for (const compound of rule.compounds) compounds.push(this.compound(compound, place));
    return this.count > before ? copyOf(rule, { compounds: compounds.flat() }) : rule;
  }

  /** Returns the new compound, preceded by the parent's ancestors if they were inserted. */
  private compound(compound: Compound, place: Place): Compound[] {
    const before = this.count;
    const parent = (place.isInHas && this.parent.inHas) || this.parent;
    let ancestors: readonly Compound[] = [];
    let { combinator } = compound;
    let tag: Part | undefined;
    const rest: Part[] = [];
    for (const part of compound.parts) {
      if (part.type === 'tag') tag = part;
      else if (part.type !== 'nesting') rest.push(this.part(part, place));
      else {
        requirePlain(part, parent);
        const { inline, wrapped } = this.spend(parent);
        const fits =
          inline &&
          // Otherwise the result could be like `:host(.a:not(.b .c))`, which makes the whole rule invalid.
          (inline.isSimple || place.takesCombinators) &&
          // `.c &` in `.a .b` is not `.c .a .b`: the `.c` may be inside the `.a`.
          (inline.ancestors.length === 0 || (place.takesAncestors && !combinator)) &&
          // `div&` in `p` is `div:is(p)`: a compound has one type selector.
          (!inline.tag || !tag || isPlainStar(inline.tag) || isPlainStar(tag));
        if (fits && inline.ancestors.length > 0)
          [ancestors, combinator] = [inline.ancestors, inline.rule.subject.combinator];
        if (fits && inline.tag && (!tag || isPlainStar(tag))) tag = inline.tag;
        for (const one of fits ? inline.rest : [wrapped]) rest.push(one);
      }
    }
    if (this.count === before) return [compound];
    return [...ancestors, copyOf(compound, { combinator, parts: tag ? [tag, ...rest] : rest })];
  }

  private part(part: Part, place: Place): Part {
    const before = this.count;
    if (isPseudo(part) && part.argument?.type === 'raw') {
      const argument = copyOf(part.argument, { text: this.text(part.argument.text) });
      return this.count > before ? copyOf(part, { argument }) : part;
    }
    const lists = listsOf(part);
    if (lists.length === 0) return part;
    const resolved = new Map<List, List>();
    for (const list of lists) resolved.set(list, this.list(list, placeInside(part, place)));
    if (this.count === before) return part;

    const copy =
      isPseudo(part) && part.argument
        ? copyOf(part, { argument: withLists(part.argument, resolved) })
        : withLists(part, resolved);
    if (listsOf(copy).some((list, index) => list !== resolved.get(lists[index])))
      throw new TaliusEditError(
        { node: part, text: this.parent.text },
        'its class must keep each list in a field or an array',
      );
    return copy;
  }

  /** CSS Nesting counts an `&` in an unknown pseudo or an ignored item too. */
  private text(text: string): string {
    return splitAtAmpersands(text).reduce((joined, piece) => joined + this.spend(this.parent).text + piece);
  }

  /** Counts the parent's length before the parent is inserted, so that runaway growth stops early. */
  private spend(parent: Parent): Parent {
    this.count++;
    requireRoom((this.growth += parent.leastLength), this.settings, parent.text);
    return parent;
  }
}

/** An edited grammar may have added syntax to `&`, which replacing it with the parent would lose. */
function requirePlain(part: Part, { text }: Parent): void {
  if (part.end - part.start > 1)
    throw new TaliusEditError({ node: part, text }, 'resolveNesting would drop syntax that it does not know');
}

function placeInside(part: Part, outer: Place): Place {
  if (!isPseudo(part)) return { takesAncestors: false, takesCombinators: false, isInHas: outer.isInHas };
  const isHas = logicOf(part) === 'related';
  const takesCompounds = STANDARD[0].get(part.name)?.takes.startsWith('compound');
  const takesRules = part.argument?.type === 'nth' || (logicOf(part) !== undefined && !takesCompounds);
  const takesCombinators = takesRules && outer.takesCombinators;
  return { takesAncestors: takesCombinators && !isHas, takesCombinators, isInHas: outer.isInHas || isHas };
}
