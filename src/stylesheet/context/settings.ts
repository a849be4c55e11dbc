import type { Compiler } from '../../edit/nesting/index.js';
import { Dialects, type Dialect } from '../../language/dialects.js';
import { syntaxOf } from '../../language/options.js';
import type { Settings } from '../../language/settings.js';

/** The conventions by which tools choose how to compile a file. Svelte and Astro have the `:global` of CSS Modules. */
const FILES: [RegExp, Dialect][] = [
  [/\.s[ac]ss$/i, 'sass'],
  [/\.less$/i, 'less'],
  [/\.module\.\w+$|\.svelte$|\.astro$/i, 'css-modules'],
  [/\.vue$/i, 'vue'],
  [/\.component\.\w+$/i, 'angular'],
];

const impliedBy = (names: readonly string[]): Dialect[] =>
  FILES.filter(([pattern]) => names.some((name) => pattern.test(name))).map(([, dialect]) => dialect);

/**
 * What turns a stylesheet's nested rules into CSS, if the browser does not nest them itself. Users of postcss-nested and
 * styled-components set the dialect `sass` too, so only a file's name shows that Sass compiles it.
 */
export function compilerOf({ dialect }: Settings, names: readonly string[]): Compiler | undefined {
  const named = impliedBy(names).find((one) => one === 'sass' || one === 'less');
  if (named) return named;
  if (dialect?.grammars.has('sass')) return 'plain';
  return dialect?.grammars.has('less') ? 'less' : undefined;
}

/** The settings for what a compiler has written. Only CSS is left, with what Vue, Angular or CSS Modules will take out. */
export function afterCompiling(settings: Settings): Settings {
  const left = settings.dialect?.names.filter((name) => name !== 'sass' && name !== 'less') ?? [];
  return { ...settings, ...syntaxOf(Dialects.of(left), settings.ownPseudos) };
}

/** The settings for a stylesheet, with the dialects that its names imply. Vendors' pseudos are normal there, so they pass. */
export function settingsForFile(given: Settings, names: readonly string[]): Settings {
  const implied = impliedBy(names);
  return {
    ...given,
    ...syntaxOf(Dialects.of([...(given.dialect?.names ?? []), ...implied]), given.ownPseudos),
    allowVendor: true,
    isInStylesheet: true,
    nameOf: (option, value) => (option === 'namespaces' ? '`@namespace`' : given.nameOf(option, value)),
  };
}
