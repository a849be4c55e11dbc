import type { Node } from '../model/nodes.js';

/** Up to this many ancestors are simply copied. */
const SHALLOW = 48;

/** A node and all around it. Children share their parent's, so a path costs the same at any depth. */
export class Path {
  readonly length: number;
  #array: readonly Node[] | undefined;

  constructor(
    readonly node: Node,
    readonly outer: Path | undefined,
  ) {
    this.length = (outer?.length ?? 0) + 1;
  }

  /** As a frozen array, outermost first. A long one is filled only when more than its end is read. */
  get array(): readonly Node[] {
    return (this.#array ??= this.length > SHALLOW ? this.lazy() : this.fill([]));
  }

  private fill(nodes: Node[]): readonly Node[] {
    if (nodes.length > 0) return nodes;
    nodes.push(this.node);
    for (let path = this.outer; path; path = path.outer) nodes.push(path.node);
    return Object.freeze(nodes.reverse());
  }

  private lazy(): readonly Node[] {
    const at = (target: Node[], index: number): Node | undefined => {
      const steps = index < 0 ? -index - 1 : this.length - 1 - index;
      if (!Number.isInteger(steps) || steps < 0 || steps > SHALLOW) return this.fill(target).at(index);
      // eslint-disable-next-line @typescript-eslint/no-this-alias -- the walk starts here
      let path: Path = this;
      for (let step = 0; step < steps; step++) path = path.outer as Path;
      return path.node;
    };
    return new Proxy<Node[]>([], {
      get: (target, key) => {
        if (key === 'length') return this.length;
        if (key === 'at') return (index: number) => at(target, index);
        if (typeof key === 'string' && /^\d+$/.test(key)) return at(target, Number(key));
        const value: unknown = Reflect.get(this.fill(target), key);
        return typeof value === 'function' && key !== 'constructor' ? (value.bind(target) as unknown) : value;
      },
      has: (target, key) => key in this.fill(target),
      ownKeys: (target) => Reflect.ownKeys(this.fill(target)),
      isExtensible: (target) => Reflect.isExtensible(this.fill(target)),
      preventExtensions: (target) => Reflect.preventExtensions(this.fill(target)),
      getOwnPropertyDescriptor: (target, key) => Reflect.getOwnPropertyDescriptor(this.fill(target), key),
      defineProperty: (target, key, descriptor) => Reflect.defineProperty(this.fill(target), key, descriptor),
    });
  }
}
