import { asciiLowercase } from '../model/ascii.js';
import type { Part, Pseudo } from '../model/nodes.js';
import { PseudoNode, type PseudoRow } from '../model/pseudo.js';
import { isHost, rulesOf } from '../model/queries.js';
import type { Kind } from './kinds.js';

interface Traits extends Pick<PseudoRow, 'origin' | 'level' | 'counts'> {
  takes: Kind;
  /** The pseudo may also be written without an argument. */
  optional?: boolean;
  /**
   * For a logical pseudo-class: whether the element must match `any` selector of the list, or `none`, or a `related`
   * element must match one.
   */
  logic?: 'any' | 'none' | 'related';
  /** The pseudo may be nested in itself, which CSS's `:has()` may not. */
  mayNest?: boolean;
  /** The dialect that defines the pseudo. */
  dialect?: string;
  /** The only names that the argument may be. */
  keywords?: string;
  /** For a pseudo-element, the pseudos that may follow it: names with their colons, and names of groups. */
  then?: string;
  /**
   * `abiding`: a tree-abiding pseudo-element, which may follow `::slotted()`.
   * `tree`: depends on the tree around an element, so it may not follow an element-backed pseudo-element.
   * `free`: all the rest. Every `abiding` pseudo is `free` too.
   */
  group: 'abiding' | 'tree' | 'free';
}

export type Definition = PseudoRow & Readonly<Traits>;

/** The logical pseudo-classes that may follow a pseudo-element. */
export const LOGICAL = ':is :where :not ';
const USER_ACTION = LOGICAL + ':hover :active :focus :focus-visible :focus-within ';
const SCROLLBAR =
  ':horizontal :vertical :decrement :increment :start :end :double-button :single-button :no-button :corner-present';
const ELEMENT_BACKED = 'free abiding';

/** Some names with their colons, and the traits that they share. */
export type Row = readonly [names: string, traits: Partial<Traits>];

/**
 * Every pseudo that strict mode knows. Unless its row says otherwise, a pseudo takes no argument, is of level 4, is in
 * the group `free`, and counts as itself for specificity.
 */
