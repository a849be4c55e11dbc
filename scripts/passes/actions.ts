import type { ast } from 'peggy';
import { POSITION_HELPERS, declare, namesIn, statements, type Emitted } from './emitted-code.js';

/** The variable that holds each label's value. */
export type Labels = Map<string, string>;

type Action = ast.Action | ast.SemanticPredicate;

const asksPosition = (code: string): boolean =>
  statements(code).some((node) => POSITION_HELPERS.some((name) => namesIn(node).has(name)));

/** Declares a function for each action and predicate, and writes its call. */
export class Actions {
  /** The name of each function, by its parameters and body. Actions with the same code share one. */
  private readonly names = new Map<string, string>();

  /** Whether the `{ }` block has helpers that read the position. */
  private readonly helpersAsk: boolean;

  constructor(private readonly emitted: Emitted) {
    this.helpersAsk = asksPosition(emitted.grammar.initializer?.code ?? '');
  }

  /** Whether an action may read its start position, either itself or through a helper in the `{ }` block. */
  readsStart({ code }: Action): boolean {
    return asksPosition(code) || this.helpersAsk;
  }

  call(action: Action, labels: Labels, start: string | undefined): string {
    const text = `function (${[...labels.keys()].join()}) { ${action.code}\n}`;
    const name = this.names.get(text) ?? `peg$action${this.names.size}`;
    if (!this.names.has(text)) declare(this.emitted, `var ${name} = ${text};`);
    this.names.set(text, name);
    const code = `${name}(${[...labels.values()].join()})`;
    return this.readsStart(action) ? `(peg$savedPos = ${start}, ${code})` : `(${code})`;
  }
}
