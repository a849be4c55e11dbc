import { parse, validate, type Fix, type Span } from '../../../src/index.js';
import { DIALECTS, DIALECT_NAMES } from '../../../src/language/dialects.js';
import { coloured } from './colour.js';
import { button, byId, describeException, prose } from './dom.js';
import { diagnosticsOf, panelsOfRules, textsOf } from './panels.js';
import { droppedTagsIn, matchesOf } from './sample.js';
import { EXAMPLES, SWITCHES, fieldsOf, fragmentOf, readState, type State } from './state.js';
import { treeOf } from './tree.js';

/** The longest selector that a person can read, and that the page can redraw after each key. */
const MAX_LENGTH = 10_000;

export function start(): void {
  const [selector, html] = ['selector', 'html'].map((id) => byId<HTMLTextAreaElement>(id));
  const dialects = byId<HTMLSelectElement>('dialect');
  let state = readState();

  /**
   * Draws the page. If an edited action throws, the exception replaces the results, which would otherwise be the
   * previous selector's.
   */
  function render(): void {
    let crash = '';
    try {
      draw();
    } catch (error) {
      crash = `The parser threw an exception that is no syntax error.\n\n${describeException(error)}`;
      byId('coloured').textContent = selector.value + ' ';
      byId('diagnostics').replaceChildren();
    }
    Object.assign(byId('crash'), { textContent: crash, hidden: !crash });
    byId('results').hidden = !!crash;
  }

  function draw(): void {
    const isGrammar = state.view === 'grammar';
    for (const [view, isShown] of Object.entries({ try: !isGrammar, grammar: isGrammar })) {
      byId(view).hidden = !isShown;
      byId('to-' + view).ariaCurrent = isShown ? 'page' : null;
    }
    if (selector.value !== state.selector) selector.value = state.selector;
    if (html.value !== state.html) html.value = state.html;
    for (const name of SWITCHES) byId<HTMLInputElement>(name).checked = state[name];
    const dialect = DIALECT_NAMES.find((name) => name === state.dialect);
    dialects.value = dialect ?? '';

    // The field has turned each line end into LF.
    const source = selector.value;
    const options = {
      strict: state.strict,
      relative: state.relative,
      forgiving: state.forgiving,
      dialect,
      lint: true,
      maxLength: MAX_LENGTH,
    };
    const diagnostics = validate(source, options);
    const list = diagnostics.some(({ severity }) => severity === 'error') ? undefined : parse(source, options);
    const light = (span?: Span): void =>
      byId('coloured').replaceChildren(...coloured(source.slice(0, 2 * MAX_LENGTH), options, diagnostics, span));

    light();
    selector.ariaInvalid = String(!list);
    byId('diagnostics').replaceChildren(...diagnosticsOf(diagnostics, apply));
    byId('parsed').hidden = !list;
    byId('waiting').hidden = !!list;
    byId('rules').replaceChildren(...(list ? panelsOfRules(list, options) : []));
    byId('texts').replaceChildren(...(list ? textsOf(list, options) : []));
    byId('tree').replaceChildren(...(list ? treeOf(list, light) : []));
    byId('json').textContent = list ? JSON.stringify(list, null, 2) : '';
    byId('dropped').replaceChildren(...prose(droppedTagsIn(state.html)));
    const [lines, summary, isRefused] = matchesOf(state.html, list && source, options);
    byId('matches').replaceChildren(lines);
    byId('matches').scrollTop = byId('matches').querySelector('mark')?.offsetTop ?? 0;
    byId('count').replaceChildren(...prose(summary));
    byId('count').classList.toggle('refused', isRefused);
  }

  /** Makes an edit as if it were typed, so that both the field's undo and the browser's Back button revert it. */
  function apply({ offset, endOffset, text }: Fix): void {
    update({}, true);
    selector.focus();
    selector.setSelectionRange(offset, endOffset);
    // This call is deprecated, but no other way to edit a field can be undone.
    document.execCommand(text ? 'insertText' : 'delete', false, text);
  }

  /** If the browser refuses access to the clipboard, this selects the JSON instead. */
  async function copyJson(): Promise<void> {
    try {
      await navigator.clipboard.writeText(byId('json').textContent);
      byId('copy').textContent = 'Copied';
    } catch {
      getSelection()?.selectAllChildren(byId('json'));
      byId('copy').textContent = 'Selected: copy it with the keyboard';
    }
    setTimeout(() => (byId('copy').textContent = 'Copy'), 2000);
  }

  function showRule(): void {
    const card = state.view === 'grammar' ? document.getElementById('rule-' + state.rule) : null;
    card?.scrollIntoView();
    card?.focus({ preventScroll: true });
  }

  /** A step gets an entry in the history, so that Back undoes it. Typing does not. */
  function update(fields: Partial<State>, isStep = false): void {
    state = { ...state, ...fields };
    render();
    history[isStep ? 'pushState' : 'replaceState'](null, '', fragmentOf(state));
  }

  selector.addEventListener('input', () => update({ selector: selector.value }));
  byId('copy').addEventListener('click', () => void copyJson());
  html.addEventListener('input', () => update({ html: html.value }));
  for (const name of SWITCHES)
    byId(name).addEventListener('change', () => update({ [name]: byId<HTMLInputElement>(name).checked }));
  dialects.append(new Option('CSS', ''), ...DIALECT_NAMES.map((name) => new Option(DIALECTS[name].title, name)));
  dialects.addEventListener('change', () => update({ dialect: dialects.value }));
  for (const [label, isBad, fields] of EXAMPLES) {
    const choose = (): void =>
      update({ strict: true, relative: false, forgiving: false, dialect: '', ...fields }, true);
    byId('examples').append(button(isBad ? 'chip bad' : 'chip', label, choose));
  }
  // A link has only the fields of the state that it changes.
  document.addEventListener('click', (event) => {
    const link = (event.target as Element).closest('a');
    if (!link || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    update({ rule: '', ...fieldsOf(link.getAttribute('href') ?? link.getAttribute('xlink:href') ?? '') }, true);
    showRule();
  });
  addEventListener('popstate', () => {
    state = readState();
    render();
    showRule();
  });
  new ResizeObserver(() =>
    byId('diagnostics').style.setProperty('--editor-height', `${byId('editor').offsetHeight}px`),
  ).observe(byId('editor'));
  if (matchMedia('(min-width: 52rem)').matches)
    for (const section of document.querySelectorAll('details')) section.open = true;
  render();
  showRule();
}
