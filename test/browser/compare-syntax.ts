import { TaliusSyntaxError, parse, walk, type List, type Part, type Talius } from 'talius';
import { DIFFERENCES } from './differences.js';
import { Tally } from './tally.js';

/** The selector as the browser prints it, or `undefined` if the browser rejects it. */
function askBrowser(source: string, rule: CSSStyleRule): string | undefined {
  try {
    document.querySelector(source);
  } catch {
    return undefined;
  }
  rule.selectorText = 'unset';
  rule.selectorText = source;
  return rule.selectorText;
}

/** CSS reads NUL as U+FFFD. Chromium 150 does not at the start of a name, so a browser with that bug is given U+FFFD. */
export const forBrowser = (source: string): string =>
  CSS.supports('selector(#\0f)') ? source : source.replaceAll('\0', '\uFFFD');

function askTalius(source: string): Talius | undefined {
  try {
    return parse(source, { strict: true, autoClose: true });
  } catch (error) {
    if (error instanceof TaliusSyntaxError) return undefined;
    throw error;
  }
}

const lowercase = (text: string): string => text.replace(/[A-Z]/g, (letter) => letter.toLowerCase());

/** Takes out what Talius keeps and CSSOM drops: the case of names, idle prefixes and ignored items. */
function lossy(list: List): string {
  const part = (node: Part): string => {
    const text = node.toString();
    if (node.type === 'tag') return lowercase(node.anyNamespace ? text.slice(2) : text);
    if (node.type === 'att') return text.replace(/^\[\|/, '[').replace(/^(\\.|[^=])*/, lowercase);
    const [, inner] = walk(node);
    return inner?.type === 'list'
      ? `${text.slice(0, text.length - inner.toString().length - 1)}${lossy(inner)})`
      : text;
  };
  const rules = list.rules.map(({ compounds }) =>
    compounds.map(({ combinator, parts }) => (combinator ?? '') + parts.map(part).join('')).join(' '),
  );
  return rules.join();
}

/** A browser keeps an ignored item that holds `&` or `:scope`, in text that it often cannot read back. */
export const keepsIgnoredItem = (list: List): boolean =>
  [...walk(list, 'list')].some(({ invalid }) => invalid.some(({ text }) => /&|:scope/.test(text)));

export function compareSyntax(sources: string[], standard: [name: string, example: string][]): Tally {
  const sheet = new CSSStyleSheet();
  const rule = sheet.cssRules[sheet.insertRule('a {}')] as CSSStyleRule;
  const lacking = new Set(standard.filter(([, example]) => !askBrowser(example, rule)).map(([name]) => name));
  const tally = new Tally();

  for (const source of sources) {
    const theirs = askBrowser(forBrowser(source), rule);
    const list = askTalius(source);
    let ours = list?.toString();
    if (list && ours !== theirs) ours = parse(lossy(list)).toString();
    if (ours === theirs) tally.count(list ? 'accepted and printed alike' : 'rejected alike');
    else if (list && theirs && keepsIgnoredItem(list)) tally.count('accepted alike; printing not compared');
    else {
      const known = Object.keys(DIFFERENCES).find((name) => DIFFERENCES[name]({ source, list, lacking }));
      if (known) tally.count(`differ on purpose: ${known}`);
      else tally.fail({ source, ours, theirs });
    }
  }
  return tally;
}
