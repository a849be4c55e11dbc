import { parse, tokenize, walk, type Diagnostic, type Options, type Span } from '../../../src/index.js';
import { make } from './dom.js';

/** The kind of each character, for its colour. The nodes inside a part override the part's own kind. */
function kindsOf(source: string, options: Options): string[] {
  const kinds = new Array<string>(source.length).fill('');
  try {
    // The good rules keep their colours beside a bad one.
    for (const node of walk(parse(source, { ...options, strict: false, forgiving: true }))) {
      kinds.fill(node.type === 'rule' ? 'combinator' : node.type === 'list' ? '' : node.type, node.start, node.end);
    }
  } catch {
    // Past a limit there is no tree, and the diagnostics say so.
  }
  for (const { type, start, end } of tokenize(source))
    if (type === 'comment' || type === 'string') kinds.fill(type, start, end);
  return kinds;
}

/** A selector as coloured text, with its diagnostics underlined and one span lit. */
export function coloured(
  source: string,
  options: Options,
  diagnostics: readonly Diagnostic[] = [],
  lit?: Span,
): HTMLElement[] {
  // The space gives an error at the very end something to underline, and a last empty line its height.
  const classes = [...kindsOf(source, options).map((kind) => kind && 'is-' + kind), ''];
  const mark = (name: string, start: number, end: number): void => {
    for (let index = start; index < Math.max(end, start + 1); index++) classes[index] += ' ' + name;
  };
  for (const { severity, offset, endOffset } of diagnostics) mark('has-' + severity, offset, endOffset);
  if (lit) mark('lit', lit.start, lit.end);

  const spans: HTMLElement[] = [];
  for (let [start, end] = [0, 1]; start < classes.length; end++) {
    if (classes[end] === classes[start]) continue;
    spans.push(make('span', classes[start].trim(), (source + ' ').slice(start, end)));
    start = end;
  }
  return spans;
}
