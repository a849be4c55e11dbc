// Derives selectors from the grammar: one for each alternative and each optional element, with no dialect and under each.
import { type ArgumentKind, type Options } from '../../src/index.js';
import { parse } from './tracked-parse.js';
import { DIALECTS, DIALECT_NAMES, Dialects, type Dialect } from '../../src/language/dialects.js';
import { allDefinitions } from '../../src/language/pseudos.js';
import { pseudoName } from '../../src/model/print.js';
import { allNodes, guardedBy, isOfOtherDialect, type Expression, type Grammar } from '../passes/grammar-tree.js';
import { Expander, charactersIn, isCallOf, type Dice, type Piece } from './expand.js';

/** A selector that parses. */
export interface Sample {
  readonly text: string;
  readonly options: Options;
  readonly pieces: readonly Piece[];
  /** The alternative or the optional element that the sample exercises. */
  readonly target: Expression;
}

/** Each round tries the targets that have no sample yet: by the shortest route, then by other routes, then with random text. */
const ROUNDS = 16;
const ROUNDS_OF_SHORTEST_TEXT = 6;

const shortest: Dice = () => 0;

const CLOSERS: Partial<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

/** Returns the same random numbers in each build. */
function seededDice(): Dice {
  let state = 1;
  return (count) => (state = (state * 48271) % 2147483647) % count;
}

/** `an+b`, for `reader.takes("an+b")` or `pseudo.takes === "an+b"` in a predicate */
const kindIn = (node: Expression): ArgumentKind | undefined =>
  node.type === 'semantic_and' ? (/takes(?:\(| === )["'](.+?)["']/.exec(node.code)?.[1] as ArgumentKind) : undefined;

/**
 * Fills in the text that the rules leave to the reader: a pseudo that takes the argument, the closing brackets, and
 * spaces.
 */
function complete(pieces: readonly Piece[], target: Expression, dialect?: Dialect): Sample {
  const options: Options = dialect ? { dialect } : {};
  const texts = pieces.map(({ text }) => text);
  const closers: string[] = [];
  const letters = [...'abcdfgh'];
  let lastName = -1;

  for (const [index, { text, node }] of pieces.entries()) {
    // Distinct names show which of them is lost.
    if (text === 'a' && node.type === 'rule_ref') texts[index] = letters.shift() ?? text;
    if (isCallOf(node, 'IdentOrFunction')) lastName = index;
    const kind = kindIn(node);
    if (kind && kind !== 'raw' && lastName >= 0) {
      const pseudo = allDefinitions(Dialects.of(dialect ? [dialect] : [])?.pseudos ?? null).find(
        ({ takes }) => takes === kind,
      );
      if (!pseudo) options.pseudos = { ':own': kind };
      texts[lastName] = pseudo ? pseudoName(pseudo).slice(1) : 'own';
    }
    if (CLOSERS[text]) closers.push(CLOSERS[text]);
    else if (isCallOf(node, 'Close') || text === closers.at(-1)) texts[index] = closers.pop() ?? '';
  }
  for (const [index, { node }] of pieces.entries()) {
    if (!isCallOf(node, '_')) continue;
    const [before, after] = [texts.slice(0, index).join(''), texts.slice(index).join('')];
    if (/[\w-]$/.test(before) && /^[\w-]/.test(after)) texts[index] = ' ';
  }
  return {
    text: texts.join(''),
    options,
    target,
    pieces: pieces.map(({ node }, index) => ({ text: texts[index], node })),
  };
}

/** Whether the parser accepts a text. A text that makes an action throw counts too, so that the checks report it. */
export function isAccepted(text: string, options: Options): boolean {
  try {
    const { rules, invalid } = parse(text, { ...options, forgiving: true });
    return rules.length > 0 && invalid.length === 0;
  } catch {
    return true;
  }
}

/** Repeats the sample of a character class with each punctuation mark in the class, both alone and inside a word. */
export function withPunctuation(sample: Sample): Sample[] {
  const { target, pieces, options } = sample;
  if (target.type !== 'class') return [];
  const marks = charactersIn(target).filter((character) => /[^\w\s]/.test(character));
  return marks
    .flatMap((mark) => [mark, `a${mark}b`])
    .map((text) => pieces.map((piece) => (piece.node === target ? { ...piece, text } : piece)))
    .map((changed) => ({ ...sample, pieces: changed, text: changed.map(({ text }) => text).join('') }))
    .filter(({ text }) => isAccepted(text, options));
}

/** An action that skips bad text never leads to a valid selector. */
const isRecovery = (node: Expression): boolean => node.type === 'action' && node.code.includes('reader.skip(');

function samplesUnder(grammar: Grammar, dialect?: Dialect): Sample[] {
  const files: readonly string[] = dialect ? DIALECTS[dialect].grammars : [];
  if (dialect && files.length === 0) return [];
  const isOff = (node: Expression): boolean =>
    isRecovery(node) || (!!guardedBy(node) && files.every((file) => isOfOtherDialect(node, file)));
  const isOwn = ({ location }: Expression): boolean =>
    !dialect || files.some((file) => String(location.source).endsWith(`/${file}.pegjs`));
  const off = new Set(allNodes(grammar).filter(isOff));
  const expander = new Expander(grammar, (node) => off.has(node));
  const random = seededDice();
  const samples = new Map<Expression, Sample>();

  for (let round = 0; round < ROUNDS; round++) {
    const dice = round < ROUNDS_OF_SHORTEST_TEXT ? shortest : random;
    for (const route of expander.routes(round === 0 ? shortest : random)) {
      const target = route[route.length - 1];
      if (samples.has(target) || !isOwn(target)) continue;
      const sample = complete(expander.expand(route, dice), target, dialect);
      const options = [sample.options, { ...sample.options, relative: true }].find((one) =>
        isAccepted(sample.text, one),
      );
      if (options) samples.set(target, { ...sample, options });
    }
  }
  // If two targets have the same text, the inner one is blamed for it.
  return [...samples.values()].reverse();
}

/** Returns the samples, shortest first. */
export const deriveSamples = (grammar: Grammar): Sample[] =>
  [undefined, ...DIALECT_NAMES]
    .flatMap((dialect) => samplesUnder(grammar, dialect))
    .sort((a, b) => a.text.length - b.text.length);
