// Peggy creates every rule function, action and constant anew on each call of `parse`. This pass creates them once. With the
// prefix `peg$` left out, the grammar
//
//     { const reader = options; }
//     Start = "a" { return reader.make(); }
//
// becomes, by Peggy,                               and then, by this pass,
//
//     function parse(input, options) {                 var input, options, currPos, reader;
//       var f0 = function () { … };                    const f0 = function () { … };
//       var currPos = 0;                               function parseStart() { … }
//       function parseStart() { … }                    function initialize(input, options) { … }
//       const reader = options;                        function parse(newInput, newOptions) {
//       result = parseStart();                           // Save the shared variables, and set them.
//       return result;                                   try { return parseStart(); } finally { /* Put them back. */ }
//     }                                                }
//
// Each call puts back the values that it found. So nothing leaks between calls or keeps the input alive, even after a throw,
// and an action may call the parser.
import type * as acorn from 'acorn';
import {
  expected,
  expression,
  holds,
  isClosure,
  match,
  namesIn,
  print,
  statements,
  visit,
  type Code,
  type CodePass,
  type Emitted,
  type Statement,
} from './emitted-code.js';
import { become } from './grammar-tree.js';

/** Peggy's literals, classes, expectations and actions, and its two other constants. */
const CONSTANT = /^peg\$(([cref]|action)\d+|FAILED|startRuleFunctions)$/;

/**
 * The most used variables. As fields of one object, the engine knows them to be integers, which saves a check at each
 * use.
 */
const FIELDS: Record<string, string> = { peg$currPos: 'at', peg$savedPos: 'from', peg$silentFails: 'muted' };