// prettier-ignore
const TABLE: Row[] = [
  [':link :visited :active', { level: 1 }],
  [':hover :focus', { level: 2 }],
  [':first-child', { level: 2, group: 'tree' }],
  [':lang', { level: 2, takes: 'string-list' }],
  [':target :enabled :disabled :checked', { level: 3 }],
  [':root :empty :last-child :only-child :first-of-type :last-of-type :only-of-type', { level: 3, group: 'tree' }],
  [':nth-child :nth-last-child', { level: 3, takes: 'an+b-of', counts: 'both', group: 'tree' }],
  [':nth-of-type :nth-last-of-type', { level: 3, takes: 'an+b', group: 'tree' }],
  [':not', { level: 3, takes: 'selector-list', logic: 'none', counts: 'argument' }],
  [':is :matches', { takes: 'forgiving-selector-list', logic: 'any', counts: 'argument' }],
  [':where', { takes: 'forgiving-selector-list', logic: 'any', counts: 'nothing' }],
  [':has', { takes: 'relative-selector-list', logic: 'related', counts: 'argument', group: 'tree' }],
  [':scope', { group: 'tree' }],
  [':dir', { takes: 'ident' }],
  [':any-link :focus-visible :focus-within :defined :open :popover-open :modal :fullscreen :picture-in-picture', {}],
  [':playing :paused :seeking :buffering :stalled :muted :volume-locked', {}],
  [':read-only :read-write :placeholder-shown :autofill :default :unchecked :indeterminate :required :optional', {}],
  [':valid :invalid :user-valid :user-invalid :in-range :out-of-range :high-value :low-value :optimal-value', {}],
  [':snapped :snapped-x :snapped-y :snapped-block :snapped-inline :target-current :target-before :target-after', {}],
  [':active-view-transition :has-slotted :animated-image :navigation-source :xr-overlay', {}],
  [':active-view-transition-type', { takes: 'ident-list' }],
  [':link-to', { takes: 'raw' }],
  [':host', { takes: 'compound-selector', counts: 'both', optional: true, group: 'tree' }],
  [':host-context', { takes: 'compound-selector', counts: 'both', group: 'tree' }],
  [':nth-col :nth-last-col', { takes: 'an+b', group: 'tree' }],
  [':blank :local-link :past :future :interest-source :interest-target', { level: 5 }],
  [':current', { level: 5, takes: 'compound-selector-list', optional: true, group: 'tree' }],
  [':heading', { level: 5, takes: 'integer-list', optional: true, group: 'tree' }],
  [':state', { level: 5, takes: 'ident' }],

  ['::first-line ::first-letter', { level: 1 }],
  ['::before ::after', { level: 2, then: LOGICAL + '::marker', group: 'abiding' }],
  ['::marker ::placeholder ::backdrop ::checkmark ::picker-icon ::interest-button ::view-transition', { group: 'abiding' }],
  ['::file-selector-button ::slider-thumb ::slider-track ::slider-fill ::step-control ::step-up ::step-down', { then: USER_ACTION, group: 'abiding' }],
  ['::field-content ::field-component ::field-separator ::clear-icon ::reveal-icon ::color-swatch', { then: USER_ACTION, group: 'abiding' }],
  ['::details-content', { then: ELEMENT_BACKED, group: 'abiding' }],
  ['::picker', { takes: 'ident', keywords: 'select', then: ELEMENT_BACKED, group: 'abiding' }],
  ['::part', { takes: 'idents', then: ELEMENT_BACKED, group: 'tree' }],
  ['::slotted', { takes: 'compound-selector', counts: 'both', then: 'abiding', group: 'tree' }],
  ['::target-text ::spelling-error ::grammar-error', {}],
  ['::selection', { then: LOGICAL + ':window-inactive' }],
  ['::search-text', { then: LOGICAL + ':current' }],
  ['::highlight', { takes: 'ident-or-wildcard' }],
  ['::cue ::cue-region', { takes: 'compound-selector-list', optional: true, then: USER_ACTION }],
  ['::column', { then: '::scroll-marker' }],
  ['::nth-fragment', { takes: 'an+b' }],
  ['::scroll-marker', { then: USER_ACTION + ':target-current :target-before :target-after' }],
  ['::scroll-marker-group', { then: LOGICAL + ':hover :focus-within' }],
  ['::scroll-button', { takes: 'ident-or-wildcard', keywords: 'up down left right block-start block-end inline-start inline-end prev next', then: USER_ACTION + ':enabled :disabled' }],
  ['::view-transition-group ::view-transition-group-children ::view-transition-image-pair ::view-transition-old ::view-transition-new', { takes: 'transition-name', then: LOGICAL + ':only-child', group: 'abiding' }],

  // No standard has these, but Chromium and Safari do, and stylesheets use them.
  [':window-inactive :-webkit-any-link :-webkit-autofill :-webkit-drag :-webkit-full-screen', {}],
  [':-webkit-any', { takes: 'compound-selector-list', logic: 'any', group: 'tree' }],
  [SCROLLBAR, { group: 'tree' }],
  ['::-webkit-scrollbar ::-webkit-scrollbar-button ::-webkit-scrollbar-corner ::-webkit-scrollbar-thumb ::-webkit-scrollbar-track ::-webkit-scrollbar-track-piece ::-webkit-resizer', { then: LOGICAL + ':hover :active :enabled :disabled :window-inactive ' + SCROLLBAR }],
];

/** Puts a pseudo's name in lower case, unless it is a custom name such as `:--myButton`. */
export const normalName = (name: string): string => (name.startsWith('--') ? name : asciiLowercase(name));

/** Definitions by name: pseudo-classes, then pseudo-elements. */
export type Definitions = readonly [Map<string, Definition>, Map<string, Definition>];

function define(isElement: boolean, name: string, origin: Definition['origin'], traits: Partial<Traits>): Definition {
  const {
    takes = 'none',
    optional = false,
    level = 4,
    counts = 'itself',
    logic,
    mayNest,
    dialect,
    keywords,
    then = LOGICAL,
    group = 'free',
  } = traits;
  return {
    type: isElement ? 'pelement' : 'pclass',
    name,
    origin,
    takes,
    optional,
    level,
    counts,
    logic,
    mayNest,
    dialect,
    keywords,
    then,
    group,
  };
}

