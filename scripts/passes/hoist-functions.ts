import { expression, print, statements, visit, type Code, type CodePass, type Statement } from './emitted-code.js';
import { become } from './grammar-tree.js';

/** Peggy's literals, classes, expectations and actions, and its two other constants. */
const CONSTANT = /^peg\$([cref]\d+|FAILED|startRuleFunctions)$/;

/** The busiest variables. As fields of one object they are known to be integers, which saves the engine a check at each use. */
const FIELDS = ['peg$currPos', 'peg$savedPos', 'peg$silentFails'];

/**
 * Peggy creates every rule function, action and constant anew on each call of `parse`. This creates them once, around
 * shared variables. Each call puts back the values it found, so nothing leaks between calls or keeps the input alive,
 * even after a throw, and an action may call the parser.
 */
export const hoistFunctions: CodePass = ({ module, parse }) => {
  const hoisted: Statement[] = [];
  const variables = ['input', 'options'];
  const steps = ['input = peg$input; options = peg$options;'];

  for (const node of parse.body.body) {
    if (node.type === 'FunctionDeclaration') hoisted.push(node);
    else if (node.type === 'VariableDeclaration') {
      for (const { id, init } of node.declarations) {
        if (id.type !== 'Identifier') return;
        const assignment = `${id.name} = ${init ? print(init) : 'undefined'};`;
        if (CONSTANT.test(id.name)) hoisted.push(...statements('const ' + assignment));
        else {
          variables.push(id.name);
          steps.push(assignment);
        }
      }
    } else {
      // The grammar's initializer may declare what this cannot move. Then all stays as Peggy wrote it.
      const step = print(node);
      if (node.type === 'ClassDeclaration' || /\bvar\b/.test(step)) return;
      steps.push(step);
    }
  }

  const mentioned = new Set<string>();
  for (const node of hoisted) visit(node, (inner) => inner.type === 'Identifier' && mentioned.add(inner.name));
  const shared = variables.filter((name) => mentioned.has(name));
  const [entry] = statements(`
    function peg$parse(peg$input, peg$options) {
      var ${variables.map((name) => (shared.includes(name) ? `outer$${name} = ${name}` : name)).join()};
      try { ${steps.join('\n')} } finally { ${shared.map((name) => `${name} = outer$${name};`).join('')} }
    }`);

  const fields = shared.filter((name) => FIELDS.includes(name));
  for (const node of [...hoisted, entry]) {
    visit(
      node,
      (inner) =>
        inner.type === 'Identifier' &&
        fields.includes(inner.name) &&
        become<Code>(inner, expression(`peg$.${inner.name}`)),
    );
  }
  const state = statements(`
    const peg$ = { ${fields.map((name) => `${name}: 0`).join()} };
    var ${shared.filter((name) => !fields.includes(name)).join()};`);
  module.body.splice(module.body.indexOf(parse), 1, ...state, ...hoisted, entry);
};
