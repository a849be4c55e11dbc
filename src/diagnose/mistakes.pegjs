// What people meant. The build joins this file to selector.pegjs, whose rules it calls.
//
// It runs only once a mistake is to be shown, in a second reading that starts with `reader.explains` set. So nothing
// here can make text valid or change a tree. Alternatives are tried in order, where the valid syntax stopped.

{{
import * as badArgument from "../src/diagnose/in-arguments.js";
import * as badAttribute from "../src/diagnose/in-attributes.js";
import * as bad from "../src/diagnose/in-selectors.js";
}}

Mistake
  = &{ return reader.explains; } @ItemMistake

ArgumentMistake
  = &{ return reader.explains; } @KindMistake

ItemMistake
  = AttachedMistake
  / &{ return reader.isBlank(); } @StartMistake
  / CombinatorMistake
  / _ ( CombinatorSymbol _ )? @PartMistake

// Directly after a valid part: `.w-1/2`, `&-suffix`, `[a]div`
AttachedMistake
  = &{ return reader.follows("nesting"); } &[-_0-9] IdentSequence   { return bad.sassSuffix(range()); }
  / "/deep/"                                                        { return bad.shadowCombinator(text(), range()); }
  / &{ return bad.continuesName(reader, offset()); } tail:LooseName { return bad.unescaped(reader, tail, range()); }
  / XPathStep                                                       { return bad.xpath(range()); }
  / !{ return reader.isBlank(); } Comments @( TypeSelector { return bad.typeNotFirst(reader, range()); } )

// Where a selector should begin: nothing at all, or text of another language
StartMistake
  = &ItemEnd                                { return bad.empty(reader, offset()); }
  / "."* XPathStep                          { return bad.xpath(range()); }
  / "<" "/"? name:Name?                     { return bad.html(name, range()); }
  / !{ return reader.allowsCombinator(); } CombinatorSymbol
                                            { return bad.leadingCombinator(text(), range(), reader); }

CombinatorMistake
  = &{ return reader.wantsCompound(); } Combinator !ItemEnd
                                                        { return badArgument.combinator(reader.owner, input, range()); }
  / _ @( first:CombinatorSymbol ( _ CombinatorSymbol )+ { return bad.doubleCombinator(first, text(), range()); } )
  / _ @( CombinatorSymbol &( _ ItemEnd )                { return bad.danglingCombinator(text(), range()); } )

