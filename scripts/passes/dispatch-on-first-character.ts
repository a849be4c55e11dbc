import { AHEAD } from './copy-input.js';
import { declareOnce, expression, print, visit, type Code, type CodePass } from './emitted-code.js';
import { END, foresee } from './foresee.js';
import { become, isLookahead, reachable, unusedValues } from './grammar-tree.js';

/** A table entry is a small integer to the engine up to this many bits. Rules beyond them go unguarded. */
const BITS = 30;

/**
 * Calls a rule only if the next character can start it. One table gives, for each character, a bit for each set of
 * first characters.
 */
export const dispatchOnFirstCharacter: CodePass = (emitted) => {
  const { grammar, options, rules } = emitted;
  const unused = unusedValues(grammar, options.allowedStartRules);
  const table = new Array<number>(END + 1).fill(0);
  const bits = new Map<string, number>();

  const guarded = (call: string): string | undefined => {
    const rule = grammar.rules.find(({ name }) => call === `peg$parse${name}()`);
    if (!rule) return undefined;
    const outcomes = table.map((_, next) => foresee(grammar, rule.expression, next));
    // A rule such as optional whitespace never fails, but may be passed over when its value is not read.
    const skipped = outcomes.includes('fails') || !unused.has(rule.expression) ? 'fails' : 'empty';
    // A guard that lets nearly everything through is not worth a bit.
    if (outcomes.filter((outcome) => outcome === skipped).length < END / 4) return undefined;

    const set = outcomes.map((outcome) => outcome !== skipped);
    const bit = bits.get(set.join()) ?? (bits.size < BITS ? 1 << bits.size : 0);
    if (!bit) return undefined;
    bits.set(set.join(), bit);
    set.forEach((starts, next) => (table[next] |= starts ? bit : 0));
    return `${AHEAD} & ${bit} ? ${call} : ${skipped === 'fails' ? 'peg$FAILED' : 'undefined'}`;
  };

  // Guards would only add bytes to the rules that nothing but a lookahead leads to, as those that diagnose.
  for (const name of reachable(grammar, options.allowedStartRules, (node) => !isLookahead(node))) {
    visit(rules.get(name) as Code, (node) => {
      const call = node.type === 'CallExpression' && guarded(print(node));
      if (call) become<Code>(node, expression(call));
    });
  }

  declareOnce(emitted, `const peg$starts = new Int32Array(${JSON.stringify(table)});`);
};
