import type { BlockStatement } from 'acorn';
import {
  declareOnce,
  editBlocks,
  expression,
  match,
  print,
  statements,
  visit,
  type Code,
  type CodePass,
} from './emitted-code.js';
import { become } from './grammar-tree.js';

/**
 * The first `push` makes room for 17 items, which a tree of short lists would keep for good. This builds the short
 * ones at their exact size. Nothing else holds an array that Peggy is still filling, so it can be swapped.
 *
 * Until its first item, a list is one shared array. If it stays empty, it gets an array of its own after the loop.
 */
export const sizeArrays: CodePass = (emitted) => {
  for (const rule of emitted.rules.values()) {
    visit(rule, (node) => {
      const { list, item } = match(node, '$list.push($item)') ?? {};
      if (list) become<Code>(node, expression(`${print(list)} = peg$append(${print(list)}, ${print(item)})`));
    });
    editBlocks(rule, (body) =>
      body.flatMap((node) => {
        const created = match(node, '$list = [];')?.list;
        if (created) return statements(`${print(created)} = peg$noItems;`);
        const isLoop = node.type === 'WhileStatement' && node.body.type === 'BlockStatement';
        const filled =
          isLoop && match((node.body as BlockStatement).body[0], '$list = peg$append($list, $item);')?.list;
        return filled ? [node, ...statements(`if (${print(filled)} === peg$noItems) ${print(filled)} = [];`)] : node;
      }),
    );
  }
  declareOnce(
    emitted,
    `const peg$noItems = [];
     function peg$append(list, item) {
       if (list === peg$noItems) return [item];
       if (list.length === 1) return [list[0], item];
       if (list.length === 2) return [list[0], list[1], item];
       list.push(item);
       return list;
     }`,
  );
};
