// Edits the text that ts-pegjs puts around the parser. No pass can reach that text, since ts-pegjs runs last.
import { BuildError } from './sources.js';

/** Replaces a pattern, and fails the build if the text no longer contains the pattern. */
function patch(code: string, pattern: RegExp, replacement: string): string {
  if (code.search(pattern) < 0)
    throw new BuildError(`The output of ts-pegjs no longer matches ${pattern}; the build is written for version 4.2.2`);
  return code.replace(pattern, replacement);
}

/** Drops the lines that set up Peggy's error class, which the parser never throws and `trimRuntime` removes. */
export const withoutErrorClass = (code: string): string => patch(code, /^.*peggyParser\.SyntaxError.*\n/gm, '');

/** Sets a parser up on its first call, so that a program that never calls it neither bundles nor runs it. */
export function lazy(code: string): string {
  const deferred = patch(code, /^const peggyParser: .*? = ([^]*^\}\))\(\);?$/m, 'let peggyParser;\nconst setUp = $1;');
  return patch(
    deferred,
    /= peggyParser\.parse;/,
    '= (input, options) => (peggyParser ??= setUp().parse)(input, options);',
  );
}
