import type { Mistake } from '../errors/mistake.js';
import { tooMany } from '../language/limits.js';
import type { Span } from '../model/span.js';

/** How many errors and warnings `validate` reports of one source. */
export const MOST_MISTAKES = 10_000;

/** Ends the parse at once. Not even a forgiving list ignores this mistake. */
export function stopAt(limit: Mistake): never {
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- the reader catches it, and an Error's stack is slow
  throw limit;
}

/**
 * The mistakes of one parse.
 *
 * Bad text does not end a parse. The first mistake of an item, which is one selector of a list, is pending until the item
 * ends. Then the list decides:
 *
 * - `a, %`: the list at the top records the mistake as an error.
 * - `:is(a, %)`: a forgiving list records it as a warning, and ignores the item.
 * - `:not(a, %)`: any other list leaves it pending, so it becomes the mistake of the item around that list.
 */
export class MistakeLog {
  /** The errors and warnings so far. */
  readonly recorded: Mistake[] = [];
  /** The pending mistake of the current item at each depth of brackets. */
  private readonly pending: (Mistake | null)[] = [];

  constructor(
    /** Whether to find every error and warning, or only the first error. */
    private readonly isThorough: boolean,
  ) {}

  pendingAt(depth: number): Mistake | null {
    return this.pending[depth] ?? null;
  }

  setPending(depth: number, mistake: Mistake | null): void {
    this.pending[depth] = mistake;
  }

  /** Makes a mistake pending, unless the item has one already. */
  report(depth: number, mistake: Mistake): void {
    this.pending[depth] ??= mistake;
  }

  /** When a bracket closes, the mistake that is pending inside it passes to the item around it. */
  passOutwards(depth: number): void {
    const mistake = this.pendingAt(depth);
    if (!mistake) return;
    this.setPending(depth, null);
    this.report(depth - 1, mistake);
  }

  record(mistake: Mistake, flags: { isWarning: boolean; isStrict: boolean }): void {
    if (flags.isWarning && !this.isThorough) return;
    // `parse` needs only the first error, so its run ends at the second.
    const most = this.isThorough ? MOST_MISTAKES : 1;
    if (this.recorded.length === most) stopAt(tooMany(MOST_MISTAKES, mistake.start));
    this.recorded.push(Object.assign(mistake, flags));
  }

  /** Notes a rule's span in the mistakes inside it, which are the last ones. The span is known only once the rule ends. */
  placeInRule(rule: Span): void {
    const { recorded } = this;
    for (let index = recorded.length - 1; index >= 0 && !recorded[index].rule; index--)
      Object.assign(recorded[index], { rule });
  }

  /** Forgets the mistakes from an offset on, when the parser backtracks to it. */
  forgetFrom(start: number, depth: number): void {
    const { recorded } = this;
    const isAbandoned = (mistake?: Mistake | null): boolean => !!mistake && mistake.start >= start;
    if (isAbandoned(this.pendingAt(depth))) this.setPending(depth, null);
    while (isAbandoned(recorded.at(-1))) recorded.pop();
  }
}
