// What people meant. The build joins this file to selector.pegjs, whose rules it calls.
//
// It runs only once a mistake is to be shown, in a second reading that starts with `reader.explains` set. So nothing
// here can make text valid or change a tree.
//
// Contents  1. Where the syntax stopped   2. Attributes   3. Arguments   4. A whole rule, read loosely

{{
import * as badArgument from "../src/diagnose/in-arguments.js";
import * as badAttribute from "../src/diagnose/in-attributes.js";
import * as bad from "../src/diagnose/in-selectors.js";
import { piece } from "../src/diagnose/pieces.js";
}}

Mistake
  = &{ return reader.explains; } @ItemMistake

ArgumentMistake
  = &{ return reader.explains; } @KindMistake


// ---- 1. Where the syntax stopped ------------------------------------------------------------------------------------
// Tried in order. The first that matches says what is wrong, unless explain.ts finds a reading of more of the text.

ItemMistake
  = &{ return reader.isBlank(); } @StartMistake
  / &{ return reader.wantsCompound(); } Combinator !ItemEnd
                                                        { return badArgument.combinator(reader.owner, input, range()); }
  / _ @( first:CombinatorSymbol rest:( _ @CombinatorSymbol )+
                                                        { return bad.doubleCombinator(first, rest[0], text(), range()); } )
  / _ @( CombinatorSymbol &( _ ItemEnd )                { return bad.danglingCombinator(text(), range()); } )
  / !{ return reader.isBlank(); } @AttachedMistake
  / _ ( CombinatorSymbol _ )? @PartMistake

// Where a selector should begin
StartMistake
  = &ItemEnd                                            { return bad.empty(reader, offset()); }
  / !{ return reader.allowsCombinator(); } CombinatorSymbol
                                                        { return bad.leadingCombinator(text(), range(), reader); }

// Directly after a valid part: `&-suffix`, `[a]div`
AttachedMistake
  = &{ return reader.follows("nesting"); } &[-_0-9] IdentSequence { return bad.sassSuffix(range()); }
  / Comments @( TypeSelector                                      { return bad.typeNotFirst(reader, range()); } )

