// The part of the package that railroads.ts uses. It has no declarations of its own.
declare module '@prantlf/railroad-diagrams/lib/index.mjs' {
  export interface Item {
    readonly width: number;
    toString(): string;
  }
  const functions: Record<'Diagram' | 'Sequence' | 'Stack', (...items: Item[]) => Item> & {
    Choice(straight: number, ...items: Item[]): Item;
    Optional(item: Item, skip?: 'skip'): Item;
    OneOrMore(item: Item, separator?: Item): Item;
    Group(item: Item, label: string): Item;
    Terminal(text: string): Item;
    NonTerminal(text: string, link: { href: string }): Item;
    Comment(text: string): Item;
    Skip(): Item;
  };
  export default functions;
}