/** The names that the statements of the `{ }` block declare. */
const declaredBy = (node: Statement): string[] => {
  if (node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration') return [node.id.name];
  return node.type === 'VariableDeclaration' ? node.declarations.flatMap(({ id }) => boundBy(id)) : [];
};

function boundBy(pattern: Code | null): string[] {
  if (pattern?.type === 'ObjectPattern') return pattern.properties.flatMap(boundBy);
  if (pattern?.type === 'ArrayPattern') return pattern.elements.flatMap(boundBy);
  if (pattern?.type === 'Property') return boundBy(pattern.value);
  if (pattern?.type === 'RestElement') return boundBy(pattern.argument);
  if (pattern?.type === 'AssignmentPattern') return boundBy(pattern.left);
  return pattern?.type === 'Identifier' ? [pattern.name] : [];
}

/** Whether a statement declares a variable that may change. */
const isMutable = (node: Statement): boolean =>
  (node.type === 'VariableDeclaration' && node.kind === 'let') ||
  holds(node, (inner) => inner.type === 'VariableDeclaration' && inner.kind === 'var');

/** The body of Peggy's `parse`, in three sections. */
interface Stretches {
  /** The variables, actions and rule functions. */
  readonly declarations: Statement[];
  /** The grammar's `{ }` block. */
  readonly initializer: Statement[];
  /** The call of the start rule, and what is done with its result. */
  readonly ending: Statement[];
}

function stretchesOf({ parse, rules }: Emitted): Stretches {
  const { body } = parse.body;
  const functions = new Set<Statement>(rules.values());
  const from = body.findLastIndex((node) => functions.has(node)) + 1;
  const to = body.findLastIndex((node) => match(node, 'peg$result = $call;'));
  expected(from > 0 && to >= from, 'the call of the start rule after the rules');
  return { declarations: body.slice(0, from), initializer: body.slice(from, to), ending: body.slice(to) };
}

/**
 * A function that an action makes may outlive the parse, so it gets the values of this parse as its own.
 *
 *     return () => input;     becomes     return ((input) => { return () => input; })(input);
 */
function capture(action: acorn.FunctionExpression, constants: readonly string[]): void {
  const names = constants.filter((name) => namesIn(action.body).has(name)).join();
  if (names && holds(action.body, isClosure))
    action.body.body = statements(`return ((${names}) => { ${print(action.body)} })(${names});`);
}

/** The code that runs once, and the code that runs in each parse. */
interface Sorted {
  readonly once: Statement[];
  readonly variables: string[];
  readonly steps: string[];
}

/**
 *     function parseStart() { … }     is made once
 *     var c0 = "a";                   is made once, as `const c0 = "a";`
 *     var currPos = 0;                is the variable `currPos`, and the step `currPos = 0;`
 */
function sortDeclarations(declarations: readonly Statement[], constants: readonly string[]): Sorted {
  const { once, variables, steps }: Sorted = { once: [], variables: [], steps: [] };
  for (const node of declarations) {
    if (node.type === 'FunctionDeclaration') once.push(node);
    else if (node.type !== 'VariableDeclaration') steps.push(print(node));
    else {
      for (const { id, init } of node.declarations) {
        if (init?.type === 'FunctionExpression') capture(init, constants);
        const assignment = `${print(id)} = ${init ? print(init) : 'undefined'};`;
        if (CONSTANT.test(print(id))) once.push(...statements('const ' + assignment));
        else {
          variables.push(print(id));
          steps.push(assignment);
        }
      }
    }
  }
  return { once, variables, steps };
}

/**
 * The `{ }` block still runs once a parse, in a scope of its own. Actions see copies of what it declares, which is the same
 * only for constants.
 *
 *     { const reader = options; }
 *
 *     once:    function initialize(input, options) { const reader = options; return { reader }; }
 *     steps:   own = initialize(input, options); reader = own.reader;
 */
const sortInitializer = (initializer: readonly Statement[], names: readonly string[]): Sorted => ({
  once: statements(
    `function peg$initialize(input, options) { ${initializer.map(print).join('\n')} return { ${names.join()} }; }`,
  ),
  variables: [...names, 'peg$own'],
  steps: ['peg$own = peg$initialize(input, options);', ...names.map((name) => `${name} = peg$own.${name};`)],
});

/**
 * The new `parse`. A variable that only its steps use stays its own.
 *
 *     var outer$currPos = currPos, result;
 *     try { …steps } finally { currPos = outer$currPos; }
 */
function entryOf({ variables, steps }: Sorted, shared: readonly string[]): Statement {
  const declared = variables.map((name) => (shared.includes(name) ? `peg$outer$${name} = ${name}` : name));
  const restored = shared.map((name) => `${name} = peg$outer$${name};`);
  return statements(`
    function peg$parse(peg$input, peg$options) {
      var ${declared.join()};
      try { ${steps.join('\n')} } finally { ${restored.join('')} }
    }`)[0];
}

/** `currPos++` becomes `peg$.at++`. */
function useFields(code: readonly Statement[], fields: readonly string[]): void {
  for (const node of code) {
    visit(node, (inner) => {
      if (inner.type === 'Identifier' && fields.includes(inner.name))
        become<Code>(inner, expression(`peg$.${FIELDS[inner.name]}`));
    });
  }
}

export const hoistFunctions: CodePass = (emitted) => {
  const { grammar, module, parse, session } = emitted;
  const { declarations, initializer, ending } = stretchesOf(emitted);
  if (initializer.some(isMutable)) {
    const message =
      'The pass hoistFunctions is off, and the parser several times slower, because this block has a `let` or `var`. ' +
      'Keep what changes in a constant object: `const state = { count: 0 }`';
    return session.warning(message, grammar.initializer?.codeLocation);
  }

  const ownNames = [...new Set(initializer.flatMap(declaredBy))];
  const ofPeggy = sortDeclarations(declarations, ['input', 'options', ...ownNames]);
  const ofGrammar = sortInitializer(initializer, ownNames);
  const sorted: Sorted = {
    once: [...ofGrammar.once, ...ofPeggy.once],
    variables: ['input', 'options', ...ofGrammar.variables, ...ofPeggy.variables],
    steps: ['input = peg$input; options = peg$options;', ...ofPeggy.steps, ...ofGrammar.steps, ...ending.map(print)],
  };

  const mentioned = new Set(sorted.once.flatMap((node) => [...namesIn(node)]));
  const shared = sorted.variables.filter((name) => mentioned.has(name));
  const code = [...sorted.once, entryOf(sorted, shared)];
  const fields = shared.filter((name) => Object.hasOwn(FIELDS, name));
  useFields(code, fields);

  // These names get their own scope, so that they cannot shadow any name in the rest of the module.
  const scope = `var peg$parse = (function () {
    const peg$ = { ${fields.map((name) => `${FIELDS[name]}: 0`).join()} };
    var ${shared.filter((name) => !fields.includes(name)).join()};
    ${code.map(print).join('\n')}
    return peg$parse;
  })();`;
  module.body.splice(module.body.indexOf(parse), 1, ...statements(scope));
};
