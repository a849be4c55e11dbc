import { Nesting } from './simple.js';
import type { Span } from './span.js';

/** Less's `&([disabled])`, which gives its parent's last pseudo an argument. Its suffix is as it was written. */
export class SuffixWithArgument extends Nesting {
  constructor(written: string, span: Span) {
    super(span, written);
  }

  override toString(): string {
    return `&${this.suffix}`;
  }
}
