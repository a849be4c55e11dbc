// The entry point `talius/purge`: a PostCSS plugin that drops unused selectors.
import type { Plugin, PluginCreator } from 'postcss';
import { printable } from '../errors/printable.js';
import { textsOf } from './content.js';
import { ForeignScripts } from './foreign-scripts.js';
import { NameSearch } from './names.js';
import { checkOptions, isSafelisted } from './options.js';
import { prune } from './prune.js';
import { namesIn, readSelectors } from './selectors.js';

const NAME = 'talius/purge';

interface Options {
  /** The site's pages and scripts: files, folders, and texts as `{ raw }`. An `extension` is ignored. */
  content: readonly (string | { raw: string; extension?: string })[];
  /** The classes, ids and custom elements to keep even if the content does not have their names. */
  safelist?: readonly (string | RegExp)[] | undefined;
}

function create(options?: Options): Plugin {
  const { content, safelist } = checkOptions(options);
  const foreignScripts = new ForeignScripts();
  return {
    postcssPlugin: NAME,
    // `OnceExit` runs after the plugins that add or unnest rules.
    async OnceExit(root, { result }) {
      const selectors = readSelectors(root, result);
      const names = [...namesIn(selectors.values())];
      const search = new NameSearch(names);
      const watch = (message: { type: string }): void =>
        void result.messages.push({ ...message, plugin: NAME, parent: result.opts.from });
      for await (const text of textsOf(content, watch)) {
        search.scan(text);
        foreignScripts.scan(text);
      }
      const warning = foreignScripts.takeWarning();
      if (warning) result.warn(printable(warning), { plugin: NAME });
      const used = new Set(names.filter((name) => search.hasFound(name) || isSafelisted(name, safelist)));
      prune(root, selectors, used);
    },
  };
}

/**
 * A PostCSS plugin that drops each selector that needs a class, an id or a custom element that the content never names.
 *
 * @example
 * export default { plugins: [purge({ content: ['dist'], safelist: [/^is-/] })] };
 */
const purge: PluginCreator<Options> = Object.assign(create, { postcss: true as const, default: create });

// The second export is what `require('talius/purge')` returns.
export { purge as default, purge as 'module.exports' };
