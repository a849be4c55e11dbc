// The languages that add to CSS's selectors. The `dialect` option turns them on, and error messages take their names
// from here.
import type { DialectGrammar } from '../../generated/vocabulary.js';
import { indexDefinitions, joinDefinitions, type Definitions, type Row } from './pseudos.js';

interface DialectRow {
  /** The dialect's name in messages. */
  readonly title: string;
  /**
   * Where the dialect's syntax works, if the title alone does not say so. It completes the phrase "it works only in".
   */
  readonly place?: string;
  /** The files in dialects/ that define the dialect's syntax, without `.pegjs`. */
  readonly grammars: readonly DialectGrammar[];
  readonly pseudos: readonly Row[];
  /** The dialect is for queries that scripts run. Every other dialect is for stylesheets, and is compiled to CSS. */
  readonly isForQueries?: boolean;
  /** The attribute operators that the dialect's grammar reads as other nodes, and that the model therefore lacks. */
  readonly operators?: readonly string[];
}

// prettier-ignore
export const DIALECTS = {
  sass: {
    title: 'Sass',
    grammars: ['preprocessors', 'sass'],
    pseudos: [],
  },
  less: {
    title: 'Less',
    grammars: ['preprocessors', 'less'],
    // The argument names classes of other rules, and may end in `all`.
    pseudos: [[':extend', { takes: 'raw' }]],
  },
  'css-modules': {
    title: 'CSS Modules',
    place: 'a CSS module',
    grammars: [],
    pseudos: [
      [':global :local', { takes: 'relative-selector-list', optional: true }],
      [':export', {}],
      [':import', { takes: 'raw' }],
    ],
  },
  vue: {
    title: 'Vue',
    place: "a Vue component's scoped styles",
    grammars: ['deep-combinators'],
    pseudos: [
      [':deep ::v-deep', { takes: 'relative-selector-list', optional: true }],
      [':slotted ::v-slotted', { takes: 'selector-list' }],
      // The argument is optional, since CSS Modules has a bare `:global`, and a Vue file may use both dialects.
      [':global ::v-global', { takes: 'relative-selector-list', optional: true }],
    ],
  },
  angular: {
    title: 'Angular',
    place: "an Angular component's styles",
    grammars: ['deep-combinators'],
    pseudos: [
      ['::ng-deep', {}],
      // These mean the same as in CSS, but take more than one compound.
      [':host', { origin: 'table', takes: 'selector-list', counts: 'both', optional: true, group: 'tree' }],
      [':host-context', { origin: 'table', takes: 'selector-list', counts: 'both', group: 'tree' }],
    ],
  },
  jquery: {
    title: 'jQuery',
    grammars: ['jquery'],
    isForQueries: true,
    operators: ['!='],
    pseudos: [
      [':contains', { takes: 'text' }],
      [':first :last :even :odd', {}],
      [':eq :nth :gt :lt', { takes: 'integer' }],
      [':header :input :button :text :checkbox :radio :password :file :image :submit :reset :selected :parent', {}],
      [':visible :hidden :animated', {}],
      [':has', { origin: 'table', takes: 'relative-selector-list', counts: 'argument', group: 'tree', mayNest: true }],
    ],
  },
} satisfies Record<string, DialectRow>;

/** A language that adds to the syntax of selectors. */
export type Dialect = keyof typeof DIALECTS;

export const DIALECT_NAMES = Object.keys(DIALECTS) as Dialect[];

export const traitsOf = (dialect: Dialect): DialectRow => DIALECTS[dialect];

export const STYLESHEET_DIALECTS = /* @__PURE__ */ DIALECT_NAMES.filter((name) => !traitsOf(name).isForQueries);

export const placeOf = (dialect: Dialect): string => traitsOf(dialect).place ?? traitsOf(dialect).title;

/** The dialects that define a pseudo-class. */
export const dialectsWith = (name: string): Dialect[] =>
  DIALECT_NAMES.filter((dialect) => Dialects.of([dialect])?.pseudos[0].has(name));

/** A set of dialects. There is one instance for each set. */
export class Dialects {
  private static readonly all = new Map<string, Dialects>();

  readonly grammars: ReadonlySet<DialectGrammar>;
  readonly pseudos: Definitions;
  private readonly joined = new WeakMap<Definitions, Definitions>();

  private constructor(readonly names: readonly Dialect[]) {
    this.grammars = new Set(names.flatMap((name) => DIALECTS[name].grammars));
    const rowsOf = (dialect: Dialect): Row[] =>
      DIALECTS[dialect].pseudos.map(([written, traits]: Row) => [written, { ...traits, dialect }]);
    this.pseudos = indexDefinitions(names.flatMap(rowsOf), 'dialect');
  }

  static of(chosen: readonly Dialect[]): Dialects | null {
    const names = DIALECT_NAMES.filter((name) => chosen.includes(name));
    if (names.length === 0) return null;
    const dialects = Dialects.all.get(names.join()) ?? new Dialects(names);
    Dialects.all.set(names.join(), dialects);
    return dialects;
  }

  /**
   * Returns the dialects' pseudos joined with the caller's own. If both define a name, the caller's definition wins.
   */
  pseudosWith(own: Definitions | null): Definitions {
    if (!own) return this.pseudos;
    if (!this.joined.has(own)) this.joined.set(own, joinDefinitions(this.pseudos, own));
    return this.joined.get(own) as Definitions;
  }
}