// Where a part should begin. Reading a block first reports what is left open inside it, which comes before all else.
PartMistake
  = &"[" &Block @AttributeMistake
  / StringBody                                { return bad.strayString(range()); }
  / BadToken
  / ( [.#:] &Variable )? Variable             { return bad.interpolation(range()); }
  / sigil:[.#] &( "-"? Digit ) name:LooseName { return bad.digitStart(sigil, name, range()); }
  / "." &( [!@[] ) name:LooseName             { return bad.unescapedClass(name, range()); }
  / sigil:Sigil Whitespace+ name:$Name        { return bad.spaceAfter(sigil, name, range()); }
  / sigil:Sigil [.#:]+ name:$Name             { return bad.extraSigil(sigil, name, range()); }
  / "."? name:Name "("                        { return bad.missingColon(reader, name, range()); }
  / sigil:Sigil                               { return bad.missingName(sigil, range()); }
  / "|"                                       { return bad.namespaceBar(range()); }
  / &Digit IdentSequence                      { return bad.digitType(range()); }
  / "@" Name                                  { return bad.atRule(text(), range()); }
  / [{;]                                      { return bad.stylesheet(text(), range()); }
  / "("                                       { return bad.strayParenthesis(range()); }
  / "//"                                      { return bad.lineComment(range()); }
  / "/deep/"                                  { return bad.shadowCombinator(text(), range()); }
  / ""                                        { return badToken.unexpected(input, offset(), expectations()); }

XPathStep
  = "//" &( Name / "*" )
  / "/" &Name

Variable
  = [#$@{] "{"
  / "$" Name

Sigil
  = "::"
  / [.#:]

// What someone meant as one class name or id, such as `2xl:w-[1.5rem]`
LooseName
  = chunks:(
        IdentSequence
      / $( "." &Digit )
      / $( ":" &( name:Name &{ return !reader.knows(name); } / [![0-9] ) )
      / $( "[" Digit+ "]" )
      / &{ return bad.opensArbitraryValue(input, offset()); } @$( "[" [^[\] \t\n\r\f"']* "]" )
      / $( "/" !"*" )
      / [%!@$=?^]
    )+ { return join(chunks); }

AttributeMistake
  = "[" _ index:$Digit+ _ "]"                         { return badAttribute.index(index, range()); }
  / "[" _ name:AttrName _ operator:( "!=" { return range(); } ) _ value:LooseValue _ "]"
    { return badAttribute.notEqual(name, operator, value, range()); }
  / "[" _ AttrName _ AttrMatcher !SwappedOperator _ mistake:ValueMistake _ ( AttrModifier _ )? "]"?
    { return badAttribute.inContext(mistake, input, range()); }
  / "[" _ @NameMistake
  / "[" _ AttrName _ @OperatorMistake

NameMistake
  = "@" name:$Name                                    { return badAttribute.xpathName(name, range()); }
  / Name "("                                          { return bad.xpath(range()); }
  / !( CDC / Ident ![:.] ) chunks:( IdentSequence / [:.] )+
                                                      { return badAttribute.unescapedName(join(chunks), range()); }
  / !NsPrefix ( Ident / "*" )? _ "|" !( _ "=" )       { return bad.namespaceBar(range()); }
  / !AttrName string:String?                          { return badAttribute.missingName(string, range()); }

OperatorMistake
  = $( [=!<>~|^$*%&?+]+ ( Whitespace+ "=" )? )        { return badAttribute.operator(text(), range()); }
  / ""                                                { return badAttribute.missingOperator(input, offset()); }

ValueMistake
  = &"]"                                              { return badAttribute.missingValue(offset()); }
  / ( String / Ident &( _ [a-zA-Z] _ "]" ) ) _ ( AttrModifier _ )? @(
    LooseText                                         { return badAttribute.afterValue(text(), range()); } )
  / value:LooseText                                   { return badAttribute.unquoted(value, range()); }

AttrName
  = $( NsPrefix? Ident )

// `==`, or `=^` for `^=`
SwappedOperator
  = "="
  / [~|^$*] _ ( String / Ident _ "]" )

LooseValue
  = String
  / LooseText
  / ""

// All that is left inside the brackets, but for a flag at its end
LooseText
  = $( !"]" ComponentValue ( !( Whitespace _ AttrModifier _ "]" ) _ !"]" ComponentValue )* )

KindMistake
  = &{ return reader.takes("none"); } AnyValue { return badArgument.unexpected(reader, range()); }
  / &Closer                                    { return badArgument.empty(reader, offset()); }
  / &{ return reader.takes("an+b") || reader.takes("an+b-of"); } @NthMistake
  / string:String &( _ Closer )                { return badArgument.quoted(reader, string, range()); }
  / ( ValueArgument _ )? @( AnyValue           { return badArgument.invalid(reader, text(), range()); } )

NthMistake
  = AnPlusB _ @( Of                                 { return badArgument.unexpectedOf(reader, range()); } )
  / ( !Fraction ( Digit+ / [-+nN ] ) )* @( Fraction { return badArgument.fraction(range()); } )
  / b:$Digit+ _ sign:Sign _ a:A N &( _ Closer )     { return badArgument.nth(range(), integer(sign + a), integer(b)); }
  / a:A _ "*"? _ N b:B &( _ Closer )                { return badArgument.nth(range(), a, b); }
  / ( AnPlusB &[ ,] _ )? @( AnyValue                { return badArgument.nth(range()); } )
