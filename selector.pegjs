// The syntax of CSS selectors. After an edit, run `npm run build-grammar`; docs/extending.md is the tour.
//
// Follows   Selectors 4     https://drafts.csswg.org/selectors-4/#grammar
//           CSS Nesting     https://drafts.csswg.org/css-nesting-1/#nest-selector
//           CSS Syntax 3    https://drafts.csswg.org/css-syntax-3/#tokenization
//
// Departs   - Every non-ASCII character may stand in a name, as in browsers. But an unquoted attribute value may not
//             start with a curly quote, which is always a typo.
//           - No comment may split an operator such as `~=` or `||`, as in Chromium.
//           - Which pseudo may stand where is not syntax here: see the table in src/language/pseudos.ts.
//
// Contents  1. Selectors   2. Arguments   3. Tokens   4. Recovery   5. The token stream
//
// Sections 1 to 3 say what is valid. When the text goes wrong, section 4 notes the place and skips to the next
// selector. The build adds two things to this file: src/diagnose/wording/mistakes.pegjs, which works out what a
// mistake was meant to be, and the syntax of Sass, Less and other dialects, from src/language/dialects/.
//
// Notation  a / b          the first of the two that matches
//           a|1.., Comma|  one or more, with commas between them
//           &a  !a         a follows, or does not; nothing is read
//           &{ test }      go on only if the test is true
//           @a             the value of a is the value of the whole sequence
//           $a             the text that a has matched
//           // lossy       this line drops some text on purpose, so the build does not warn of it

{{
import { AnPlusB, Raw, Values, integer } from "../src/model/arguments.js";
import { CompoundNode } from "../src/model/compound.js";
import { ListNode, forgivingList } from "../src/model/list.js";
import { Att, Tag, WILDCARD } from "../src/model/qualified.js";
import { Class, Id, Nesting } from "../src/model/simple.js";
import { value } from "../src/model/value.js";
import { is } from "../src/model/ascii.js";
import * as badToken from "../src/errors/bad-tokens.js";
import { REPLACEMENT, codePoint, join, prepend } from "../src/parser/helpers.js";
import { numeric, token } from "../src/parser/tokens.js";
}}

{
const reader = options; // the state of one parse: src/parser/reader.ts
}


// ---- 1. Selectors ---------------------------------------------------------------------------------------------------

// `_` is optional whitespace or comments. `Comments` stands where a comment may be, but whitespace may not.
// `End` checks that a list's item is over. If it is not, or if the item is missing, `End` notes the mistake.
// `End`, `Comma`, `Retreat`, and the rules that open and close brackets are in section 4.

Selector
  = &{ return reader.settings.relative; } _ @RelativeSelectorList _
  / _ @ComplexSelectorList _

ComplexSelectorList
  = ( rule:ComplexSelector? End { return reader.item(rule, range()); } )|1.., Comma|

RelativeSelectorList
  = ( rule:RelativeSelector? End { return reader.item(rule, range()); } )|1.., Comma|

CompoundSelectorList
  = ( rule:LoneCompound? End { return reader.item(rule, range()); } )|1.., Comma|

ForgivingSelectorList
  = ( rule:ComplexSelector? End { return reader.forgive(rule, range()); } )|1.., Comma|

// <compound-selector> [ <combinator>? <compound-selector> ]*
ComplexSelector
  = head:CompoundSelector tail:CombinedCompound* { return reader.rule(prepend(head, tail), range()); }

// <combinator>? <complex-selector>
RelativeSelector
  = compounds:( &CombinatorSymbol @CombinedCompound+ ) { return reader.rule(compounds, range()); }
  / ComplexSelector

LoneCompound
  = compound:CompoundSelector { return reader.rule([compound], range()); }

CombinedCompound
  = combinator:Combinator compound:CompoundSelector { return compound.after(combinator); }

// A comment alone is not a combinator.
Combinator
  = _ @CombinatorSymbol _
  / Space { return " "; }

CombinatorSymbol
  = ">"
  / "+"
  / "~"
  / "||"

