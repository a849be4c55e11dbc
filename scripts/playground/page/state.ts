// The page's state, which lives in the fragment of its URL.
export const SWITCHES = ['strict', 'relative', 'forgiving'] as const;

export interface State extends Record<(typeof SWITCHES)[number], boolean> {
  view: string;
  /** The rule that the grammar's view shows. */
  rule: string;
  selector: string;
  /** A dialect's name. Any other text means plain CSS. */
  dialect: string;
  html: string;
}

const DEFAULTS: State = {
  view: 'try',
  rule: '',
  selector: 'nav > a.external[rel=license]:hover, li:nth-child(odd of .item)',
  dialect: '',
  strict: true,
  relative: false,
  forgiving: false,
  html: `<nav id="top">
  <a class="external" rel="license" href="/mit">Licence</a>
</nav>
<ul>
  <li class="item md:w-1/2">One</li>
  <li class="item"><input type="radio" checked></li>
  <li class="item" data-id="3">Three</li>
</ul>`,
};

/** The fields that a fragment names. */
export function fieldsOf(fragment: string): Partial<State> {
  const entries = [...new URLSearchParams(fragment.slice(1))].filter(([key]) => Object.hasOwn(DEFAULTS, key));
  return Object.fromEntries(
    entries.map(([key, value]) => [key, typeof DEFAULTS[key as keyof State] === 'boolean' ? value === 'true' : value]),
  );
}

export const readState = (): State => ({ ...DEFAULTS, ...fieldsOf(location.hash) });

export function fragmentOf(state: State): string {
  const changed = Object.entries(state).filter(([key, value]) => value !== DEFAULTS[key as keyof State]);
  return '#' + new URLSearchParams(changed.map(([key, value]) => [key, String(value)])).toString();
}

/** Each example sets the options too. */
export const EXAMPLES: [label: string, isBad: boolean, state: Partial<State>][] = [
  ['Basics', false, { selector: 'nav > a.external[rel=license]' }],
  [':has()', false, { selector: 'ul > li:has(:checked) + *, #top :is(a, button)' }],
  ['Nested', false, { selector: '> body :not(nav, ul) /* why not */ , &:hover', relative: true }],
  ['Sass', false, { selector: '.item, &__title, .icon-#{$name}', dialect: 'sass' }],
  ['Scraping', false, { selector: 'li:gt(0):not(:contains(x)), a:last', dialect: 'jquery' }],
  ['Unquoted', true, { selector: 'li[data-id=3]' }],
  ['Tailwind', true, { selector: 'li.md:w-1/2' }],
  ['jQuery', true, { selector: 'input:radio, li:first' }],
  ['Unsure', true, { selector: '#rows[0].name' }],
];
