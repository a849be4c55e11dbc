// The form of a stylesheet that the command and the stylelint rule share. Each builds it with its own parser.

/** A rule, an at-rule, or anything else that a block holds. */
export interface Statement {
  readonly type: 'rule' | 'at-rule' | 'declaration';
  /** An at-rule's name, in lower case and without the `@`. It is empty for any other statement. */
  readonly name: string;
  /**
   * The text before the block or the `;`, without an at-rule's name. The offsets of the statement's mistakes count from
   * here.
   */
  readonly prelude: string;
  /** The statements in the block, if there is a block. */
  readonly children: readonly this[] | undefined;
}

/** Statements at any depth, in source order. It does not recurse, so no stylesheet is too deep for it. */
export function* inOrder<Found extends Statement>(
  statements: Iterable<Found>,
  enters: (statement: Found) => boolean = () => true,
): Generator<[statement: Found, depth: number]> {
  const open = [statements[Symbol.iterator]()];
  while (open.length > 0) {
    const next = open[open.length - 1].next();
    if (next.done) {
      open.pop();
      continue;
    }
    yield [next.value, open.length - 1];
    const { children } = next.value;
    if (children && enters(next.value)) open.push(children.values());
  }
}
