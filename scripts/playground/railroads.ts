// Draws the valid syntax as railroad diagrams.
import rail, { type Item } from '@prantlf/railroad-diagrams/lib/index.mjs';
import peggy from 'peggy';
import { nodesOf, reachable, type Expression } from '../passes/grammar-tree.js';

/** The rules that recover from mistakes. They make nothing valid, so they are left out. */
const RECOVERY = ['End', 'BadArgument', 'BadToken'];

/** A sequence wider than this many pixels goes on in a new row. */
const WIDEST = 640;

const escapeHtml = (text: string): string => text.replace(/[&<>"]/g, (found) => `&#${found.charCodeAt(0)};`);

const linkTo = (rule: string): string => `#view=grammar&rule=${encodeURIComponent(rule)}`;

/** A short label for a predicate: the strings that it compares with, or else its code. */
function conditionOf(code: string): string {
  const words = [...code.matchAll(/"([^"]*)"/g)].map(([, word]) => word);
  if (/\b(takes|is)\(/.test(code) && words.length === 1)
    return code.includes('takes(') ? `takes ${words[0]}` : `is “${words[0]}”`;
  return code.replace(/^\s*return |reader\.(settings\.)?|;\s*$/g, '').trim();
}

function rows(items: Item[]): Item {
  const lines: Item[][] = [[]];
  for (const item of items) {
    const line = lines[lines.length - 1];
    if (line.length > 0 && [...line, item].reduce((sum, { width }) => sum + width + 20, 0) > WIDEST) lines.push([item]);
    else line.push(item);
  }
  const sequences = lines.map((line) => rail.Sequence(...line));
  return sequences.length > 1 ? rail.Stack(...sequences) : sequences[0];
}

/** Returns `undefined` for an expression that only recovers from mistakes. */
function draw(node: Expression, source: string): Item | undefined {
  const inner = (child: Expression): Item => draw(child, source) ?? rail.Skip();
  const written = source.slice(node.location.start.offset, node.location.end.offset);
  switch (node.type) {
    case 'literal':
      return node.value ? rail.Terminal(/[^ -~]/.test(node.value) ? written.slice(1, -1) : node.value) : rail.Skip();
    case 'class':
      return rail.Terminal(written);
    case 'any':
      return rail.Terminal('any character');
    case 'rule_ref':
      return RECOVERY.includes(node.name) ? undefined : rail.NonTerminal(node.name, { href: linkTo(node.name) });
    case 'choice':
      return rail.Choice(
        0,
        ...node.alternatives.flatMap((option) => (isCutShort(option) ? [] : (draw(option, source) ?? []))),
      );
    case 'sequence': {
      // Before `End`, a selector is optional only so that its absence can be reported.
      const ends = node.elements.some((element) => element.type === 'rule_ref' && element.name === 'End');
      const elements = ends
        ? node.elements.flatMap((element) => nodesOf(element).filter(({ type }) => type === 'rule_ref'))
        : node.elements;
      return rows(elements.flatMap((element) => draw(element, source) ?? []));
    }
    case 'optional':
      return rail.Optional(inner(node.expression));
    case 'zero_or_more':
      return rail.Optional(rail.OneOrMore(inner(node.expression)));
    case 'one_or_more':
      return rail.OneOrMore(inner(node.expression));
    case 'repeated': {
      const [min, max] = [(node.min ?? node.max).value, node.max.value];
      const note =
        max !== null || Number(min) > 1
          ? rail.Comment(max === null ? `at least ${min}` : `${min} to ${max} times`)
          : undefined;
      const back = [node.delimiter && inner(node.delimiter), note].filter((item) => !!item);
      const loop =
        max === 1
          ? inner(node.expression)
          : rail.OneOrMore(inner(node.expression), back.length > 0 ? rail.Sequence(...back) : undefined);
      return min ? loop : rail.Optional(loop);
    }
    case 'simple_and':
    case 'simple_not':
      return rail.Group(inner(node.expression), node.type === 'simple_and' ? 'ahead' : 'not ahead');
    case 'semantic_and':
    case 'semantic_not':
      return rail.Comment(`${node.type === 'semantic_and' ? 'if' : 'unless'} ${conditionOf(node.code)}`);
    default:
      return draw(node.expression, source);
  }
}

/** A token that the end of the input cuts short is an error, unless `autoClose` closes it. */
const isCutShort = (node: Expression): boolean => node.type === 'action' && /reader\.cut/.test(node.code);

/** The HTML of an index and a diagram for each rule, under the headings of the grammar's own sections. */
export function drawRailroads(source: string): string {
  const grammar = peggy.parser.parse(source, { grammarSource: '', reservedWords: [] });
  grammar.rules = grammar.rules.filter(({ name }) => !RECOVERY.includes(name));
  const used = reachable(grammar, [grammar.rules[0].name]);
  const sections = new Map<string, typeof grammar.rules>();
  for (const rule of grammar.rules.filter(({ name }) => used.has(name))) {
    const [, title = 'Rules'] =
      [...source.slice(0, rule.location.start.offset).matchAll(/^\/\/ -+ \d+\. (.+?) -/gm)].at(-1) ?? [];
    // Without its recovery rules, that section has only brackets and commas.
    const heading = title === 'Recovery' ? 'Tokens' : title;
    sections.set(heading, [...(sections.get(heading) ?? []), rule]);
  }

  const each = (write: (title: string, rules: typeof grammar.rules) => string): string =>
    [...sections].map(([title, rules]) => write(escapeHtml(title), rules)).join('');
  const index = each(
    (title, rules) =>
      `<details><summary>${title}</summary>${rules.map(({ name }) => `<a href="${escapeHtml(linkTo(name))}">${escapeHtml(name)}</a>`).join('')}</details>`,
  );
  const diagrams = each(
    (title, rules) =>
      `<h2>${title}</h2>` +
      rules
        .map(({ name, expression, location }) => {
          const [, comment = ''] = /\n\n((?:\/\/ .*\n)+)$/.exec(source.slice(0, location.start.offset)) ?? [];
          const note = escapeHtml(comment.replace(/^\/\/ /gm, '')).replace(/`([^`]+)`/g, '<code>$1</code>');
          const svg = rail.Diagram(draw(expression, source) ?? rail.Skip()).toString();
          return `<article class="card" id="rule-${escapeHtml(name)}" tabindex="-1"><h3>${escapeHtml(name)}</h3>${note && `<p>${note}</p>`}<div class="diagram">${svg}</div></article>`;
        })
        .join(''),
  );
  return `<nav class="index" aria-label="Rules">${index}</nav><div class="diagrams">${diagrams}</div>`;
}
