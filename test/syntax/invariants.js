// What must hold of a valid selector, whatever the grammar. Each row is what holds, what to do if it does not, and the check.
import { expect } from 'chai';
import { minify, parse, resolveNesting, rewrite, sel, walk } from 'talius';
import { attempt } from '../samples/invariants.ts';

const isObject = (value) => typeof value === 'object' && value !== null;

/** Every object that a tree's fields lead to. It does not rely on `walk`, which may miss some. */
function objectsIn(tree) {
  const found = new Set([tree]);
  for (const object of found) for (const field of Object.values(object)) if (isObject(field)) found.add(field);
  return [...found];
}

const nodesIn = (tree, type) => objectsIn(tree).filter((object) => object.type === type);

/** Every field of a tree that says what it means. Spans, a pseudo's source and a `*` that can go do not. */
function meaningOf(value) {
  if (Array.isArray(value)) return value.filter((item) => !(item?.universal && item.namespace === null)).map(meaningOf);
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
    'have an argument keep its selectors as lists, each in a field of its own or in an array',
    (source, options) => {
      const list = parse(source, options);
      const reached = new Set(walk(list));
      const missed = nodesIn(list, 'compound').filter((compound) => !reached.has(compound));
      expect(missed.map(String), 'what walk() misses').to.eql([]);
    },
  ],
  [
    'minifies',
    'keep all that it says in a part that prints itself, or teach src/edit/minify.ts',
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
      for (const compound of walk(list, 'compound')) {
        const asItIs = (node) =>
          node === compound && node.parts.length > 0 ? source.slice(node.start, node.end) : undefined;
        expect(rewrite(list, asItIs)).to.equal(source);
      }
    },
  ],
];

/** The selector with `&` for one of its compounds, in each way that is valid. */
const withNesting = (source, options) =>
  nodesIn(parse(source, options), 'compound')
    .map(({ start, end }) => source.slice(0, start) + '&' + source.slice(end))
    .filter((text) => !(attempt(text, options) instanceof Error));

/** These put the selector among classes, attributes and `&`. */
export const AMONG_OTHERS = [
  [
    'is nested',
    'keep all that it says in a part that prints itself, and the selectors of an argument as lists in its fields',
    (source, options) => {
      // Sass itself leaves a `&` in a pseudo that it does not know.
      const isSass = [options.dialect].flat().includes('sass');
      for (const child of isSass ? [source] : [source, ...withNesting(source, options)]) {
        const resolved = resolveNesting(child, '.parent', options);
        expect(resolved.rules).to.have.length(parse(child, options).rules.length);
        expect(nodesIn(resolved, 'nesting'), `${child} becomes ${resolved}, where a & survives`).to.have.length(0);
      }
    },
  ],
  [
    'is skipped whole by autoClose and by the recovery from an error',
    'make a token with a quote or a bracket a kind of value, or add its rule to ComponentValue',
    (source, options) => {
      expectSame(String(parse(source, { ...options, autoClose: true })), source, options);
      const { rules } = parse(`.] ${source}, .last`, { ...options, forgiving: true });
      expect(String(rules.at(-1))).to.equal('.last');
    },
  ],
  [
    'leaves the values of sel in their places',
    'make a token with a quote or a bracket a kind of value, and put a pseudo that takes one in src/language/pseudos.ts',
    (source) => expect(sel([`${source}, [a=`, `], ${source}`], 'x y')).to.equal(`${source}, [a="x y"], ${source}`),
  ],
];

/** Runs a row's check, and adds its advice to a failure. */
export function check([, advice, holds], source, options) {
  try {
    holds(source, options);
  } catch (error) {
    throw Object.assign(error, { message: `${error.message}\n     Still to teach: ${advice}.` });
  }
}
