// The command's output for each selector.
import { formatProblem } from '../errors/format.js';
import { at, type Mistake } from '../errors/mistake.js';
import { locator } from '../errors/position.js';
import { printable } from '../errors/printable.js';
import { problemsOf, type Fix, type Problem } from '../errors/problem.js';
import { forgivingList } from '../model/list.js';
import { readItems, readMistakes } from '../read.js';
import { reworded } from '../stylesheet/punctuation.js';
import type { Diagnostic } from '../validate.js';
import type { Request } from './flags.js';
import type { Input, Item, Placed } from './input.js';
import { JsonArray, type Output } from './output.js';
import { drawTree } from './tree.js';

/**
 * Turns mistakes into problems. In a stylesheet the offsets count from the start of the file, so that the frame shows
 * the file's line and a fix applies to the file.
 */
function problemsInFile(mistakes: readonly Mistake[], { source, origin, sheet }: Placed): Problem[] {
  const problems = problemsOf(mistakes, source, origin);
  if (!sheet) return problems;
  const inFile = <Placed extends Pick<Fix, 'offset' | 'endOffset'>>(placed: Placed): Placed => ({
    ...placed,
    offset: sheet.offset + placed.offset,
    endOffset: sheet.offset + placed.endOffset,
  });
  return problems.map((problem) => ({
    ...inFile(problem),
    source: sheet.text,
    fix: problem.fix && inFile(problem.fix),
    suggestions: problem.suggestions.map(inFile),
  }));
}

/** Rewords a mistake for a user whose input is, or may be, a stylesheet. */
function forReader(found: Mistake, { source, sheet, origin, settings }: Input): Mistake {
  if (sheet) return reworded(found, true, source, settings);
  const isInFile = origin.file !== undefined;
  return isInFile && found.code === 'stylesheet-syntax' ? { ...found, hint: 'for a stylesheet, add `--css`' } : found;
}

const mistakesOf = (input: Input): Mistake[] =>
  readMistakes(input.source, input.settings).map((found) => forReader(found, input));

const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

export class Report {
  errors = 0;
  private problems = 0;
  private selectors = 0;
  private parsed = 0;
  private readonly json = new JsonArray();

  constructor(
    private readonly action: Request['action'],
    private readonly errorOutput: Output,
    private readonly color: boolean,
  ) {}

  /** Yields the text for standard output, in pieces. */
  *take(item: Item): Generator<string, void, void> {
    if ('mistake' in item) return yield* this.report([item.mistake], item);
    this.selectors++;
    if (this.action.startsWith('check')) return yield* this.report(item.mistakes ?? mistakesOf(item), item);
    const items = readItems(item.source, item.settings);
    if (!Array.isArray(items)) return yield* this.report([forReader(items, item)], item);
    const list = forgivingList(items, at(0, item.source.length), item);
    // The JSON has no place for the rules that --forgiving ignores.
    if (list.invalid.length > 0) yield* this.report(mistakesOf(item), item);

    const { origin } = item;
    const { file } = origin;
    if (this.action === 'tree') {
      if (this.parsed > 0) yield '\n';
      if (item.sheet) yield `${printable(file ?? '')}:${origin.line}:${origin.column}\n`;
      yield* drawTree(list);
    } else {
      const locate = item.sheet && locator(item.source, origin);
      for (const rule of list.rules) {
        const head = {
          text: rule.toString(),
          specificity: rule.specificity,
          file: locate && file,
          line: locate?.(rule.start).line,
        };
        yield this.json.item(Object.assign(head, rule.toJSON()));
      }
    }
    this.parsed++;
  }

  private *report(mistakes: readonly Mistake[], place: Placed): Generator<string, void, void> {
    if (mistakes.length === 0) return;
    for (const [index, problem] of problemsInFile(mistakes, place).entries()) {
      yield this.problem(problem, mistakes[index].isWarning ? 'warning' : 'error');
    }
  }

  private problem(problem: Problem, severity: Diagnostic['severity']): string {
    this.problems++;
    if (severity === 'error') this.errors++;
    // Repeating a long selector for each of its problems would take quadratic space.
    if (this.action === 'check-json') return this.json.item({ severity, ...problem, source: undefined });
    this.errorOutput.add(formatProblem(problem, severity, { color: this.color }) + '\n\n');
    return '';
  }

  /** The end of the JSON. If the command has only failed, there is no JSON at all. */
  end(hasFailed: boolean): string {
    const isEmpty = this.json.count === 0 && this.parsed === 0;
    if (this.action === 'check-json') return isEmpty && hasFailed ? '' : this.json.end();
    return this.action !== 'json' || (isEmpty && (hasFailed || this.errors > 0)) ? '' : this.json.end();
  }

  summary(files: number): string {
    const place = files > 0 ? ` in ${counted(files, 'file')}` : '';
    return `Checked ${counted(this.selectors, 'selector')}${place}: ${counted(this.problems, 'problem')}\n`;
  }
}
