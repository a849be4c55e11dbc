/** A path, or a text. */
export type Source = string | { readonly raw: string };
type Safelist = readonly (string | RegExp)[];

function demand(isMet: boolean, message: string): asserts isMet {
  if (!isMet) throw new TypeError(`talius/purge: ${message}`);
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const isSource = (value: unknown): value is Source =>
  (typeof value === 'string' && value !== '') || (isObject(value) && typeof value.raw === 'string');

const isPattern = (value: unknown): value is string | RegExp => typeof value === 'string' || value instanceof RegExp;

/** Returns a copy of the plugin's options, or throws a `TypeError` that names a bad one. */
export function checkOptions(options: unknown): { content: readonly Source[]; safelist: Safelist } {
  demand(isObject(options), "the options must be an object, such as `{ content: ['dist'] }`");
  const { content, safelist = [], ...others } = options;
  const [unknown] = Object.keys(others);
  demand(
    unknown === undefined,
    `unknown option ${JSON.stringify(unknown)}; there are only \`content\` and \`safelist\``,
  );
  demand(
    Array.isArray(content) && content.length > 0 && content.every(isSource),
    '`content` must be an array of one or more files, folders or `{ raw }` texts',
  );
  demand(
    Array.isArray(safelist) && safelist.every(isPattern),
    '`safelist` must be an array of strings and regular expressions',
  );
  return { content: [...content], safelist: [...safelist] };
}

/** `search` is used because `test` would depend on the last match of a regular expression with the flag `g`. */
export const isSafelisted = (name: string, safelist: Safelist): boolean =>
  safelist.some((pattern) => (typeof pattern === 'string' ? pattern === name : name.search(pattern) >= 0));