// [ <type-selector>? <subclass-selector>* ]!, with pseudo-elements and `&` among the subclass selectors
CompoundSelector
  = tag:TypeSelector parts:( Comments @SubclassSelector )* { return new CompoundNode(prepend(tag, parts), range()); }
  / parts:SubclassSelector|1.., Comments|                  { return new CompoundNode(parts, range()); }

TypeSelector
  = prefix:NsPrefix? name:( Ident / Wildcard ) { return new Tag(prefix, name, range()); }

// A name must follow, which distinguishes this `|` from the one in `||` and in `|=`.
NsPrefix
  = @PrefixName Comments "|" Comments &( IdentStart / "*" )

// The prefix is empty in `|a`.
PrefixName
  = name:( Ident / Wildcard / $( &"|" ) ) { return { name, span: range() }; }

Wildcard
  = "*" { return WILDCARD; }

SubclassSelector
  = ClassSelector
  / IdSelector
  / AttributeSelector
  / PseudoSelector
  / NestingSelector

ClassSelector
  = "." Comments name:Ident { return new Class(name, range()); }

IdSelector
  = "#" name:Name { return new Id(name, range()); }

AttributeSelector
  = "[" _ prefix:NsPrefix? name:Ident _ test:AttrTest? "]" { return new Att(prefix, name, test, range()); }

AttrTest
  = operator:AttrMatcher _ value:AttrValue _ modifier:AttrModifier? _ { return { operator, value, modifier }; }

AttrMatcher
  = "="
  / "~="
  / "|="
  / "^="
  / "$="
  / "*="

// With quotes or without, the kind of this value is "string".
AttrValue
  = StringValue
  / !CurlyQuote name:Ident { return value("string", name); }

AttrModifier "a flag"
  = name:Ident &{ return is(name, "i"); } { return "i"; }
  / name:Ident &{ return is(name, "s"); } { return "s"; }

PseudoSelector
  = pseudo:PseudoName nameEnd:Here argument:( OpenArgument _ @WholeArgument Close )?
    { return reader.pseudo(pseudo, nameEnd, argument, range()); }

// The value of this rule is the name's row in the table of pseudos.
PseudoName
  = ":" Comments second:":"? Comments name:IdentOrFunction { return reader.lookUp(second !== null, name); }

NestingSelector
  = "&" { return new Nesting(range()); }


// ---- 2. Arguments ---------------------------------------------------------------------------------------------------

// An argument must reach to its closing parenthesis.
WholeArgument
  = @Argument &( _ Closer )
  / BadArgument

// The table of pseudos says which kind of argument each name takes. Only the alternative for that kind is tried.
Argument
  = &{ return reader.takes("selector-list"); }           @SelectorArgument   // :not(a > b, c)
  / &{ return reader.takes("forgiving-selector-list"); } @ForgivingArgument  // :is(a > b, c)
  / &{ return reader.takes("relative-selector-list"); }  @RelativeArgument   // :has(> b, c)
  / &{ return reader.takes("compound-selector-list"); }  @CompoundArgument   // ::cue(a.b, c)
  / &{ return reader.takes("compound-selector"); }       @CompoundArgument   // :host(a.b); the reader reports a second
  / &{ return reader.takes("an+b"); }                    @Nth                // :nth-of-type(2n+1)
  / &{ return reader.takes("an+b-of"); }                 @NthOf              // :nth-child(2n+1 of .a)
  / &{ return reader.takes("raw"); }                     @AnyValue           // :unknown(any text)
  / values:ValueArgument { return new Values(values, reader.kind, range()); }

