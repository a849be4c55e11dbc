import type { Span, Talius } from '../../../src/index.js';
import { linesOf } from '../../../src/cli/tree.js';
import { firstOf, make } from './dom.js';

const MOST = 300;

/** Renders the tree as rows. Pointing at a row, or moving to it with the arrow keys, highlights its span. */
export function treeOf(list: Talius, light: (span?: Span) => void): HTMLElement[] {
  const rows: HTMLElement[] = [];
  const views = firstOf([...linesOf(list)], MOST, ({ node, branch, label }) => {
    const [, type, rest] = /^(\S+)([^]*)/.exec(label) as string[];
    const row = make(
      'div',
      'row',
      make('span', 'branch', branch),
      make('span', 'type', type),
      make('span', 'is-' + type, rest),
      make('span', 'span', `${node.start}–${node.end}`),
    );
    Object.assign(row, {
      role: 'treeitem',
      ariaLevel: String(branch.length / 3 + 1),
      tabIndex: rows.length === 0 ? 0 : -1,
    });
    (row.firstChild as HTMLElement).ariaHidden = 'true';
    for (const event of ['pointerenter', 'focus']) row.addEventListener(event, () => light(node));
    for (const event of ['pointerleave', 'blur']) row.addEventListener(event, () => light());
    rows.push(row);
    return row;
  });

  const tree = Object.assign(make('div', 'tree', ...views), { role: 'tree', ariaLabel: 'Nodes' });
  tree.addEventListener('keydown', (event) => {
    const index = rows.indexOf(event.target as HTMLElement);
    const next = rows[{ ArrowDown: index + 1, ArrowUp: index - 1, Home: 0, End: rows.length - 1 }[event.key] ?? -1];
    if (!next) return;
    event.preventDefault();
    for (const row of rows) row.tabIndex = row === next ? 0 : -1;
    next.focus();
  });
  return [tree];
}
