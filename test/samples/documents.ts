// Generators of HTML documents, and of selectors that find something in them.
import fc from 'fast-check';
import {
  attribute,
  concat,
  oneOf,
  repeated,
  selectorsFrom,
  sometimes,
  weighted,
  words,
  type Text,
  type Vocabulary,
} from './selectors.js';

const flag = (name: string, oneIn = 3): Text => sometimes(oneOf(' ' + name), oneIn);
const valued = (name: string, value: Text, oneIn = 3): Text => sometimes(concat(` ${name}="`, value, '"'), oneIn);

const common = concat(
  valued('class', oneOf('a', 'b', 'a b', 'A', 'c\ta', 'b-c', ''), 2),
  valued('title', oneOf('x', 'X', 'x y', 'x-y', 'É', ''), 4),
  valued('lang', words('en en-US FR fr-CH'), 8),
  valued('dir', words('ltr rtl RTL auto auto up'), 6),
  valued('contenteditable', oneOf('', 'true', 'false', 'plaintext-only', 'x'), 10),
);

/** `ID` becomes an id of its own. */
const element = (name: string, attributes: Text | string, content: Text | string): Text =>
  concat(`<${name} ID`, common, attributes, '>', content, `</${name}>`);

/** A control with such a name hides that property of its form, and an image that of its document. */
const hostileName =
  words(`parentElement parentNode localName firstElementChild nextElementSibling previousElementSibling
  getAttributeNS attributes childNodes nodeType namespaceURI ownerDocument contentType compatMode matches host reset
  createElement lookupPrefix tagName`);

const option = element('option', concat(flag('selected', 4), flag('disabled', 4)), 'o');
const select = element(
  'select',
  concat(flag('multiple', 4), valued('size', words('1 3'), 4), flag('disabled', 5), flag('required')),
  repeated(weighted([3, option], [1, element('optgroup', flag('disabled'), repeated(option, 2))]), 3),
);
const input = concat(
  '<input ID',
  common,
  valued('type', words('text TEXT checkbox radio radio RADIO hidden range submit image number email tel date odd'), 1),
  valued('name', weighted([2, words('r s')], [1, hostileName]), 1),
  valued('placeholder', oneOf('', 'x')),
  valued('value', oneOf('', ' ', '1', 'a', 'א')),
  valued('form', words('e0 main'), 8),
  flag('readonly', 5),
  flag('checked', 2),
  flag('disabled', 5),
  flag('required'),
  '>',
);

const leaf = weighted(
  [3, element('span', '', oneOf('', ' ', 'text', '<!-- c -->', '1 א', 'ا a'))],
  [1, element('bdi', '', oneOf('', 'a', 'א'))],
  [1, element('progress', valued('value', words('1'), 2), '')],
  [1, concat('<img ID name="', hostileName, '">')],
  [2, element('p', '', oneOf('', 'text'))],
  [2, element('a', valued('href', words('#x /y'), 2), 'link')],
  [3, input],
  [1, select],
  [
    1,
    element(
      'button',
      concat(flag('disabled'), flag('required'), valued('type', words('submit button reset odd'), 2)),
      '',
    ),
  ],
  [
    1,
    element(
      'textarea',
      concat(flag('disabled'), flag('required'), flag('readonly'), flag('placeholder', 2)),
      oneOf('', 'a', 'א'),
    ),
  ],
  [
    1,
    element(
      'svg',
      valued('viewBox', oneOf('0 0 1 1')),
      repeated(fc.oneof(element('a', oneOf('', ' href="#x"', ' xlink:href="#x"'), ''), element('clipPath', '', '')), 2),
    ),
  ],
);

function content(depth: number): Text {
  if (depth === 0) return repeated(leaf, 4);
  const inner = content(depth - 1);
  const block = weighted(
    [3, leaf],
    [3, element('div', '', inner)],
    [1, element('details', concat(flag('open', 2), valued('name', words('g'))), inner)],
    [1, element('dialog', flag('open', 2), inner)],
    [1, element('ul', '', repeated(element('li', '', inner), 3))],
    [
      1,
      element('fieldset', flag('disabled', 2), concat(repeated(element('legend', '', repeated(input, 2)), 2), inner)),
    ],
  );
  return concat(block, repeated(block, 4));
}

/** A document in which every element has an id. One in five is in quirks mode. */
export const htmlDocument: Text = concat(
  weighted([4, oneOf('<!doctype html>')], [1, oneOf('')]),
  // It comes first: while a radio button waits for its form, it is in the group of those that have none.
  '<html ID><head ID></head><body ID><form id="main">',
  content(0),
  '</form>',
  content(3),
  element('form', '', content(1)),
  '</body></html>',
).map((html) => {
  let count = 0;
  return html.replaceAll(' ID', () => ` id="e${count++}"`);
});