// These kinds all give an array of values. `|1|` makes an array of one.
ValueArgument
  = &{ return reader.takes("ident"); }             @IdentValue|1|                            // :dir(rtl)
  / &{ return reader.takes("idents"); }            @IdentValue|1.., _|                       // ::part(a b)
  / &{ return reader.takes("ident-list"); }        @IdentValue|1.., Comma|                   // :active-view-transition-type(a, b)
  / &{ return reader.takes("string-list"); }       @( IdentValue / StringValue )|1.., Comma| // :lang(en, "*-CH")
  / &{ return reader.takes("integer-list"); }      @IntegerValue|1.., Comma|                 // :heading(1, 2)
  / &{ return reader.takes("ident-or-wildcard"); } @( IdentValue / WildcardValue )|1|        // ::highlight(*)
  / &{ return reader.takes("transition-name"); }   @TransitionName                           // ::view-transition-old(a.b)

SelectorArgument  = rules:ComplexSelectorList   { return new ListNode(rules, range(), reader); }
RelativeArgument  = rules:RelativeSelectorList  { return new ListNode(rules, range(), reader); }
CompoundArgument  = rules:CompoundSelectorList  { return reader.compounds(rules, range()); }
ForgivingArgument = items:ForgivingSelectorList { return forgivingList(items, range(), reader); }

IdentValue    = name:Ident              { return value("ident", name); }
StringValue   = string:String           { return value("string", string); }
IntegerValue  = number:Integer          { return value("integer", number); }
WildcardValue = "*"                     { return value("wildcard", "*"); }
ClassValue    = "." Comments name:Ident { return value("class", name); }

// <pt-name-and-class-selector> of CSS View Transitions 2: `card`, `card.wide`, `*.wide` or `.wide`
TransitionName
  = name:( IdentValue / TransitionWildcard ) classes:( _ @ClassValue )* { return prepend(name, classes); }
  / ClassValue|1.., _|

// Chromium allows a space before a class after a name, but not after `*`.
TransitionWildcard
  = @WildcardValue !( Space "." )

Nth
  = step:AnPlusB { return new AnPlusB(step, null, range()); }

NthOf
  = step:AnPlusB of:( _ Of _ @SelectorArgument )? { return new AnPlusB(step, of, range()); }

// CSS Syntax 3, section 6. `n`, `-n` and `n-1` are names there, so any of their characters may be escaped.
AnPlusB
  = name:Ident &{ return is(name, "odd"); }  { return { a: 2, b: 1 }; } // lossy: prints as 2n+1
  / name:Ident &{ return is(name, "even"); } { return { a: 2, b: 0 }; } // lossy: prints as 2n
  / a:A N b:B                                { return { a, b }; }
  / b:Integer                                { return { a: 0, b }; }

// The part before the `n`, as in `2n`, `-n`, `+n` or `n`.
A
  = digits:$( Sign? Digit+ ) { return integer(digits); }
  / Dash                     { return -1; }
  / ( "+" Comments )?        { return 1; } // lossy: `+n` prints as n

// The part after the `n`, as in `n-1`, `n- 1` or `n + 1`. It may be empty.
B
  = Dash digits:NameDigit+ !NameCharacter       { return integer("-" + join(digits)); }
  / Dash !NameCharacter _ digits:Digits         { return integer("-" + digits); }
  / !NameCharacter _ sign:Sign _ digits:Digits  { return integer(sign + digits); }
  / !NameCharacter                              { return 0; }

N         = character:NameCharacter &{ return is(character, "n"); }
Dash      = character:NameCharacter &{ return is(character, "-"); }
NameDigit = @character:NameCharacter &{ return character >= "0" && character <= "9"; }
Of        = name:Ident &{ return is(name, "of"); }

// <any-value>: anything, with its brackets balanced.
AnyValue "text"
  = ( !Closer ComponentValue )|.., _| { return new Raw(text(), range()); }

