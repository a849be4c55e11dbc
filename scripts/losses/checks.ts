// Checks whether the tree of a valid selector has lost some of its text, or hides something from the rest of the
// package.
import { tokenize, walk, type Node, type Options, type Talius, type Token } from '../../src/index.js';
import { parse } from './tracked-parse.js';
import { changedNode } from '../../src/edit/verify.js';
import { printExactly } from '../../src/model/print.js';
import { settingsOfList } from '../../src/parse.js';
import { commentsIn } from '../../src/read.js';
import { isAccepted } from './derive.js';

export interface Loss {
  /** What happened to the selector, as a phrase that follows its text: "prints as `a`". */
  readonly what: string;
  readonly advice: string;
  /**
   * For a lost token: its first and last offsets, then the offsets of equal tokens. The printed text does not show
   * which of those is missing.
   */
  readonly offsets?: readonly number[];
  /** For any other loss, a key that distinguishes it from the rest. */
  readonly id?: string;
  /** The loss cannot be intended, so `// lossy` does not excuse it. */
  readonly isFault?: boolean;
}

const NEW_KIND = 'Give it a kind of its own, of part, argument, value, operator or combinator';

/** The fields of CSS's own nodes and arguments, besides `type`, `start` and `end`. */
const FIELDS: Partial<Record<string, string[]>> = {
  list: ['rules', 'invalid', 'raw'],
  rule: ['compounds'],
  compound: ['combinator', 'parts'],
  tag: ['name', 'namespace', 'universal', 'anyNamespace'],
  att: ['name', 'namespace', 'anyNamespace', 'operator', 'value', 'modifier'],
  id: ['name'],
  class: ['name'],
  pclass: ['name', 'argument', 'text'],
  pelement: ['name', 'argument', 'text'],
  nesting: ['suffix'],
  nth: ['a', 'b', 'of'],
  values: ['items'],
  raw: ['text'],
};

/** The types of token that contain a name or a string, each with its other punctuation. */
const NAMED: Partial<Record<Token['type'], string>> = {
  ident: '',
  string: '',
  hash: '#',
  'at-keyword': '@',
  function: '(',
};

/**
 * The tokens of a text, without whitespace and comments. `tokenize` does not know a dialect's comments, so the parser
 * finds those.
 */
function tokensOf(list: Talius, text: string): Token[] {
  const blanked = commentsIn(text, settingsOfList(list)).reduce(
    (rest, comment) => rest.replace(comment, ' '.repeat(comment.length)),
    text,
  );
  return tokenize(blanked).filter(({ type }) => type !== 'whitespace');
}

/**
 * The decoded characters of a token. Characters are compared and not tokens, since `[a=b]` prints as `[a="b"]`, and
 * `n - 2` as `n-2`.
 */
function charactersOf({ type, value, start, end }: Token, text: string): string[] {
  const punctuation = NAMED[type];
  return [...(punctuation === undefined ? text.slice(start, end) : punctuation + value).toLowerCase()];
}

/**
 * Checks that the printed text parses to the same tree. If it does, an added escape is fine, as in `[a.b]` printed as
 * `[a\.b]`.
 */
function misprinted(list: Talius, printed: string, options: Options): Loss[] {
  const isValid = isAccepted(printed, options);
  if (isValid && !changedNode(list, parse(printed, options))) return [];
  const what = `prints as \`${printed}\`, which ${isValid ? 'has another tree' : 'does not parse'}`;
  return [
    { what, advice: 'The grammar must read all that the printer writes, escapes in names included', isFault: true },
  ];
}

function missingFromPrint(list: Talius, printed: string, tokens: readonly Token[]): Loss[] {
  const left = tokensOf(list, printed).flatMap((token) => charactersOf(token, printed));
  const take = (character: string): boolean =>
    left.includes(character) && left.splice(left.indexOf(character), 1).length > 0;
  return tokens
    .filter((token) => !charactersOf(token, list.raw).every(take))
    .map(({ value, start, end }) => ({
      what: `prints as \`${printed}\`, without its \`${list.raw.slice(start, end)}\``,
      advice: `${NEW_KIND}, which prints all that was written`,
      offsets: [start, end - 1, ...tokens.filter((other) => other.value === value).map((other) => other.start)],
    }));
}

