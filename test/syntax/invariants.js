// What must hold of a valid selector, whatever the grammar. Each row is what holds, what to do if it does not, and the check.
// A row may end with the syntax that its check writes around the selector. It cannot apply to a grammar without that syntax.
import { expect } from 'chai';
import { parseDocument } from 'htmlparser2';
import { TaliusSyntaxError, minify, parse, resolveNesting, rewrite, sel, walk } from 'talius';
import { TaliusMatchError, domhandlerAdapter, indexTree, selectAll } from 'talius/match';
import { isShorthand } from '../../src/model/negated.ts';
import { isAdded } from '../../src/model/queries.ts';
import { attempt } from '../samples/invariants.ts';

const isObject = (value) => typeof value === 'object' && value !== null;

/** Every object that a tree's fields lead to. It does not rely on `walk`, which may miss some. */
function objectsIn(tree) {
  const found = new Set([tree]);
  for (const object of found) for (const field of Object.values(object)) if (isObject(field)) found.add(field);
  return [...found];
}

const nodesIn = (tree, type) => objectsIn(tree).filter((object) => object.type === type);

/** The compounds whose text is a selector by itself. Inside `:!hover` or jQuery's `[a!=b]`, it is not. */
function compoundsOf(list) {
  const added = [...walk(list, 'compound')].flatMap(({ parts }) =>
    parts.filter((part) => isAdded(part) || isShorthand(part)),
  );
  const inside = new Set(added.flatMap((part) => [...walk(part)]));
  return [...walk(list, 'compound')].filter((compound) => !inside.has(compound));
}

/** Every field of a tree that says what it means. Spans, a pseudo's source and a `*` that can go do not. */
function meaningOf(value) {
  const isStar = (item) => (item?.universal && item.namespace === null) || item?.kind === 'wildcard';
  if (Array.isArray(value)) return value.filter((item) => !isStar(item)).map(meaningOf);
  if (!isObject(value)) return value;
  const isPseudo = value.type === 'pclass' || value.type === 'pelement';
  const ignored = ['start', 'end', 'raw', ...(isPseudo ? ['text'] : []), ...(value.type === 'nth' ? ['a', 'b'] : [])];
  const fields = Object.entries({ ...value, valueKind: value.valueKind }).filter(([name]) => !ignored.includes(name));
  return Object.fromEntries(fields.map(([name, field]) => [name, meaningOf(field)]));
}

/** Checks that some text, which was made of a source, has the same tree. */
function expectSame(text, source, options) {
  const again = attempt(text, options);
  if (again instanceof Error) expect.fail(`it becomes ${text}, which is an error: ${again.reason}`);
  expect(meaningOf(again), `it becomes ${text}`).to.eql(meaningOf(parse(source, options)));
}

/** These need no syntax but the selector's own. */
export const BY_ITSELF = [
  [
    'prints back',
    'have its toString() or pieces() give all that was written, and pass text() to value()',
    (source, options) => expectSame(String(parse(source, options)), source, options),
  ],
  [
    'is walked',
    "give its selectors as lists, in a part's lists() or an argument's pieces()",
    (source, options) => {
      const list = parse(source, options);
      const reached = new Set(walk(list));
      const missed = nodesIn(list, 'compound').filter((compound) => !reached.has(compound));
      expect(missed.map(String), 'what walk() misses').to.eql([]);
    },
  ],
  [
    'minifies',
    'keep all that it says in a part that prints itself, or teach src/edit/minify/minify.ts',
    (source, options) => expectSame(minify(source, options), source, options),
  ],
  [
    'is rewritten',
    'give each of its nodes the span of its own text, which is range() in the action that reads all of it',
    (source, options) => {
      const list = parse(source, options);
      for (const node of walk(list)) {
        const outside = [...walk(node)].filter(({ start, end }) => !(node.start <= start && end <= node.end));
        expect(outside.map(String), `what lies outside the span of ${node}`).to.eql([]);
      }
      for (const compound of compoundsOf(list)) {
        const asItIs = (node) =>
          node === compound && node.parts.length > 0 ? source.slice(node.start, node.end) : undefined;
        expect(rewrite(list, asItIs)).to.equal(source);
      }
      const renamed = rewrite(list, (node) => (node.type === 'class' ? '.z' : undefined));
      const namesIn = (tree) => nodesIn(tree, 'class').map(({ name }) => name);
      expect(namesIn(parse(renamed, options)), `renamed, it is ${renamed}`).to.eql(namesIn(list).map(() => 'z'));
    },
  ],
];

