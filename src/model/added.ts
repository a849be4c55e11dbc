// Put your own classes of parts and arguments here: see docs/extending-nodes.md. The package exports each class as a
// type.
/* eslint-disable @typescript-eslint/no-unused-vars -- the imports are there for those classes */
import { ArgumentNode } from './arguments.js';
import { escapeIdent } from './escape.js';
import type { List } from './nodes.js';
import type { Span } from './span.js';