/** For these parts of Sass and Less, the JSON only says that they are present. */
const isOpaque = (node: Node): boolean =>
  node.type === 'interpolation' || node.type === 'placeholder' || (node.type === 'nesting' && node.suffix !== null);

/** The number of nodes counts too, since a hash shows only one of two parts with the same key. */
const summaryOf = (list: Talius): string => `${[...walk(list)].length} ${JSON.stringify(list)}`;

function missingFromJSON(list: Talius, tokens: readonly Token[], options: Options): Loss[] {
  if ([...walk(list)].some(isOpaque)) return [];
  const summary = summaryOf(list);
  return tokens.flatMap(({ value, start, end }) => {
    // A hash shows a lone string decoded, so `:a("")` has the JSON of `:a()`.
    if (value === '') return [];
    const without = list.raw.slice(0, start) + list.raw.slice(end);
    if (!isAccepted(without, options)) return [];
    if (summaryOf(parse(without, options)) !== summary) return [];
    return {
      what: `has the JSON of \`${without}\``,
      advice: `${NEW_KIND}, whose JSON has all that was written`,
      offsets: [start],
    };
  });
}

/** Every node and argument that is reachable through a tree's fields, even if `walk` does not find it. */
function nodesHeldBy(list: Talius): { type: string }[] {
  const found = new Set<object>([list]);
  for (const object of found)
    for (const field of Object.values(object) as unknown[]) if (typeof field === 'object' && field) found.add(field);
  return [...found].filter((object) => 'type' in object && 'start' in object) as { type: string }[];
}

/** A field that is `false` or `null` is ignored, so that the warning's example is one that sets the field. */
const isSet = (field: unknown): boolean => (field ?? false) !== false && typeof field !== 'function';

const addedFields = (list: Talius): Loss[] =>
  nodesHeldBy(list).flatMap((node) => {
    const known = FIELDS[node.type]?.concat('type', 'start', 'end');
    return Object.entries<unknown>(node)
      .filter(([name, field]) => known && !known.includes(name) && isSet(field))
      .map(([name]) => ({
        what: `has the field \`${name}\` on a node of the type \`${node.type}\`, where editing and matching do not look`,
        advice: NEW_KIND,
        id: `${node.type}.${name}`,
      }));
  });

const ARGUMENTS = ['nth', 'values', 'raw'];

function hiddenNodes(list: Talius): Loss[] {
  const walked = new Set<object>(walk(list));
  const hidden = nodesHeldBy(list).find(
    (node) => FIELDS[node.type] && !ARGUMENTS.includes(node.type) && !walked.has(node),
  );
  if (!hidden) return [];
  const what = `holds \`${(hidden as Node).toString()}\` where strict mode, \`walk\` and \`rewrite\` do not find it`;
  return [
    {
      what,
      advice: "Keep it in a list, and give that in a part's `lists()` or an argument's `pieces()`",
      id: 'hidden',
    },
  ];
}

export function lossesOf(text: string, options: Options): Loss[] {
  try {
    const list = parse(text, options);
    const [printed, tokens] = [printExactly(list), tokensOf(list, text)];
    // The tokens after a lost one are often lost too, like the `c` after the comma of `[a=b,c]`.
    const lost = [...missingFromPrint(list, printed, tokens), ...missingFromJSON(list, tokens, options)].slice(0, 1);
    return [...lost, ...misprinted(list, printed, options), ...addedFields(list), ...hiddenNodes(list)];
  } catch (error) {
    return [{ what: `throws ${String(error)}`, advice: 'Mend the code that reads or prints it', id: String(error) }];
  }
}
