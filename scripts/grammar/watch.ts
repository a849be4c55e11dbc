import fs from 'node:fs';
import path from 'node:path';
import { SYNTAX_FILE } from './sources.js';

/** Runs a build now, and again after each save of the grammar or of `src/`. No two run at once. */
export function watchSources(root: string, build: () => Promise<unknown>): void {
  let queue = build();
  let timer: NodeJS.Timeout | undefined;
  const schedule = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => void (queue = queue.then(build)), 100);
  };
  // Editors save by replacing the file. A watcher of the file would stop then, so the folder is watched.
  fs.watch(root, (_event, name) => name === SYNTAX_FILE && schedule());
  const source = path.join(root, 'src');
  for (const entry of ['', ...fs.readdirSync(source, { recursive: true, encoding: 'utf8' })]) {
    if (fs.statSync(path.join(source, entry), { throwIfNoEntry: false })?.isDirectory())
      fs.watch(path.join(source, entry), schedule);
  }
}
