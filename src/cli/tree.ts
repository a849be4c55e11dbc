import { printable } from '../errors/printable.js';
import { ArgumentNode } from '../model/arguments.js';
import type { Argument, InvalidItem, Node, Part } from '../model/nodes.js';
import { pseudoName } from '../model/print.js';
import { itemsOf, listsIn, listsOf } from '../model/queries.js';

type Drawn = Node | Argument | InvalidItem;

/** A node's line, and the nodes to draw under it. */
function labelAndChildren(node: Drawn): [label: string, children: readonly Drawn[]] {
  if (!('type' in node)) return [`ignored ${node.text}`, []];
  switch (node.type) {
    case 'list':
      return ['list', itemsOf(node)];
    case 'rule':
      return [`rule (${node.specificity.join()})`, node.compounds];
    case 'compound':
      return [node.combinator ? `compound after "${node.combinator}"` : 'compound', node.parts];
    case 'nth':
      return [`nth a=${node.a} b=${node.b}`, listsIn(node)];
    case 'pclass':
    case 'pelement':
      return [`${node.type} ${pseudoName(node)}`, node.argument ? [node.argument] : []];
    default:
      return [`${node.type} ${node.toString()}`, node instanceof ArgumentNode ? node.lists() : listsOf(node as Part)];
  }
}

/** Yields a tree's nodes from the top down, each with its label and the branch lines in front of it. */
export function* linesOf(root: Node): Generator<{ node: Drawn; branch: string; label: string }> {
  const pending: [node: Drawn, branch: string, indent: string][] = [[root, '', '']];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, branch, indent] = next;
    const [label, children] = labelAndChildren(node);
    yield { node, branch, label: printable(label) };
    const middle = [indent + '├─ ', indent + '│  '] as const;
    for (let index = children.length - 1; index >= 0; index--)
      pending.push(
        index === children.length - 1
          ? [children[index], indent + '└─ ', indent + '   ']
          : [children[index], ...middle],
      );
  }
}

/** Draws a tree, one node a line, each with its span. */
export function* drawTree(root: Node): Generator<string> {
  for (const { node, branch, label } of linesOf(root)) yield `${branch}${label}  ${node.start}..${node.end}\n`;
}
