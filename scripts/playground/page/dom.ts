export const byId = <Found extends HTMLElement = HTMLElement>(id: string): Found =>
  document.getElementById(id) as Found;

/** An element. Its children go in as nodes or as text, never as markup. */
export function make<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Name] {
  const element = document.createElement(name);
  if (className) element.className = className;
  for (const child of children) element.append(child);
  return element;
}

export function button(className: string, label: Node | string, act: () => void): HTMLButtonElement {
  const element = make('button', className, label);
  // The second click of a double click would land on whatever has taken the button's place.
  element.addEventListener('click', ({ detail }) => detail < 2 && act());
  return element;
}

/** A message, with what it has in backticks as code. Two backticks enclose code that has one. */
export const prose = (text: string): (HTMLElement | string)[] =>
  text
    .split(/(`` .+? ``|`.+?`)/)
    .map((piece, index) => (index % 2 ? make('code', '', piece.replace(/^`` (.*) ``$|^`(.*)`$/, '$1$2')) : piece));

export const note = (text: string): HTMLElement => make('p', 'note', text);

/** The views of the first items of a list that a link could make endless, and a note of the rest. */
export function firstOf<Item>(items: readonly Item[], most: number, show: (item: Item) => HTMLElement): HTMLElement[] {
  const rest = items.length - most;
  return [...items.slice(0, most).map(show), ...(rest > 0 ? [note(`… and ${rest} more`)] : [])];
}

/** An exception with its stack. Only some browsers put the message at the top of that. */
export function describeException(thrown: unknown): string {
  const stack = (thrown instanceof Error && thrown.stack) || '';
  return stack.startsWith(String(thrown)) ? stack : `${String(thrown)}\n${stack}`;
}
