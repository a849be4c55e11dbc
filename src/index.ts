export { Talius, parse } from './parse.js';
export { validate, type Diagnostic } from './validate.js';
export type { Options } from './language/settings.js';
export type { Dialect } from './language/dialects.js';
export type { ArgumentKind } from './language/kinds.js';

export { TaliusSyntaxError } from './errors/error.js';
export type { ErrorCode } from './errors/codes.js';
export type { FormatOptions } from './errors/format.js';
export type { Origin } from './errors/position.js';
export type { Fix, Problem } from './errors/problem.js';

export { escapeIdent, escapeString } from './model/escape.js';
export { compareSpecificity } from './model/specificity.js';
export { nodesAt, walk, type NodeOf } from './model/walk.js';
export type * from './model/types.js';

export * from './edit/index.js';
export type { DimensionToken, NumberToken, TextToken, Token } from './parser/tokens.js';
