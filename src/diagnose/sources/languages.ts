// Readings for text of another language that is passed as a selector, or as a piece of one.
import type { ErrorCode } from '../../errors/codes.js';
import { at, mistake, overlaps, type Reading } from '../../errors/mistake.js';
import { escapeIdent, escapeString } from '../../model/escape.js';
import type { Node } from '../../model/nodes.js';
import { nodesAt } from '../../model/walk.js';
import { isKnownAttribute, isKnownElement } from '../../language/html-names.js';
import { XPATH_HINT } from '../wording/in-selectors.js';
import { COSTS, type Cost } from '../ranking.js';
import { write, type Source } from '../reading.js';

/** Only this many characters of a rule are examined, which bounds the time that the patterns take. */
const LONGEST = 500;

interface Language {
  /** Completes the phrase "this looks like". */
  readonly what: string;
  /** The code to report. By default the mistake keeps its code. */
  readonly code?: ErrorCode;
  readonly hint: string;
  readonly cost?: Cost;
  /**
   * Each pattern matches up to the text that identifies the language. A match counts only if it overlaps the mistake,
   * so that syntax added by an edited grammar is not blamed. A match is ignored if its group `names` has only element
   * names with `/` between them, or if its group `attribute` is not a known attribute.
   */
  readonly patterns: readonly RegExp[];
}

const URL = {
  what: 'a URL or a path',
  code: 'not-a-selector',
  hint: 'to find a link to it, write `a[href="…"]`',
} as const;

const HTML_ATTRIBUTE = String.raw`\s*([\w-]+)=("[^"]*"|'[^']*'|[\w-]+(?![\w-]))`;