const matchable: Vocabulary = {
  tag: words('* div DIV span p a li ul input option fieldset *|a |a svg'),
  simple: weighted(
    [5, words('.a .a .b .c .A .b-c #e5 #E9')],
    [
      3,
      attribute(
        words('title TITLE type lang class href *|href |title'),
        oneOf('x', 'X', '"x y"', '""', 'text', 'en', 'a', '"#"', 'é'),
        words('i'),
      ),
    ],
    [
      3,
      words(
        ':first-child :last-child :only-child :first-of-type :last-of-type :only-of-type :root :empty :lang(en) :lang(fr-ch) :hover',
      ),
    ],
    [3, words(':link :any-link :checked :disabled :enabled :required :optional')],
    [3, words(':read-only :read-write :default :placeholder-shown :open :indeterminate :dir(ltr) :dir(rtl)')],
  ),
  combinator: words('> + ~'),
};

export const query: Text = fc.oneof(
  matchable.simple,
  selectorsFrom({ ...matchable, simple: weighted([30, matchable.simple], [1, words(':scope &')]) }),
);

const plain: Vocabulary = {
  tag: words('* div span p li'),
  simple: words('.a .b :first-child [title]'),
  combinator: words('> + ~'),
};

/** With states that only a visitor brings about, at any depth. */
export const queryWithStates: Text = selectorsFrom({
  ...plain,
  simple: weighted([3, plain.simple], [1, words('.gone #e5')], [3, words(':hover :focus :active')]),
});

export const parentSelector: Text = weighted(
  [4, selectorsFrom({ ...plain, ending: sometimes(oneOf('::before')) }, 1)],
  [1, concat(plain.simple, words(':not :is :has'), '(', selectorsFrom(plain, 1), ')')],
  [1, concat(plain.simple, ':not(:has(', plain.simple, '))')],
);

const withNesting = { ...plain, simple: weighted([1, plain.simple], [1, oneOf('&')]) };

export const nestedSelector: Text = weighted(
  [4, concat(sometimes(words('> + ~'), 5), selectorsFrom(withNesting, 1))],
  [1, concat(plain.tag, words(':has(&) :has(>&) :has(:not(&)) :not(:has(&))'))],
  [1, concat(words(':host(&) ::slotted(&) :host(:not(&)) ::slotted(p&)'), ', p')],
);

const position = words(
  ':first :last :even :odd :eq(1) :eq(-2) :gt(1) :gt(-3) :lt(3) :lt(-1) :not(:first) :not(:eq(1)) :not(:odd)',
);

const ofJquery = weighted(
  [4, words('.a .b .b-c .2x [title] [title=x] [value=1] [title!=x] [title!="x"] :first-child :nth-child(2)')],
  [
    3,
    oneOf(
      ':contains(text)',
      ':contains("link")',
      ":contains('ex')",
      ':contains(1 א)',
      ':contains( )',
      ':contains(t\\65 x)',
    ),
  ],
  [2, words(':header :input :button :text :checkbox :radio :password :file :image :submit :reset :selected :parent')],
);

const jqueryTag = words('* * div div span p li a input option fieldset');

const negatedItem = concat(sometimes(jqueryTag, 2), sometimes(ofJquery, 3), position, sometimes(position, 4));

const jqueryPart = weighted(
  [4, ofJquery],
  [4, position],
  [1, concat(words(':not :has'), '(', ofJquery, ')')],
  [1, concat(':not(', negatedItem, sometimes(concat(', ', negatedItem), 2), ')')],
  [1, words(`:not(".a") :not('[title],:first') :has("span") :has('>p') :has(p>) :nth(1) :last() :header() :eq("1")`)],
  [1, concat(':has(', sometimes(oneOf('> ')), jqueryTag, ':has(', jqueryTag, '))')],
);

const jqueryCompound = concat(jqueryTag, repeated(jqueryPart, 2));
const jqueryRule = concat(jqueryCompound, repeated(concat(oneOf(' ', ' ', ' > ', ' + ', ' ~ '), jqueryCompound), 2));

/** In the dialect `jquery`. */
export const jqueryQuery: Text = concat(
  jqueryRule,
  sometimes(oneOf(' >', ' +'), 20),
  sometimes(concat(', ', jqueryRule), 5),
);

/** jQuery cannot read a page whose names hide the DOM's properties. */
export const jqueryDocument: Text = htmlDocument.map((html) =>
  html
    .replace(/^(<!doctype html>)?/, '<!doctype html>')
    .replace(/ name="\w{2,}"/g, '')
    .replace(/(<\/?)bdi/g, '$1h2')
    .replaceAll('class="A"', 'class="2x"')
    .replaceAll('type="tel"', 'type="password"')
    .replaceAll('type="date"', 'type="file"'),
);
