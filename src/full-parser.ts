// The parser of `talius`: selector.pegjs with the dialects, mistakes.pegjs and strict mode.
import { parse as generated, type ParseOptions } from '../generated/selector.js';
import type { Parser } from './diagnose/parser.js';
import { Site, SiteReader } from './diagnose/wording/site.js';
import type { Mistake } from './errors/mistake.js';
import type { Settings } from './language/settings.js';
import type { Rule } from './model/nodes.js';
import { Reader, type Engine } from './parser/reader.js';
import type { Stop } from './parser/stop.js';
import { checkRule } from './strict/check.js';

export const ENGINE: Engine = { parse: generated as Engine['parse'], checkRule };

type StartRule = NonNullable<ParseOptions['startRule']>;

/** Runs the start rules of the full parser with some settings. */
export class FullParser implements Parser {
  constructor(private readonly settings: Settings) {}

  attempt(text: string, settings: Settings): { rules: readonly Rule[]; mistakes: readonly Mistake[] } {
    const reader = new Reader(ENGINE, text, settings.forgiving ? { ...settings, forgiving: false } : settings, true);
    return { rules: reader.run<Rule[]>() ?? [], mistakes: reader.mistakes };
  }

  read<Result>(startRule: StartRule, text: string): Result | undefined {
    return new Reader(ENGINE, text, this.settings).run(startRule);
  }

  diagnose(stop: Stop, source: string): Mistake | undefined {
    const startRule = stop.skipped === 'item' ? 'SkippedItem' : 'SkippedArgument';
    return this.readSkipped(startRule, stop, source) ?? this.lastResort(stop, source);
  }

  lastResort(stop: Stop, source: string): Mistake | undefined {
    return this.readSkipped('LastResort', stop, source);
  }

  private readSkipped(startRule: StartRule, stop: Stop, source: string): Mistake | undefined {
    return new SiteReader(ENGINE, new Site(stop, source, this.settings, this)).run(startRule);
  }
}
