// The place for the classes of parts and of arguments that you add: see docs/extending-nodes.md. The package exports each as a type.
/* eslint-disable @typescript-eslint/no-unused-vars -- the imports are there for those classes */
import { ArgumentNode } from './arguments.js';
import { escapeIdent } from './escape.js';
import type { List } from './nodes.js';
import type { Span } from './span.js';
