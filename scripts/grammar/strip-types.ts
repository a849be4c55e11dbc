import { transformSync, type TransformFailure } from 'esbuild';
import { statements } from '../passes/emitted-code.js';
import { codeBlocksOf, type Pass } from '../passes/grammar-tree.js';

/** Whether code surely has no TypeScript types. `f<T>(x)` has one, although JavaScript reads it as two comparisons. */
function isJavaScript(code: string): boolean {
  try {
    statements(code);
    return !code.includes('<');
  } catch {
    return false;
  }
}

/** Removes the types from the grammar's TypeScript code, since Peggy and the passes need JavaScript. */
export const stripTypes: Pass = (grammar, _options, session) => {
  // Each call of esbuild waits for another process, and few blocks need one.
  for (const block of codeBlocksOf(grammar).filter(({ code }) => !isJavaScript(code))) {
    try {
      block.code = transformSync(block.code, { loader: 'ts', charset: 'utf8', logLevel: 'silent' }).code;
    } catch (error) {
      const [first] = (error as TransformFailure).errors ?? [];
      if (!first) throw error;
      session.error(`This is not valid TypeScript: ${first.text}`, block.codeLocation);
    }
  }
};
