// What only Less has: https://lesscss.org/features/#variables-feature-variable-interpolation
// The rest is in preprocessors.pegjs, and `:extend()` is in the table of dialects.

{{
import { SuffixWithArgument } from "../src/model/suffix-with-argument.js";
}}

// `:host { &([disabled]) { } }`
NestingSelector
  = "&" suffix:$( IdentSequence? &"(" Block ) { return new SuffixWithArgument(suffix, range()); }

// `@{name}`, or `@{icon-@{name}}`
Interpolation
  = "@{" ( IdentSequence / "@{" IdentSequence "}" )+ "}"
