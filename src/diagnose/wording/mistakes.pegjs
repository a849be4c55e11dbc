// Names the mistakes in text that selector.pegjs could not read. The build joins this file to selector.pegjs, whose
// rules it calls.
//
// These rules run after the parse, on each stretch that the parser had to skip, so nothing here can make text valid or
// change a tree. `reader.site` describes the text before the stretch. The first alternative that matches names the
// mistake and proposes readings for it. search.ts then ranks those with all other readings.
//
// An edit of the grammar can make a message untrue. So an alternative whose message says what the syntax has or lacks
// first asks `reader.site`. If no alternative matches, `LastResort` says what the grammar expects there.
//
// Contents  1. The rest of an item   2. Attributes   3. An argument   4. A whole rule, read loosely

{{
import * as badArgument from "../src/diagnose/wording/in-arguments.js";
import * as badAttribute from "../src/diagnose/wording/in-attributes.js";
import * as bad from "../src/diagnose/wording/in-selectors.js";
import { combinatorInCompound } from "../src/errors/phrases.js";
}}


// ---- 1. The rest of an item -----------------------------------------------------------------------------------------

// A start rule.
SkippedItem
  = @ItemMistake? .*

// A start rule, for when no mistake fits. Reading the part once more shows how far the syntax gets, and what it expects.
LastResort
  = _ ( CombinatorSymbol _ )? @( CompoundSelector? { return bad.lastResort(reader.site, offset(), expectations()); } ) .*

ItemMistake
  = &{ return reader.site.isBlank; } @StartMistake
  / &{ return reader.site.wantsCompound && !reader.site.isBlank; } Combinator !EOF
    { return combinatorInCompound(reader.site.owner, input, range()); }
  / _ @CombinatorMistake
  / !{ return reader.site.isBlank; } @AttachedMistake
  / _ ( CombinatorSymbol _ )? @PartMistake

// Where a selector should begin
StartMistake
  = EOF                                                        { return bad.empty(reader.site); }
  / !{ return reader.site.allowsCombinator; } CombinatorSymbol { return bad.leadingCombinator(reader.site, text(), range()); }

CombinatorMistake
  = first:CombinatorSymbol rest:( _ @CombinatorSymbol )+ { return bad.doubleCombinator(first, rest[0], text(), range()); }
  / CombinatorSymbol &( _ EOF )                          { return bad.danglingCombinator(text(), range()); }

// Directly after a valid part: `&-suffix`, `[a]=b`, `[a]div`
AttachedMistake
  = &{ return reader.site.follows("nesting"); } &[-_0-9] IdentSequence
    { return bad.sassSuffix(range()); }
  / &{ return reader.site.follows("att"); } operator:AttrMatcher value:$( String / IdentSequence )
    { return bad.testAfterBracket(operator, value, range()); }
  / Comments @( TypeSelector { return bad.typeNotFirst(reader.site, text(), range()); } )

