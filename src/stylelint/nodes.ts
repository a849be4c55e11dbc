// Reads PostCSS's nodes, as its parsers for CSS, SCSS, Less and HTML make them.
import type { AtRule, ChildNode, Comment, Container, Position, Root } from 'postcss';
import { shifted } from '../errors/mistake.js';
import { locator } from '../errors/position.js';
import { asciiLowercase } from '../model/ascii.js';
import type { Span } from '../model/span.js';
import { tokenize } from '../parser/tokenize.js';
import type { Stylesheet } from '../project/evidence.js';
import type { Statement } from '../stylesheet/reading/statement.js';

type Node = Exclude<ChildNode, Comment>;

/** The attributes of the `<style>` tag around a root. postcss-html leaves the tag in the code before the root. */
function tagOf({ raws: { codeBefore = '' } }: Root): Stylesheet['tag'] {
  const start = codeBefore.lastIndexOf('<style');
  if (start < 0) return undefined;
  const tag = codeBefore.slice(start);
  return { isModule: /\smodule[\s=>]/.test(tag), isScoped: /\sscoped[\s=>]/.test(tag) };
}

export function stylesheetOf(root: Root, statements: readonly Statement[]): Stylesheet {
  const { file = '', css = root.toString() } = root.source?.input ?? {};
  const { lang } = (root.source ?? {}) as { lang?: string };
  return { path: file, text: css, lang, tag: tagOf(root), statements: () => statements };
}

/** A field as it is written in the file. PostCSS removes the comments, and postcss-scss rewrites `//` comments. */
const written = (value: string, raws?: { value: string; raw: string; scss?: string }): string =>
  raws?.value === value ? (raws.scss ?? raws.raw) : value;

const keywordOf = ({ name, raws }: AtRule): string => `@${name}${raws.afterName ?? ''}`;

/** The text of a node up to its block. */
function headOf(node: Node): string {
  const { between = '' } = node.raws;
  if (node.type === 'rule') return written(node.selector, node.raws.selector) + between;
  if (node.type === 'atrule') return keywordOf(node) + written(node.params, node.raws.params) + between;
  return node.prop + between + written(node.value, node.raws.value);
}

function setHead(node: Node, head: string): void {
  // Other stylelint rules expect the space before the block to stay in `raws.between`.
  const { between: old = '' } = node.raws;
  const between = head.endsWith(old) ? old : '';
  const text = head.slice(0, head.length - between.length);
  node.raws = { ...node.raws, between };
  if (node.type === 'rule') node.selector = text;
  else if (node.type === 'atrule') node.params = text.slice(keywordOf(node).length);
  else Object.assign(node, { prop: text, value: '' });
}

/** Finds a node's type and name, and how many of its characters come before the prelude. */
function identify(node: Node): Pick<Statement, 'type' | 'name'> & { lead: number } {
  if (node.type === 'atrule') {
    // For postcss-less, a variable and the call of a mixin are at-rules.
    const name = 'mixin' in node || 'variable' in node ? '' : asciiLowercase(node.name);
    return { type: 'at-rule', name, lead: keywordOf(node).length };
  }
  // For postcss-scss, `.a: hover {}` is a declaration with a block. It may put the start of the selector in
  // `raws.before`.
  if (node.type === 'decl')
    return { type: 'nodes' in node && !node.raws.before?.trim() ? 'rule' : 'declaration', name: '', lead: 0 };
  // For PostCSS, the `<!--` or `-->` of an old stylesheet begins a selector, even if an at-rule comes next.
  const tokens = node.parent?.type === 'root' ? tokenize(headOf(node)) : [];
  const first = tokens.find(({ type }) => !['whitespace', 'comment', 'cdo', 'cdc'].includes(type));
  if (first?.type === 'at-keyword' && first.start > 0)
    return { type: 'at-rule', name: asciiLowercase(first.value), lead: first.end };
  return { type: 'rule', name: '', lead: first?.start ?? 0 };
}

/** A node as a statement. Its prelude may be assigned. */
export class NodeStatement implements Statement {
  readonly type: Statement['type'];
  readonly name: string;
  private readonly lead: number;
  private inside: this[] | undefined;

  constructor(readonly node: Node) {
    ({ type: this.type, name: this.name, lead: this.lead } = identify(node));
  }

  get children(): this[] | undefined {
    const { nodes } = this.node as Partial<Container>;
    return (this.inside ??= nodes && (statementsFor(nodes) as this[]));
  }

  get prelude(): string {
    return headOf(this.node).slice(this.lead);
  }

  set prelude(text: string) {
    setHead(this.node, headOf(this.node).slice(0, this.lead) + text);
  }

  /** Makes a function that converts spans of the prelude to positions in the file. Pass the spans in source order. */
  placer(): (span: Span) => { start: Position; end: Position } {
    const head = headOf(this.node);
    const { offset = 0, line, column } = this.node.source?.start ?? {};
    const locate = locator(head, { line, column });
    return (span) => {
      const { start, end } = shifted(span, this.lead);
      const length = Math.max(end - start, 1);
      const first = locate(start);
      const last = locator(head.slice(start), first)(length);
      return { start: { ...first, offset: offset + start }, end: { ...last, offset: offset + start + length } };
    };
  }
}

export const statementsFor = (nodes: readonly ChildNode[]): NodeStatement[] =>
  nodes.flatMap((node) => (node.type === 'comment' ? [] : new NodeStatement(node)));
