import { print, statements, type CodePass, type Statement } from './emitted-code.js';

/** Peggy's literals, classes, expectations and actions, and its two other constants. */
const CONSTANT = /^peg\$([cref]\d+|FAILED|startRuleFunctions)$/;

/**
 * Peggy creates every rule function, action and constant anew on each call of `parse`. This creates them once, around
 * shared variables. Each call puts back the values it found, so nothing leaks between calls or keeps the input alive,
 * even after a throw, and an action may call the parser.
 */
export const hoistFunctions: CodePass = ({ module, parse }) => {
  const hoisted: Statement[] = [];
  const state = ['input', 'options'];
  const steps: string[] = [];

  for (const node of parse.body.body) {
    if (node.type === 'FunctionDeclaration') hoisted.push(node);
    else if (node.type === 'VariableDeclaration') {
      for (const { id, init } of node.declarations) {
        if (id.type !== 'Identifier') return;
        const assignment = `${id.name} = ${init ? print(init) : 'undefined'};`;
        if (CONSTANT.test(id.name)) hoisted.push(...statements('const ' + assignment));
        else {
          state.push(id.name);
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

  const replacement = statements(`
    var ${state.join()};
    function peg$parse(peg$input, peg$options) {
      var ${state.map((name) => `outer$${name} = ${name}`).join()};
      input = peg$input;
      options = peg$options;
      try { ${steps.join('\n')} } finally { ${state.map((name) => `${name} = outer$${name};`).join('')} }
    }`);
  module.body.splice(module.body.indexOf(parse), 1, ...hoisted, ...replacement);
};
