import { compareCharCodes } from './compare-char-codes.js';
import { copyInput } from './copy-input.js';
import { dispatchOnFirstCharacter } from './dispatch-on-first-character.js';
import type { CodePass } from './emitted-code.js';
import { emitScans } from './emit-scans.js';
import { extractScans } from './extract-scans.js';
import type { Pass } from './grammar-tree.js';
import { hoistFunctions } from './hoist-functions.js';
import { inlineActions } from './inline-actions.js';
import { muteExpectations } from './mute-expectations.js';
import { sizeArrays } from './size-arrays.js';
import { trimRuntime } from './trim-runtime.js';

export interface Tuning {
  /** Passes over the grammar, before Peggy generates code. */
  readonly grammar: readonly Pass[];
  /** Passes over that code. */
  readonly code: readonly CodePass[];
}

/** None of these changes what is parsed, or what is reported. */
export const TUNED: Tuning = {
  grammar: [extractScans],
  code: [
    emitScans,
    muteExpectations,
    compareCharCodes,
    dispatchOnFirstCharacter,
    copyInput,
    sizeArrays,
    inlineActions,
    trimRuntime,
    hoistFunctions,
  ],
};

export const UNTUNED: Tuning = { grammar: [], code: [] };
