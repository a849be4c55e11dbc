// Text that is no CSS selector at all, but gets passed as one.
import { at, meant, mistake, quote, reading, type Mistake } from '../errors/mistake.js';
import { escapeIdent, escapeString } from '../model/escape.js';
import type { Span } from '../model/span.js';
import { xpath } from './in-selectors.js';
import { HTML_TAG } from './names.js';

type Words = (span: Span, match: RegExpExecArray, found: Mistake) => Mistake | false;

const url = (span: Span): Mistake =>
  mistake(
    'not-a-selector',
    span,
    'this looks like a URL or a path, not a selector',
    'to find a link to it, use `a[href="…"]`',
  );

const path: Words = (span, [, first, other]) => !HTML_TAG.test(first ?? other) && url(span);

/** `<a class="b">`, `a class="b"` */
function html(span: Span, [, bracket, tag = '', attributes]: string[]): Mistake | false {
  if (!attributes && !(bracket && tag)) return false;
  const parts = attributes.replace(/\s*([\w:-]+)=("[^"]*"|'[^']*'|\S+)/g, (_, name: string, written: string) => {
    const value = written.replace(/^["']|["']$/g, '');
    if (name === 'class') return value.replace(/\s*(\S+)\s*/g, (_, word: string) => '.' + escapeIdent(word));
    return name === 'id' ? '#' + escapeIdent(value) : `[${escapeIdent(name)}=${escapeString(value)}]`;
  });
  const reason = `this looks like ${bracket ? 'an HTML tag' : 'an HTML attribute'}, not a selector`;
  return meant(mistake('html-tag', span, reason), false, reading(span, tag + parts));
}

/**
 * Each pattern matches as far as what gives the text away, and looks ahead over the rest. It counts only if the
 * mistake touches that much, so text that an extension has made valid is not blamed.
 */
const LANGUAGES: [RegExp, Words][] = [
  [
    /[.#]?\[object [A-Z]\w*\]/,
    (span) =>
      mistake(
        'not-a-selector',
        span,
        'this looks like an object that was turned into a string',
        'pass a selector, not the object itself',
      ),
  ],
  [
    /(?:^|>> ?)((?:text|css|xpath|role|nth|data-testid|internal:[\w-]+) ?=)/,
    (span, [, engine], { code }) =>
      mistake(
        code,
        span,
        `${quote(engine)} belongs to Playwright's locators, not to CSS`,
        'pass it to `page.locator()`',
      ),
  ],
  [/^(\w+:\/\/|(javascript|mailto|tel|data|about):\S*|#[!/]|\?\w+=|\/\/(?=[\w-]+(\.[\w-]+)*\.\w{2,3}(\/|$)))/, url],
  [/^[\s(.]*\/\/(?=[\w*])/, xpath],
  // `${a}`, `#{a}`, `{{a}}`, `{a}`, `$a`, `<%= a %>`, `<?php`, `[a=%s]`, `[a=+b+]`
  [
    /[.#:]?(?:[$#@] ?\{|\{\{|\{[\w.]+\}|<[%?]|(?<![.#=]\S*[\w\]])\$[A-Za-z_\x80-\uFFFF])|(?<==) ?(?:%[sd]|\+[\w .]+\+ ?)\]/,
    (span) =>
      mistake('interpolation', span, 'this looks like a variable of Sass or a template', 'fill it in before parsing'),
  ],
  // `example.com/a`, `page.php?a=b`; `docs/start.html`, `/users/7`, `../a`; but not `/html/body` or `a.w-1/2`
  [/^(?:\.\.?\/(?!\/)|(\w[\w-]*)(?:\.[\w-]+)*\.(?:com|org|net|html?|php|aspx?|[a-z]{2})[/?#]\S*$)/, path],
  [/^(?:\/(?!\/|deep\/)(?=([\w-]*))|([\w-]+)\/(?!\/))(?=[-\w./?#=&%:~+]*$)/, path],
  [
    /^(<)?\s*([\w.#-]+(?![\w.#:-]*=))?((?:\s*[\w:-]+=(?:"[^"]*"|'[^']*'|[\w-]+(?![\w-]))){0,30})(?:\s*\/?>(?:.*<.*)?)?$/,
    html,
  ],
  [/^<\/?\w*/, (span) => mistake('html-tag', span, 'this looks like an HTML tag, not a selector')],
];

/** What a rule is instead of a selector, if that explains a mistake in it. */
export function asOtherLanguage(found: Mistake, source: string, rule: Span): Mistake | undefined {
  const text = source.slice(rule.start, Math.min(rule.end, rule.start + 500));
  for (const [pattern, words] of LANGUAGES) {
    const match = pattern.exec(text);
    const start = rule.start + (match?.index ?? 0);
    const end = start + (match?.[0].length ?? 0);
    const other = match && start < found.end && found.start < end && words(at(start, end), match, found);
    if (other) return other;
  }
  return undefined;
}
