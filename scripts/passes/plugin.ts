import type { Plugin } from 'peggy';
import { compareCharCodes } from './compare-char-codes.js';
import { copyInput } from './copy-input.js';
import { dispatchOnFirstCharacter } from './dispatch-on-first-character.js';
import { dropUnreachableRules } from './drop-unreachable-rules.js';
import { editCode, type CodePass } from './emitted-code.js';
import { emitScans } from './emit-scans.js';
import { extractScans } from './extract-scans.js';
import { exposeExpectations } from './expose-expectations.js';
import type { Pass } from './grammar-tree.js';
import { hoistFunctions } from './hoist-functions.js';
import { inlineActions } from './inline-actions.js';
import { mergeTests } from './merge-tests.js';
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
    mergeTests,
    trimRuntime,
    hoistFunctions,
  ],
};

export const UNTUNED: Tuning = { grammar: [], code: [] };

/** The Peggy plugin. It must come before ts-pegjs. */
export const tune = (tuning: Tuning): Plugin => ({
  use({ passes }) {
    // Peggy's last transform infers which expressions always match, and must see the final grammar.
    passes.transform.splice(-1, 0, ...tuning.grammar, dropUnreachableRules);
    passes.generate.push(editCode([exposeExpectations, ...tuning.code]));
  },
});
