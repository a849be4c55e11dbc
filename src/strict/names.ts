import { called, unknownPseudo } from '../errors/phrases.js';
import { either, mistake, quote, type Mistake } from '../errors/mistake.js';
import { isKnown, isVendor, type Definition } from '../language/pseudos.js';
import { asciiLowercase } from '../model/ascii.js';
import type { Pseudo } from '../model/nodes.js';
import { pseudoName } from '../model/print.js';
import { nameSpan } from '../model/pseudo.js';
import { prefixSpan, type Att, type Tag } from '../model/qualified.js';
import type { Context } from './context.js';

/** CSS Values 4 keeps these out of a <custom-ident>. */
const RESERVED = ['default', 'initial', 'inherit', 'unset', 'revert', 'revert-layer', 'revert-rule'];

/** The browsers that use each vendor's prefix. */
const BROWSERS = new Map([
  ['moz', "Firefox's"],
  ['webkit', "Safari's or Chrome's"],
  ['ms', "Internet Explorer's or the old Edge's"],
  ['o', "the old Opera's"],
  ['apple', "Safari's"],
  ['khtml', "Konqueror's"],
]);

export function checkNamespace(part: Tag | Att, { settings }: Context): Mistake | null {
  const { namespace } = part;
  if (!namespace || part.anyNamespace || Object.hasOwn(settings.namespaces, namespace)) return null;
  const reason = `the namespace prefix ${quote(namespace)} is not declared`;
  return mistake('undeclared-namespace', prefixSpan(part), reason);
}

export function checkName(pseudo: Pseudo, definition: Definition, { settings }: Context): Mistake | null {
  if (definition.origin !== 'unknown') return checkKeywords(pseudo, definition);
  const { type, name, argument } = pseudo;
  if (type === 'pelement' && name.startsWith('-webkit-') && !argument) return null;
  if (settings.allowVendor && isVendor(name)) return null;

  const span = nameSpan(pseudo);
  const written = quote(pseudoName(pseudo));
  if (isKnown(type === 'pclass', name, settings.pseudos)) {
    const kind = type === 'pclass' ? 'pseudo-element and takes two colons' : 'pseudo-class and takes one colon';
    return mistake('wrong-colons', span, `${quote(name)} is a ${kind}`);
  }
  if (isVendor(name)) {
    const [, prefix] = name.split('-');
    const owner = BROWSERS.get(prefix);
    if (!owner) {
      const reason = `${written} is ${prefix === 'abp' ? "Adblock Plus's" : "some tool's"} own, and no browser takes it`;
      return mistake('vendor-pseudo', span, reason, 'keep it out of stylesheets and `querySelector`');
    }
    const reason = `${written} is ${owner} own, and other browsers drop the whole rule that has it`;
    return mistake('vendor-pseudo', span, reason, 'keep it in a CSS rule of its own, and out of `querySelector`');
  }
  return mistake('unknown-pseudo', span, unknownPseudo(pseudo));
}

function checkKeywords({ argument, ...pseudo }: Pseudo, { keywords, takes }: Definition): Mistake | null {
  if (argument?.type !== 'values') return null;
  for (const { kind, value } of argument.items) {
    const word = asciiLowercase(value);
    if (takes === 'transition-name' && RESERVED.includes(word)) {
      return mistake('bad-argument', argument, `${quote(value)} is a reserved word and cannot name a view transition`);
    }
    if (keywords && kind === 'ident' && !keywords.split(' ').includes(word)) {
      return mistake(
        'bad-argument',
        argument,
        `${called(pseudo)} takes ${either(keywords.split(' ').map((one) => quote(one)))}`,
      );
    }
  }
  return null;
}