/** The first language that matches is used. */
// prettier-ignore
const LANGUAGES: Language[] = [
  { what: 'a stringified object', code: 'not-a-selector', hint: 'use the object itself, or pass a selector for it', patterns: [
    /[.#]?\[object [A-Z]\w*\]/,
  ] },
  { what: 'JavaScript', code: 'not-a-selector', hint: 'pass only the text in the quotes', patterns: [
    /^(\$|(\w+\.)*(querySelector(All)?|locator|getBy\w+))\((?=["'`])/, // $('.a'), document.querySelector('.a')
  ] },
  { what: 'a variable that had no number', hint: 'check the value that is put in here', patterns: [
    /(?<=\()(NaN|undefined|null)(?=\))/,
  ] },
  { what: 'a step of `@keyframes`', hint: 'it may stand only inside that at-rule', patterns: [/^[\d.]+%$/] },
  { what: 'a locator of Playwright', hint: 'pass only the CSS', patterns: [
    /(^|>> ?)(text|css|xpath|role|nth|data-testid|internal:[\w-]+) ?=/, // text=Log in, nav >> role=link
  ] },
  { ...URL, patterns: [
    /^(\w+:\/\/|(javascript|mailto|tel|data|about):\S*)/, // https://a.test, mailto:a@b.test
    /^(#[!/]|\?\w+=|\.\.?\/(?!\/))/, // #!/home, ?page=2, ../a
    /^\/\/(?=[\w-]+(\.[\w-]+)*\.\w{2,3}(\/|$))/, // //cdn.a.test/b
  ] },
  { what: 'XPath', code: 'xpath', hint: XPATH_HINT, patterns: [
    /^[\s(.]*\/\/(?=[\w*])/, // //a, (//a)[1]
    /\[(@[^\]]*|\d+)\]\/+(?=[\w*.@])|(?<=\S)\/(@|\.\.)/, // a[1]/b, a/@href, a/..
    /(^\(.*)?(?<![-\w.#:])(text|node|last|position|starts-with|normalize-space)\(/, // div > text()
    /(^\(.*)?(?<![-\w.#:])contains\((?= *([@.]|[\w-]+ *[(,]))/, // contains(@a, 'b'), but not jQuery's contains('b')
    /(?<![-\w.#:])(ancestor|descendant|following|preceding|parent|child|self)[-a-z]*::/, // h2 following-sibling::p
  ] },
  { what: 'an at-rule', code: 'at-rule', hint: 'pass only the selectors of the rules inside it', patterns: [
    /(?<![^\s(])@(-\w+-)?(charset|color-profile|container|counter-style|custom-[a-z]+|document|font-[a-z-]+|function|import|keyframes)\b/i,
    /(?<![^\s(])@(-\w+-)?(layer|media|namespace|page|position-try|property|scope|starting-style|supports|view-transition|viewport)\b/i,
  ] },
  { what: "XPath's way to read an attribute", code: 'xpath', hint: 'select the element, and read from it in code', patterns: [
    /(?<!\[\s*)@(?<attribute>[\w-]+)$/, // img@src, but not the class .hidden@phone
  ] },
  { what: 'an unfilled template variable', code: 'interpolation', hint: 'put its value in before the selector is parsed', patterns: [
    /[.#:]?([$#@] ?\{|\$\(|\{\{|\{[\w.]+\}|<[%?])/, // ${a}, #{a}, $(a), {{a}}, {a}, <%= a %>
    /[.#:]?(?<![.#=]\S*[\w\]])(?<variable>\$[A-Za-z_\x80-\uFFFF][\w\x80-\uFFFF-]*( [-+*] \d+)*)/, // .a-$b, but not #ctl00$Main
    /(?<==) ?(%[sd]|\+[\w .]+\+ ?)\]/, // [a=%s], [a=+b+]
  ] },
  { ...URL, patterns: [
    /^(?<names>\w[\w-]*)(\.[\w-]+)*\.(com|org|net|html?|php|aspx?|[a-z]{2})[/?#]\S*$/, // example.com/a, but not a.js/b
    /^\/(?!\/|deep\/|html$|html\/(head|body)|body\b)(?=[-\w./?#=&%:~+]*$)/, // /form/edit/3, but not /html/body
    /^(?=(?<names>[-\w./?#=&%:~+]*)$)[\w-]+\/(?!\/|deep\/)/, // docs/start.html, but not ul/li
    /^[-\w./]+\?\w+=\S*$/, // /search?q=1
  ] },
  { what: 'HTML', code: 'html-tag', hint: 'write only the element name', patterns: [
    new RegExp(String.raw`^<\s*(?<tag>[\w-]+)(?![\w-])(?<html>(?:${HTML_ATTRIBUTE})*)(?:\s*\/?>(?:.*<.*)?)?$`), // <a class="b">c</a>
    new RegExp(String.raw`^(?:(?<tag>\S.*?)(?=\s))??(?<html>(?:${HTML_ATTRIBUTE})+)$`), // a[href] class="b"
    /^<\/?\w*|<\/?\w+>|\/>$/, // </a>, div > <span>, script />
  ] },
  { what: 'a declaration', code: 'stylesheet-syntax', cost: 'likely', hint: "it belongs between a rule's `{` and `}`", patterns: [
    /^(--[\w-]+:|(?<names>[a-z-]+):[\d#])[^{}]*$/, // --gap:1px, margin:0
    /^(?<names>[a-z-]+)\s*:\s+[^{}]*$/, // color: red;
  ] },
  { what: 'plain text', code: 'not-a-selector', hint: 'CSS cannot select by text', cost: 'likely', patterns: [
    /^(?<names>[\p{L}\d']+)((\s+[\p{L}\d'’&/()-]+)+\s*[.!?:]*|[!?]+)$/u, // Try again!
  ] },
];

/** `class="a b"` is `.a.b`. */
function asSelector(_attribute: string, name: string, written: string): string {
  const value = written.replace(/^["']|["']$/g, '');
  if (name === 'class') return value.replace(/\s*(\S+)\s*/g, (_, word: string) => '.' + escapeIdent(word));
  return name === 'id' ? '#' + escapeIdent(value) : `[${escapeIdent(name)}=${escapeString(value)}]`;
}

/** In Sass, `$i` was meant as `#{$i}`. */
function interpolated(variable: string, end: number): Reading {
  const span = at(end - variable.length, end);
  const cause = mistake('interpolation', span, 'in a selector, Sass fills in a variable only inside `#{…}`');
  return { ...write(span, `#{${variable}}`, 'guess'), cause };
}

export const languages: Source = ({ text, mistake: found, rules, settings }) => {
  // Such a text is valid as far as it goes, and only its end is missing.
  if (found.code === 'dangling-combinator') return [];
  // Under a dialect, a mistake inside an interpolation is a mistake in Sass or Less, and not another language.
  const isInterpolation = ({ type }: Node): boolean => type === 'interpolation';
  if (rules.some((rule) => nodesAt(rule, found.start).some(isInterpolation))) return [];
  for (const { what, code = found.code, hint, cost = 'habit', patterns } of LANGUAGES) {
    for (const pattern of patterns) {
      const match = pattern.exec(text.slice(0, LONGEST));
      const span = match && at(match.index, match.index + match[0].length);
      const { names = '', attribute, variable, tag = '', html = '' } = match?.groups ?? {};
      if (
        !span ||
        !overlaps(span, found) ||
        names.split('/').every(isKnownElement) ||
        (attribute && !isKnownAttribute(attribute))
      )
        continue;
      if (variable && settings.dialect?.names.includes('sass')) return [interpolated(variable, span.end)];
      const cause = mistake(code, span, `this looks like ${what}, not a selector`, hint);
      const selector = tag + html.replace(new RegExp(HTML_ATTRIBUTE, 'g'), asSelector);
      return [selector ? { ...write(span, selector, 'guess'), cause } : { cost: COSTS[cost], cause }];
    }
  }
  return [];
};
