import { Nesting } from './simple.js';
import type { Span } from './span.js';

/** Less's `&([disabled])`, which adds an argument to the parent's last pseudo. The suffix is kept as it was written. */
export class SuffixWithArgument extends Nesting {
  constructor(written: string, span: Span) {
    super(span, written);
  }

  override toString(): string {
    return `&${this.suffix}`;
  }
}
