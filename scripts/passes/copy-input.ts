import { declareOnce, expected, match, statements, type CodePass } from './emitted-code.js';
import { END, NON_ASCII } from './foresee.js';

/** The input's code units, with -1 after the last. */
export const CODES = 'peg$copy.codes';

/** For each code unit, the bit that `peg$starts` assigns to it. */
export const AHEAD = 'peg$copy.ahead';

/** A bit that is also set in that array while expectations are being noted, because then no call may be skipped. */
export const EXPLAINS = 1;

/** Inputs shorter than this share one pair of arrays, which the engine can then treat as constants. */
const SHARED_LENGTH = 16384;

/**
 * Copies the input into the two typed arrays that the other passes read. A JavaScript engine has half a dozen internal
 * forms of string, and code that meets them all must tell them apart on each read. A long input, or a parse that an
 * action starts, gets its own arrays while it runs.
 */
export const copyInput: CodePass = (emitted) => {
  declareOnce(
    emitted,
    `const peg$copy = { codes: new Int32Array(${SHARED_LENGTH}), ahead: new Int32Array(${SHARED_LENGTH}), users: 0 };
     const peg$charCodeAt = "".charCodeAt;
     function peg$withCopy(text, tracks, rule) {
       var length = text.length, outerCodes = peg$copy.codes, outerAhead = peg$copy.ahead;
       var isApart = peg$copy.users++ > 0 || length >= ${SHARED_LENGTH};
       try {
         if (isApart) {
           peg$copy.codes = new Int32Array(length + 1);
           peg$copy.ahead = new Int32Array(length + 1);
         }
         var codes = peg$copy.codes, ahead = peg$copy.ahead;
         for (var index = 0; index < length; index++) {
           var c = (codes[index] = peg$charCodeAt.call(text, index));
           ahead[index] = peg$starts[c < ${NON_ASCII} ? c : ${NON_ASCII}];
         }
         codes[length] = -1;
         ahead[length] = peg$starts[${END}];
         if (tracks) for (index = 0; index <= length; index++) ahead[index] |= ${EXPLAINS};
         return rule();
       } finally {
         peg$copy.users--;
         if (isApart) {
           peg$copy.codes = outerCodes;
           peg$copy.ahead = outerAhead;
         }
       }
     }`,
  );
  const { body } = emitted.parse.body;
  const start = body.find((node) => match(node, 'peg$result = peg$startRuleFunction();'));
  [body[body.indexOf(expected(start, 'the call of the start rule'))]] = statements(
    'peg$result = peg$withCopy(input, options.explains, peg$startRuleFunction);',
  );
};
