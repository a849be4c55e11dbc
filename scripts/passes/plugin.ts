import { copyInput } from './copy-input.js';
import type { CodePass } from './emitted-code.js';
import { hoistFunctions } from './hoist-functions.js';
import { trimRuntime } from './trim-runtime.js';
import type { Tuning } from './tuning.js';
import { writeRules } from './write-rules.js';

/** The passes to run, in order. `writeRules` needs `copyInput`. */
export const passesOf = (tuning: Tuning): CodePass[] => [
  ...(tuning.has('writeRules') ? [writeRules, copyInput] : []),
  ...(tuning.has('trimRuntime') ? [trimRuntime] : []),
  ...(tuning.has('hoistFunctions') ? [hoistFunctions] : []),
];
