// Finds an action that lacks its `}`. Such an action runs on to the next spare brace, such as the one in the class
// `[)\]}]`, and Peggy then fails far from the cause. If the text is cut off before the next alternative or rule, Peggy
// fails at the action's own `{` instead.
import peggy from 'peggy';
import type { Files } from './files.js';
import { BuildError, frame, placeIn } from './sources.js';

/** `Name =` or `Name "label" =`, at the start of a line */
const RULE = /^\w+\s*("[^"\n]*"\s*)?=/gm;

/** A line that starts with one `/` */
const ALTERNATIVE = /^[ \t]+\/(?![/*])/gm;

/** The offset of the `{` at which Peggy gives up on some text, if it gives up at one. */
function openBraceIn(text: string): number | undefined {
  try {
    peggy.parser.parse(text, { reservedWords: [] });
  } catch (error) {
    if (!(error instanceof peggy.parser.SyntaxError)) throw error;
    const wantsCode = error.expected?.some((one) => one.type === 'other' && one.description === 'code block');
    if (wantsCode && error.found === '{') return error.location.start.offset;
  }
  return undefined;
}

const offsetsOf = (pattern: RegExp, text: string): number[] => [...text.matchAll(pattern)].map(({ index }) => index);

/** The error for the first action or predicate that is never closed, if there is one. */
export function unclosedAction(sources: Files): BuildError | undefined {
  for (const [file, text] of Object.entries(sources)) {
    const starts = offsetsOf(RULE, text);
    for (const [index, start] of starts.entries()) {
      const rule = text.slice(start, starts[index + 1]);
      for (const end of [...offsetsOf(ALTERNATIVE, rule), rule.length]) {
        const brace = openBraceIn(rule.slice(0, end));
        if (brace === undefined) continue;
        const place = placeIn(sources, file, start + brace, start + brace + 1);
        return new BuildError(frame(sources, 'error', 'This { is never closed: add the } that ends its code', place));
      }
    }
  }
  return undefined;
}
