// What only Sass has: https://sass-lang.com/documentation/style-rules/
// The rest is in preprocessors.pegjs.

{{
import { Placeholder } from "../src/model/simple.js";
}}

// `%button`
SubclassSelector
  = "%" InterpolatedName { return new Interpolation(text(), range()); }
  / "%" name:Ident       { return new Placeholder(name, range()); }

// In `a,, b`, each comma but the last is read as part of the end of `a`.
End
  = !{ return reader.isBlank() || reader.owner; } ( _ "," &( _ ( "," / EOF ) ) )+ // lossy

// `#{map.get($m, "k")}`. Nothing inside can fail, so no interpolation is read twice, however deeply they nest.
Interpolation
  = "#" &"{" Open ( !Closer SassScript )* Close

SassScript
  = Interpolation
  / quote:Quote ( Interpolation / "\\" . / other:. &{ return other !== quote; } )* Quote?
  / "/*" CommentText "*/"?
  / .
