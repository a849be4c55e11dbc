// Matches the fragment or the shadow host above a tree. Neither is an element of the tree.
import { logicOf } from '../../language/pseudos.js';
import type { Combinator, Compound, List, Part, PseudoClass } from '../../model/nodes.js';
import { isHost, listsOf, rulesOf } from '../../model/queries.js';
import { inheritsFrom } from '../states/language.js';
import { EXTRAS } from '../tree/extras.js';
import { TaliusMatchError, always, every, some, type Test } from '../tree/query.js';
import { selfOrAnyAlong } from '../tree/traverse.js';
import type { Tree } from '../tree/tree.js';
import { wayOf } from './combinators.js';

interface Compiler {
  readonly tree: Tree;
  readonly matchers: ReadonlyMap<string, unknown>;
  list(list: List): Test;
}

/** `:scope`, `&`, or the `:where(:scope)` that `resolveNesting` writes. */
export function isScope(part: Part): boolean {
  if (logicOf(part) !== 'any') return part.type === 'nesting' || (part.type === 'pclass' && part.name === 'scope');
  return rulesOf(part).some(({ compounds, subject }) => compounds.length === 1 && subject.parts.every(isScope));
}

/**
 * Tests the element after a combinator, if the compound before the combinator may match above the tree. A `start` of
 * `null` stands for the scope.
 */
export function fromAbove(start: Compound | null, combinator: Combinator, compiler: Compiler): Test | undefined {
  const { parent } = compiler.tree;
  const extras = compiler.tree[EXTRAS];
  const { to, steps } = wayOf(combinator);
  if (!extras || to !== 'child') return undefined;
  if (!start || (extras.scopesFragments && start.parts.every(isScope)))
    return (element, query) => query.isInFragment && (steps === 'any' || parent(element) === null);

  const hostTest = extras.hostOf && compoundOnHost(start, compiler);
  if (!hostTest) return undefined;
  const isChildOfHost: Test = (element, query) => {
    const host = extras.hostOf?.(element);
    return !!host && hostTest(host, query);
  };
  return steps === 'one' ? isChildOfHost : selfOrAnyAlong(parent, isChildOfHost);
}

/**
 * Returns the test of a shadow host, if a compound can match one. From inside its tree, a host matches only `:host()`
 * and `:host-context()`.
 */
function compoundOnHost({ parts }: Compound, compiler: Compiler): Test | undefined {
  if (parts[0].type !== 'pclass' || compiler.matchers.has(parts[0].name)) return undefined;
  const tests = parts.map((part) => (part.type === 'pclass' ? pseudoOnHost(part, compiler) : undefined));
  if (tests.some(Boolean) && parts.some((part) => logicOf(part) === 'related'))
    throw new TaliusMatchError('`:has()` on `:host`', 'it is not supported');
  return tests.every((test) => !!test) ? every(tests) : undefined;
}

function pseudoOnHost(pseudo: PseudoClass, compiler: Compiler): Test | undefined {
  if (isHost(pseudo)) {
    const test = listsOf(pseudo).map((list) => compiler.list(list))[0] ?? always;
    return pseudo.name === 'host' ? test : selfOrAnyAlong(inheritsFrom(compiler.tree), test);
  }
  const lone = rulesOf(pseudo).filter(({ compounds }) => compounds.length === 1);
  const tests = lone.flatMap(({ subject }) => compoundOnHost(subject, compiler) ?? []);
  if (tests.length === 0) return undefined;
  if (pseudo.name === 'not') throw new TaliusMatchError('`:host` inside `:not()`', 'it is not supported');
  return logicOf(pseudo) === 'any' ? some(tests) : undefined;
}
