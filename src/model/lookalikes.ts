const SPACE = /[\xA0\u2000-\u200A\u2028\u2029\u202F\u205F\u3000]/;

/** Joiners and direction marks have their uses in other scripts, so they count only between ASCII characters. */
const INVISIBLE = /[\xAD\u200B\u2060\uFEFF]|(?<![^\0-~])[\u200C-\u200F](?![^\0-~])/;

const FULLWIDTH_PUNCTUATION = /[\uFF01-\uFF0F\uFF1A-\uFF20\uFF3B-\uFF40\uFF5B-\uFF5E]/;

/** The characters that are valid in a name, but are invisible or look like a space or like punctuation. */
export const LOOKALIKES = new RegExp(
  `(?<space>${SPACE.source})|(?<invisible>${INVISIBLE.source})|${FULLWIDTH_PUNCTUATION.source}`,
  'g',
);

export const mayHoldLookalike = (text: string): boolean => /[^\0-~]/.test(text) && text.search(LOOKALIKES) >= 0;
