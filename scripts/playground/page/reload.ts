// Shows the outcome of each build, and reloads the page after a good one. Only the served page has this script.
import { byId } from './dom.js';

/** Reloads the page, and notes in the session which field has the focus. */
function reload(): void {
  const field = document.activeElement;
  if (field instanceof HTMLTextAreaElement)
    sessionStorage.setItem('focus', JSON.stringify([field.id, field.selectionStart, field.selectionEnd]));
  location.reload();
}

function restoreFocus(): void {
  const saved = sessionStorage.getItem('focus');
  if (!saved) return;
  sessionStorage.removeItem('focus');
  const [id, start, end] = JSON.parse(saved) as [string, number, number];
  byId(id).focus({ preventScroll: true });
  byId<HTMLTextAreaElement>(id).setSelectionRange(start, end);
}

/** Shows a text in the banner, or hides the banner if the text is empty. */
function show(text: string, className = 'error'): void {
  byId('build-error').textContent = text;
  Object.assign(byId('banner'), { className, hidden: !text });
}

export function start(): void {
  const own = document.querySelector<HTMLMetaElement>('meta[name=build]')?.content;
  addEventListener('DOMContentLoaded', restoreFocus);
  byId('close').addEventListener('click', () => show(''));

  let isConnected = true;
  const builds = new EventSource('/builds');
  builds.addEventListener('message', ({ data }: MessageEvent<string>) => {
    isConnected = true;
    const { build, error, warnings } = JSON.parse(data) as Record<'build' | 'error' | 'warnings', string>;
    if (build !== own) reload();
    else if (error) show(`The build failed.\n\n${error}`);
    else show(own === 'none' ? 'Building…' : warnings, 'warning');
  });
  // The browser keeps trying to connect. A banner that was closed must not come back at each try.
  builds.addEventListener('error', () => {
    if (isConnected) show('The server has stopped, so saves do nothing. Start it again with: npm run playground');
    isConnected = false;
  });
}