ComponentValue
  = String
  / Url
  / PartWithValues
  / Block
  / mistake:BadToken { return reader.report(mistake); }
  / "<!--"
  / [#@]? IdentSequence
  / .

Block
  = Open _ ( !Closer ComponentValue _ )* Close

// When text is skipped, `[a=b]` and `:lang(en)` are read by their own rules. So if you add a regex as a value, the `'`
// in `/it's/` does not open a string.
PartWithValues
  = AttributeSelector
  / PseudoName OpenArgument _ ( ValueArgument &( _ ")" ) / Retreat ) Close


// ---- 3. Tokens ------------------------------------------------------------------------------------------------------

// No selector starts or ends with whitespace: it belongs to the comma, combinator or bracket beside it.
_ "whitespace"
  = ( Whitespace+ / Comment )*

// At least one whitespace character, with any comments around it.
Space
  = Comments Whitespace _

Comments "comments"
  = Comment*

Comment
  = "/*" CommentText "*/"

CommentText
  = ( [^*]+ / "*" !"/" )*

// `-->` and `name(` are tokens of other kinds.
Ident "a name"
  = !CDC @Name !"("

IdentOrFunction "a name"
  = !CDC @name:Name !( UrlOpen &{ return is(name, "url"); } )

Name "a name"
  = &IdentStart @IdentSequence

IdentStart
  = "--"
  / "-"? ( [a-zA-Z_\0\u0080-\uFFFF] / "\\" !Newline )

IdentSequence
  = chunks:( $IdentCodePoint+ / Special / Escape )+ { return join(chunks); }

NameCharacter
  = IdentCodePoint
  / Special
  / Escape

IdentCodePoint
  = [a-zA-Z0-9_\-\u0080-\uD7FF\uE000-\uFFFF]

// A surrogate pair is kept as it is. Half a pair, or NUL, is read as U+FFFD.
Special
  = $( [\uD800-\uDBFF] [\uDC00-\uDFFF] )
  / [\0\uD800-\uDFFF] { return REPLACEMENT; }

Escape
  = "\\" digits:$HexDigit|1..6| ( "\r\n" / Whitespace )? { return codePoint(digits); }
  / "\\" !Newline @( Special / . )
  / "\\" EOF &{ return reader.isTokenizing; } { return REPLACEMENT; }

String "a string"
  = @StringBody Quote

StringBody
  = quote:Quote chunks:( StringText / @other:Quote &{ return other !== quote; } )* { return join(chunks); }

StringText
  = $[^"'\\\n\r\f\0\uD800-\uDFFF]+
  / Special
  / "\\" Newline { return ""; }
  / &( "\\" . ) @Escape

// Quotes, brackets and comments mean nothing inside an unquoted url().
Url
  = UrlName Open UrlRest Close

UrlRest
  = ( Escape / mistake:LastBackslash { return reader.report(mistake); } / [^)] )*

UrlName
  = name:Name &{ return is(name, "url"); } &UrlOpen

UrlOpen
  = "(" Whitespace* !Quote

Integer
  = digits:$( Sign? Digits ) { return integer(digits); }

Fraction
  = Digit* "." Digit+

Digits
  = @$Digit+ !NameCharacter

Sign       = [+-]
Digit      = [0-9]
HexDigit   = [0-9a-fA-F]
Quote      = ["']
CurlyQuote = [\u2018-\u201F]
Whitespace = [ \t\n\r\f]
Newline    = "\r\n" / [\n\r\f]
CDC        = "-->"
EOF        = !.

// Reads nothing. Its value is the offset that the parser has reached.
Here
  = "" { return offset(); }


// ---- 4. Recovery ----------------------------------------------------------------------------------------------------
// A bad list item or a bad argument does not make its grammar rule fail. The rule skips the rest of the item or
// argument, and reports it to the reader. That is how a forgiving list goes on to its next item, and how validate()
// finds every bad selector in one pass.

End "the end of a selector"
  = !{ return reader.isBlank(); } &( _ ItemEnd )
  / ( _ !ItemEnd ComponentValue )* { return reader.skip("item", range()); }

BadArgument "an argument"
  = AnyValue { return reader.skip("argument", range()); }

// Each alternative returns a mistake. If the input ends too soon, `cutShort` also notes what `autoClose` must add.
BadToken
  = StringBody Newline  { return badToken.newlineInString(offset()); }
  / StringBody EOF      { return reader.cutShort(badToken.unclosedString(offset(), text()), input[offset()]); }
  / StringBody "\\" EOF { return reader.cutShort(badToken.unclosedString(offset()), "\n" + input[offset()]); }
  / "/*" .*             { return reader.cutShort(badToken.unclosedComment(offset()), "*/"); }
  / "\\" Newline        { return badToken.backslash(offset()); }
  / LastBackslash
  / [)\]}]              { return badToken.unmatched(input, offset()); }

