// Real pages with their own stylesheet: UIkit's test pages, one for each component.
import fs from 'node:fs';

const folder = new URL('../../extras/node_modules/uikit/tests/', import.meta.url);

export const PAGE_STYLESHEET = 'uikit/dist/css/uikit.css';

/** A page's markup, without the script that would load its stylesheet and change it. */
export const readPage = (name: string): string =>
  fs.readFileSync(new URL(name, folder), 'utf8').replace(/<script[^]*?<\/script>/g, '');

export const pageNames = (): string[] =>
  fs
    .readdirSync(folder)
    .filter((name) => name.endsWith('.html'))
    .sort();
