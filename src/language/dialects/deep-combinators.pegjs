// The combinators with which Vue and Angular reach into a child component.

CombinatorSymbol
  = ">>>"
  / "/deep/"

// A deep combinator may begin a rule even outside nesting: `/deep/ .title`
ComplexSelector
  = compounds:( &DeepCombinator @CombinedCompound+ ) { return reader.rule(compounds, range()); }

// Another combinator may follow: `:host /deep/ > p`
CombinedCompound
  = _ combinator:DeepCombinator compound:( "" { return new CompoundNode([], range()); } ) &( _ CombinatorSymbol )
    { return compound.after(combinator); }

DeepCombinator
  = &( ">>>" / "/deep/" ) @CombinatorSymbol

// Vue's `:deep()` may be empty, and leave its selector to nested rules.
RelativeArgument
  = &{ return ["deep", "v-deep"].includes(reader.owner?.name ?? ""); } &Closer
    { return new ListNode([], range(), reader); }