LastBackslash
  = "\\" EOF { return reader.cutShort(badToken.backslash(offset()), REPLACEMENT); }

ItemEnd
  = ","
  / Closer

// The bracket that closes the innermost open one, or the end of the input.
Closer
  = EOF
  / bracket:[)\]}] &{ return reader.closes(bracket); }

// The reader keeps track of the last comma and of the open brackets, and knows which pseudo a parenthesis belongs to.
Comma        = _ ( "," { return reader.separate(offset()); } ) _
Open         = [([{] { return reader.open(offset(), null); }
OpenArgument = "("   { return reader.open(offset(), reader.lastPseudo); }

// Only a `Closer` can stand here: the matching bracket, or else the end of the input, which the reader reports.
Close = _ closed:.? { return reader.close(closed !== null); }

// Always fails, and makes the reader forget the bracket that was just opened.
Retreat = &{ return reader.abandon(reader.opener); }

// A start rule, for the errors of talius/core: the same parse, in which the reader notes what was expected at each mistake.
Explained
  = &{ return reader.explainWith(expectations); } @Selector

// A start rule: the value of an argument that is one name or string, which a hash shows decoded.
LoneValue
  = @( Ident / String ) EOF
  / .* { return null; }

// A start rule, for rewrite(): the comments between two nodes, which stay when a node is removed.
GapComments
  = NoComment @( @$Comment NoComment )*

NoComment
  = ( !Comment . )*

// A start rule, for stylesheets and sel(): the span of each component value.
Components
  = _ @( @( ComponentValue { return range(); } ) _ )*

// A start rule, for `autoClose`: the text that would close every open bracket, string or comment.
Closers
  = _ ( ComponentValue _ )* { return reader.closers; }


// ---- 5. The token stream --------------------------------------------------------------------------------------------
// The start rule of tokenize().

Tokens
  = Token*

Token
  = Whitespace+                              { return token("whitespace", text(), range()); }
  / ( Comment / "/*" .* )                    { return token("comment", text(), range()); }
  / string:( String / @StringBody "\\"? EOF ) { return token("string", string, range()); }
  / string:StringBody                        { return token("bad-string", string, range()); }
  / number:Number unit:Unit?                 { return numeric(number, unit, range()); }
  / CDC                                      { return token("cdc", text(), range()); }
  / "<!--"                                   { return token("cdo", text(), range()); }
  / UrlName UrlOpen chunks:UrlText* UrlClose { return token("url", join(chunks), range()); }
  / UrlName "(" UrlRest ")"?                 { return token("bad-url", text(), range()); }
  / name:Name "("                            { return token("function", name, range()); }
  / name:Name                                { return token("ident", name, range()); }
  / "@" name:Name                            { return token("at-keyword", name, range()); }
  / "#" name:IdentSequence                   { return token("hash", name, range()); }
  / ":"                                      { return token("colon", text(), range()); }
  / ";"                                      { return token("semicolon", text(), range()); }
  / ","                                      { return token("comma", text(), range()); }
  / bracket:AnyBracket                       { return token(bracket, bracket, range()); }
  / .                                        { return token("delim", text(), range()); }

Number "a number"
  = $( Sign? ( Fraction / Digit+ ) ( [eE] Sign? Digit+ )? )

Unit
  = "%" { return true; }
  / Name

UrlClose   = Whitespace* ( ")" / EOF )
AnyBracket = "(" / ")" / "[" / "]" / "{" / "}"

UrlText
  = Special
  / Escape
  / $[^"'()\\ \x00-\x1F\x7F\uD800-\uDFFF]+
