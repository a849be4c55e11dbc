// Only in the page that `npm run playground` serves.
import { byId } from './dom.js';

export function start(): void {
  const own = document.querySelector<HTMLMetaElement>('meta[name=build]')?.content;
  const show = (text: string): void => void Object.assign(byId('build-error'), { textContent: text, hidden: !text });
  new EventSource('/builds').addEventListener('message', ({ data }: MessageEvent<string>) => {
    const { build, error, warnings } = JSON.parse(data) as Record<'build' | 'error' | 'warnings', string>;
    if (build !== own) location.reload();
    else show(error ? `The build failed.\n\n${error}` : own === 'none' ? 'Building…' : warnings);
  });
}
