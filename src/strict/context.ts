import type { Mistake } from '../errors/mistake.js';
import type { Settings } from '../language/settings.js';

/** The parse that a rule comes from. */
export interface Context {
  readonly source: string;
  readonly settings: Settings;
  /** Notes why a forgiving list ignores an item. */
  forgave(mistake: Mistake): void;
}
