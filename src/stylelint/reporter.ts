import stylelint, { type PostcssResult, type Problem, type RuleContext } from 'stylelint';
import type { ErrorCode } from '../errors/codes.js';
import type { Edit, Mistake } from '../errors/mistake.js';
import { printable } from '../errors/printable.js';
import type { NodeStatement } from './nodes.js';
import { RULE_NAME, type RuleOptions } from './options.js';

/**
 * Each pass fixes one mistake in each rule of a list. No real rule has this many mistakes, but an edited grammar might
 * loop.
 */
const MOST_PASSES = 100;

/** A browser accepts text with these mistakes, and `--fix` must not change a file that a browser accepts. */
const VALID_AS_WRITTEN: readonly ErrorCode[] = ['confusable-character', 'curly-quotes'];

const fixOf = ({ code, isSure, suggestions }: Mistake): Edit | undefined =>
  isSure && !VALID_AS_WRITTEN.includes(code) ? suggestions?.[0] : undefined;

/** Applies edits that are in source order. An edit that overlaps the previous one waits for the next pass. */
function applyAll(text: string, edits: readonly Edit[]): string {
  let [result, reached] = ['', 0];
  for (const edit of edits) {
    if (edit.start < reached) continue;
    result += text.slice(reached, edit.start) + edit.text;
    reached = edit.end;
  }
  return result + text.slice(reached);
}

const messageOf = (_culprit: string, explanation: string, code: string): string => `${explanation} [${code}]`;

/** Hands mistakes to stylelint, which reports them or has them fixed. */
export class Reporter {
  /**
   * Before 16.8, stylelint does not call `fix` functions. It sets the plain field `context.fix` instead, which later
   * became a getter that warns.
   */
  private readonly mustFixUnasked: boolean;
  /** How often the current statement has been changed. */
  private passes = 0;

  constructor(
    private readonly result: PostcssResult,
    private readonly options: RuleOptions,
    context: RuleContext,
  ) {
    this.mustFixUnasked = Object.getOwnPropertyDescriptor(context, 'fix')?.value === true;
  }

  /**
   * Reports a statement's mistakes. Under `--fix` it changes the prelude instead, and the walk visits the statement
   * again. The mistakes that remain are reported last.
   */
  take(statement: NodeStatement, all: readonly Mistake[]): void {
    const mistakes = all.filter(({ code }) => !this.options.ignore.has(code));
    const isFixable = (found: Mistake): boolean => this.passes < MOST_PASSES && fixOf(found) !== undefined;
    const edits = this.offer(statement, mistakes.filter(isFixable));
    if (edits.length > 0) statement.prelude = applyAll(statement.prelude, edits);
    else
      this.report(
        statement,
        mistakes.filter((found) => !isFixable(found)),
      );
    this.passes = edits.length > 0 ? this.passes + 1 : 0;
  }

  /** Reports mistakes with their fixes. Returns the fixes that stylelint wants applied. */
  private offer(statement: NodeStatement, mistakes: readonly Mistake[]): Edit[] {
    if (this.mustFixUnasked || mistakes.length === 0) return mistakes.flatMap((found) => fixOf(found) ?? []);
    const { config } = this.result.stylelint;
    const edits: Edit[] = [];
    if (config?.computeEditInfo && !config.fix) {
      // For an editor's quick fix, stylelint lets the rule change the node, and records the difference. The change must
      // then be undone.
      const { node, prelude } = statement;
      const before = { ...node };
      this.report(statement, mistakes, (edit) => ({
        node,
        apply: () => void (statement.prelude = applyAll(prelude, [edit])),
      }));
      Object.assign(node, before);
    } else this.report(statement, mistakes, (edit) => () => void edits.push(edit));
    return edits;
  }

  private report(statement: NodeStatement, mistakes: readonly Mistake[], fixer?: (edit: Edit) => Problem['fix']): void {
    if (mistakes.length === 0) return;
    const { node, prelude } = statement;
    const place = statement.placer();
    for (const found of mistakes) {
      const { code, reason, hint, isWarning } = found;
      const edit = fixOf(found);
      stylelint.utils.report({
        ruleName: RULE_NAME,
        result: this.result,
        node,
        ...place(found),
        message: messageOf,
        messageArgs: [prelude.slice(found.start, found.end), hint ? `${reason}; ${hint}` : reason, code].map(printable),
        ...(isWarning && !this.options.hasSeverity && { severity: 'warning' }),
        fix: edit && fixer?.(edit),
      });
    }
  }
}
