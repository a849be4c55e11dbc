// A stylesheet as the command and the stylelint rule both see it, each by way of its own parser.

/** A rule, an at-rule, or anything else that a block holds. */
export interface Statement {
  readonly type: 'rule' | 'at-rule' | 'declaration';
  /** That of an at-rule, in lower case and without the `@`. Else it is empty. */
  readonly name: string;
  /** The text before its block or `;`, less an at-rule's name. The offsets of its mistakes count from here. */
  readonly prelude: string;
  /** What its block holds, if it has one. */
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
