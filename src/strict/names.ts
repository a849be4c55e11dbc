import { called } from '../diagnose/in-arguments.js';
import { at, corrected, either, mistake, quote, type Mistake } from '../errors/mistake.js';
import type { Part, Pseudo } from '../model/nodes.js';
import { pseudoName } from '../model/pseudo.js';
import type { Att, Tag } from '../model/qualified.js';
import type { Span } from '../model/span.js';
import type { Context } from '../diagnose/context.js';
import { asciiLowercase } from '../model/ascii.js';
import { STANDARD, type Definition } from '../language/pseudos.js';

/** CSS Values 4 keeps these out of a <custom-ident>. */
const RESERVED = ['default', 'initial', 'inherit', 'unset', 'revert', 'revert-layer', 'revert-rule'];

const isVendor = (name: string): boolean => name[0] === '-' && name.indexOf('-', 1) > 1;

export function checkNamespace(part: Tag | Att, { source, settings }: Context): Mistake | null {
  const { namespace, start } = part;
  if (!namespace || part.anyNamespace || Object.hasOwn(settings.namespaces, namespace)) return null;
  const span = at(part.type === 'att' ? start + 1 : start, source.indexOf('|', start));
  const reason = `the namespace prefix ${quote(namespace)} is not declared`;
  return mistake(
    'undeclared-namespace',
    span,
    reason,
    'add it to the `namespaces` option, or use `*|` for any namespace',
  );
}

export function checkName(
  pseudo: Pseudo,
  definition: Definition,
  previous: Part | undefined,
  context: Context,
): Mistake | null {
  if (definition.origin !== 'unknown') return checkKeywords(pseudo, definition);
  const { type, name, argument } = pseudo;
  const { allowVendor, pseudos } = context.settings;
  if (type === 'pelement' && name.startsWith('-webkit-') && !argument) return null;
  if (allowVendor && isVendor(name)) return null;

  const span = nameSpan(pseudo, context.source);
  const written = quote(pseudoName(pseudo));
  const known = [...STANDARD, ...(pseudos ?? [])].flatMap((side) => [...side.values()]);
  const suggest = (found: Mistake, meant: Definition): Mistake => {
    const fits = argument ? meant.takes !== 'none' : meant.takes === 'none' || meant.optional;
    return {
      ...(fits ? corrected(found, pseudoName(meant)) : found),
      hint: `did you mean ${quote(pseudoName(meant) + (meant.takes === 'none' || meant.optional ? '' : '()'))}?`,
    };
  };

  const twin = known.find((other) => other.name === name);
  if (twin) {
    const kind = type === 'pclass' ? 'pseudo-element and takes two colons' : 'pseudo-class and takes one colon';
    return suggest(mistake('wrong-colons', span, `${quote(name)} is a ${kind}`), twin);
  }
  if (isVendor(name))
    return mistake(
      'vendor-pseudo',
      span,
      `${written} is one vendor's own`,
      'set the `allowVendor` option to let it pass',
    );

  const hint =
    previous?.type === 'class'
      ? 'if the colon is part of the class name, escape it as `\\:`'
      : 'declare your own in the `pseudos` option';
  const found = mistake(
    'unknown-pseudo',
    span,
    `unknown pseudo-${type === 'pclass' ? 'class' : 'element'} ${written}`,
    hint,
  );
  const meant = known.find((other) => other.name === name + '-child') ?? nearest(pseudo, known);
  return meant ? suggest(found, meant) : found;
}

/** A pseudo's span without its argument. */
export const nameSpan = ({ start, end, argument }: Pseudo, source: string): Span =>
  at(start, argument ? source.indexOf('(', start) : end);

function checkKeywords({ argument, ...pseudo }: Pseudo, { keywords, takes }: Definition): Mistake | null {
  if (argument?.type !== 'values') return null;
  for (const { kind, value } of argument.items) {
    const word = asciiLowercase(value);
    if (takes === 'transition-name' && RESERVED.includes(word)) {
      return mistake('bad-argument', argument, `${quote(value)} is a reserved word and cannot name a view transition`);
    }
    if (keywords && kind === 'ident' && !keywords.split(' ').includes(word)) {
      return mistake('bad-argument', argument, `${called(pseudo)} takes ${either(keywords.split(' ').map(quote))}`);
    }
  }
  return null;
}

/** The known name with the fewest edits from this one, if it is near enough to be a slip. */
function nearest({ type, name }: Pseudo, known: readonly Definition[]): Definition | undefined {
  let best: Definition | undefined;
  let least = Math.min(3, Math.ceil(name.length / 4)) + 1;
  for (const other of known) {
    if (Math.abs(other.name.length - name.length) >= least) continue;
    const edits = distance(name, other.name) + (other.type === type ? 0 : 0.5);
    if (edits < least) [best, least] = [other, edits];
  }
  return best;
}

/** Edit distance, in which swapping two neighbours is one edit. */
function distance(a: string, b: string): number {
  let older: number[] = [];
  let last = [...Array(b.length + 1).keys()];
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const swap = i && j && a[i] === b[j - 1] && a[i - 1] === b[j] ? older[j - 1] + 1 : Infinity;
      row.push(Math.min(last[j] + (a[i] === b[j] ? 0 : 1), last[j + 1] + 1, row[j] + 1, swap));
    }
    [older, last] = [last, row];
  }
  return last[b.length];
}
