// From what the parser found to what a person is told, within one budget of effort.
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
 * How much one call may search, in characters for the parser to read. It is enough for a few hundred ordinary
 * mistakes. Past it, a mistake keeps its code, reason and place, and has no suggestions.
 */
const BUDGET = 5_000_000;

/** Starting the parser takes about as long as reading this many characters. */
const PER_TRIAL = 40;

/** Gathering the readings takes about as long as this many trials. */
const PER_SEARCH = 100;

/** An empty rule leaves the parser nothing to judge. Taking away its comma takes away the rule. */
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

  /** Stops never overlap, so naming them all takes one more reading of the source. */
  private name(stop: Stop): Mistake {
    const named = this.parser.diagnose(stop, this.source);
    return named ? moved(named, stop.start) : unexpected(this.source, stop.start);
  }

  /** The mistake that it takes counts from the rule's start, and the one that it gives from the source's. */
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
      // A search that is cut short could miss the rival that makes a fix unsure, so it is all or nothing.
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
