import { Dialects, type Dialect } from '../../language/dialects.js';
import { syntaxOf } from '../../language/options.js';
import type { Settings } from '../../language/settings.js';

/**
 * The settings for the output of Sass or Less. That is CSS, with the syntax that Vue, Angular or CSS Modules will
 * remove later.
 */
export function afterCompiling(settings: Settings): Settings {
  const left = settings.dialect?.names.filter((name) => name !== 'sass' && name !== 'less') ?? [];
  return { ...settings, ...syntaxOf(Dialects.of(left), settings.ownPseudos) };
}

/** The settings for a stylesheet, with some more dialects. Vendors' pseudos are normal in a stylesheet, so they pass. */
export function settingsForStylesheet(given: Settings, implied: readonly Dialect[]): Settings {
  return {
    ...given,
    ...syntaxOf(Dialects.of([...(given.dialect?.names ?? []), ...implied]), given.ownPseudos),
    allowVendor: true,
    isInStylesheet: true,
    nameOf: (option, value) => (option === 'namespaces' ? '`@namespace`' : given.nameOf(option, value)),
  };
}
