import { Dialects, type Dialect } from '../language/dialects.js';
import { syntaxOf, type Settings } from '../language/options.js';

/** The conventions by which tools choose how to compile a file. Svelte and Astro have the `:global` of CSS Modules. */
const FILES: [RegExp, Dialect][] = [
  [/\.s[ac]ss$/i, 'sass'],
  [/\.less$/i, 'less'],
  [/\.module\.\w+$|\.svelte$|\.astro$/i, 'css-modules'],
  [/\.vue$/i, 'vue'],
  [/\.component\.\w+$/i, 'angular'],
];

/** The settings for a stylesheet, with the dialects that its names imply. Vendors' pseudos are normal there, so they pass. */
export function settingsForFile(given: Settings, ...names: string[]): Settings {
  const implied = FILES.filter(([pattern]) => names.some((name) => pattern.test(name))).map(([, dialect]) => dialect);
  return {
    ...given,
    ...syntaxOf(Dialects.of([...(given.dialect?.names ?? []), ...implied]), given.ownPseudos),
    allowVendor: true,
    isInStylesheet: true,
    nameOf: (option, value) => (option === 'namespaces' ? '`@namespace`' : given.nameOf(option, value)),
  };
}
