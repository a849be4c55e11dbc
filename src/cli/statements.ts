// Cuts a stylesheet into rules: https://drafts.csswg.org/css-syntax-3/#parser-algorithms
import { newlineInString, unclosedBracket, unclosedComment, unclosedString, unmatched } from '../errors/bad-tokens.js';
import { at, mistake, type Mistake } from '../errors/mistake.js';
import { isPreprocessed, type Settings } from '../language/settings.js';
import { asciiLowercase } from '../model/ascii.js';
import type { Span } from '../model/span.js';
import { isLeftOpen } from '../parser/tokenize.js';
import type { Token } from '../parser/tokens.js';
import { isGrouping } from '../stylesheet/reading/at-rules.js';
import { mergeMarkerAt, sassVariable, strayDeclaration, straySemicolon } from '../stylesheet/punctuation.js';
import type { Statement } from '../stylesheet/reading/statement.js';
import { batchesOf } from './tokens.js';

/** A statement of a file. */
export interface FileStatement extends Statement {
  /** The offset of its prelude. */
  readonly start: number;
  readonly children: this[] | undefined;
  /** The mistakes in the statement's tokens or around it, with offsets in the file. */
  readonly slips: readonly Mistake[];
}

/** A block that is not yet closed. */
interface Open {
  readonly brace: number;
  readonly children: FileStatement[];
  /** The block holds only rules, so a `;` becomes part of the next rule. */
  readonly isRuleList: boolean;
  /**
   * A `@media` or similar block inside this one also holds only rules. That is true at the top level and in `@scope`,
   * but not in a style rule.
   */
  readonly groupsRules: boolean;
}

const CLOSERS: Partial<Record<Token['type'], string>> = { '(': ')', function: ')', '[': ']', '{': '}' };

const BETWEEN_RULES = ['whitespace', 'comment', 'cdo', 'cdc'];

/** Whether a text is a stylesheet, and not one selector per line: it has a block, or only at-rules and comments. */
export function isStylesheet(text: string): boolean {
  let [isInAtRule, hasMore] = [false, false];
  for (const { tokens } of batchesOf(text, false)) {
    for (const { type } of tokens) {
      if (type === '{') return true;
      if (type === 'at-keyword' || type === 'semicolon') isInAtRule = type === 'at-keyword';
      else hasMore ||= !isInAtRule && !BETWEEN_RULES.includes(type);
    }
    if (hasMore && !text.includes('{')) break;
  }
  return !hasMore;
}

class Finder {
  /** The top-level statements. The last one is complete only when no block is open. */
  private readonly top: Open = { brace: -1, children: [], isRuleList: true, groupsRules: true };
  private readonly blocks: Open[] = [];
  private readonly brackets: { closer: string; start: number }[] = [];
  /** The current statement's first few tokens, its span, and its mistakes. */
  private head: Token[] = [];
  private start = 0;
  private end = 0;
  private slips: Mistake[] = [];
  /** Text that has ended in a `;` where only rules are allowed. It is a mistake if a rule follows. */
  private stray: Mistake | undefined;

  constructor(
    private readonly text: string,
    private readonly settings: Settings,
  ) {}

  private get block(): Open {
    return this.blocks.at(-1) ?? this.top;
  }

  /** Removes and returns the top-level statements that are complete. */
  takeWhole(): FileStatement[] {
    const { children } = this.top;
    return children.splice(0, this.blocks.length > 0 ? children.length - 1 : children.length);
  }

  take(token: Token, base: number): void {
    const { blocks, brackets, head } = this;
    const { type } = token;
    const start = base + token.start;
    if (type === 'whitespace' || type === 'comment') return;
    const isTop = blocks.length === 0;
    if (brackets.length === 0) {
      if (type === 'semicolon') return this.endAtSemicolon(start);
      // At the top level, a stray `}` becomes part of the next selector, and makes it invalid.
      if (type === '}' && !isTop) return this.closeBlock();
      if (type === '{' && this.opensBlock(start)) return this.openBlock(start);
      if ((type === 'cdo' || type === 'cdc') && isTop && head.length === 0) return;
    }
    if (head.length === 0) this.start = start;
    if (head.length < 3) head.push(token);
    this.end = base + token.end;

    const closer = CLOSERS[type];
    if (closer) brackets.push({ closer, start: this.end - 1 });
    else if (brackets.length > 0 && type === brackets[brackets.length - 1].closer) brackets.pop();
    else {
      const found = this.mistakeOf(token, start);
      if (found) this.slips.push(found);
    }
  }

