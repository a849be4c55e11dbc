import { closest, matches, selectAll } from 'talius/match';
import { Tally } from './tally.js';

const STATES =
  `:focus :focus-within :hover :target :invalid :valid :defined :modal :open :popover-open :checked :default
  :indeterminate :placeholder-shown :in-range :disabled :read-write :state(on) :dir(rtl) :lang(he)`.split(/\s+/);

const IN_SHADOW = [
  ':host > p',
  ':host p',
  ':host(.a) > *',
  ':host(.b) > *',
  ':host-context(main) b',
  ':host-context(nav) b',
  ':is(:host, p) > *',
  ':not(:host > *)',
  'div > p',
  '* > p',
  '*:host > p',
  ':host.a > p',
  ':host',
  ':scope > *',
  ':host + *',
  'p:lang(he)',
  ':dir(rtl)',
];

/** Sets up a page that has been used. The pointer is moved onto it from outside. */
export function prepareLive(): void {
  customElements.define(
    'live-control',
    class extends HTMLElement {
      static formAssociated = true;
      constructor() {
        super();
        this.attachInternals().states.add('on');
      }
    },
  );
  document.body.innerHTML = `<main lang="he" dir="rtl"><dialog><form id="used"><input required><input placeholder="x">
    <input type="checkbox"><input type="number" min="1" value="2"><input name="matches"><live-control disabled></live-control>
    <not-yet popover></not-yet><input type="radio" checked placeholder="x"><input placeholder="x"></form></dialog><div class="a"></div></main>`;
  const [first, second, box] = document.querySelectorAll('input');
  document.querySelector('dialog')?.showModal();
  document.querySelector<HTMLElement>('not-yet')?.showPopover();
  location.hash = 'used';
  first.focus();
  second.value = 'typed';
  box.indeterminate = true;
  (document.querySelector('div') as Element).attachShadow({ mode: 'open' }).innerHTML =
    '<p><b></b></p><i dir="ltr"><p></p></i>';
}

export function compareLive(): Tally {
  const tally = new Tally();
  const shadow = document.querySelector('div')?.shadowRoot as ShadowRoot;
  const compare = (source: string, root: Document | ShadowRoot, mustFind: boolean): void => {
    const all = [...root.querySelectorAll('*')];
    const theirs = [...root.querySelectorAll(source)];
    const results = [
      [selectAll(source, root), theirs],
      [all.filter((one) => matches(one, source)), all.filter((one) => Element.prototype.matches.call(one, source))],
      [all.map((one) => closest(one, source)), all.map((one) => Element.prototype.closest.call(one, source))],
    ].map((pair) => pair.map((found) => found.map((one) => all.indexOf(one as Element)).join()));
    if (results.every(([ours, native]) => ours === native) && (theirs.length > 0 || !mustFind))
      tally.count('found the same');
    else tally.fail({ source, results });
  };
  for (const state of STATES)
    for (const source of [state, `:not(${state})`]) compare(source, document, source === state);
  for (const source of IN_SHADOW) compare(source, shadow, false);
  return tally;
}
