import { declare, declareOnce, type CodePass } from './emitted-code.js';
import { NON_ASCII } from './foresee.js';

/** The code unit at the current position, or -1 at the end. */
export const NEXT = 'peg$codes[peg$currPos]';

/** The bits that `peg$starts` gives that code unit. While expectations are being noted, all are set. */
export const AHEAD = 'peg$ahead[peg$currPos]';

/** Inputs shorter than this share their arrays. */
const SHARED_LENGTH = 4096;

/**
 * Copies the input to the two typed arrays that the other passes read. An engine has half a dozen forms of string, and
 * code that meets them all pays to tell them apart on each read.
 *
 * Once `hoistFunctions` has shared `peg$codes`, it is empty at the start of a parse, unless another is under way.
 */
export const copyInput: CodePass = (emitted) => {
  declareOnce(
    emitted,
    `const peg$sharedCodes = new Int32Array(${SHARED_LENGTH});
     const peg$sharedAhead = new Int32Array(${SHARED_LENGTH});
     const peg$charCodeAt = String.prototype.charCodeAt;
     function peg$copy(text, length, codes, ahead, tracks) {
       for (var index = 0; index < length; index++) {
         var c = (codes[index] = peg$charCodeAt.call(text, index));
         ahead[index] = peg$starts[c < ${NON_ASCII} ? c : ${NON_ASCII}];
       }
       codes[length] = -1;
       ahead[length] = peg$starts[${NON_ASCII + 1}];
       if (tracks) ahead.fill(-1, 0, length + 1);
     }`,
  );
  declare(
    emitted,
    `var peg$length = input.length;
     var peg$shares = peg$length < ${SHARED_LENGTH} && peg$codes?.length === 0;
     var peg$codes = peg$shares ? peg$sharedCodes : new Int32Array(peg$length + 1);
     var peg$ahead = peg$shares ? peg$sharedAhead : new Int32Array(peg$length + 1);
     peg$copy(input, peg$length, peg$codes, peg$ahead, options.tracksExpectations);`,
  );
};
