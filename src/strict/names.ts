import { called } from '../diagnose/in-arguments.js';
import { isVendor, unknownPseudo } from '../diagnose/unknown-pseudos.js';
import { at, either, mistake, quote, type Mistake } from '../errors/mistake.js';
import type { Part, Pseudo } from '../model/nodes.js';
import type { Att, Tag } from '../model/qualified.js';
import type { Span } from '../model/span.js';
import type { Context } from '../diagnose/context.js';
import { asciiLowercase } from '../model/ascii.js';
import type { Definition } from '../language/pseudos.js';

/** CSS Values 4 keeps these out of a <custom-ident>. */
const RESERVED = ['default', 'initial', 'inherit', 'unset', 'revert', 'revert-layer', 'revert-rule'];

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
  const { allowVendor } = context.settings;
  if (type === 'pelement' && name.startsWith('-webkit-') && !argument) return null;
  if (allowVendor && isVendor(name)) return null;
  return unknownPseudo(pseudo, nameSpan(pseudo, context.source), previous, context);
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