// Where a part should begin
PartMistake
  = &"[" @AttributeMistake
  / string:( &{ return reader.owner; } @String / @StringBody Quote? )
                                              { return bad.strayString(reader, string, range()); }
  / BadToken
  / [.#] &( "-"? Digit ) IdentSequence        { return bad.digitStart(text()[0], range()); }
  / sigil:Sigil Whitespace+ name:$Name        { return bad.spaceAfter(reader, sigil, name, range()); }
  / sigil:Sigil more:$[.#:]+ name:$Name       { return bad.extraSigil(sigil, more, name, range()); }
  / "."? name:Name "("                        { return bad.missingColon(reader, name, range()); }
  / sigil:Sigil                               { return bad.missingName(reader, sigil, range()); }
  / "|"                                       { return bad.namespaceBar(offset()); }
  / &Digit IdentSequence                      { return bad.digitStart("", range()); }
  / "@" Name                                  { return bad.atRule(text(), range()); }
  / [{;]                                      { return bad.stylesheet(text(), range()); }
  / "("                                       { return bad.strayParenthesis(offset()); }
  / "/deep/"                                  { return bad.shadowCombinator(text(), range()); }
  / "/"|1..2| &( Name / "*" )                 { return bad.xpath(range()); }
  / "//"                                      { return bad.lineComment(range()); }
  / ""                                        { return badToken.unexpected(input, offset(), expectations()); }

Sigil
  = "::"
  / [.#:]


// ---- 2. Attributes --------------------------------------------------------------------------------------------------
// The brackets are cut loosely into a name, an operator and a value, and the valid syntax is then asked about each.
// The counts keep a search that fails from costing more than a constant.

// Where that explains nothing, reading the block reports what is left open inside it, which then comes first.
AttributeMistake
  = @found:(
      "[" _ name:LooseName _ operator:LooseOperator _ value:LooseValue "]"
      { return badAttribute.misread(reader, name, operator, value, range()); }
    ) &{ return found; }
  / &Block &{ return reader.mistake?.start === offset(); } "[" ( _ NsPrefix? Ident ( _ AttrMatcher _ AttrValue )? )?
    { return badAttribute.unclosed(input, range()); }

LooseName
  = chunks:( IdentSequence / $( "%" IdentSequence "%" ) / $Group / !"|=" @[:."'|] / @[@#$*] &NameCharacter )|..99|
    { return piece("word", join(chunks), range()); }

// `!=`, `==`, `~ =`, `=^"` for `^="`, `>`
LooseOperator
  = ( AttrMatcher !( "=" / Swapped ) / [!<>~|^$*%&?+]* ( Whitespace* "="+ Swapped? )? ) { return range(); }

Swapped
  = [~|^$*] &( _ Quote )

// A string and no more quotes; quotes inside quotes; or no string, with brackets that balance or do not.
LooseValue
  = (
      StringBody Quote [^"'[\]]* &"]"
    / first:Quote ( [^"']+ / !( last:Quote &{ return last === first; } ValueEnd ) . )|..99| Quote &ValueEnd [^\]]*
    / !( StringBody Quote ) ( ( Nested / [^[\]]+ )|..99| &"]" / [^\]= ]|..99| )
    ) { return range(); }

ValueEnd
  = _ ( AttrModifier _ )? "]"

Group
  = Nested
  / "(" [^()]* ")"

Nested
  = "[" ( [^[\]]+ / "[" [^[\]]* "]" )|..99| "]"


// ---- 3. Arguments ---------------------------------------------------------------------------------------------------

KindMistake
  = &{ return reader.takes("none"); } AnyValue { return badArgument.unexpected(reader, range()); }
  / &Closer                                    { return badArgument.empty(reader, offset()); }
  / string:String &( _ Closer )                { return badArgument.quoted(reader, string, range()); }
  / &{ return reader.kind.startsWith("an+b"); } @NthMistake
  / ( ValueArgument _ )? @( AnyValue           { return badArgument.invalid(reader, text(), range()); } )

NthMistake
  = AnPlusB _ @( Of                                 { return badArgument.unexpectedOf(reader, range()); } )
  / ( !Fraction ( Digit+ / [-+nN ] ) )* @( Fraction { return badArgument.fraction(range()); } )
  / b:$Digit+ _ sign:Sign _ a:A N &( _ Closer )     { return badArgument.nth(range(), integer(sign + a), integer(b)); }
  / a:A _ "*"? _ N b:B &( _ Closer )                { return badArgument.nth(range(), a, b); }
  / ( AnPlusB &[ ,] _ )? @( AnyValue                { return badArgument.nth(range()); } )


// ---- 4. A whole rule, read loosely ----------------------------------------------------------------------------------

// A start rule, for names.ts: the pieces from which compounds could be put together in another way.
Pieces
  = Piece*

Piece
  = ( Whitespace / Comment / CombinatorSymbol / [,)] )        { return piece("gap", "", range()); }
  / "::" name:Name &{ return reader.knows(name, true); } "("? { return piece("part", text(), range()); }
  / ":" name:Name &{ return reader.knows(name); } "("         { return piece("part", text(), range()); }
  / sigil:[.#:] name:IdentSequence?                           { return piece(sigil, sigil + (name ?? ""), range()); }
  / name:IdentSequence                                        { return piece("word", name, range()); }
  / &Nested AttributeSelector                                 { return piece("attribute", text(), range()); }
  / Group                                                     { return piece("group", text(), range()); }
  / SubclassSelector                                          { return piece("part", text(), range()); }
  / .                                                         { return piece("mark", text(), range()); }

// A start rule, for lookalikes.ts: the offsets of what is not ASCII and stands unescaped in a name.
Lookalikes
  = ( ( StringBody Quote? / Comment / Escape / [\0-\x7F] ) { return -1; } / . { return offset(); } )*
