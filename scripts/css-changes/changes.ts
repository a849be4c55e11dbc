// Finds valid CSS that the grammar still accepts, but reads as another tree. Each selector here is put together from
// parts and combinators, so its right tree is known without a second parser.
import { type Talius } from '../../src/index.js';
import { parse } from '../losses/tracked-parse.js';
import { allNodes, type Grammar } from '../passes/grammar-tree.js';
import { wordsIn } from '../losses/expand.js';

/** A part, a combinator or a comma, as it must come out of the parser. */
interface Step {
  /** A part's type, or else the symbol. */
  readonly kind: string;
  readonly printed: string;
}

/** A step as it is written, and the rule of the grammar that reads it. */
interface Written extends Step {
  readonly text: string;
  readonly rule: string;
}

export interface Change {
  readonly text: string;
  readonly message: string;
  readonly rule: string;
  /** A key that is equal for all selectors that change in the same way. */
  readonly cause: string;
}

const part = (kind: string, rule: string, text: string, printed = text): Written => ({ kind, rule, text, printed });

const partsNamed = (name: string): Written[] => [
  part('tag', 'TypeSelector', name),
  part('tag', 'TypeSelector', `${name}|${name}`),
  part('class', 'ClassSelector', `.${name}`),
  part('id', 'IdSelector', `#${name}`),
  part('att', 'AttributeSelector', `[${name}]`),
  part('att', 'AttrValue', `[a=${name}]`, `[a="${name.replace('\\', '')}"]`),
];

const PARTS = [
  ...partsNamed('a'),
  part('tag', 'TypeSelector', '*'),
  ...['=', '~=', '|=', '^=', '$=', '*='].map((operator) => part('att', 'AttrTest', `[a${operator}"b" i]`)),
  ...[':hover', ':not(a > b)', ':nth-child(2n+1)', ':lang(en)'].map((text) => part('pclass', 'PseudoSelector', text)),
  part('pelement', 'PseudoSelector', '::before'),
  part('nesting', 'NestingSelector', '&'),
];

const JOINS = [' ', '>', ' > ', '+', ' + ', '~', ' ~ ', '||', ' || ', ',', ', '].map((text) => {
  const symbol = text.trim() || ' ';
  return part(symbol, symbol === ',' ? 'Comma' : 'Combinator', text, symbol);
});

const isJoin = (step: Step): boolean => JOINS.some(({ kind }) => kind === step.kind);

/** Two parts with each combinator between them, and with none. A type selector can only begin a compound. */
const pairsOf = (left: Written, right: Written): Written[][] => [
  ...(right.kind === 'tag' ? [] : [[left, right]]),
  ...JOINS.map((join) => [left, join, right]),
];

function stepsOf({ rules }: Talius): Step[] {
  return rules.flatMap(({ compounds }, index) => [
    ...(index > 0 ? [{ kind: ',', printed: ',' }] : []),
    ...compounds.flatMap(({ combinator, parts }) => [
      ...(combinator ? [{ kind: combinator, printed: combinator }] : []),
      ...parts.map((one) => ({ kind: one.type, printed: String(one) })),
    ]),
  ]);
}

/** Returns `undefined` if the text is rejected. If an action throws, scripts/losses/ reports that. */
function treeOf(text: string): Talius | undefined {
  try {
    const list = parse(text, { forgiving: true });
    return list.invalid.length === 0 ? list : undefined;
  } catch {
    return undefined;
  }
}

function changeIn(steps: readonly Written[]): Change[] {
  const text = steps.map((step) => step.text).join('');
  const list = treeOf(text);
  if (!list) return [];
  const found = stepsOf(list);
  const index = steps.findIndex(({ kind, printed }, at) => found[at]?.kind !== kind || found[at].printed !== printed);
  if (index < 0) return [];
  const [wanted, next] = steps.slice(index);
  // A part that changes only beside another part has absorbed that one, as the class has in `.a:hover`.
  const cause = [wanted.kind, isJoin(wanted) ? '' : next?.kind, found[index]?.kind].join();
  const message = `\`${text}\` is valid CSS, and now has another tree, which prints as \`${String(list)}\``;
  return [{ text, message, rule: wanted.rule, cause }];
}

/** Every change, the shortest first. */
export function changesOfCss(grammar: Grammar): Change[] {
  // A keyword can cut a name in two, as `in` cuts `input`.
  const words = new Set(
    allNodes(grammar)
      .flatMap(wordsIn)
      .filter((word) => /^[a-z][\w-]*$/i.test(word)),
  );
  const names = [...[...words].flatMap((word) => [word, word + 'x']), 'aB-2_é', '--a', 'a\\.b'];
  const named = names.flatMap(partsNamed);
  // A part that changes by itself would change every pair that it is in.
  const isIntact = (one: Written): boolean => changeIn([one]).length === 0;
  const [common, rare] = [PARTS.filter(isIntact), named.filter(isIntact)];
  const selectors = [
    ...[...PARTS, ...named].map((one) => [one]),
    ...common.flatMap((left) => common.flatMap((right) => pairsOf(left, right))),
    ...rare.flatMap((one) => [...pairsOf(PARTS[0], one), ...pairsOf(one, PARTS[0])]),
  ];
  return selectors.flatMap(changeIn).sort((a, b) => a.text.length - b.text.length);
}
