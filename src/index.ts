export { Talius, parse } from './parse.js';
export { validate, type Diagnostic } from './validate.js';
export type { Options } from './language/options.js';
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
export type * from './model/added.js';
export type * from './model/nodes.js';
export type { Att, AttJSON, Operator, Tag, TagJSON } from './model/qualified.js';
export type * from './model/simple.js';
export type { Span } from './model/span.js';
export type { Value } from './model/value.js';

export * from './edit/index.js';
export type { DimensionToken, NumberToken, TextToken, Token } from './parser/tokens.js';
