/** The passes that the build can leave out. The last one is a part of `writeRules`. */
const NAMES = ['writeRules', 'trimRuntime', 'hoistFunctions', 'dispatchOnFirstCharacter'] as const;

/** The passes that are on. None of them changes what is parsed, or what is reported. */
export type Tuning = ReadonlySet<(typeof NAMES)[number]>;

export const TUNED: Tuning = new Set(NAMES);
export const UNTUNED: Tuning = new Set();
