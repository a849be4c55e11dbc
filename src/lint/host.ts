// Seen from its shadow tree, a host has no name, class or state. So `:host:hover` never matches, and `:host(:hover)` does.
import { at, mistake, quote, type Edit, type Mistake } from '../errors/mistake.js';
import type { Part } from '../model/nodes.js';
import { originOf } from '../model/pseudo.js';
import { isHost, isPseudo, rulesOf } from '../model/queries.js';

/** Whether a host may match a part. For `:is()` and `:not()`, the answer depends on their items. */
function hostMayHave(part: Part): boolean {
  if (!isPseudo(part)) return !['tag', 'id', 'class', 'att'].includes(part.type);
  if (originOf(part) !== 'table' || isHost(part) || part.name === 'has' || part.name === 'scope') return true;
  return rulesOf(part).some((rule) => rule.compounds.some(({ parts }) => parts.some(hostMayHave)));
}

/** `:host()` takes one compound, at any depth. */
const fitsInHost = (part: Part): boolean =>
  rulesOf(part).every(({ compounds }) => compounds.length === 1 && compounds[0].parts.every(fitsInHost));

/** Moves some parts of a compound into its `:host()`. */
function movedInside(moved: readonly Part[], parts: readonly Part[], source: string): Edit | undefined {
  const host = parts.find((part) => part.type === 'pclass' && part.name === 'host');
  const inside = [...((host && rulesOf(host)[0]?.subject.parts) ?? []), ...moved];
  const tags = inside.filter(({ type }) => type === 'tag');
  if (tags.length > 1 || !moved.every(fitsInHost)) return undefined;

  const written = (some: readonly Part[]): string => some.map(({ start, end }) => source.slice(start, end)).join('');
  const argument = written([...tags, ...inside.filter(({ type }) => type !== 'tag')]);
  const others = written(parts.filter((part) => part !== host && hostMayHave(part)));
  return { ...at(parts[0].start, parts[parts.length - 1].end), text: `:host(${argument})${others}` };
}

/** Finds a part beside `:host` that a host cannot match. `parts` are those of a compound up to any pseudo-element. */
export function besideHost(parts: readonly Part[], source: string): Mistake | undefined {
  if (!parts.some((part) => isPseudo(part) && originOf(part) === 'table' && isHost(part))) return undefined;
  const moved = parts.filter((part) => !hostMayHave(part));
  if (moved.length === 0) return undefined;
  const reason = `this never matches: ${quote(String(moved[0]))} must be inside \`:host()\`, not beside it`;
  const edit = movedInside(moved, parts, source);
  return {
    ...mistake('never-matches', moved[0], reason, edit && `write ${quote(edit.text, 200)}`),
    suggestions: edit && [edit],
  };
}
