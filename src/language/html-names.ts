// The element and attribute names that pages commonly use. If a name is missing here, at worst a fix or a warning is
// lost.

const words = (text: string): Set<string> => new Set(text.trim().split(/\s+/));

const HTML_ELEMENTS = words(`
  a abbr address area article aside audio b base bdi bdo blockquote body br button canvas caption cite code col colgroup
  data datalist dd del details dfn dialog div dl dt em embed fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 head
  header hgroup hr html i iframe img input ins kbd label legend li link main map mark menu meta meter nav noscript object
  ol optgroup option output p picture pre progress q rp rt ruby s samp script search section select slot small source span
  strong style sub summary sup table tbody td template textarea tfoot th thead time title tr track u ul var video wbr`);

/** These elements are so rare that a stray letter is the likelier reason for one. */
const RARE = words('rp rt s u');

/** The commonest elements of SVG and MathML. */
const OTHER_ELEMENTS = words(
  'svg circle defs ellipse g image line path polygon polyline rect symbol text tspan use math mi mn mo',
);

const ATTRIBUTES = words(`
  accept action align alt autocomplete autofocus checked class cols colspan content contenteditable controls dir disabled
  download draggable fill for form height hidden href id inert label lang list loading max maxlength media method min
  multiple name open placeholder popover property readonly rel required role rows rowspan scope selected size slot src
  style tabindex target title type value width`);

export const isHtmlElement = (name: string): boolean => HTML_ELEMENTS.has(name.toLowerCase());

export const isKnownElement = (name: string): boolean =>
  isHtmlElement(name) ? !RARE.has(name.toLowerCase()) : OTHER_ELEMENTS.has(name.toLowerCase());

export const isListedAttribute = (name: string): boolean => ATTRIBUTES.has(name.toLowerCase());

export const isKnownAttribute = (name: string): boolean => isListedAttribute(name) || /^(data|aria)-./.test(name);
