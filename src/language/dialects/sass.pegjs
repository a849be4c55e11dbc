// What only Sass has: https://sass-lang.com/documentation/style-rules/
// The rest is in preprocessors.pegjs.

{{
import { Placeholder } from "../src/model/simple.js";
}}

// `%button`
SubclassSelector
  = "%" InterpolatedName { return new Interpolation(text(), range()); }
  / "%" name:Ident       { return new Placeholder(name, range()); }

// `a,, b`: each comma but the last belongs to the end of `a`.
End
  = !{ return reader.isBlank() || reader.owner; } ( _ "," &( _ ( "," / EOF ) ) )+ // lossy

// `#{map.get($m, "k")}`. Nothing in it can fail, so however deep they nest, none is read twice.
Interpolation
  = "#" &"{" Open ( !Closer SassScript )* Close

SassScript
  = Interpolation
  / quote:Quote ( Interpolation / "\\" . / other:. &{ return other !== quote; } )* Quote?
  / "/*" CommentText "*/"?
  / .
