// :dir(), by https://html.spec.whatwg.org/multipage/dom.html#the-directionality
import { asciiLowercase } from '../../model/ascii.js';
import { EXTRAS } from '../tree/extras.js';
import { inheritsFrom } from './language.js';
import type { Markup } from './markup.js';
import { TaliusMatchError, type AnyElement, type Query, type Test } from '../tree/query.js';
import { firstAlong } from '../tree/traverse.js';

/**
 * A character with a strong direction. JavaScript's regexes have no property for this, but letters and direction marks
 * come close.
 */
const STRONG = /[\p{L}\p{Mc}\p{Nl}\u200E\u200F\u061C\u061B\u061F\u05BE]/u;
const RIGHT_TO_LEFT = /[\u0590-\u08FF\u200F\uFB1D-\uFDFF\uFE70-\uFEFF\u{10800}-\u{10FFF}\u{1E800}-\u{1EFFF}]/u;

/** The types of input whose value does not affect the direction. */
const NOT_TEXT = [
  'date',
  'month',
  'week',
  'time',
  'datetime-local',
  'number',
  'range',
  'color',
  'checkbox',
  'radio',
  'file',
  'image',
];

function directionOf(text: string): string | undefined {
  const [strong] = STRONG.exec(text) ?? [];
  return strong && (RIGHT_TO_LEFT.test(strong) ? 'rtl' : 'ltr');
}

/** Returns `ltr`, `rtl` or `auto` if the element itself declares a direction. */
export function declaredDirection(
  { tree, is, isHtmlElement }: Markup,
  element: AnyElement,
  query: Query,
): string | undefined {
  const value = asciiLowercase(tree.attribute(element, 'dir') ?? '');
  if (['ltr', 'rtl', 'auto'].includes(value) && isHtmlElement(element, query)) return value;
  return is(element, 'bdi') ? 'auto' : undefined;
}

export function directionTest(wanted: string, markup: Markup): Test {
  const { tree, is, typeOf, valueOf } = markup;
  const declared = (element: AnyElement, query: Query): string | undefined => declaredDirection(markup, element, query);

  /** The direction of the first strong character, skipping the descendants that declare their own direction. */
  function automatic(element: AnyElement, query: Query): string | undefined {
    if (is(element, 'input')) return NOT_TEXT.includes(typeOf(element)) ? undefined : directionOf(valueOf(element));
    const extras = tree[EXTRAS];
    if (!extras) throw new TaliusMatchError('`:dir()` under dir="auto"', 'the adapter cannot read text');
    if (is(element, 'textarea')) return directionOf(valueOf(element));
    const pending = [...extras.content(element)].reverse();
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      const found = typeof next === 'string' && directionOf(next);
      if (found) return found;
      if (typeof next === 'string' || declared(next, query) || is(next, 'script', 'style', 'textarea')) continue;
      for (const child of [...extras.content(next)].reverse()) pending.push(child);
    }
    return undefined;
  }

  const direction = firstAlong<string>(
    inheritsFrom(tree),
    (element, query) => {
      const own = declared(element, query);
      if (own === 'auto') return automatic(element, query) ?? 'ltr';
      return own ?? (is(element, 'input') && typeOf(element) === 'tel' ? 'ltr' : undefined);
    },
    'ltr',
  );
  const lower = asciiLowercase(wanted);
  return (element, query) => direction(element, query) === lower;
}