/** The selector with `&` for one of its compounds, in each way that is valid. */
const withNesting = (source, options) =>
  compoundsOf(parse(source, options))
    .map(({ start, end }) => source.slice(0, start) + '&' + source.slice(end))
    .filter((text) => !(attempt(text, options) instanceof Error));

/** These put the selector among classes, attributes and `&`. */
export const AMONG_OTHERS = [
  [
    'is nested',
    'keep all that it says in a part that prints itself, and the selectors of an argument as lists in its fields',
    (source, options) => {
      // Sass and Less refuse much that parses, such as `[a]&`, and Sass leaves a `&` in a pseudo that it does not know.
      if ([options.dialect].flat().some((name) => name === 'sass' || name === 'less')) return;
      for (const child of [source, ...withNesting(source, options)]) {
        const resolved = resolveNesting(child, '.parent', options);
        expect(resolved.rules).to.have.length(parse(child, options).rules.length);
        expect(nodesIn(resolved, 'nesting'), `${child} becomes ${resolved}, where a & survives`).to.have.length(0);
      }
    },
    '& .parent:is(a):where(:scope)',
  ],
  [
    'is skipped whole by autoClose and by the recovery from an error',
    'make a token with a quote or a bracket a kind of value, or add its rule to ComponentValue',
    (source, options) => {
      expectSame(String(parse(source, { ...options, autoClose: true })), source, options);
      const { rules } = parse(`.] ${source}\n, .last`, { ...options, forgiving: true });
      expect(String(rules.at(-1))).to.equal('.last');
    },
    'a, .last',
  ],
  [
    'leaves the values of sel in their places',
    'make a token with a quote or a bracket a kind of value, and put a pseudo that takes one in src/language/pseudos.ts',
    (source) => expect(sel([`${source}\n, [a=`, `], ${source}`], 'x y')).to.equal(`${source}\n, [a="x y"], ${source}`),
    'a, [a="x y"]',
  ],
];

const page = parseDocument('<nav><a b="c" class="a" id="a">A</a><b></b></nav><ul role="list"><li>B</li></ul>');

export const MATCHING = [
  'is matched as the index matches it, or is refused by name',
  'give new meaning a kind of its own, with a row or a case in src/match/',
  (source, given) => {
    const options = { ...given, adapter: domhandlerAdapter };
    let found;
    try {
      found = selectAll(source, page, options);
    } catch (error) {
      // Matching reads strictly, so an unknown pseudo is a syntax error there.
      if (error instanceof TaliusMatchError || error instanceof TaliusSyntaxError) return;
      throw error;
    }
    const index = indexTree(page, options);
    expect(selectAll(parse(source, given), page, options), 'as a tree').to.have.ordered.members(found);
    expect(index.selectAll(source), 'in the index').to.have.ordered.members(found);
    if (found.length > 0) expect(index.mayMatch(source), 'mayMatch').to.equal(true);
  },
];

/** `it` for a row, or `it.skip` if the grammar has lost syntax that the row's check needs. Mocha then counts it as pending. */
export const itFor = ([, , , needed]) => (needed && String(attempt(needed)) !== needed ? it.skip : it);

/** Runs a row's check. If that fails, gives its message with the row's advice. */
export function failureOf([, advice, holds], source, options) {
  try {
    holds(source, options);
    return undefined;
  } catch (error) {
    return `for ${source}: ${error.message}\n     Still to teach: ${advice}.`;
  }
}

export function check(invariant, source, options) {
  const failure = failureOf(invariant, source, options);
  if (failure) expect.fail(failure);
}
