export const byId = <Found extends HTMLElement = HTMLElement>(id: string): Found =>
  document.getElementById(id) as Found;

/** Creates an element. Its children are added as nodes or as text, never as markup. */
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

/** Renders a message, with the text in backticks as code. Two backticks enclose code that contains one. */
export const prose = (text: string): (HTMLElement | string)[] =>
  text
    .split(/(`` .+? ``|`.+?`)/)
    .map((piece, index) => (index % 2 ? make('code', '', piece.replace(/^`` (.*) ``$|^`(.*)`$/, '$1$2')) : piece));

export const note = (text: string): HTMLElement => make('p', 'note', text);

/** Renders the first items of a list, and a note that counts the rest. A link could make the list arbitrarily long. */
export function firstOf<Item>(items: readonly Item[], most: number, show: (item: Item) => HTMLElement): HTMLElement[] {
  const rest = items.length - most;
  return [...items.slice(0, most).map(show), ...(rest > 0 ? [note(`… and ${rest} more`)] : [])];
}

/** An exception with its stack. Only some browsers put the message at the top of the stack. */
export function describeException(thrown: unknown): string {
  const stack = (thrown instanceof Error && thrown.stack) || '';
  return stack.startsWith(String(thrown)) ? stack : `${String(thrown)}\n${stack}`;
}
