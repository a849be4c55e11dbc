// Turns the mistakes that the parser found into messages and suggestions, within a budget of effort.
import { moved, type Mistake, type Reading } from '../errors/mistake.js';
import type { Settings } from '../language/settings.js';
import type { Span } from '../model/span.js';
import { unexpected } from '../errors/bad-tokens.js';
import { isStop, type Stop } from '../parser/stop.js';
import type { Parser } from './parser.js';
import type { Case, Piece } from './reading.js';
import { conclude, gather } from './search/search.js';
import { confusable } from './sources/lookalikes.js';

/**
 * How much one call may search, counted in characters that the parser reads. This is enough for a few hundred ordinary
 * mistakes. Past the budget, a mistake has no suggestions, and its code and reason are the first ones found, which the
 * search might have improved.
 */
const BUDGET = 5_000_000;

/** Starting the parser takes about as long as reading this many characters. */
const PER_TRIAL = 40;

/** Gathering the readings takes about as long as this many trials. */
const PER_SEARCH = 100;

/** Explains an empty rule. The parser has nothing to try here, and removing the comma removes the rule. */
function betweenCommas(mistake: Mistake): Mistake {
  const edit = mistake.readings?.[0]?.edit;
  return edit ? { ...mistake, hint: 'remove the comma', suggestions: [edit], isSure: true } : mistake;
}

/** Explains the mistakes of one source. */
export class Explainer {
  private budget = BUDGET;

  constructor(
    private readonly source: string,
    private readonly settings: Settings,
    private readonly parser: Parser,
  ) {}

  explain(found: Mistake): Mistake {
    const { rule, isWarning } = found;
    const named = isStop(found) ? this.name(found) : found;
    if (!rule) return { ...named, isWarning };
    if (rule.start === rule.end) return { ...betweenCommas(named), isWarning };
    return { ...this.search(moved(named, -rule.start), rule, gather), isWarning };
  }

  /** The warning for a valid rule with a character that only looks like syntax. */
  warnOfLookalike(rule: Span): Mistake | undefined {
    const found = confusable(this.source.slice(rule.start, rule.end), this.settings, this.parser);
    return found && { ...this.search(found, rule, ({ mistake }) => mistake.readings ?? []), isWarning: true };
  }

  /** Finds the message for a stop. Stops never overlap, so all of them together take one more pass over the source. */
  private name(stop: Stop): Mistake {
    const named = this.parser.diagnose(stop, this.source);
    return named ? moved(named, stop.start) : unexpected(this.source, stop.start);
  }

  /**
   * The offsets of `mistake` count from the start of the rule. The offsets of the result count from the start of the
   * source.
   */
  private search(mistake: Mistake, rule: Span, propose: (bad: Case) => readonly Reading[]): Mistake {
    const { settings, parser } = this;
    const text = this.source.slice(rule.start, rule.end);
    let found = mistake;
    if (this.affords(PER_SEARCH, text)) {
      // Strict mode would take the ignored items of a forgiving list out of the tree.
      const { rules } = parser.attempt(text, { ...settings, strict: false });
      const compounds = parser.read<Piece[][]>('LooseCompounds', text) ?? [];
      const bad: Case = { text, mistake, rules, compounds, settings, parser };
      const readings = propose(bad);
      // A partial search could miss the rival reading that makes a fix unsure, so the search runs in full or not at
      // all.
      if (this.affords(readings.length, text)) found = conclude(readings, bad);
    }
    return moved({ ...found, readings: undefined }, rule.start);
  }

  private affords(trials: number, text: string): boolean {
    const effort = trials * (text.length + PER_TRIAL);
    if (effort > this.budget) return false;
    this.budget -= effort;
    return true;
  }
}