// Where a part should begin
PartMistake
  = &"[" &{ return reader.site.accepts("[a]"); } @AttributeMistake
  / NoPart string:( String / @StringBody EOF )
                                          { return bad.strayString(reader.site, string, range()); }
  / [)\]}]                                { return bad.unmatched(reader.site, offset()); }
  / BadToken
  / !":" Sigil &( "-"? Digit ) IdentSequence
                                          { return bad.digitStart(text()[0], range()); }
  / sigil:Sigil Whitespace+ name:$Name    { return bad.spaceAfter(reader.site, sigil, name, range()); }
  / sigil:Sigil more:$[.#:]+ name:$Name   { return bad.extraSigil(sigil, more, name, range()); }
  / "."? name:$Name "("                   { return bad.missingColon(reader.site, name, range()); }
  / sigil:Sigil                           { return bad.missingName(reader.site, sigil, range()); }
  / "|" &{ return reader.site.accepts("a|b"); }
                                          { return bad.bar(range()); }
  / &( "-"? Digit ) name:IdentSequence    { return bad.bareNumber(reader.site, name, range()); }
  / NoPart @ForeignMistake

// Punctuation of stylesheets and of other languages
ForeignMistake
  = [{;]                                  { return bad.stylesheet(reader.site, offset()); }
  / "("                                   { return bad.strayParenthesis(reader.site, offset()); }
  / "`"                                   { return bad.backtick(reader.site, offset()); }
  / "/deep/"                              { return bad.shadowCombinator(text(), range()); }
  / "/"|1..2| &( Name / "*" )             { return bad.xpath(range()); }
  / "//" ( !Newline . )*                  { return bad.lineComment(text(), range()); }
  / "/" &{ return reader.site.slice(offset() - 2, offset()) === "*/"; }
                                          { return bad.commentEnd(offset()); }

// Succeeds if no part may begin with the next character.
NoPart
  = !{ return reader.site.mayBeginPart(offset()); }

Sigil
  = @sigil:( "::" / [.#:] ) &{ return reader.site.accepts(sigil + "a"); }


// ---- 2. Attributes --------------------------------------------------------------------------------------------------

AttributeMistake
  = "[" digits:$Digit+ "]"                { return badAttribute.position(digits, range()); }
  / "[" _ @( Name "("                     { return bad.xpath(range()); } )
  / "[" _ name:LooseName _ operator:LooseOperator _ !{ return reader.site.takesNoString(operator); }
    { return badAttribute.misread(reader.site, { opener: offset(), name, operator, valueStart: range().end }); }

// A name with any punctuation, or in quotes: `v-on:key.up`, `(click)`, `%skin%`, `"name"`
LooseName
  = Quote IdentSequence Quote? { return { text: text(), ...range() }; }
  / chunks:LooseChunk*         { return { text: join(chunks), ...range() }; }

LooseChunk
  = IdentSequence
  / $( "%" IdentSequence "%" )
  / $Group
  / sigil:[@#$*/:.] name:IdentSequence more:Sequel* { return sigil + name + join(more); }
  / !( "|=" / ":" _ Quote ) @[:.|]

// A name that needs one escape often needs the next: `data-@acme/a~b`
Sequel
  = symbol:[~+>] name:Name { return symbol + name; }

// `!=`, `==`, `~ =`, `>`, and `:` or `=^` before a string
LooseOperator
  = ( KnownOperator !( "=" / Swapped ) / [!<>~|^$*%&?+:]* ( Whitespace* "="+ Swapped? )? ) { return range(); }

// Any operator that `AttrTest` reads, even if it is not in `AttrMatcher`.
KnownOperator
  = start:Here ( &{ return reader.site.isInOperator(start, offset()); } . )+

Swapped
  = first:. &{ return reader.site.operators.some((operator) => operator === first + "="); } &( _ Quote )

// Brackets with any content, and with at most two more pairs inside. That bound keeps a failing search short.
Group
  = "[" ( [^[\]]+ / "[" ( [^[\]]+ / "[" [^[\]]* "]" )* "]" )* "]"
  / "(" ( [^()]+ / "(" [^()]* ")" )* ")"


// ---- 3. An argument -------------------------------------------------------------------------------------------------

// A start rule.
SkippedArgument
  = @ArgumentMistake .*

ArgumentMistake
  = &{ return reader.takes("none"); }                     { return badArgument.unexpected(reader.site); }
  / EOF                                                   { return badArgument.empty(reader.site); }
  / string:String EOF                                     { return badArgument.quoted(reader.site, string, range()); }
  / &{ return reader.takes("text"); } _ @( Quote .*       { return badArgument.misquoted(text(), range()); } )
  / &{ return reader.site.kind.startsWith("an+b"); } @NthMistake
  / ( ValueArgument _ )? @( .*                            { return badArgument.invalid(reader.site, text(), range()); } )

NthMistake
  = AnPlusB _ @( Of                                       { return badArgument.unexpectedOf(reader.site, range()); } )
  / ( !Fraction ( Digit+ / [-+nN ] ) )* @( Fraction       { return badArgument.fraction(range()); } )
  / b:$Digit+ _ sign:Sign _ a:Product StepEnd             { return badArgument.arithmetic(sign === "-" ? -a : a, integer(b), range()); }
  / a:Product b:B StepEnd                                 { return badArgument.arithmetic(a, b, range()); }
  / b:$Digit+ ( "st" / "nd" / "rd" / "th" ) StepEnd       { return badArgument.arithmetic(0, integer(b), range()); }
  / ( AnPlusB &[ ,] _ )? @( .*                            { return badArgument.nth(reader.site, range()); } )

// The A of `2n`, `2 * n` or `n * 2`
Product
  = N _ "*" _ @Integer
  / @A _ "*"? _ N

StepEnd
  = &( EOF / Space Of )


// ---- 4. A whole rule, read loosely ----------------------------------------------------------------------------------

// A start rule: cuts each compound into pieces, which sources/names.ts tries to join in other ways.
LooseCompounds
  = Gap* @( @( !Gap @Piece )+ Gap* )*

Gap
  = Whitespace / Comment / CombinatorSymbol / [,)]
  / KnownCall

KnownCall
  = pseudo:PseudoName &{ return pseudo.origin !== "unknown"; } "("

Piece
  = sigil:[.#] name:Name              { return { punctuation: sigil, name, isPart: true, ...range() }; }
  / ":" name:IdentSequence            { return { punctuation: ":", name, isPart: reader.lookUp(false, name).origin !== "unknown", ...range() }; }
  / sigil:$[.#]? name:IdentSequence   { return { punctuation: sigil, name, isPart: false, ...range() }; }
  / "%" name:$PercentEncoded          { return { punctuation: "%", name, isPart: false, ...range() }; }
  / ( Group / . )                     { return { punctuation: text(), name: "", isPart: false, ...range() }; }

// Everything after the first `%` of `#caf%C3%A9-men%C3%BC` is one piece.
PercentEncoded
  = HexDigit|2| ( "%" HexDigit|2| / IdentCodePoint )*

// A start rule, for the text after an edit: the offset of the first part that cannot belong to the name before it.
NextPart
  = ( !NewPart ( IdentSequence / [.#:] ) )* @( @Here &NewPart )? .*

NewPart
  = "[" [^\]=]+ "="
  / AttributeSelector
  / KnownCall
  / Combinator ( IdentStart / Digit / [.#:[*&] / EOF )
  / _ [,)]

// A start rule, for sources/lookalikes.ts: the offsets of the unescaped characters outside ASCII in names.
Lookalikes
  = ( ( StringBody Quote? / Comment / Escape / [\0-\x7F] ) { return -1; } / . { return offset(); } )*