  private mistakeOf({ type, value }: Token, start: number): Mistake | undefined {
    if (type === 'bad-string') return newlineInString(start);
    if (type === 'bad-url' && value.includes('}')) return unclosedBracket(this.text, this.text.indexOf('(', start));
    return value === '<' ? mergeMarkerAt(this.text, start) : undefined;
  }

  /**
   * Whether a `{` opens a block. The `{` of an interpolation does not, nor does one in the value of a custom property.
   */
  private opensBlock(brace: number): boolean {
    const [name, colon] = this.head;
    if (isPreprocessed(this.settings) && ['#', '@'].includes(this.text[brace - 1])) return false;
    return this.block.isRuleList || !(name?.type === 'ident' && name.value.startsWith('--') && colon?.type === 'colon');
  }

  private openBlock(brace: number): void {
    const { groupsRules } = this.block;
    if (this.head.length === 0) this.start = this.end = brace;
    const children: FileStatement[] = [];
    const statement = this.endStatement(children);
    const isRuleList = groupsRules && isGrouping(statement);
    this.blocks.push({ brace, children, isRuleList, groupsRules: isRuleList || statement.name === 'scope' });
  }

  private closeBlock(): void {
    if (this.head.length > 0) this.endStatement();
    this.blocks.pop();
    this.stray = undefined;
  }

  private endAtSemicolon(semicolon: number): void {
    const { head, start } = this;
    if (head.length > 0) this.endStatement();
    if (!this.block.isRuleList || isPreprocessed(this.settings) || head[0]?.type === 'at-keyword') return;
    const span = at(start, semicolon + 1);
    if (!head.some(({ type }) => type === 'colon')) this.stray ??= straySemicolon(semicolon, head.length === 0);
    else this.stray ??= head[0].value === '$' ? sassVariable(span, this.settings) : strayDeclaration(span);
  }

  private endStatement(children?: FileStatement[]): FileStatement {
    const [first] = this.head;
    const name = first?.type === 'at-keyword' ? asciiLowercase(first.value) : '';
    const type = name ? 'at-rule' : children ? 'rule' : 'declaration';
    const start = name ? this.start + first.end - first.start : this.start;
    // A selector's own errors say what is wrong with its tokens.
    const slips = type === 'rule' ? [] : this.slips;
    if (this.stray && type !== 'declaration') {
      slips.unshift(this.stray);
      this.stray = undefined;
    }
    const statement = { type, name, prelude: this.text.slice(start, this.end), start, children, slips } as const;
    this.block.children.push(statement);
    this.head = [];
    this.slips = [];
    return statement;
  }

  /** Ends the last statement, and notes anything that is unclosed. */
  finish(last: Span & Pick<Token, 'type'>): void {
    const found = this.leftOpen(last);
    if (this.head.length > 0) this.endStatement();
    this.blocks.length = 0;
    if (found)
      this.top.children.push({
        type: 'declaration',
        name: '',
        prelude: '',
        start: 0,
        children: undefined,
        slips: [found],
      });
  }

  /** Finds the first unclosed string, comment or bracket. It has swallowed the closers of all the others. */
  private leftOpen(last: Span & Pick<Token, 'type'>): Mistake | undefined {
    const { text, head, start, stray } = this;
    const isCut = ['comment', 'string'].includes(last.type) && isLeftOpen(text.slice(last.start, last.end));
    if (isCut) return (last.type === 'comment' ? unclosedComment : unclosedString)(last.start);
    const opener = this.brackets.at(0)?.start ?? this.blocks.at(-1)?.brace;
    if (opener !== undefined) return unclosedBracket(text, opener);
    if (head.length === 0) return stray?.isSure ? undefined : stray;
    if (head[0].type === '}') return unmatched(text, start);
    if (this.slips.length > 0 || head[0].type === 'at-keyword') return undefined;
    return mistake('stylesheet-syntax', at(start, this.end), 'this selector has no block', 'add `{ }`, or remove it');
  }
}

/** The statements at the top of a stylesheet, one at a time. */
export function* statementsOf(text: string, settings: Settings): Generator<FileStatement> {
  const finder = new Finder(text, settings);
  let last: (Span & Pick<Token, 'type'>) | undefined;
  for (const { tokens, base } of batchesOf(text, isPreprocessed(settings))) {
    for (const token of tokens) finder.take(token, base);
    const token = tokens.at(-1);
    if (token) last = { type: token.type, ...at(base + token.start, base + token.end) };
    yield* finder.takeWhole();
  }
  if (last) finder.finish(last);
  yield* finder.takeWhole();
}
