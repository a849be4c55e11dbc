import { Actions } from './actions.js';
import { Dispatch } from './dispatch-on-first-character.js';
import { declare, declareOnce, expression, statements, visit, type Code, type CodePass } from './emitted-code.js';
import { become, loudRules, nodesOf, reachable, unusedValues, type Expression } from './grammar-tree.js';
import { POS, Writer, type Shared } from './writer.js';

/** Case-insensitive text and computed counts are rare, and are left to Peggy. */
const isRare = (node: Expression): boolean =>
  ('ignoreCase' in node && node.ignoreCase) ||
  (node.type === 'repeated' && [node.min, node.max].some((count) => count && count.type !== 'constant'));

/**
 * Rewrites each rule's function from the grammar, as one condition. Peggy's own function builds a value for every
 * expression, even if nothing reads it, and tests characters with regexes. The two kinds of function can call each
 * other.
 */
export const writeRules: CodePass = (emitted) => {
  const { grammar, options, rules, session, tuning } = emitted;
  const starts = options.allowedStartRules;
  const rareNodes = new Map(grammar.rules.map(({ name, expression }) => [name, nodesOf(expression).find(isRare)]));
  const rareRules = grammar.rules.filter(({ name }) => rareNodes.get(name));
  const shared: Shared = {
    grammar,
    unused: unusedValues(grammar, starts),
    // Peggy's own code notes expectations wherever it is called.
    loud: new Set([...loudRules(grammar, starts), ...rareRules.map(({ name }) => name)]),
    actions: new Actions(emitted),
    dispatch: tuning.has('dispatchOnFirstCharacter') ? new Dispatch(grammar) : undefined,
    loops: new Map(),
  };
  // Only the rules under the first start rule dispatch on the next character, since the number of kinds of character is
  // limited.
  const hot = reachable(grammar, starts?.slice(0, 1));

  for (const { name, expression } of grammar.rules) {
    const rare = rareNodes.get(name);
    if (rare) {
      session.warning(`The pass writeRules is off for rule "${name}", which is slower for it`, rare.location);
      continue;
    }
    const writer = new Writer(hot.has(name) ? shared : { ...shared, dispatch: undefined }, name);
    rules.get(name)!.body.body = statements(writer.rule(expression, shared.loud.has(name)));
  }

  // Short lists are built at their exact size. The first `push` makes room for 17 items, and a tree would keep that
  // memory.
  declare(
    emitted,
    `${[...shared.loops].map(([code, name]) => `function ${name}${code}`).join('\n')}
     function peg$append(list, item) {
       if (list.length === 1) return [list[0], item];
       if (list.length === 2) return [list[0], list[1], item];
       list.push(item);
       return list;
     }
     function peg$text(start) { return peg$substring.call(input, start, ${POS}); }
     function peg$skip(text) { return input.startsWith(text, ${POS}) && (${POS} += text.length); }
     function peg$expect(expectation) {
       if (peg$silentFails === 0) peg$fail(expectation);
       return 0;
     }`,
  );
  const masks = shared.dispatch?.masks();
  visit(emitted.parse, (node) => {
    const mask = node.type === 'Identifier' ? masks?.get(node.name) : undefined;
    if (mask !== undefined) become<Code>(node, expression(String(mask)));
  });
  declareOnce(emitted, `const peg$substring = "".substring, peg$starts = ${shared.dispatch?.table() ?? '[]'};`);
};
