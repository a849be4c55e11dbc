import { declare, expression, print, visit, type Code, type CodePass } from './emitted-code.js';
import { become } from './grammar-tree.js';

/**
 * The first `push` makes room for 17 items, which a tree of short lists would keep for good. This builds the short
 * ones at their exact size. Nothing else holds an array that Peggy is still filling, so it can be swapped.
 */
export const sizeArrays: CodePass = (emitted) => {
  for (const rule of emitted.rules.values()) {
    visit(rule, (node) => {
      const [, list, item] = (node.type === 'CallExpression' && /^(s\d+)\.push\((s\d+)\)$/.exec(print(node))) || [];
      if (list) become<Code>(node, expression(`${list} = peg$append(${list}, ${item})`));
    });
  }
  declare(
    emitted,
    `function peg$append(list, item) {
       if (list.length === 0) return [item];
       if (list.length === 1) return [list[0], item];
       if (list.length === 2) return [list[0], list[1], item];
       list.push(item);
       return list;
     }`,
  );
};
