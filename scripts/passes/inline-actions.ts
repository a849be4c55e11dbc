import type { ast } from 'peggy';
import {
  POSITION_HELPERS,
  declare,
  expression,
  holds,
  isClosure,
  match,
  namesIn,
  print,
  statements,
  visit,
  type Code,
  type Emitted,
} from './emitted-code.js';
import { become } from './grammar-tree.js';

/** The variable that holds each label's value. */
export type Labels = Map<string, string>;

type Action = ast.Action | ast.SemanticPredicate;

/** Whether code would mean something else outside a function of its own. */
const isBound = (node: Code): boolean =>
  isClosure(node) ||
  ['ThisExpression', 'MetaProperty', 'AssignmentExpression', 'UpdateExpression'].includes(node.type) ||
  (node.type === 'Identifier' && ['arguments', 'eval'].includes(node.name));

const asksPosition = (code: string): boolean =>
  statements(code).some((node) => POSITION_HELPERS.some((name) => namesIn(node).has(name)));

/** Writes the calls of actions and predicates. One that is a single `return` stands in place of its call. */
export class Actions {
  private count = 0;

  /** Whether the `{ }` block has helpers that ask for the position. */
  private readonly helpersAsk: boolean;

  constructor(private readonly emitted: Emitted) {
    this.helpersAsk = asksPosition(emitted.grammar.initializer?.code ?? '');
  }

  /** Whether an action may ask where it started, by itself or through a helper of the `{ }` block. */
  readsStart({ code }: Action): boolean {
    return asksPosition(code) || this.helpersAsk;
  }

  call(action: Action, labels: Labels, start: string | undefined): string {
    const [first, ...more] = statements(action.code);
    const result = first?.type === 'ReturnStatement' && more.length === 0 && first.argument;
    let code: string;
    if (result && !holds(result, isBound) && this.emitted.tuning.has('inlineActions')) {
      visit(result, (node) => {
        if (node.type === 'Property') Object.assign(node, { shorthand: false, key: { ...node.key } });
      });
      visit(result, (node) => {
        if (node.type === 'Identifier') node.name = labels.get(node.name) ?? node.name;
      });
      // `range()` and its kind are told the start, so that it need not be stored.
      const told: Record<string, string> = {
        'range()': `({ start: ${start}, end: peg$currPos })`,
        'text()': `peg$text(${start})`,
        'offset()': `${start}`,
      };
      visit(result, (node) => {
        const call = !this.helpersAsk && Object.keys(told).find((pattern) => match(node, pattern));
        if (call) become<Code>(node, expression(told[call]));
      });
      code = print(result);
      if (!this.helpersAsk && !asksPosition(`(${code})`)) return `(${code})`;
    } else {
      const name = `peg$action${this.count++}`;
      declare(this.emitted, `var ${name} = function (${[...labels.keys()].join()}) { ${action.code}\n};`);
      code = `${name}(${[...labels.values()].join()})`;
    }
    return this.readsStart(action) ? `(peg$savedPos = ${start}, ${code})` : `(${code})`;
  }
}
