import { copyInput } from './copy-input.js';
import type { CodePass } from './emitted-code.js';
import { hoistFunctions } from './hoist-functions.js';
import { trimRuntime } from './trim-runtime.js';
import { writeRules } from './write-rules.js';

/** What can be left out. The last two are parts of `writeRules`, which cannot do without `copyInput`. */
const NAMES = ['writeRules', 'trimRuntime', 'hoistFunctions', 'dispatchOnFirstCharacter', 'inlineActions'] as const;

export type Tuning = ReadonlySet<(typeof NAMES)[number]>;

/** None of these changes what is parsed, or what is reported. */
export const TUNED: Tuning = new Set(NAMES);
export const UNTUNED: Tuning = new Set();

export const passesOf = (tuning: Tuning): CodePass[] => [
  ...(tuning.has('writeRules') ? [writeRules, copyInput] : []),
  ...(tuning.has('trimRuntime') ? [trimRuntime] : []),
  ...(tuning.has('hoistFunctions') ? [hoistFunctions] : []),
];
