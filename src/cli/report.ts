// What the command prints for each selector.
import { TaliusSyntaxError } from '../errors/error.js';
import { formatProblem } from '../errors/format.js';
import { locator } from '../errors/position.js';
import { printable } from '../errors/printable.js';
import type { Fix, Problem } from '../errors/problem.js';
import { parse, type Talius } from '../parse.js';
import { validate, type Diagnostic } from '../validate.js';
import type { Request } from './flags.js';
import type { Input, Item } from './input.js';
import { JsonArray, type Output } from './output.js';
import { drawTree } from './tree.js';

/** A problem of a selector as one of its stylesheet, so that the frame shows the file's line and a fix applies to it. */
function inSheet(problem: Problem, { sheet }: Input): Problem {
  if (!sheet) return problem;
  const shift = <Edit extends Omit<Fix, 'text'>>(edit: Edit): Edit => ({
    ...edit,
    offset: edit.offset + sheet.offset,
    endOffset: edit.endOffset + sheet.offset,
  });
  return {
    ...shift(problem),
    source: sheet.text,
    fix: problem.fix && shift(problem.fix),
    suggestions: problem.suggestions.map(shift),
  };
}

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
    if ('code' in item) return yield this.problem(item, 'error');
    this.selectors++;
    if (this.action.startsWith('check')) return yield* this.diagnostics(item);
    let list: Talius;
    try {
      list = parse(item.source, item.options);
    } catch (error) {
      if (!(error instanceof TaliusSyntaxError)) throw error;
      return yield this.problem(inSheet(error, item), 'error');
    }
    // The JSON has no place for the rules that --forgiving ignores.
    if (list.invalid.length > 0) yield* this.diagnostics(item);

    const { origin = {} } = item.options;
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

  private *diagnostics(input: Input): Generator<string, void, void> {
    for (const found of validate(input.source, input.options))
      yield this.problem(inSheet(found, input), found.severity);
  }

  private problem(problem: Problem, severity: Diagnostic['severity']): string {
    this.problems++;
    if (severity === 'error') this.errors++;
    // Repeating a long selector for each of its problems would take quadratic space.
    if (this.action === 'check-json') return this.json.item({ severity, ...problem, source: undefined });
    this.errorOutput.add(formatProblem(problem, severity, { color: this.color }) + '\n\n');
    return '';
  }

  /** The end of the JSON. Where there was nothing but failure, there is none. */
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
