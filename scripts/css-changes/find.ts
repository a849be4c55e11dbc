import type { Files } from '../grammar/files.js';
import type { Warning } from '../losses/find.js';
import { findRule, type Grammar } from '../passes/grammar-tree.js';
import { changesOfCss } from './changes.js';

/** The comment that accepts a change of CSS. An example of the change follows it. */
const CHANGES = '// changes CSS: ';

/** Warns once of each way in which valid CSS has changed, unless a comment has an example of it. */
export function findChanges(grammar: Grammar, sources: Files): Warning[] {
  const lines = Object.values(sources).flatMap((text) => text.split('\n'));
  const accepted = new Set(lines.map((line) => line.split(CHANGES)[1]?.trim()));
  const changes = changesOfCss(grammar);
  const told = new Set(changes.filter(({ text }) => accepted.has(text)).map(({ cause }) => cause));
  return changes.flatMap(({ text, message, rule, cause }) => {
    if (told.has(cause)) return [];
    told.add(cause);
    const excuse = `If this is on purpose, add this line to the grammar:\n${CHANGES}${text}`;
    return { message: `${message}.\nSee docs/extending.md. ${excuse}`, place: findRule(grammar, rule)?.nameLocation };
  });
}
