import type { ast } from 'peggy';
import { classTest } from './compare-char-codes.js';
import { expected, statements, type CodePass } from './emitted-code.js';
import { become, isPicked, nodesOf, unusedValues, type Expression, type Pass } from './grammar-tree.js';

/** No grammar can name a rule with this prefix and mean something else: Peggy's own names start so. */
const PREFIX = 'peg$';

/** Whether an expression might read a label from around it. */
const hasCode = (node: Expression): boolean =>
  nodesOf(node).some(
    (inner) =>
      'code' in inner ||
      (inner.type === 'repeated' && [inner.min, inner.max].some((bound) => bound && bound.type !== 'constant')),
  );

/**
 * Peggy builds an array for each sequence and repetition, even under `$` or where nothing reads it. Such a sequence is
 * made to pick one element, and such a repetition moves to a rule of its own, which {@link emitPlainLoops} fills in.
 */
export const skipUnusedValues: Pass = (grammar, options) => {
  const unused = [...unusedValues(grammar, options.allowedStartRules)];
  const withAction = new Set(
    grammar.rules.flatMap((rule) => nodesOf(rule.expression)).map((node) => node.type === 'action' && node.expression),
  );
  const names = new Map<string, string>();

  const extract = (kind: string, expression: Expression): ast.RuleReference => {
    const { location } = expression;
    const shape =
      kind + JSON.stringify(expression, (key, value: unknown) => (/location$/i.test(key) ? undefined : value));
    const name = names.get(shape) ?? PREFIX + kind + names.size;
    if (!names.has(shape)) grammar.rules.push({ type: 'rule', name, nameLocation: location, location, expression });
    names.set(shape, name);
    return { type: 'rule_ref', name, location };
  };

  // Children first, so that what moves is already in its last shape.
  for (const node of unused.reverse()) {
    if (node.type === 'sequence' && !withAction.has(node) && !node.elements.some(isPicked)) {
      const [first] = node.elements;
      const { location } = first;
      node.elements[0] =
        first.type === 'labeled'
          ? { ...first, pick: true }
          : { type: 'labeled', pick: true, label: null, labelLocation: location, location, expression: first };
    } else if ((node.type === 'zero_or_more' || node.type === 'one_or_more') && !hasCode(node)) {
      const item = node.expression;
      const isPlain = item.type === 'rule_ref' || (item.type === 'class' && !item.ignoreCase);
      become<Expression>(node, extract('loop', { ...node, expression: isPlain ? item : extract('item', item) }));
    }
  }
};

/** Writes the loops that {@link skipUnusedValues} set aside. They return `undefined`, or fail. */
export const emitPlainLoops: CodePass = ({ grammar, rules }) => {
  for (const { name, expression: loop } of grammar.rules) {
    if (!name.startsWith(PREFIX + 'loop')) continue;
    const item = expected('expression' in loop && loop.expression, 'the item of a loop');
    const scan =
      item.type === 'class'
        ? `var text = input, end = start, c;
           while (end < text.length && (c = text.charCodeAt(end), ${classTest(item.parts, item.inverted)})) end++;
           peg$currPos = end;`
        : `while (peg$parse${expected(item.type === 'rule_ref' && item.name, 'a rule in a loop')}() !== peg$FAILED);`;
    // Peggy has checked that each item consumes something.
    const result = loop.type === 'one_or_more' ? 'if (peg$currPos === start) return peg$FAILED;' : '';
    const start = result || item.type === 'class' ? 'var start = peg$currPos;' : '';
    expected(rules.get(name), name).body.body = statements(start + scan + result);
  }
};
