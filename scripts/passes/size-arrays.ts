import {
  declareOnce,
  editBlocks,
  expression,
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
      const [, list, item] = (node.type === 'CallExpression' && /^(s\d+)\.push\((s\d+)\)$/.exec(print(node))) || [];
      if (list) become<Code>(node, expression(`${list} = peg$append(${list}, ${item})`));
    });
    editBlocks(rule, (body) =>
      body.flatMap((node) => {
        const [, created] = (node.type === 'ExpressionStatement' && /^(s\d+) = \[\];$/.exec(print(node))) || [];
        if (created) return statements(`${created} = peg$noItems;`);
        const first = node.type === 'WhileStatement' && node.body.type === 'BlockStatement' && node.body.body[0];
        const [, filled] = (first && /^(s\d+) = peg\$append\(/.exec(print(first))) || [];
        return filled ? [node, ...statements(`if (${filled} === peg$noItems) ${filled} = [];`)] : node;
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
