// The syntax that Sass and Less share. Each of them defines `Interpolation`: `#{…}` in Sass, and `@{…}` in Less.
//
// If selector.pegjs has a rule of the same name, the rule here adds alternatives to it. Those alternatives are tried
// first, and only under the dialect.

{{
import { Interpolation } from "../src/model/simple.js";
}}

Comment
  = "//" [^\n\r\f]*

// `a, b, { }`
End
  = !{ return reader.isBlank(); } _ "," &( _ EOF ) // lossy

// `&-title`. Less's `&-child(2)` is left to less.pegjs.
NestingSelector
  = "&" suffix:IdentSequence !( "(" &{ return reader.uses("less"); } ) { return new Nesting(range(), suffix); }

// `ul > { li { } }`
CombinedCompound
  = _ combinator:CombinatorSymbol compound:NoCompound &( _ ( "," / EOF ) ) !{ return reader.owner; }
    { return compound.after(combinator); }

NoCompound
  = "" { return new CompoundNode([], range()); }


// A part that contains an interpolation is one opaque node, since the compiler's output for it is unknown.

TypeSelector
  = InterpolatedType { return new Interpolation(text(), range()); }

InterpolatedType
  = InterpolatedName ( "|" ( InterpolatedName / Ident / "*" ) )?
  / ( Ident / "*" )? "|" InterpolatedName

SubclassSelector
  = InterpolatedPart { return new Interpolation(text(), range()); }

InterpolatedPart
  = &Interpolation InterpolatedName
  / [.#&] InterpolatedName
  / ":"|1..2| InterpolatedName
  / "[" ( !Interpolated InAttribute )* Interpolated InAttribute* "]"

// The name may be a pseudo's, with an argument: `li#{$nth}(2)`
InterpolatedName
  = IdentSequence? ( Interpolation IdentSequence? )+ ( &"(" Block )?

InAttribute
  = Interpolation
  / String
  / Escape
  / [^[\]"']

// An interpolated argument such as `:nth-child(2n + #{$i})` is kept as raw text. An argument of selectors is still
// parsed.
Argument
  = !{ return reader.kind.includes("selector"); } &( ( !Interpolated !Of ( String / [^()"'] ) )* Interpolated ) @AnyValue

Interpolated
  = Interpolation
  / quote:Quote ( !Interpolation ( StringText / other:Quote &{ return other !== quote; } ) )* Interpolation
    ( StringText / other:Quote &{ return other !== quote; } )* Quote

// Quotes inside an interpolation do not end the string around it.
StringText
  = $Interpolation
  / $[^#@"'\\\n\r\f\0\uD800-\uDFFF]+
  / [#@]

ComponentValue
  = Interpolation