export function indexDefinitions(rows: readonly Row[], origin: Definition['origin']): Definitions {
  const index: Definitions = [new Map(), new Map()];
  for (const [names, traits] of rows) {
    for (const written of names.split(' ')) {
      const colons = written[1] === ':' ? 2 : 1;
      const definition = define(colons === 2, normalName(written.slice(colons)), traits.origin ?? origin, traits);
      // The pseudo-elements of CSS 1 and 2 have one colon. Level 3 brought the second.
      if (colons === 1 || definition.level < 3) index[0].set(definition.name, definition);
      if (colons === 2) index[1].set(definition.name, { ...definition, level: Math.max(definition.level, 3) });
    }
  }
  return index;
}

/** Returns definitions for the caller's pseudos, named with their colons. Each may take any argument or none. */
export const anyArgumentFor = (names: readonly string[]): Definitions =>
  indexDefinitions(
    names.map((name): Row => [name, { takes: 'raw', optional: true }]),
    'caller',
  );

export const STANDARD = indexDefinitions(TABLE, 'table');

/** Looks up a name as it is written. An unknown name takes any text as its argument, or none. */
export function definitionOf(isElement: boolean, name: string, own: Definitions | null): Definition {
  const side = isElement ? 1 : 0;
  const found = own?.[side].get(name) ?? STANDARD[side].get(name);
  if (found) return found;
  const lower = normalName(name);
  if (lower !== name) return definitionOf(isElement, lower, own);
  return define(isElement, name, 'unknown', { takes: 'raw', optional: true, then: USER_ACTION });
}

export const isKnown = (isElement: boolean, name: string, own: Definitions | null): boolean =>
  definitionOf(isElement, name, own).origin !== 'unknown';

/** Whether a pseudo is a pseudo-element that may be written with one colon, such as `:before`. */
export const isLegacyElement = ({ type, name }: Pick<Pseudo, 'type' | 'name'>): boolean =>
  type === 'pelement' && STANDARD[0].get(name)?.type === 'pelement';

export const logicOf = (part: Part): Definition['logic'] =>
  part.type === 'pclass' ? STANDARD[0].get(part.name)?.logic : undefined;

/** Whether the selectors in a part's argument are about the element itself. */
export const isAboutElement = (part: Part): boolean => logicOf(part) === 'any' || logicOf(part) === 'none';

/** Whether a part may match a shadow host. Even `*` does not match one. */
export function mayBeHost(part: Part): boolean {
  if (part.type === 'nesting' || isHost(part) || (part.type === 'pclass' && part.name === 'scope')) return true;
  return isAboutElement(part) && rulesOf(part).some(({ subject }) => subject.parts.some(mayBeHost));
}

/** Whether a part is one of the pseudo-classes that the dialect `jquery` adds, and no option has redefined. */
export function isOfJquery(part: Part): boolean {
  const row = part.type === 'pclass' ? (PseudoNode.rowOf(part) as Definition | undefined) : undefined;
  return row?.dialect === 'jquery' && row.origin === 'dialect';
}

/** `-moz-focusring`, but not `--custom` */
export const isVendor = (name: string): boolean => name[0] === '-' && name.indexOf('-', 1) > 1;

/** `-moz-focusring`, but not the `-mt-4` of the utility class `md:-mt-4` */
export const hasVendorPrefix = (name: string): boolean => /^-(webkit|moz|ms|o)-/.test(name);

const eachOnce = ([classes, elements]: Definitions): Definition[] => [
  ...[...classes.values()].filter(({ type }) => type === 'pclass'),
  ...elements.values(),
];

const ALL_STANDARD = eachOnce(STANDARD);

/** Every definition, the caller's own first. */
export const allDefinitions = (own: Definitions | null): readonly Definition[] =>
  own ? [...eachOnce(own), ...ALL_STANDARD] : ALL_STANDARD;

/** Joins two sets of definitions. If both have a name, the second set wins. */
export const joinDefinitions = (first: Definitions | null, second: Definitions): Definitions =>
  first ? [new Map([...first[0], ...second[0]]), new Map([...first[1], ...second[1]])] : second;
