import { minify, parse } from 'talius';
import { forBrowser, keepsIgnoredItem } from './compare-syntax.js';
import { Tally } from './tally.js';

/** The browser must read the short text as it reads the long: the same verdict, and the same rule but for An+B. */
export function compareMinifying(sources: string[]): Tally {
  const sheet = new CSSStyleSheet();
  const rule = sheet.cssRules[sheet.insertRule('a {}')] as CSSStyleRule;
  const positions = (step: string): string => {
    const list = Object.assign(document.createElement('ul'), { innerHTML: '<li></li>'.repeat(20) });
    return [...list.children].map((item) => +item.matches(`:nth-child(${step})`)).join('');
  };
  const read = (source: string): string => {
    rule.selectorText = 'unset';
    rule.selectorText = forBrowser(source);
    return rule.selectorText.replace(/(?<=:nth-[\w-]+\()[-+\dn]+/g, positions);
  };

  const tally = new Tally();
  for (const source of sources) {
    const list = parse(source, { strict: true, forgiving: true });
    const short = minify(list);
    const [before, after] = [read(source), read(short)];
    if (before === after) tally.count(before === 'unset' ? 'rejected alike' : 'read alike');
    else if (keepsIgnoredItem(list) && ![before, after].includes('unset'))
      tally.count('accepted alike; printing not compared');
    else tally.fail({ source, short, before, after });
  }
  return tally;
}
