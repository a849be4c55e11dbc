// Chooses a stylesheet's dialects from its name, its `<style>` tag and the project around it.
import type { Preprocessor } from '../edit/nesting/index.js';
import type { Dialect } from '../language/dialects.js';
import type { Settings } from '../language/settings.js';
import { is } from '../model/ascii.js';
import { tokenize } from '../parser/tokenize.js';
import { settingsForStylesheet } from '../stylesheet/context/settings.js';
import { inOrder, type Statement } from '../stylesheet/reading/statement.js';
import { Packages } from './packages.js';
import { isUsedByScript } from './scripts.js';

/** A file of styles, or one `<style>` block of a file. */
export interface Stylesheet {
  /** The absolute path of the file. It is empty if the text does not come from a file. */
  readonly path: string;
  readonly text: string;
  /** The language that a block declares, as in `lang="scss"`. */
  readonly lang?: string;
  /** The other attributes of a block's `<style>` tag. */
  readonly tag?: { readonly isModule: boolean; readonly isScoped: boolean };
  statements(): Iterable<Statement>;
}

interface Evidence {
  readonly dialect: Dialect;
  /** The compiler of the nested rules, if the evidence shows it too. */
  readonly compiler?: Preprocessor;
  readonly holds: (sheet: Stylesheet, packages: Packages) => boolean;
}

// Reading scripts is slow, so it is done only for a stylesheet that may have the syntax in question.
const MAY_NEED_ANGULAR = /:host|ng-deep|>>>|\/deep\//i;
const MAY_NEED_CSS_MODULES = /:(global|local|export|import)/i;

const EVIDENCE: readonly Evidence[] = [
  {
    dialect: 'sass',
    compiler: 'sass',
    holds: ({ path, lang = '' }) => /\.s[ac]ss$/i.test(path) || /^s[ac]ss$/i.test(lang),
  },
  { dialect: 'less', compiler: 'less', holds: ({ path, lang = '' }) => /\.less$/i.test(path) || /^less$/i.test(lang) },
  { dialect: 'sass', holds: ({ path }, packages) => /\.p?css$/i.test(path) && packages.has('postcss-nested') },

  { dialect: 'css-modules', holds: ({ path, tag }) => /\.module\.\w+$/i.test(path) || tag?.isModule === true },
  // Svelte and Astro have the `:global` of CSS Modules.
  { dialect: 'css-modules', holds: ({ path }) => /\.(svelte|astro)$/i.test(path) },
  {
    dialect: 'css-modules',
    holds: ({ path, text }) => path !== '' && MAY_NEED_CSS_MODULES.test(text) && isUsedByScript(path, 'importedByName'),
  },

  // If another tool has cut the block out of its file, the tag is unknown, and the block may be scoped.
  { dialect: 'vue', holds: ({ path, tag }) => /\.vue$/i.test(path) && (tag?.isScoped ?? true) },

  { dialect: 'angular', holds: ({ path }) => /\.component\.\w+$/i.test(path) },
  {
    dialect: 'angular',
    holds: (sheet, packages) =>
      mayBeForAngular(sheet, packages) && (usesHost(sheet) || isUsedByScript(sheet.path, 'styleUrls')),
  },
];

/** This is not enough by itself, since Angular does not compile the global stylesheets of its projects. */
const mayBeForAngular = ({ path, text }: Stylesheet, packages: Packages): boolean =>
  path !== '' && MAY_NEED_ANGULAR.test(text) && packages.has('@angular/core');

/** Whether a selector has `:host` or `:host-context`. One in a comment or a string does not count. */
function usesHost(sheet: Stylesheet): boolean {
  for (const [{ type, prelude }] of inOrder(sheet.statements())) {
    const tokens = type === 'rule' && /:host/i.test(prelude) ? tokenize(prelude) : [];
    const names = tokens.filter((_, index) => tokens[index - 1]?.type === 'colon').map(({ value }) => String(value));
    if (names.some((name) => is(name, 'host') || is(name, 'host-context'))) return true;
  }
  return false;
}

/** Returns the settings with which to check a stylesheet, and the compiler of its nested rules, if there is one. */
export function configure(
  sheet: Stylesheet,
  given: Settings,
): { settings: Settings; compiler: Preprocessor | undefined } {
  const packages = new Packages(sheet.path);
  const found: Evidence[] = [];
  for (const row of EVIDENCE)
    if (!found.some(({ dialect }) => dialect === row.dialect) && row.holds(sheet, packages)) found.push(row);
  const settings = settingsForStylesheet(
    given,
    found.map(({ dialect }) => dialect),
  );
  return { settings, compiler: found.find(({ compiler }) => compiler)?.compiler ?? defaultCompiler(settings) };
}

/** The dialect `sass` also serves postcss-nested and styled-components, which accept more than Sass does. */
function defaultCompiler({ dialect }: Settings): Preprocessor | undefined {
  if (dialect?.names.includes('sass')) return 'plain';
  return dialect?.names.includes('less') ? 'less' : undefined;
}
