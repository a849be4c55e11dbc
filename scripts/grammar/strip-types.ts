import { transformSync, type TransformFailure } from 'esbuild';
import { codeBlocksOf, type Pass } from '../passes/grammar-tree.js';

/** The grammar's code is TypeScript. Peggy and the passes get the JavaScript in it. */
export const stripTypes: Pass = (grammar, _options, session) => {
  for (const block of codeBlocksOf(grammar)) {
    try {
      block.code = transformSync(block.code, { loader: 'ts', charset: 'utf8', logLevel: 'silent' }).code;
    } catch (error) {
      const [first] = (error as TransformFailure).errors ?? [];
      if (!first) throw error;
      session.error(`This is not valid TypeScript: ${first.text}`, block.codeLocation);
    }
  }
};
