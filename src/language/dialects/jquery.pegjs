// The language of jQuery 4, to which cheerio and Cypress are close: https://api.jquery.com/category/selectors/
// Its pseudo-classes are in the table of dialects.

{{
import type { Definition } from "../src/language/pseudos.js";
import { negated } from "../src/model/negated.js";

const takesQuotes = (pseudo: Definition | null) => pseudo?.origin === "table" && ["not", "has"].includes(pseudo.name);
}}

// `> li`
Selector
  = _ @RelativeSelectorList _

// `ul >` selects all the children.
CombinedCompound
  = _ combinator:CombinatorSymbol compound:ImpliedCompound &( _ ItemEnd ) { return compound.after(combinator); }

ImpliedCompound
  = "" { return new CompoundNode([], range()); }

// `.2col`, `[colspan=2]`
IdentStart
  = "-"? Digit

// `[a!=b]` is read as `:not([a=b])`.
AttributeSelector
  = att:Unequal { return negated(att, reader.lookUp(false, "not"), reader); }

Unequal
  = "[" _ prefix:NsPrefix? name:Ident _ "!" &"=" test:AttrTest "]" { return new Att(prefix, name, test, range()); } // lossy

// `:not(".a")` and `:has('b')`. The list is parsed in place, and its last item ends at the closing quote.
Argument
  = QuotedArgumentStart Quote _ @( &{ return reader.takes("selector-list"); } @SelectorArgument / RelativeArgument ) _ Quote // lossy

QuotedArgumentStart
  = &{ return takesQuotes(reader.owner) && offset() === reader.opener + 1; } &( String ")" )

ItemEnd
  = quote:Quote &")" &{ return takesQuotes(reader.owner) && quote === input[reader.opener + 1]; }

// `:eq(-1)` and `:eq("1")`
ValueArgument
  = &{ return reader.takes("integer"); } @( IntegerValue / &String Quote @IntegerValue Quote &( _ Closer ) )|1| // lossy

// `:first()`
PseudoSelector
  = PseudoWithText
  / pseudo:PseudoName &{ return pseudo.dialect === "jquery" && pseudo.takes === "none"; } nameEnd:Here "()" // lossy
    { return reader.pseudo(pseudo, nameEnd, null, range()); }

// After an error, this lets `:contains(Men's)` be skipped whole, although its `'` has no partner.
PartWithValues
  = PseudoWithText

// Unlike other arguments, this one does not begin with `_`, since the spaces in `:contains( a )` are part of the text.
PseudoWithText
  = pseudo:PseudoName &{ return pseudo.takes === "text"; } nameEnd:Here OpenArgument argument:TextArgument &Closer Close
    { return reader.pseudo(pseudo, nameEnd, argument, range()); }

// Text that begins with a quote must be one string. Before it, `/*` is text and not a comment.
TextArgument
  = Whitespace* @( string:StringValue { return new Values([string], reader.kind, range()); } ) _ &Closer
  / !( Whitespace* Quote ) string:BareText { return new Values([value("string", string)], reader.kind, range()); }
  / BareText { return reader.skip("argument", range()); }

// Any characters, with their parentheses balanced. They print as a string.
BareText
  = chunks:( $[^()\\\0\uD800-\uDFFF]+ / Special / Escape / BareGroup )* { return join(chunks); } // lossy

BareGroup
  = &"(" Open inside:BareText &Closer Close { return `(${inside})`; } // lossy
