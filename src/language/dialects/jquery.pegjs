// The language of jQuery 4, which cheerio and Cypress share: https://api.jquery.com/category/selectors/
// Its pseudo-classes are in the table of dialects.

{{
import { negated } from "../src/model/negated.js";
}}

// `> li`
Selector
  = _ @RelativeSelectorList _

// `.2col`, `[colspan=2]`
IdentStart
  = "-"? Digit

// `[a!=b]` is read as `:not([a=b])`.
AttributeSelector
  = att:Unequal { return negated(att, reader.lookUp(false, "not"), reader); }

Unequal
  = "[" _ prefix:NsPrefix? name:Ident _ "!" &"=" test:AttrTest "]" { return new Att(prefix, name, test, range()); } // lossy

// `:eq(-1)`
ValueArgument
  = &{ return reader.takes("integer"); } @IntegerValue|1|

PseudoSelector
  = PseudoWithText

// So a selector is skipped whole, though the `'` of `:contains(Men's)` has no partner.
PartWithValues
  = PseudoWithText

// It does not begin with `_`, as other arguments do, since the spaces of `:contains( a )` are part of its text.
PseudoWithText
  = pseudo:PseudoName &{ return pseudo.takes === "text"; } nameEnd:Here OpenArgument argument:TextArgument &Closer Close
    { return reader.pseudo(pseudo, nameEnd, argument, range()); }

// Text that begins with a quote must be one string.
TextArgument
  = _ @( string:StringValue { return new Values([string], reader.kind, range()); } ) _ &Closer
  / !( _ Quote ) string:BareText { return new Values([value("string", string)], reader.kind, range()); }
  / BareText { return reader.skip("argument", range()); }

// Any characters, with their parentheses balanced. They print as a string.
BareText
  = chunks:( $[^()\\\0\uD800-\uDFFF]+ / Special / Escape / BareGroup )* { return join(chunks); } // lossy

BareGroup
  = &"(" Open inside:BareText &Closer Close { return `(${inside})`; } // lossy
