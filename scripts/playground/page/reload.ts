// Only in the page that `npm run playground` serves.
import { byId } from './dom.js';

export function start(): void {
  const own = document.querySelector<HTMLMetaElement>('meta[name=build]')?.content;
  const show = (text: string, className = 'error'): void =>
    void Object.assign(byId('build-error'), { textContent: text, className, hidden: !text });
  const builds = new EventSource('/builds');
  builds.addEventListener('message', ({ data }: MessageEvent<string>) => {
    const { build, error, warnings } = JSON.parse(data) as Record<'build' | 'error' | 'warnings', string>;
    if (build !== own) location.reload();
    else if (error) show(`The build failed.\n\n${error}`);
    else show(own === 'none' ? 'Building…' : warnings, 'warning');
  });
  // The browser goes on trying, and the server's first message takes this away.
  builds.addEventListener('error', () =>
    show('The server has stopped, so saves do nothing. Start it again with: npm run playground'),
  );
}
